// From bytes to characters. It loads only for a file that is not plain ASCII.

import { analyse } from "chardet";
import { utf8, utf16be, utf16le, utf32be, utf32le, windows1252 } from "iconv-lite/codecs";

/** A few names are too little to tell one code page from another, so all that is not Unicode is read as Windows-1252. */
const UNICODE = new Map(
  Object.entries({
    "UTF-8": utf8,
    "UTF-16LE": utf16le,
    "UTF-16BE": utf16be,
    "UTF-32LE": utf32le,
    "UTF-32BE": utf32be,
  }),
);
/** Out of 100. Below this, chardet has seen malformed characters. */
const SURE = 80;

/** `from` is where the first byte that is not ASCII stands. */
export function decode(bytes: Uint8Array, from: number): string {
  const sample = bytes.subarray(from < 4 ? 0 : from).subarray(0, 2 ** 14);
  const found = analyse(sample).find(({ name, confidence }) => UNICODE.has(name) && confidence >= SURE);
  // chardet knows UTF-16 only by its byte-order mark, which not every program writes.
  const unmarked = [utf16be, utf16le][bytes.subarray(0, 2).indexOf(0)];
  return (UNICODE.get(found?.name ?? "") ?? unmarked ?? windows1252).decode(bytes);
}
