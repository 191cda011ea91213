// Each edit takes a document and gives a new one, with the problem's references to nodes and edges kept true.

import { BlossomLabError } from "../base/error.ts";
import { figureOf } from "../kinds/drawing.ts";
import { editingOf } from "../kinds/editing.ts";
import { methodsFor } from "../methods/solving.ts";
import { changeNodes, type EditorDocument, patched, sameId, withGraph } from "../model/editable.ts";
import type { Moves } from "../model/editing.ts";
import type { Point } from "../model/frame.ts";
import type { EdgeObject, Kind, Method, NodeId, ProblemStatement } from "../model/schema.ts";
import type { Selection } from "../model/selection.ts";

function letters(n: number): string {
  const last = String.fromCharCode(97 + (n % 26));
  return n < 26 ? last : last + Math.floor(n / 26);
}

/** Unused ids in the document's own style: the next numbers if it has only numbers, else letters. */
export function freshIds({ graph: { nodes } }: EditorDocument, count: number): NodeId[] {
  const taken = new Set(nodes.flatMap(({ id, label = id }) => [String(id), String(label)]));
  const numbered = nodes.length > 0 && nodes.every(({ id }) => /^\d{1,12}$/.test(String(id)));
  const ids: NodeId[] = [];
  for (
    let n = numbered ? nodes.reduce((most, { id }) => Math.max(most, +id), 0) : 0;
    ids.length < count;
    n++
  ) {
    const id = numbered ? n : letters(n);
    if (!taken.has(String(id))) ids.push(id);
  }
  return ids;
}

/** The document with another graph. Its problem follows the nodes and edges that have moved, and forgets those that are gone. */
export function regraphed(
  document: EditorDocument,
  changes: Partial<EditorDocument["graph"]>,
  moves: Partial<Moves> = {},
): EditorDocument {
  const { problem, graph } = withGraph(document, changes);
  const { node = (id) => id, edge = (index) => index } = moves;
  return {
    ...document,
    graph,
    problem: editingOf(problem.kind).follow?.(problem, graph, { node, edge }) ?? problem,
  };
}

/** The new node comes last. */
export function addNode(document: EditorDocument, { x, y }: Point): EditorDocument {
  const [id] = freshIds(document, 1);
  return regraphed(document, { nodes: [...document.graph.nodes, { id, x, y }] });
}

/** The new edge comes last. */
export function addEdge(document: EditorDocument, from: number, to: number): EditorDocument {
  const { nodes, edges } = document.graph;
  return withGraph(document, { edges: [...edges, { source: nodes[from].id, target: nodes[to].id }] });
}

export function moveNodes(document: EditorDocument, places: ReadonlyMap<number, Point>): EditorDocument {
  const nodes = document.graph.nodes.map((node, v) => {
    const place = places.get(v);
    return place ? { ...node, x: place.x, y: place.y } : node;
  });
  return withGraph(document, { nodes });
}

/** Also removes the edges at removed nodes. */
export function remove(document: EditorDocument, selection: Selection): EditorDocument {
  const { graph } = document;
  const goneIds = new Set(selection.nodes.map((v) => String(graph.nodes[v].id)));
  const goneEdges = new Set(selection.edges);
  const stays = (id: NodeId) => !goneIds.has(String(id));
  const edges: EdgeObject[] = [];
  const newIndex = graph.edges.map((edge, e) =>
    !goneEdges.has(e) && stays(edge.source) && stays(edge.target) ? edges.push(edge) - 1 : -1,
  );
  return regraphed(
    document,
    { nodes: graph.nodes.filter(({ id }) => stays(id)), edges },
    { edge: (e) => newIndex[e] ?? -1 },
  );
}

/** Changes ids wherever they stand. */
export function changeIds(document: EditorDocument, to: (id: NodeId) => NodeId): EditorDocument {
  const nodes = document.graph.nodes.map((node) => ({ ...node, id: to(node.id) }));
  const edges = document.graph.edges.map((edge) => ({
    ...edge,
    source: to(edge.source),
    target: to(edge.target),
  }));
  return regraphed(document, { nodes, edges }, { node: to });
}

/** Gives a node the name as its id, or as its label if it has one. Throws if another node has that name. */
export function rename(document: EditorDocument, v: number, name: string): EditorDocument {
  const { id, label } = document.graph.nodes[v];
  const { nodes, indexOf } = figureOf(document);
  const shown = name || String(id);
  if (nodes.some((other, u) => u !== v && other.name === shown))
    throw new BlossomLabError("invalid-input", `Another node is called “${shown}”.`);
  if (sameId(id, shown))
    return label === undefined ? document : changeNodes(document, [v], { label: undefined });
  // The id may be taken by a node that goes by its label.
  if (label !== undefined || indexOf(name) >= 0) return changeNodes(document, [v], { label: name });
  return changeIds(document, (other) => (sameId(other, id) ? name : other));
}

/** The options that each kind had when it was last chosen. */
export type SetAside = Partial<Record<Kind, { problem: ProblemStatement; method?: Method }>>;

/** Another kind of problem on the same graph. The present options are put in `setAside`, and that kind's come out. */
export function setKind(document: EditorDocument, kind: Kind, setAside: SetAside = {}): EditorDocument {
  const { problem, method } = document;
  if (problem.kind === kind) return document;
  setAside[problem.kind] = { problem, method };
  const earlier = setAside[kind];
  const carried = method && method !== "auto" && methodsFor(kind).includes(method) ? method : earlier?.method;
  return regraphed(
    patched(document, { problem: editingOf(kind).start(problem, earlier?.problem), method: carried }),
    {},
  );
}
