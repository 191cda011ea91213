// From bytes to text whose lines end in \n, whichever program saved them.
import { checkBytes, invalid } from "./refusals.ts";

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode that name as Latin-1, which lacks these. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const NOT_TEXT: [signature: string, advice: string][] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  ["%PDF-", "a PDF"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["{\\rtf", "rich text. Save it as plain text"],
];

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** By the byte-order mark, or else by where the zero bytes of ASCII characters fall. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  if (Math.max(...zeros) * 5 <= head.length || Math.min(...zeros) * 4 > Math.max(...zeros)) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  for (let start = 0; start + 4 <= bytes.length; start += 16_384) {
    const points = Array.from({ length: Math.min(4096, (bytes.length - start) >> 2) }, (_, i) =>
      view.getUint32(start + 4 * i, littleEndian),
    );
    pieces.push(String.fromCodePoint(...points.map((point) => (point > 0x10ffff ? 0xfffd : point))));
  }
  return pieces.join("");
}

function decode(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const known = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (known) throw invalid(0, `this is not a graph file but ${known[1]}.`);
  const encoding = encodingOf(bytes);
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252")
      .decode(start.startsWith("\xef\xbb\xbf") ? bytes.subarray(3) : bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** Without the Markdown fence that comes along when a block is copied from a page or a chat. */
function unfenced(text: string): string {
  const opening = /^(\s*)```[^\n`]*(?=\n)/.exec(text);
  const trimmed = text.trimEnd();
  return opening && trimmed.endsWith("\n```") ? opening[1] + trimmed.slice(opening[0].length, -3) : text;
}

export function toText(input: Uint8Array | string): string {
  checkBytes(input.length);
  let text = typeof input === "string" ? input : decode(input);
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
