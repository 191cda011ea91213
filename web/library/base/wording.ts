// Pieces of the messages about a document.
import { BlossomLabError } from "./error.ts";

/** A value as a message shows it: quoted if it is text, and never long. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (ArrayBuffer.isView(value)) return "a typed array, which Array.from turns into a list";
  if (!Array.isArray(value)) return typeof value === "object" && value !== null ? "an object" : String(value);
  const flat = value.length <= 4 && !value.some(Array.isArray);
  return flat ? `[${value.map(show).join(", ")}]` : `a list of ${value.length}`;
}

export function invalid(path: string, message: string): BlossomLabError {
  return new BlossomLabError("invalid-input", message, { path });
}

export function tooLarge(path: string, message: string): BlossomLabError {
  return new BlossomLabError("too-large", message, { path });
}

/** Edits that turn one word into the other; swapping two neighbours is one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The choice that `word` most likely misspells, if any. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_ ]/g, "");
  const given = plain(word);
  let best: string | undefined;
  let least = given.length < 4 ? 1 : given.length < 7 ? 2 : 3;
  for (const choice of choices) {
    if (Math.abs(plain(choice).length - given.length) >= least) continue;
    const distance = editDistance(given, plain(choice));
    if (distance < least) [best, least] = [choice, distance];
  }
  return best;
}

/** ` Did you mean "…"?`, or nothing. */
export function didYouMean(word: unknown, choices: readonly string[]): string {
  if (typeof word !== "string") return "";
  const guess =
    nearest(word, choices) ?? choices.find((choice) => word.length > 2 && choice.startsWith(word));
  return guess === undefined ? "" : ` Did you mean ${show(guess)}?`;
}
