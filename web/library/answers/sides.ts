// The two sides of a bipartite graph, and the names by which an answer calls its nodes.
import { cached, indicesBy, range } from "../base/collections.ts";
import { figureOf } from "../kinds/drawing.ts";
import { listOf } from "../model/figure.ts";
import { listedGraph } from "../model/matrix.ts";
import type { ProblemDocument } from "../model/schema.ts";

export interface Sides {
  rows: number[];
  columns: number[];
  isRow: Uint8Array;
  /** What one row and one column are called, such as "Student". */
  rowName: string;
  columnName: string;
  /** Whether the weights are ranks, with 1 for a first choice. */
  ranks: boolean;
  /** Whether the document says which side is which. If not, the sources of edges were taken for rows. */
  stated: boolean;
}

const UNKNOWN = 2;

/** Undefined if an odd cycle leaves no two sides. */
export const sidesOf = cached((document: ProblemDocument): Sides | undefined => {
  const { nodes, edges, indexOf } = figureOf(document);
  const given = new Map<number, number>();
  for (const node of listOf(listedGraph(document.graph).nodes)) {
    if (typeof node === "object" && (node.side === "row" || node.side === "column"))
      given.set(indexOf(node.id), Number(node.side === "row"));
  }
  const neighbours = nodes.map((): number[] => []);
  for (const { source, target } of edges) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  const isRow = new Uint8Array(nodes.length).fill(UNKNOWN);
  const spreadFrom = (start: number) => {
    if (isRow[start] !== UNKNOWN) return;
    isRow[start] = given.get(start) ?? 1;
    const reached = [start];
    for (const v of reached) {
      for (const w of neighbours[v]) {
        if (isRow[w] !== UNKNOWN) continue;
        isRow[w] = 1 - isRow[v];
        reached.push(w);
      }
    }
  };
  for (const v of given.keys()) spreadFrom(v);
  for (const { source } of edges) spreadFrom(source);
  for (const v of nodes.keys()) spreadFrom(v);
  if (edges.some(({ source, target }) => isRow[source] === isRow[target])) return undefined;
  const { rows, columns, ranks } = document.graph.table ?? {};
  return {
    rows: range(nodes.length).filter((v) => isRow[v]),
    columns: range(nodes.length).filter((v) => !isRow[v]),
    isRow,
    rowName: (typeof rows === "string" && rows) || "Row",
    columnName: (typeof columns === "string" && columns) || "Column",
    ranks: ranks === true,
    stated: given.size > 0 && [...given].every(([v, side]) => isRow[v] === side),
  };
});

/** Each node's label, or else its id. Where two have one label, their ids tell them apart. */
export const namesOf = cached((document: ProblemDocument): string[] => {
  const { nodes } = figureOf(document);
  if (nodes.every(({ id, name }) => name === String(id))) return nodes.map(({ name }) => name);
  const bearers = indicesBy(nodes, ({ name }) => name);
  return nodes.map(({ id, name }) =>
    bearers.get(name)?.length === 1 || name === String(id) ? name : `${name} (${id})`,
  );
});
