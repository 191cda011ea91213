// The form of a problem document that the editor works on. It is itself a valid document, so it needs no conversion
// on the way to the solver, a link or a file. Nothing ever changes one: every edit makes a new one.
import type { EdgeObject, NodeId, NodeObject, ProblemDocument } from "./schema.ts";

export interface EditorNode extends NodeObject {
  x: number;
  y: number;
}

/** Every node is listed and placed, and every node and edge is an object. */
export interface EditorDocument extends ProblemDocument {
  graph: { nodes: EditorNode[]; edges: EdgeObject[]; [other: string]: unknown };
}

export const EMPTY: EditorDocument = {
  version: 1,
  graph: { nodes: [], edges: [] },
  problem: { kind: "matching", objective: "max-weight" },
};

export const sameId = (a: NodeId, b: NodeId): boolean => String(a) === String(b);

/** A copy with `changes` made; a key whose new value is undefined is left out. */
export function patched<T extends object>(value: T, changes: Partial<T>): T {
  const copy = { ...value, ...changes };
  for (const key of Object.keys(changes) as (keyof T)[]) if (copy[key] === undefined) delete copy[key];
  return copy;
}

export function withGraph(document: EditorDocument, graph: Partial<EditorDocument["graph"]>): EditorDocument {
  return { ...document, graph: { ...document.graph, ...graph } };
}

export function changeNodes(
  document: EditorDocument,
  which: readonly number[],
  changes: Partial<EditorNode>,
): EditorDocument {
  const nodes = [...document.graph.nodes];
  for (const v of which) nodes[v] = patched(nodes[v], changes);
  return withGraph(document, { nodes });
}

export function changeEdges(
  document: EditorDocument,
  which: readonly number[],
  changes: Partial<EdgeObject> | ((edge: EdgeObject, index: number) => Partial<EdgeObject>),
): EditorDocument {
  const edges = [...document.graph.edges];
  for (const e of which)
    edges[e] = patched(edges[e], typeof changes === "function" ? changes(edges[e], e) : changes);
  return withGraph(document, { edges });
}
