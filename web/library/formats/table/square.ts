// The entries of a square matrix as edges.
import type { GraphBuilder } from "../builder.ts";
import { quote, warning } from "../refusals.ts";

export interface Entry {
  row: number;
  column: number;
  /** A plain decimal, spelt the same whenever it is equal; empty if the matrix has no values. */
  value: string;
  line: number;
}

/** An entry whose mirror image across the diagonal is missing or differs. */
export function findAsymmetry(entries: Entry[]): Entry | undefined {
  const inOrder = (side: Entry[], first: "row" | "column", second: "row" | "column") =>
    side.sort((a, b) => a[first] - b[first] || a[second] - b[second]);
  const upper = inOrder(
    entries.filter(({ row, column }) => row < column),
    "row",
    "column",
  );
  const lower = inOrder(
    entries.filter(({ row, column }) => row > column),
    "column",
    "row",
  );
  if (upper.length === 0 || lower.length === 0) return undefined;
  for (const [i, above] of upper.entries()) {
    const below: Entry | undefined = lower[i];
    const order = below ? above.row - below.column || above.column - below.row : -1;
    if (order !== 0 || above.value !== below?.value) return order > 0 ? below : above;
  }
  return lower[upper.length];
}

/** A symmetric or triangular matrix gives each edge once. Any other gives a directed edge for each entry. */
export function addSquareMatrix(
  builder: GraphBuilder,
  entries: Entry[],
  nameOf: (index: number) => string,
): void {
  const odd = findAsymmetry(entries);
  if (odd) {
    const [row, column] = [odd.row, odd.column].map((index) => quote(nameOf(index)));
    const sentence = `the matrix is not symmetric: ${row} to ${column} differs from ${column} to ${row}. Each entry was read as a directed edge.`;
    builder.warnings.push(warning("not-symmetric", odd.line, sentence));
    builder.directed = true;
  }
  const skipLower = !odd && entries.some(({ row, column }) => row < column);
  // One triangle alone may be a network without cycles.
  builder.undirected ||= skipLower && entries.some(({ row, column }) => row > column);
  builder.unoriented = true;
  for (const { row, column, value, line } of entries) {
    if (skipLower && row > column) continue;
    builder.edge(nameOf(row), nameOf(column), line);
    builder.set("weight", value);
  }
}
