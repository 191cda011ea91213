// From bytes to characters. It loads only for a file that is not plain ASCII.
//
// Of chardet's recognisers, only those for Unicode are asked. A few names are too little to tell one code page from
// another, so all else is read as Windows-1252, and the tables of the others need not be downloaded.
import type { Context } from "chardet/lib/encoding/index.js";
import { UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from "chardet/lib/encoding/unicode.js";
import utf8Module from "chardet/lib/encoding/utf8.js";
import { utf8, utf16be, utf16le, utf32be, utf32le, windows1252 } from "iconv-lite/codecs";

/** Node and the bundlers differ on the default export of a CommonJS module. */
const Utf8 = (utf8Module as { default?: typeof utf8Module }).default ?? utf8Module;

const UNICODE = [
  [new UTF_32LE(), utf32le],
  [new UTF_32BE(), utf32be],
  [new UTF_16LE(), utf16le],
  [new UTF_16BE(), utf16be],
  [new Utf8(), utf8],
] as const;
/** Out of 100. Below this, chardet has seen malformed characters. */
const SURE = 80;

export function decode(bytes: Uint8Array): string {
  const input = { rawInput: bytes, rawLen: bytes.length } as Context;
  const [, found] = UNICODE.find(([recogniser]) => (recogniser.match(input)?.confidence ?? 0) >= SURE) ?? [];
  // chardet knows UTF-16 only by its byte-order mark, which not every program writes.
  const unmarked = [utf16be, utf16le][bytes.subarray(0, 2).indexOf(0)];
  return (found ?? unmarked ?? windows1252).decode(bytes);
}
