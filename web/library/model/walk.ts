// A list of edges as the nodes that it passes.
import type { FigureEdge } from "./frame.ts";

/** Undefined if the walk cannot begin at `start`. */
export function nodesAlong(
  walk: readonly number[],
  start: number,
  edges: readonly FigureEdge[],
): number[] | undefined {
  const nodes = [start];
  for (const e of walk) {
    const [{ source, target }, here] = [edges[e], nodes[nodes.length - 1]];
    if (here !== source && here !== target) return undefined;
    nodes.push(here === source ? target : source);
  }
  return nodes;
}

/** Edge i leads from stop i to stop i + 1. Empty if there is no edge, or the edges are no walk. */
export function stopsOf(walk: readonly number[], edges: readonly FigureEdge[]): number[] {
  const first = edges[walk[0]];
  return (first && (nodesAlong(walk, first.source, edges) ?? nodesAlong(walk, first.target, edges))) ?? [];
}
