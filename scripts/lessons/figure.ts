// A lesson's figures: the problem of each, its marks, and the frame that it opens with.
import { type Marking, markedFrame, withMarks } from "../../web/apps/learn/lesson/marking.ts";
import { frameOf, RULES, startOf, type Task } from "../../web/apps/learn/lesson/task.ts";
import { readGraphs } from "../../web/library/formats/index.ts";
import { problemOf } from "../../web/library/formats/statement.ts";
import { Notation, unlessMalformed } from "../../web/library/homework/notation.ts";
import { countsOf } from "../../web/library/model/answer.ts";
import type { Frame } from "../../web/library/model/frame.ts";
import type { Result } from "../../web/library/model/result.ts";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import type { BlossomView, Detail, Step } from "../../web/library/model/step.ts";
import { storyOf } from "../../web/library/replay/story.ts";
import { readProblem } from "../../web/library/solver/internal.ts";
import { solve } from "../../web/library/solver/solve.ts";
import { tokensOf } from "../manual/pages.ts";
import { blocksOf, errorIn, type Lesson } from "./lesson.ts";
import type { Block, FigureToken } from "./syntax.ts";

type Words = Record<string, string | undefined>;

const SWITCHES = ["perfect", "max-cardinality-first"];
const STATEMENT =
  "kind objective degree forbid source sink targets terminals boundary method seed time-limit";
const MARKS =
  "chosen free glow good bad solid outer inner faint strong dotted cut halves outline blossom shrunk values";
/** These go to the element as they are. */
export const VIEW_WORDS = ["mode", "step", "detail", "blossoms", "panel", "hide-duals", "label"];
const OWN = "id graph caption height expect still solved table until initial ask goal answer because";
const WORDS = [...SWITCHES, ...VIEW_WORDS, ...`${STATEMENT} ${MARKS} ${OWN}`.split(" ")];

/** Reads and writes nodes and edges by the ids of the nodes. */
export class Names {
  readonly nodes: string[];
  readonly edges: string[];
  readonly #notation: Notation;

  constructor(document: ProblemDocument) {
    const model = readProblem(document);
    this.nodes = model.ids.map(String);
    this.#notation = new Notation(model, this.nodes);
    this.edges = Array.from(model.source, (_, e) => this.#notation.edge(e).replace("->", "-"));
  }

  readNodes(text = ""): number[] {
    return this.#notation.readNodes(text).map((id) => this.nodes.indexOf(String(id)));
  }

  /** One number for each use. */
  readEdges(text = ""): number[] {
    return [...countsOf(this.#notation.readEdges(text))].flatMap(([e, count]) => Array(count).fill(e));
  }

  readBoth(text = ""): { nodes: number[]; edges: number[] } {
    const words = text.split(/[\s,]+/).filter(Boolean);
    const isNode = (word: string) => unlessMalformed(() => this.readNodes(word));
    const edges = this.readEdges(words.filter((word) => !isNode(word)).join(" "));
    return { nodes: this.readNodes(words.filter(isNode).join(" ")), edges };
  }
}

function markingOf(words: Words, names: Names): Marking {
  const each = <T>(keys: string, read: (text: string) => T) =>
    Object.fromEntries(
      keys.split(" ").flatMap((key) => (words[key] === undefined ? [] : [[key, read(words[key])]])),
    );
  const sets = (kind: "set" | "blossom", text?: string) =>
    (text?.split(";") ?? []).map((set, i) => {
      const [members, value] = set.split(/=(.*)/);
      const region = { kind, nodes: names.readNodes(members), value: value?.trim() };
      if (kind !== "blossom" || !("shrunk" in words)) return region;
      const role = names.readNodes(words.outer).includes(region.nodes[0]) ? ("outer" as const) : undefined;
      return { ...region, folded: true, name: `B${i + 1}`, role };
    });
  const values = [...(words.values ?? "").matchAll(/(\S+?)=(\S+)/g)].map(([, name, value]) => ({
    ...names.readBoth(name),
    value: value.replace(/^-/, "−"),
  }));
  return {
    ...each("chosen strong dotted cut halves", (text) => names.readEdges(text)),
    ...each("solid outer inner", (text) => names.readNodes(text)),
    ...each("glow good bad faint", (text) => names.readBoth(text)),
    ...each("free", () => true),
    sets: [...sets("set", words.outline), ...sets("blossom", words.blossom)],
    nodeValues: values.flatMap(({ nodes, value }) => nodes.map((v): [number, string] => [v, value])),
    edgeValues: values.flatMap(({ edges, value }) => edges.map((e): [number, string] => [e, value])),
  };
}

export class LessonFigure {
  readonly words: Words;
  readonly document: ProblemDocument;
  readonly names: Names;
  readonly marking: Marking;
  readonly role: "still" | "answer" | "player" | "try";
  #result?: Promise<Result>;

  constructor(words: Words, document: ProblemDocument, block?: Block["kind"]) {
    [this.words, this.document] = [words, document];
    this.names = new Names(document);
    this.marking = markingOf(words, this.names);
    if (words.ask && block !== "try") throw new Error("A figure with ask belongs in a try.");
    if (words.ask) this.role = "try";
    else this.role = "still" in words ? "still" : words.mode === "player" ? "player" : "answer";
  }

  get view(): BlossomView {
    return this.words.blossoms === "outlined" ? "outlined" : "shrunk";
  }

  get detail(): Detail {
    return (this.words.detail as Detail) ?? "event";
  }

  /** Whether it shows a step of a run, which then starts from the chosen edges. */
  get runs(): boolean {
    return this.role === "player" || "step" in this.words;
  }

  get initial(): number[] | undefined {
    return this.runs ? (this.marking.chosen ?? this.words.initial?.match(/\d+/g)?.map(Number)) : undefined;
  }

  result(): Promise<Result> {
    this.#result ??= solve(this.document, { initial: this.initial, trace: this.runs });
    return this.#result;
  }

  /** The steps of its run as the player shows them, or else the answer alone. */
  async steps(): Promise<(Step & { position: number })[]> {
    const story = storyOf(this.document, await this.result());
    const positions = story.positions(this.detail, this.view);
    return positions
      .filter((position) => position <= Number(this.words.until ?? Infinity))
      .map((position) => ({ ...story.step(position, this.view), position }));
  }

  /** The step on show, which for a figure without a run is the answer. */
  async step(): Promise<Step> {
    const story = storyOf(this.document, await this.result());
    const asked = Number(this.words.step ?? 0);
    return story.step(asked < 0 ? story.length + asked : asked, this.view);
  }

  get task(): Task {
    const { document, marking, names, words } = this;
    const ask = (words.goal === "stuck" ? "dead-end" : words.ask) as Task["ask"];
    if (!Object.hasOwn(RULES, ask)) throw new Error(`A try cannot ask for "${ask}".`);
    const read = (text: string) => (ask === "nodes" ? names.readNodes(text) : names.readEdges(text));
    return { document, ask, marking, answers: words.answer?.split(";").map(read) };
  }

  async frame(): Promise<Frame> {
    const { role, document, marking } = this;
    if ("table" in this.words) return markedFrame(document, marking);
    if (role === "try") return frameOf(this.task, startOf(this.task));
    if (role !== "still") return (await this.step()).frame;
    if (!this.runs && !("solved" in this.words)) return markedFrame(document, marking);
    return withMarks(document, (await this.step()).frame, marking);
  }
}

async function documentOf({ words, text }: FigureToken, earlier: LessonFigure[]): Promise<ProblemDocument> {
  const unknown = Object.keys(words).find((word) => !WORDS.includes(word));
  if (unknown) throw new Error(`A figure has no word "${unknown}".`);
  const named = (id?: string) => earlier.find((figure) => id && figure.words.id === id);
  if (named(words.id)) throw new Error("An earlier figure has the same id.");
  const base = named(words.graph)?.document;
  if (words.graph && !base) throw new Error(`No earlier figure has the id "${words.graph}".`);
  const { graph, problem } = base ?? {};
  const [file] = await readGraphs(
    base ? JSON.stringify({ graph, problem, ...JSON.parse(text || "{}") }) : text,
  );
  const statement = Object.fromEntries([
    ...STATEMENT.split(" ").map((name) => [name, words[name]]),
    ...SWITCHES.map((name) => [name, name in words ? words[name] !== "false" : undefined]),
  ]);
  return problemOf(file, statement, (name) => `the word ${name}`).document;
}

export async function figuresOf(lesson: Lesson): Promise<Map<FigureToken, LessonFigure>> {
  const figures = new Map<FigureToken, LessonFigure>();
  const blocks = blocksOf(lesson);
  for (const token of tokensOf<FigureToken>(lesson.tokens, "figure")) {
    try {
      const document = await documentOf(token, [...figures.values()]);
      const block = blocks.find(({ body }) => body.includes(token));
      figures.set(token, new LessonFigure(token.words, document, block?.kind));
    } catch (error) {
      throw errorIn(`${lesson.source}, ${token.raw.split("\n")[0]}`, error);
    }
  }
  return figures;
}
