// A graph and its solution in the one shape that every writer needs.

import { solvingOf } from "../../kinds/solving.ts";
import { listedGraph } from "../../model/matrix.ts";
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
  nodes: NodeObject[];
  /** With a solution, each has `solution`: how many times it is used. */
  edges: EdgeObject[];
}

/** How often a result uses each edge: in its subgraph or flow, its negative cycle, or any of its paths. */
export function usesOf({ edges, cycle = [], paths = [] }: Solution): Map<number, number> {
  const uses = new Map(edges.map(({ index, count }) => [index, count]));
  for (const path of [cycle, ...paths.map((given) => given.edges ?? [])])
    for (const e of path) uses.set(e, 1);
  return uses;
}

export function markGraph(written: GraphDocument, solution?: Solution): Pick<MarkedGraph, "nodes" | "edges"> {
  const graph = listedGraph(written);
  const nodes = new Map<string, NodeObject>();
  for (const given of graph.nodes ?? []) {
    const node = typeof given === "object" ? given : { id: given };
    nodes.set(String(node.id), node);
  }
  const uses = solution && usesOf(solution);
  const edges = (graph.edges ?? graph.links ?? []).map((given, e) => {
    const { solution: _stale, ...edge } = edgeObject(given);
    for (const id of [edge.source, edge.target]) if (!nodes.has(String(id))) nodes.set(String(id), { id });
    return uses ? { ...edge, solution: uses.get(e) ?? 0 } : edge;
  });
  return { nodes: [...nodes.values()], edges };
}

/** A field as the text that the readers take back, or undefined if the item lacks it. */
export function fieldText(item: NodeObject | EdgeObject, field: string): string | undefined {
  const value = item[field];
  if (Array.isArray(value)) return value.join(field === "degree" ? ".." : " ");
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Those of `fields` that some item has. */
export function fieldsIn(items: (NodeObject | EdgeObject)[], fields: readonly string[]): string[] {
  return fields.filter((field) => items.some((item) => fieldText(item, field) !== undefined));
}

/** A document's graph, marked with a result, as the writers of plain graph files take it. */
export function markDocument({ graph, problem, title }: ProblemDocument, result?: Solution): MarkedGraph {
  const { nodes, edges } = markGraph(graph, result);
  // A reader takes numeric labels for weights where it finds no others.
  if (edges.every(({ label }) => label !== undefined)) for (const edge of edges) edge.weight ??= 1;
  const isNetwork = solvingOf(problem.kind)?.directed === true;
  // To other programs, a flow's edge with no capacity has no bound.
  if (isNetwork && edges.some(({ capacity }) => capacity !== undefined))
    for (const edge of edges) if (!edge.costs) edge.capacity ??= 1;
  return { nodes, edges, title, directed: graph.directed === true || isNetwork };
}
