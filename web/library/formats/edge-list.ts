// Edge lists alone, for the Text panel, which need not load the other readers.

import { readEdgeTable, restoreWholeIds } from "./table/edges.ts";
import { findLayout } from "./table/header.ts";
import { readTable } from "./table/rows.ts";
import { tidied } from "./text.ts";
import type { GraphFile, ReadOptions } from "./types.ts";

/** Reads `u v [weight]` a line, with spaces, tabs, commas or semicolons between. A name alone is a node. */
export function readEdgeList(text: string, options: ReadOptions = {}): GraphFile {
  const table = readTable(tidied(text));
  const layout = findLayout(table, options.header, table.warnings);
  restoreWholeIds(layout);
  const { file } = readEdgeTable(table, layout, options);
  return { ...file, warnings: [...table.warnings, ...file.warnings] };
}
