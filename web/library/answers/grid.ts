// A bipartite matching or factor as rows against columns. Nothing here makes an object for each edge, and an edit that
// keeps the ends of the edges keeps the grid, so that a table of a million cells can be edited.
import { cached, range } from "../base/collections.ts";
import { solvingOf } from "../kinds/solving.ts";
import { type EditorDocument, withGraph } from "../model/editable.ts";
import type { UsedEdge } from "../model/result.ts";
import { sidesOf } from "./sides.ts";

export interface Grid {
  /** The nodes of the two sides. */
  rows: number[];
  columns: number[];
  /** By edge: its places in `rows` and in `columns`. */
  rowOf: Int32Array;
  columnOf: Int32Array;
  /** More than one if there are parallel edges. */
  edgesAt(row: number, column: number): number[];
}

/** A table with more pairs than this is not drawn edge by edge. */
export const MOST_DRAWN_PAIRS = 10_000;

/** Undefined if an edge has both ends on one side. */
function gridFor({ nodes, edges }: EditorDocument["graph"], isRow: (v: number) => boolean): Grid | undefined {
  const [rows, columns] = [true, false].map((side) => range(nodes.length).filter((v) => isRow(v) === side));
  // Columns count down from -1.
  const places = new Map<string, number>();
  for (const [r, v] of rows.entries()) places.set(String(nodes[v].id), r);
  for (const [c, v] of columns.entries()) places.set(String(nodes[v].id), ~c);
  const [rowOf, columnOf, next] = range(3).map(() => new Int32Array(edges.length));
  const first = new Int32Array(rows.length).fill(-1);
  for (let e = edges.length - 1; e >= 0; e--) {
    const a = places.get(String(edges[e].source)) ?? 0;
    const b = places.get(String(edges[e].target)) ?? 0;
    if (a < 0 === b < 0) return undefined;
    rowOf[e] = Math.max(a, b);
    columnOf[e] = ~Math.min(a, b);
    next[e] = first[rowOf[e]];
    first[rowOf[e]] = e;
  }
  const lines: Map<number, number[]>[] = [];
  const line = (row: number) => {
    const cells = new Map<number, number[]>();
    for (let e = first[row]; e >= 0; e = next[e])
      if (!cells.get(columnOf[e])?.push(e)) cells.set(columnOf[e], [e]);
    return cells;
  };
  const edgesAt = (row: number, column: number) => {
    lines[row] ??= line(row);
    return lines[row].get(column) ?? [];
  };
  return { rows, columns, rowOf, columnOf, edgesAt };
}

function sameShape(a: EditorDocument["graph"], b: EditorDocument["graph"]): boolean {
  if (a.nodes.length !== b.nodes.length || a.edges.length !== b.edges.length) return false;
  if (a.nodes.some(({ id, side }, v) => id !== b.nodes[v].id || side !== b.nodes[v].side)) return false;
  for (let e = a.edges === b.edges ? Infinity : 0; e < a.edges.length; e++) {
    const [p, q] = [a.edges[e], b.edges[e]];
    if (p !== q && (p.source !== q.source || p.target !== q.target)) return false;
  }
  return true;
}

/** Whether each node says which side it is on, as those of a table or a matrix do. */
export const statesSides = ({ graph: { nodes } }: EditorDocument) =>
  nodes.length > 0 && nodes.every(({ side }) => side === "row" || side === "column");

function freshGrid(document: EditorDocument): Grid | undefined {
  const { graph } = document;
  const stated = statesSides(document) && gridFor(graph, (v) => graph.nodes[v].side === "row");
  if (stated) return stated;
  const sides = sidesOf(document);
  return sides && gridFor(graph, (v) => sides.isRow[v] === 1);
}

let latest: { graph: EditorDocument["graph"]; grid?: Grid } | undefined;

/** Undefined unless the problem is a matching or a factor on two sides. */
export const gridOf = cached((document: EditorDocument): Grid | undefined => {
  const { graph, problem } = document;
  if (!solvingOf(problem.kind).isSubgraph || graph.distances) return undefined;
  const grid = latest && sameShape(latest.graph, graph) ? latest.grid : freshGrid(document);
  latest = { graph, grid };
  return grid?.rows.length && grid.columns.length ? grid : undefined;
});

export const isTable = (document: EditorDocument) => statesSides(document) && gridOf(document) !== undefined;

export const isHuge = (document: EditorDocument) =>
  document.graph.edges.length > MOST_DRAWN_PAIRS && isTable(document);

/** The document without its edges. It is enough for names, and for the words of the problem. */
export const outlineOf = cached((document: EditorDocument) => withGraph(document, { edges: [] }));

/** The document with no edges but the used ones, in their order, and their uses in its numbering. */
export const usedOnly = cached(
  (document: EditorDocument, used: UsedEdge[]) => ({
    document: withGraph(document, { edges: used.map(({ index }) => document.graph.edges[index]) }),
    edges: used.map((use, index) => ({ ...use, index })),
  }),
  (_, used) => used,
);
