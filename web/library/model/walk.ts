// A list of edges as the nodes that it passes.
import type { EdgeMark, FigureEdge } from "./frame.ts";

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

/** The first `length` edges of a walk are chosen and numbered. One that is taken only once has an arrow. */
export function walkedMarks(walk: readonly number[], edges: readonly FigureEdge[], length = walk.length) {
  const stops = stopsOf(walk, edges);
  const marks: EdgeMark[] = [];
  for (const [i, e] of walk.slice(0, length).entries()) {
    const { count = 0, value } = marks[e] ?? {};
    const { source, target } = edges[e];
    const towards = count > 0 || source === target ? undefined : source === stops[i] ? "target" : "source";
    marks[e] = { count: count + 1, towards, value: value ? `${value}, ${i + 1}` : `no. ${i + 1}` };
  }
  return marks;
}
