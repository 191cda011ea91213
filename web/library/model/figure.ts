// A document's nodes and edges as they are named and labelled, whatever its kind.

import { listed } from "../base/words.ts";
import type { EdgeMark, Figure } from "./frame.ts";
import { listedGraph } from "./matrix.ts";
import type { EdgeObject, NodeId, ProblemDocument } from "./schema.ts";

export interface DocumentFigure extends Figure {
  /** The number of a node, or -1. `1` and `"1"` are the same node. */
  indexOf(id: NodeId): number;
}

export const listOf = <T>(list: T[] | undefined): T[] => (Array.isArray(list) ? list : []);

/** The document's edges, each as an object. */
export function edgesOf({ graph }: ProblemDocument): EdgeObject[] {
  return listOf(listedGraph(graph)?.edges ?? graph?.links).map((edge) =>
    Array.isArray(edge) ? { source: edge[0], target: edge[1], weight: edge[2] } : (edge ?? {}),
  );
}

export const capacityText = (capacity: number | "unbounded") =>
  capacity === "unbounded" ? "∞" : String(capacity);

/** A weight, with how often the edge may be used unless that is once. */
export function weightLabel(weight: string, capacity: number | "unbounded" = 1): string | undefined {
  if (capacity === 0) return `${weight} barred`.trim();
  return `${weight} ${capacity === 1 ? "" : `[${capacityText(capacity)}]`}`.trim() || undefined;
}

/** Such as `a–b`, or `a→b` if it is directed. */
export function edgeName({ nodes, edges }: Figure, edge: number): string {
  const { source, target, ends } = edges[edge];
  const link = !ends || ends[0] === ends[1] ? "–" : ends[0] === "out" ? "→" : "←";
  return `${nodes[source].name}${link}${nodes[target].name}`;
}

export const nodeNames = ({ nodes }: Figure, some: readonly number[]) =>
  listed(some.map((v) => nodes[v].name));

export const edgeNames = (figure: Figure, some: readonly number[], most?: number) =>
  listed(
    some.map((e) => edgeName(figure, e)),
    most,
  );

/** The nodes that some edges touch, in their order. */
export function nodesOf({ edges }: Figure, some: readonly number[]): number[] {
  return [...new Set(some.flatMap((e) => [edges[e].source, edges[e].target]))].sort((a, b) => a - b);
}

/** Adds to `marks` one use for each time that an edge is listed. */
export function chosenMarks(edges: Iterable<number>, marks: EdgeMark[] = []): EdgeMark[] {
  for (const e of edges) marks[e] = { count: (marks[e]?.count ?? 0) + 1 };
  return marks;
}
