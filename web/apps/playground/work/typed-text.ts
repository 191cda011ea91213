// What a person has typed in the Text panel. It is theirs until they change it: edits to the drawing are worked into it
// line by line, so that comments, spacing and a line that cannot be read yet all stay.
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

/** `typed`, less the lines that went between `before` and `after`, and with those that came, each after its neighbour. */
function withChanges(typed: string, before: string, after: string): string {
  const [mine, old, now] = [typed, before, after].map((text) =>
    text.trim() === "" ? [] : text.trimEnd().split("\n"),
  );
  const [stays, wasThere] = [tally(now), tally(old)];
  const isGone = tally(old.filter((line) => !stays(line)));
  const arrivals = new Map<string | undefined, string[]>();
  let neighbour: string | undefined;
  for (const line of now) {
    if (wasThere(line)) neighbour = keyOf(line);
    else if (!arrivals.get(neighbour)?.push(line)) arrivals.set(neighbour, [line]);
  }
  const arrivingAfter = (key?: string) => arrivals.get(key)?.splice(0) ?? [];
  const lines = [
    ...arrivingAfter(undefined),
    ...mine.flatMap((line) => [...(isGone(line) ? [] : [line]), ...arrivingAfter(keyOf(line))]),
    ...[...arrivals.values()].flat(),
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
