// Files and pasted text. A table is previewed first. Of anything else, a notice says how it was read and offers other ways.
import { loadParts } from "#extras";
import { asError, BlossomLabError } from "../../../library/base/error.ts";
import { LIMITS } from "../../../library/base/limits.ts";
import { counted } from "../../../library/base/words.ts";
import { toEditable } from "../../../library/editing/document.ts";
import { setKind } from "../../../library/editing/edits.ts";
import { listsPlaces } from "../../../library/formats/places.ts";
import { doubtOf } from "../../../library/formats/readings.ts";
import type { Sheet } from "../../../library/formats/table/rows.ts";
import type { GraphFile, ReadOptions } from "../../../library/formats/types.ts";
import { problemInWords } from "../../../library/kinds/drawing.ts";
import { type EditorDocument, EMPTY } from "../../../library/model/editable.ts";
import type { ProblemStatement } from "../../../library/model/schema.ts";
import { NOTHING } from "../../../library/model/selection.ts";
import { faultNotice, type Notice, type Remark, remarkOn } from "../remarks.ts";
import type { Desk, Drawing } from "./desk.ts";

/** A file or pasted text, kept so that it can be read again in another way. */
export interface Source {
  content: Uint8Array | string;
  options: ReadOptions;
  /** Which of the file's graphs, and how many it has. */
  graph: number;
  graphs?: number;
  /** What is asked of it, where the file does not say or the reader has chosen otherwise. */
  problem?: ProblemStatement;
  /** The drawing that it has become. Another reading is an edit of that drawing. */
  drawing?: Drawing;
  /** The cells of a table, which is shown in a preview before it becomes a drawing. */
  sheets?: Sheet[];
  fault?: string;
}

const nameOf = ({ options }: Source) => options.name ?? "the pasted text";

export interface FileHost {
  desk: Desk;
  notify(notice: Notice): void;
  askHowToRead(): void;
  /** The problem that a bare graph is asked, if one carries over. */
  chosenProblem(): ProblemStatement | undefined;
  /** Says whether the value was an exercise, and has been taken to the classroom. */
  toClassroom(value: object): boolean;
}

export class Files {
  source?: Source;
  /** Counts readings, so that a slow file never lands on top of a later one. */
  #turn = 0;

  constructor(private readonly host: FileHost) {}

  async open(file: File): Promise<void> {
    try {
      if (file.size > LIMITS.fileBytes)
        throw new BlossomLabError("too-large", `A file may have at most ${LIMITS.fileBytes / 2 ** 20} MB.`);
      await this.read({
        content: new Uint8Array(await file.arrayBuffer()),
        options: { name: file.name },
        graph: 0,
      });
    } catch (error) {
      this.host.notify(faultNotice(`${file.name} could not be opened. ${asError(error).message}`));
    }
  }

  async read(source: Source): Promise<void> {
    const turn = ++this.#turn;
    try {
      const [{ readGraphs, readTables }, { isTypedGraph }] = await Promise.all([
        import("../../../library/formats/index.ts"),
        import("../../../library/formats/table/open.ts"),
      ]);
      const sheets = await readTables(source.content, source.options);
      if (sheets && !isTypedGraph(sheets, source.options)) {
        await import("../../../ui/import/preview.ts");
        if (turn !== this.#turn) return;
        this.source = { ...source, sheets, fault: undefined };
        return this.host.askHowToRead();
      }
      const files = await readGraphs(source.content, source.options);
      if (turn === this.#turn) await this.take(source, files);
    } catch (thrown) {
      if (turn === this.#turn) this.#refuse(source, thrown);
    }
  }

  /** Makes a drawing of one of the graphs that were read from a source. */
  async take(source: Source, files: GraphFile[]): Promise<void> {
    const name = nameOf(source);
    try {
      const { toProblem } = await import("../../../library/formats/index.ts");
      const graph = Math.min(source.graph, files.length - 1);
      const file = files[graph];
      if (file.document && this.host.toClassroom(file.document)) return;
      const bare = !file.document && !file.problem;
      const carried = bare && !source.sheets ? this.host.chosenProblem() : undefined;
      const { document, warnings } = toProblem(file, source.problem ?? carried);
      const title = document.title ?? file.title ?? source.options.name;
      const editable = toEditable(title === undefined ? document : { ...document, title });
      const { desk } = this.host;
      const implied = file.problem && !file.document ? editable.problem : undefined;
      if (source.drawing === desk.drawing) desk.drawing.implied = implied;
      if (source.drawing !== desk.drawing) desk.open(`Open ${name}`, editable, "shelf", implied);
      else desk.apply({ label: `Read ${name} again`, document: editable, selection: NOTHING });
      this.source = { ...source, graph, graphs: files.length, drawing: desk.drawing, fault: undefined };
      const actions = [this.#differently];
      const tour = this.#tourOffer(file, editable);
      // The preview has shown the warnings already.
      if (source.sheets)
        return this.host.notify({ remarks: [{ text: `Imported ${name}.`, actions }, ...tour] });
      const { nodes, edges } = editable.graph;
      const which = files.length > 1 ? `graph ${graph + 1} of ${files.length} in ` : "";
      const read = `Read ${counted(nodes.length, "node")} and ${counted(edges.length, "edge")} from ${which}${name}.`;
      const remarks = warnings.map((warning) => this.#remark(warning));
      this.host.notify({
        remarks: [{ text: read, actions }, ...(bare ? this.#asked(editable) : []), ...tour, ...remarks],
      });
    } catch (thrown) {
      this.#refuse(source, thrown);
    }
  }

  /** The preview has been closed. What was chosen in it stays, for another look. */
  putAside(): void {
    if (!this.source) return;
    const actions = [{ ...this.#differently, label: "Look at it again" }];
    const name = nameOf(this.source);
    const text =
      this.source.drawing === this.host.desk.drawing
        ? `The earlier reading of ${name} stays.`
        : `Nothing was imported from ${name}.`;
    this.host.notify({ remarks: [{ text, actions }] });
  }

  readonly #differently = { label: "Read it differently…", run: () => this.host.askHowToRead() };

  #refuse(source: Source, thrown: unknown): void {
    const error = asError(thrown);
    const { sentence } = doubtOf(error);
    const placed = !error.path || sentence.toLowerCase().includes(error.path.toLowerCase());
    const fault = placed ? sentence : `${error.path}: ${sentence}`;
    this.source = { ...source, fault };
    const failed = {
      text: `Could not read ${nameOf(source)}; the drawing is as it was.`,
      actions: [this.#differently],
    };
    this.host.notify({ tone: "fault", remarks: [failed, { ...this.#remark(error), text: fault }] });
  }

  /** Reads the latest source again, with other options. */
  again(changes: Partial<Source>): void {
    if (this.source) void this.read({ ...this.source, problem: undefined, ...changes });
  }

  #remark(found: { message: string }): Remark {
    return remarkOn(found, (reading) => this.again({ options: { ...this.source?.options, ...reading } }));
  }

  #tourOffer(file: GraphFile, { problem }: EditorDocument): Remark[] {
    if (!listsPlaces(file) || problem.kind === "tour") return [];
    const { desk } = this.host;
    const label = "Find the shortest tour";
    const ask = async () => {
      await loadParts("tour");
      desk.apply({ label, document: setKind(desk.document, "tour") });
    };
    const run = () => ask().catch((error) => this.host.notify(faultNotice(asError(error).message)));
    return [{ text: "Are these places to visit?", actions: [{ label, run }] }];
  }

  /** A bare graph takes the problem that was on show, and the notice says so unless that is the usual one. */
  #asked(document: EditorDocument): Remark[] {
    const [words, usual] = [problemInWords(document), problemInWords(EMPTY)];
    if (words === usual) return [];
    const actions = [{ label: `Change to “${usual}”`, run: () => this.again({ problem: EMPTY.problem }) }];
    return [{ text: `The file states no problem, so it is the one before: “${words}”.`, actions }];
  }
}
