// Edge lists alone, for a figure that should not load the other readers.
import { readEdgeTable } from "./table/edges.ts";
import { readTable } from "./table/rows.ts";
import { toText } from "./text.ts";
import type { GraphFile, ReadOptions } from "./types.ts";

/** Reads `u v [weight]` a line, with spaces, tabs, commas or semicolons between. A name alone is a node. */
export function readEdgeList(input: Uint8Array | string, options: ReadOptions = {}): GraphFile {
  return readEdgeTable(readTable(toText(input)), options);
}
