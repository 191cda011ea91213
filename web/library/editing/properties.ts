// What can be typed and done for a selection. The inspector and the in-place editor both show these.

import { counted } from "../base/words.ts";
import type { ListedFields } from "../formats/writers/edge-list.ts";
import { figureOf } from "../kinds/drawing.ts";
import { editingOf } from "../kinds/editing.ts";
import { solvingOf } from "../kinds/solving.ts";
import { changeEdges, changeNodes, type EditorDocument } from "../model/editable.ts";
import type { Attribute } from "../model/editing.ts";
import { edgeName } from "../model/figure.ts";
import { only, type Selection, single } from "../model/selection.ts";
import { addEdge, rename } from "./edits.ts";
import type { Transaction } from "./history.ts";

export interface Field {
  label: string;
  /** Empty if it is not set, or differs across the selection. */
  value: string;
  placeholder: string;
  /** Throws a BlossomLabError if the text makes no sense. */
  set(document: EditorDocument, text: string): EditorDocument;
}

export interface Action {
  label: string;
  run(): Transaction;
}

/** The attributes that bear on the answer, and that an edge list must therefore show. */
export function listedFields({ problem }: EditorDocument): ListedFields {
  const { nodeFields, edgeFields } = solvingOf(problem.kind);
  const columns = editingOf(problem.kind).columns?.(problem) ?? ["weight"];
  // A capacity of 0 bars an edge in every kind.
  const edges = [...new Set(["capacity", ...edgeFields])].filter((field) => !columns.includes(field));
  return { columns, edges, nodes: nodeFields };
}

function fieldOf<Item>(
  { label, placeholder, text }: Attribute<Item>,
  items: Item[],
  set: Field["set"],
): Field {
  const [value, ...others] = items.map(text);
  return others.every((other) => other === value)
    ? { label, value, placeholder, set }
    : { label, value: "", placeholder: "mixed", set };
}

export function fieldsFor(document: EditorDocument, selection: Selection): Field[] {
  const { graph, problem } = document;
  const kind = editingOf(problem.kind);
  const nodes = selection.nodes.map((v) => graph.nodes[v]);
  const edges = selection.edges.map((e) => graph.edges[e]);
  const fields: Field[] = [];
  if (nodes.length === 1) {
    const [v] = selection.nodes;
    const value = figureOf(document).nodes[v].name;
    fields.push({ label: "Name", value, placeholder: "", set: (now, text) => rename(now, v, text.trim()) });
  }
  for (const each of nodes.length > 0 ? (kind.nodeAttributes?.(problem) ?? []) : [])
    fields.push(
      fieldOf(each, nodes, (now, text) => changeNodes(now, selection.nodes, each.read(text, nodes[0]))),
    );
  for (const each of edges.length > 0 ? kind.edgeAttributes(problem, edges) : [])
    fields.push(
      fieldOf(each, edges, (now, text) => changeEdges(now, selection.edges, (edge) => each.read(text, edge))),
    );
  return fields;
}

/** An edge drawn between two nodes, which is selected afterwards so that its weight can be typed at once. */
export function joining(document: EditorDocument, from: number, to: number): Transaction {
  const next = addEdge(document, from, to);
  const index = document.graph.edges.length;
  const label = `Add edge ${edgeName(figureOf(next), index)}`;
  return { label, document: next, selection: only({ kind: "edge", index }) };
}

export function actionsFor(document: EditorDocument, selection: Selection): Action[] {
  const { problem } = document;
  const [from, to = from] = selection.nodes;
  const offers = editingOf(problem.kind).offers?.(problem, document, selection) ?? [];
  const actions = offers.map(({ label, edit }) => ({ label, run: () => ({ label, document: edit() }) }));
  const joins = selection.nodes.length === 2 ? "Join" : single(selection)?.kind === "node" && "Add loop";
  return joins ? [...actions, { label: joins, run: () => joining(document, from, to) }] : actions;
}

/** Such as "node a", "edge a–b" or "3 nodes and 1 edge". */
export function nameOf(document: EditorDocument, selection: Selection): string {
  const figure = figureOf(document);
  const item = single(selection);
  if (item)
    return item.kind === "node"
      ? `node ${figure.nodes[item.index].name}`
      : `edge ${edgeName(figure, item.index)}`;
  const parts = [
    ...(selection.nodes.length > 0 ? [counted(selection.nodes.length, "node")] : []),
    ...(selection.edges.length > 0 ? [counted(selection.edges.length, "edge")] : []),
  ];
  return parts.join(" and ") || "nothing";
}
