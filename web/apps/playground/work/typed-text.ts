// What a person has typed in the Text panel. It is theirs until they change it: edits to the drawing are worked into it
// line by line, so that comments, spacing and a line that cannot be read yet all stay.
import { indicesBy } from "../../../library/base/collections.ts";
import { asError, type BlossomLabError } from "../../../library/base/error.ts";
import type { Reading } from "../../../library/formats/readings.ts";
import type { EditorDocument } from "../../../library/model/editable.ts";
import type { Warning } from "../../../library/model/result.ts";
import { fromText, type TextForm, toText } from "./text-sync.ts";

/** As it is stored. */
export type Typed = Partial<Record<TextForm, { text: string; reading?: Reading }>>;

/** Lines are the same if they differ only in spacing, a comment or a comma at the end. */
const keyOf = (line: string) =>
  line
    .replace(/\s#\s.*|,\s*$/, "")
    .trim()
    .replace(/\s+/g, " ");

/** A function that says, once for each of the lines, that it is among them. */
function tally(lines: string[]): (line: string) => boolean {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
  return (line) => {
    const left = counts.get(keyOf(line)) ?? 0;
    counts.set(keyOf(line), left - 1);
    return left > 0;
  };
}

const linesOf = (text: string) => (text.trim() === "" ? [] : text.trimEnd().split("\n"));
const endsOf = (line: string) => keyOf(line).split(" ", 2).join(" ");
const commentOf = (line: string) => /\s+#\s.*/.exec(line)?.[0] ?? "";

/** `typed`, with the lines that went, changed or came between `before` and `after`. A new one follows its neighbour. */
function withChanges(typed: string, before: string, after: string): string {
  const [mine, old, now] = [typed, before, after].map(linesOf);
  const [stays, wasThere] = [tally(now), tally(old)];
  const gone = old.filter((line) => !stays(line));
  const goneByEnds = indicesBy(gone, endsOf);
  const [changed, arrivals] = [new Map<string, string[]>(), new Map<string, string[]>()];
  const add = (lists: typeof changed, key: string, line: string) =>
    lists.get(key)?.push(line) ?? lists.set(key, [line]);
  // Lines that come first go under any opening comment.
  let neighbour = keyOf(mine[[...mine, ""].findIndex((line) => !line.startsWith("#")) - 1] ?? "\0");
  for (const line of now) {
    const earlier = wasThere(line) ? line : gone[goneByEnds.get(endsOf(line))?.shift() ?? -1];
    if (earlier === undefined) add(arrivals, neighbour, line);
    else neighbour = keyOf(earlier);
    if (earlier !== undefined && earlier !== line) add(changed, neighbour, line);
  }
  const isGone = tally(gone);
  const following = (key: string) => arrivals.get(key)?.splice(0) ?? [];
  const lines = [
    ...following("\0"),
    ...mine.flatMap((line) => {
      const own = isGone(line)
        ? `${changed.get(keyOf(line))?.shift() ?? ""}${commentOf(line)}`.trim() || []
        : line;
      return [own, following(keyOf(line))].flat();
    }),
    ...[...changed.values(), ...arrivals.values()].flat(),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

/** One form of one drawing's text. */
export class TypedText {
  fault?: BlossomLabError;
  warnings: Warning[] = [];
  /** Whether it has been typed in since it was last read. */
  unread = false;
  /** The document before this spell of typing: a node that is half retyped finds its old place again. */
  base: EditorDocument;
  /** The document that the text was last in step with. */
  #said: EditorDocument;

  constructor(
    readonly form: TextForm,
    document: EditorDocument,
    public text: string,
    public reading?: Reading,
  ) {
    this.base = this.#said = document;
  }

  /** The document that the text says, or nothing if it has a fault. */
  read(): EditorDocument | undefined {
    this.unread = false;
    try {
      const { document, warnings } = fromText(this.text, this.form, this.base, this.#said, this.reading);
      Object.assign(this, { fault: undefined, warnings });
      return document;
    } catch (error) {
      Object.assign(this, { fault: asError(error), warnings: [] });
      return undefined;
    }
  }

  /** Notes that the document on show is what the text says. */
  agree(document: EditorDocument): void {
    this.#said = document;
  }

  /** Works in a change that was made elsewhere. */
  follow(document: EditorDocument): void {
    if (document === this.#said) return;
    const [before, after] = [toText(this.#said, this.form), toText(document, this.form)];
    const [waiting, unread] = [this.fault !== undefined || this.unread, this.unread];
    const sameColumns = this.base.problem === document.problem;
    this.base = this.#said = document;
    if (before === after && sameColumns) return;
    this.text = withChanges(this.text, before, after);
    const said = this.read();
    if (waiting) this.unread = unread || said !== undefined;
    // A table with a header, say, does not take a bare line. It holds nothing that the document lacks.
    else if (!said || toText(said, this.form) !== after)
      Object.assign(this, { text: after, reading: undefined, fault: undefined, warnings: [] });
  }
}
