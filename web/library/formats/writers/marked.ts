// A graph and its solution in the one shape that every writer needs.

import { solvingOf } from "../../kinds/solving.ts";
import { listedGraph } from "../../model/matrix.ts";
import { NodeTable } from "../../model/node-table.ts";
import { allNodes, listedEdgeCount, listedEdges, packOf } from "../../model/packed.ts";
import type { Result } from "../../model/result.ts";
import type { EdgeObject, GraphDocument, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { edgeObject } from "../../model/schema.ts";

export type Solution = Pick<Result, "edges" | "cycle" | "paths">;

export const NODE_FIELDS = ["label", "x", "y", "degree", "capacity"] as const;
export const EDGE_FIELDS = ["weight", "capacity", "lower", "costs", "ends", "label", "solution"] as const;

export interface MarkedGraph {
  title?: string;
  directed: boolean;
  /** Those listed, then those that only edges name. */
  nodes: Items<NodeObject>;
  /** With a solution, each has `solution`: how many times it is used. */
  edges: Items<EdgeObject>;
}

/** A list whose items are made when they are asked for, so that millions of them take no memory. */
export interface Items<Item> {
  length: number;
  at(index: number): Item;
}

export function someOf<Item>({ length, at }: Items<Item>, test: (item: Item, index: number) => boolean) {
  for (let i = 0; i < length; i++) if (test(at(i), i)) return true;
  return false;
}

export function* textsOf<Item>({ length, at }: Items<Item>, write: (item: Item, index: number) => string) {
  for (let i = 0; i < length; i++) yield write(at(i), i);
}

/** How often a result uses each edge: in its subgraph or flow, its negative cycle, or any of its paths. */
export function usesOf({ edges, cycle = [], paths = [] }: Solution): Map<number, number> {
  const uses = new Map(edges.map(({ index, count }) => [index, count]));
  for (const path of [cycle, ...paths.map((given) => given.edges ?? [])])
    for (const e of path) uses.set(e, 1);
  return uses;
}

function nodesOf(graph: GraphDocument): Items<NodeObject> {
  const listed = graph.nodes ?? [];
  const pack = packOf(graph);
  const all = pack ? allNodes(pack) : [];
  if (!pack) {
    const table = new NodeTable(listed.length + 2 * listedEdgeCount(graph));
    for (const node of listed) all[table.ensure(typeof node === "object" ? node.id : node)] = node;
    for (const edge of graph.edges ?? graph.links ?? []) {
      const { source, target } = edgeObject(edge);
      for (const id of [source, target]) all[table.ensure(id)] ??= id;
    }
  }
  const at = (v: number) => {
    const node = all[v];
    return typeof node === "object" ? node : { id: node };
  };
  return { length: all.length, at };
}

/** Each is a copy of its own. */
export function markEdges(written: GraphDocument, solution?: Solution): Items<EdgeObject> {
  const graph = listedGraph(written);
  const [edgeAt, uses] = [listedEdges(graph), solution && usesOf(solution)];
  const unmarked = ({ solution: _stale, ...edge }: EdgeObject) => edge;
  const at = (e: number) => {
    const given = edgeAt(e);
    const edge: EdgeObject = Array.isArray(given) ? edgeObject(given) : unmarked(given);
    if (uses) edge.solution = uses.get(e) ?? 0;
    return edge;
  };
  return { length: listedEdgeCount(graph), at };
}

export function markGraph(graph: GraphDocument, solution?: Solution) {
  const all = <Item>({ length, at }: Items<Item>) => Array.from({ length }, (_, i) => at(i));
  return { nodes: all(nodesOf(listedGraph(graph))), edges: all(markEdges(graph, solution)) };
}

/** A field as the text that the readers take back, or undefined if the item lacks it. */
export function fieldText(item: NodeObject | EdgeObject, field: string): string | undefined {
  const value = item[field];
  if (Array.isArray(value)) return value.join(field === "degree" ? ".." : " ");
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Those of `fields` that some item has. */
export function fieldsIn(items: Items<NodeObject | EdgeObject>, fields: readonly string[]): string[] {
  const missing = new Set(fields);
  for (let i = 0; i < items.length; i++) {
    const item = items.at(i);
    for (const key in item) if (missing.has(key) && fieldText(item, key) !== undefined) missing.delete(key);
  }
  return fields.filter((field) => !missing.has(field));
}

/** A document's graph, marked with a result, as the writers of plain graph files take it. */
export function markDocument({ graph, problem, title }: ProblemDocument, result?: Solution): MarkedGraph {
  const given = markEdges(graph, result);
  // A reader takes numeric labels for weights where it finds no others.
  const needsWeights = !someOf(given, ({ label }) => label === undefined);
  const isNetwork = solvingOf(problem.kind)?.directed === true;
  // To other programs, a flow's edge with no capacity has no bound.
  const needsCapacities = isNetwork && someOf(given, ({ capacity }) => capacity !== undefined);
  const at = (e: number) => {
    const edge = given.at(e);
    if (needsWeights) edge.weight ??= 1;
    if (needsCapacities && !edge.costs) edge.capacity ??= 1;
    return edge;
  };
  const [nodes, edges] = [nodesOf(listedGraph(graph)), { ...given, at }];
  return { nodes, edges, title, directed: graph.directed === true || isNetwork };
}
