// A graph given as a matrix: its rows against its columns, with an edge for each cell that is not null.

import { cached } from "../base/collections.ts";
import type { GraphDocument, NodeId, NodeObject } from "./schema.ts";

/** Beside `edges` or `links`, a matrix is ignored. */
export const isMatrix = (graph?: GraphDocument): boolean =>
  graph?.matrix !== undefined && graph.edges === undefined && graph.links === undefined;

/** A list, or a typed array. */
export const isRow = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** The ids of the rows and of the columns. */
export function matrixIds({ matrix, rows, columns }: GraphDocument): [NodeId[], NodeId[]] {
  const named = (given: unknown, letter: string, line: unknown) =>
    Array.isArray(given)
      ? given
      : Array.from({ length: isRow(line) ? line.length : 0 }, (_, i) => letter + i);
  return [named(rows, "r", matrix), named(columns, "c", matrix?.[0])];
}

const spelledOut = cached((graph: GraphDocument): GraphDocument => {
  const { matrix, rows: _rows, columns: _columns, nodes, ...rest } = graph;
  const [rows, columns] = matrixIds(graph);
  const own = new Map<string, NodeObject>();
  for (const node of Array.isArray(nodes) ? nodes : [])
    if (typeof node === "object") own.set(String(node?.id), node);
  const edges: [NodeId, NodeId, number | string][] = [];
  rows.forEach((row, i) => {
    columns.forEach((column, j) => {
      const cell = matrix?.[i]?.[j] ?? null;
      if (cell !== null) edges.push([row, column, typeof cell === "bigint" ? String(cell) : cell]);
    });
  });
  const on = (side: "row" | "column") => (id: NodeId) => ({ ...own.get(String(id)), id, side });
  return { ...rest, nodes: [...rows.map(on("row")), ...columns.map(on("column"))], edges };
});

/**
 * The graph with `nodes` and `edges` in place of a matrix, numbered as the solver numbers them. Any other graph is given
 * back as it is. It checks nothing, and is for drawing, editing and writing: the solver reads the cells themselves.
 */
export const listedGraph = (graph: GraphDocument): GraphDocument =>
  isMatrix(graph) ? spelledOut(graph) : graph;
