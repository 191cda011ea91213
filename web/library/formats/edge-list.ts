// Edge lists alone, for the Text panel, which need not load the other readers.

import { readEdgeTable } from "./table/edges.ts";
import { readTable } from "./table/rows.ts";
import { tidied } from "./text.ts";
import type { GraphFile, ReadOptions } from "./types.ts";

/** Reads `u v [weight]` a line, with spaces, tabs, commas or semicolons between. A name alone is a node. */
export function readEdgeList(text: string, options: ReadOptions = {}): GraphFile {
  return readEdgeTable(readTable(tidied(text)), options);
}
