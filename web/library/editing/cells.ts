// The edits that are made in a table. Rows and columns are counted as in the document's grid.
import { type Bounds, boundsOf, withBounds } from "../answers/bounds.ts";
import { type Grid, statesSides } from "../answers/grid.ts";
import { endsOf, type Mark, marksOf, withMark } from "../answers/pins.ts";
import { range } from "../base/collections.ts";
import { invalid } from "../base/wording.ts";
import { changeNodes, type EditorDocument, type EditorNode, patched, withGraph } from "../model/editable.ts";
import { readCapacity, readCount, readWeight } from "../model/typed-values.ts";
import { remove } from "./edits.ts";

export interface TypedCell {
  row: number;
  column: number;
  /** Its edge, if it has one. */
  edge?: number;
  text: string;
}

/** Sides that were only inferred from the edges could swap when a cell is emptied. */
function withSides(document: EditorDocument, { rows, columns }: Grid): EditorDocument {
  const onItsSide = (side: string) => (v: number) => document.graph.nodes[v].side === side;
  if (statesSides(document) && rows.every(onItsSide("row")) && columns.every(onItsSide("column")))
    return document;
  return changeNodes(changeNodes(document, rows, { side: "row" }), columns, { side: "column" });
}

/** An empty cell is a pair that cannot be. Throws a BlossomLabError if a text is not a number. */
export function setCells(document: EditorDocument, grid: Grid, cells: readonly TypedCell[]): EditorDocument {
  const { nodes } = document.graph;
  const edges = document.graph.edges.slice();
  const emptied: number[] = [];
  // In a table of amounts, a new pair too can carry any amount.
  const amounts =
    edges.length > 0 && edges.every((edge) => (edge.capacity || edge.capacityIfAllowed) === "unbounded");
  let changed = false;
  for (const { row, column, edge, text } of cells) {
    const weight = readWeight(text);
    if (edge === undefined ? weight === undefined : weight === (edges[edge].weight ?? 1)) continue;
    changed = true;
    if (edge === undefined) {
      const [source, target] = [nodes[grid.rows[row]].id, nodes[grid.columns[column]].id];
      edges.push({ source, target, weight, ...(amounts && { capacity: "unbounded" }) });
    } else if (weight === undefined) emptied.push(edge);
    else edges[edge] = patched(edges[edge], { weight });
  }
  if (!changed) return document;
  const edited = withGraph(withSides(document, grid), { edges });
  return emptied.length > 0 ? remove(edited, { nodes: [], edges: emptied }) : edited;
}

/** The other bound gives way if the two would cross. An empty least is 0, and an empty most is no limit. */
export function setBound(
  document: EditorDocument,
  which: "least" | "most",
  texts: ReadonlyMap<number, string>,
): EditorDocument {
  const changed = new Map<number, Bounds>();
  for (const [v, text] of texts) {
    const [least, most] = boundsOf(document, v);
    const typed = which === "least" ? (readCount(text) ?? 0) : (readCapacity(text) ?? "unbounded");
    const bound = typed === "unbounded" ? Infinity : typed;
    if (bound === (which === "least" ? least : most)) continue;
    changed.set(v, which === "least" ? [bound, Math.max(bound, most)] : [Math.min(least, bound), bound]);
  }
  return changed.size > 0 ? withBounds(document, changed) : document;
}

/** Where a node has one place, a new pin takes it from the old one. */
export function markPair(document: EditorDocument, edge: number, mark?: Mark): EditorDocument {
  const single =
    mark === "pinned" ? endsOf(document, edge).filter((v) => boundsOf(document, v)[1] === 1) : [];
  const displaced = marksOf(document).pinned.filter((e) =>
    endsOf(document, e).some((v) => single.includes(v)),
  );
  return withMark(displaced.length > 0 ? withMark(document, displaced) : document, [edge], mark);
}

/** It comes last, with the bounds of the one before it, and is drawn under that. */
export function addLine(document: EditorDocument, grid: Grid, side: "row" | "column"): EditorDocument {
  const line = (side === "row" ? grid.rows : grid.columns).map((v) => document.graph.nodes[v]);
  const { x, y, degree } = line[line.length - 1];
  const gap = Math.abs(y - (line.at(-2)?.y ?? y)) || 90;
  const { nodes } = withSides(document, grid).graph;
  const taken = new Set(nodes.map(({ id }) => String(id)));
  const names = range(nodes.length + 1).map(
    (i) => `${side === "row" ? "Row" : "Column"} ${line.length + 1 + i}`,
  );
  const id = names.find((name) => !taken.has(name)) as string;
  return withGraph(document, {
    nodes: [...nodes, patched<EditorNode>({ id, x, y: y + gap, side }, { degree })],
  });
}

/** A table keeps one row and one column. */
export function removeLine(document: EditorDocument, grid: Grid, v: number): EditorDocument {
  const isRow = grid.rows.includes(v);
  if ((isRow ? grid.rows : grid.columns).length === 1)
    throw invalid("", `A table needs at least one ${isRow ? "row" : "column"}.`);
  return remove(withSides(document, grid), { nodes: [v], edges: [] });
}
