// Each edit takes a document and gives a new one, with the problem's references to nodes and edges kept true.
import { BlossomLabError } from "../base/error.ts";
import { figureOf } from "../kinds/figure.ts";
import type { Point } from "../model/frame.ts";
import type { EdgeObject, NodeId, ProblemStatement } from "../model/schema.ts";
import { type EditorDocument, type EditorNode, patched, sameId } from "./document.ts";
import type { Selection } from "./selection.ts";

type Forbid = NonNullable<Extract<ProblemStatement, { kind: "factor" }>["forbid"]>;
export type Triangle = Exclude<NonNullable<Forbid["triangles"]>, "all">[number];

function withGraph(document: EditorDocument, graph: Partial<EditorDocument["graph"]>): EditorDocument {
  return { ...document, graph: { ...document.graph, ...graph } };
}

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

/** Makes a source or sink that is missing, or the same node, the first or last node that will do. */
export function withTerminals(document: EditorDocument): EditorDocument {
  const { problem, graph } = document;
  if (problem.kind !== "flow" && problem.kind !== "shortest-paths") return document;
  const ids = graph.nodes.map(({ id }) => id);
  const known = (id: NodeId) => ids.find((other) => sameId(id, other));
  const oldSink = problem.kind === "flow" ? known(problem.sink) : undefined;
  const source = known(problem.source) ?? ids.find((id) => id !== oldSink) ?? "";
  if (problem.kind === "shortest-paths") return { ...document, problem: { ...problem, source } };
  const sink = (oldSink === source ? undefined : oldSink) ?? ids.findLast((id) => id !== source) ?? "";
  return { ...document, problem: { ...problem, source, sink } };
}

/** The new node comes last. */
export function addNode(document: EditorDocument, { x, y }: Point): EditorDocument {
  const [id] = freshIds(document, 1);
  return withTerminals(withGraph(document, { nodes: [...document.graph.nodes, { id, x, y }] }));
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

export function listedTriangles({ problem }: EditorDocument): Triangle[] {
  const triangles = problem.kind === "factor" ? problem.forbid?.triangles : undefined;
  return Array.isArray(triangles) ? triangles : [];
}

/** Changes what a factor forbids, and leaves no empty list or object behind. */
export function changeForbid(document: EditorDocument, changes: Forbid): EditorDocument {
  const { problem } = document;
  if (problem.kind !== "factor") return document;
  let forbid = patched(problem.forbid ?? {}, changes);
  if (forbid.triangles?.length === 0) forbid = patched(forbid, { triangles: undefined });
  return {
    ...document,
    problem: patched(problem, { forbid: Object.keys(forbid).length ? forbid : undefined }),
  };
}

const pairKey = (u: NodeId, v: NodeId) => JSON.stringify([String(u), String(v)].sort());

/** Also removes the edges at removed nodes, and forbidden triangles that are no longer there. */
export function remove(document: EditorDocument, selection: Selection): EditorDocument {
  const { graph, problem } = document;
  const goneIds = new Set(selection.nodes.map((v) => String(graph.nodes[v].id)));
  const goneEdges = new Set(selection.edges);
  const stays = (id: NodeId) => !goneIds.has(String(id));
  const edges: EdgeObject[] = [];
  const newIndex = graph.edges.map((edge, e) =>
    !goneEdges.has(e) && stays(edge.source) && stays(edge.target) ? edges.push(edge) - 1 : -1,
  );
  let next = withGraph(document, { nodes: graph.nodes.filter(({ id }) => stays(id)), edges });
  if (problem.kind === "shortest-paths" && Array.isArray(problem.targets)) {
    const targets = problem.targets.filter((id) => figureOf(next).indexOf(id) >= 0);
    next = { ...next, problem: patched(problem, { targets: targets.length > 0 ? targets : undefined }) };
  }
  if (listedTriangles(document).length > 0) {
    const joined = new Set(edges.map(({ source, target }) => pairKey(source, target)));
    const triangles = listedTriangles(document).flatMap((triangle): Triangle[] => {
      if (Array.isArray(triangle)) {
        return triangle.every((id, i) => joined.has(pairKey(id, triangle[(i + 1) % 3]))) ? [triangle] : [];
      }
      const [a, b, c] = triangle.edges.map((e) => newIndex[e] ?? -1);
      return Math.min(a, b, c) < 0 ? [] : [{ edges: [a, b, c] }];
    });
    next = changeForbid(next, { triangles });
  }
  return withTerminals(next);
}

/** Changes ids wherever they stand. */
export function changeIds(document: EditorDocument, to: (id: NodeId) => NodeId): EditorDocument {
  const nodes = document.graph.nodes.map((node) => ({ ...node, id: to(node.id) }));
  const edges = document.graph.edges.map((edge) => ({
    ...edge,
    source: to(edge.source),
    target: to(edge.target),
  }));
  const problem = { ...document.problem };
  if ("source" in problem) problem.source = to(problem.source);
  if (problem.kind === "flow") problem.sink = to(problem.sink);
  if (problem.kind === "shortest-paths" && Array.isArray(problem.targets))
    problem.targets = problem.targets.map(to);
  const next = { ...withGraph(document, { nodes, edges }), problem };
  const triangles = listedTriangles(document).map(
    (triangle): Triangle =>
      Array.isArray(triangle) ? [to(triangle[0]), to(triangle[1]), to(triangle[2])] : triangle,
  );
  return triangles.length > 0 ? changeForbid(next, { triangles }) : next;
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

/** Makes a node the source or the sink. If it was the other one, the two change places. */
export function setTerminal(document: EditorDocument, end: "source" | "sink", id: NodeId): EditorDocument {
  const { problem } = document;
  if (problem.kind === "shortest-paths") return { ...document, problem: { ...problem, source: id } };
  if (problem.kind !== "flow") return document;
  const other = end === "source" ? "sink" : "source";
  const swap = sameId(problem[other], id) && { [other]: problem[end] };
  return { ...document, problem: { ...problem, ...swap, [end]: id } };
}

/** Adds a node to those whose paths are listed, or takes it off. */
export function toggleTarget(document: EditorDocument, id: NodeId): EditorDocument {
  const { problem, graph } = document;
  if (problem.kind !== "shortest-paths") return document;
  const before = problem.targets === "all" ? graph.nodes.map((node) => node.id) : (problem.targets ?? []);
  const others = before.filter((other) => !sameId(other, id));
  const targets = others.length < before.length ? others : [...before, id];
  return { ...document, problem: patched(problem, { targets: targets.length > 0 ? targets : undefined }) };
}
