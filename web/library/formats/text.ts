// Text whose lines end in \n, whichever program saved them.
import { checkBytes, invalid } from "./refusals.ts";

const NOT_TEXT: [signature: string, advice: string][] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an old or a locked Excel workbook. Save it as XLSX without a password, or as CSV"],
  ["%PDF-", "a PDF"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["{\\rtf", "rich text. Save it as plain text"],
];

/** Without the Markdown fence that comes along when a block is copied from a page or a chat. */
function unfenced(text: string): string {
  const opening = /^(\s*)```[^\n`]*(?=\n)/.exec(text);
  const trimmed = text.trimEnd();
  return opening && trimmed.endsWith("\n```") ? opening[1] + trimmed.slice(opening[0].length, -3) : text;
}

/** The text of a file in any of the usual encodings. */
export async function toText(input: Uint8Array | string): Promise<string> {
  checkBytes(input.length);
  if (typeof input === "string") return tidied(input);
  const start = String.fromCharCode(...input.subarray(0, 8));
  const known = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (known) throw invalid(0, `this is not a graph file but ${known[1]}.`);
  let at = 0;
  while (at < input.length && input[at] > 0 && input[at] < 128) at++;
  return tidied(
    at < input.length ? (await import("./encodings.ts")).decode(input) : new TextDecoder().decode(input),
  );
}

/** Without byte-order marks, padding and carriage returns. */
export function tidied(given: string): string {
  let text = given;
  // Files that were joined have a byte-order mark on later lines too.
  if (text.includes("\ufeff")) text = text.replace(/^\ufeff+/gm, "");
  if (text.includes("\r")) text = text.replace(/\r\r\n|\r\n?/g, "\n");
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  text = text.slice(0, end);
  const zero = text.indexOf("\0");
  if (zero >= 0) throw invalid(lineAt(text, zero), "the file holds a zero byte, so it is not text.");
  return unfenced(text);
}

export const lineAt = (text: string, offset: number): number => lineCounter(text)(offset);

/** Like `lineAt`, in linear time overall, for offsets that never decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}

/** Visits each line that is not blank, trimmed, until `visit` returns false. */
export function eachLine(
  text: string,
  visit: (content: string, line: number, start: number, end: number) => unknown,
): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content !== "" && visit(content, line, start, end) === false) return;
    start = end + 1;
  }
}

/** Visits each word outside comments. `firstLine` is the number of the text's first line. */
export function eachWord(text: string, firstLine: number, visit: (word: string, line: number) => void): void {
  const lineOf = lineCounter(text);
  for (const match of text.matchAll(/[#%].*|(\S+)/g))
    if (match[1]) visit(match[1], firstLine + lineOf(match.index) - 1);
}

/** The offset just after the string that opens at `start`, with backslash escapes; 0 if it never closes. */
export function quotedEnd(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let slashes = 0;
    while (text.charCodeAt(at - 1 - slashes) === 92) slashes++;
    if (slashes % 2 === 0) return at + 1;
  }
  return 0;
}
