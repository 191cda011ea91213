// A student's answer to one question: its type, and the check that an untrusted value has that shape.

import * as v from "valibot";
import type { Certificate, DualCertificate, FlowCertificate } from "./certificate.ts";
import type { Dual, Exact } from "./duals.ts";
import type { Penalty } from "./methods/branch-and-bound.ts";
import type { NodeId } from "./schema.ts";
import type { Model } from "./solving.ts";

/** Edge indices, one for each use, or with a count. */
export type Uses = (number | { index: number; count: number })[];

/** One move of a run by hand. The question's rules say which types there are, and which fields each has. */
export interface AnswerMove {
  type: string;
  edge?: number;
  node?: NodeId;
  edges?: number[];
  nodes?: NodeId[];
  delta?: Exact;
  amount?: Exact;
}

export type NodeNumbers = Dual["nodeDuals"];

/** A certificate, or one of the forms that suit a proof by hand; docs/exercises.md lists them. */
export type StudentProof =
  | Exclude<Certificate, { type: "dual" | "flow" }>
  | (DualCertificate & { penalties?: Penalty[] })
  | (FlowCertificate & { potentials?: NodeNumbers; tolls?: NodeNumbers })
  | { type: "violated-cut"; nodes: NodeId[]; cutNodes?: NodeId[] }
  | { type: "json"; text: string };

/** Which fields count depends on the question; docs/exercises.md has the table. */
export interface Answer {
  /** "There is none." */
  infeasible?: boolean;
  edges?: Uses;
  value?: Exact;
  paths?: { target: NodeId; edges: number[] }[];
  distances?: { target: NodeId; distance: Exact }[];
  certificate?: StudentProof;
  moves?: AnswerMove[];
  nodes?: NodeId[];
  cutNodes?: NodeId[];
  potentials?: NodeNumbers;
  /** By the key of its field: text that was typed and cannot be read. */
  unread?: Record<string, string>;
}

/** How often each edge is used, in the order of first use. */
export function countsOf(uses: Uses = []): Map<number, number> {
  const counts = new Map<number, number>();
  for (const use of uses) {
    const { index, count = 1 } = typeof use === "number" ? { index: use } : use;
    if (count > 0) counts.set(index, (counts.get(index) ?? 0) + count);
  }
  return counts;
}

export function usesOf(counts: Map<number, number>): Uses {
  return [...counts].flatMap(
    ([index, count]): Uses => (count > 1 ? [{ index, count }] : count ? [index] : []),
  );
}

/** Checks for the parts of an answer, which let only this graph's nodes and edges pass. */
export function shapesOf(model: Model) {
  const node = v.pipe(
    v.union([v.string(), v.number()]),
    v.check((id) => model.indexOf(id) >= 0),
  );
  const edge = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(model.source.length - 1));
  const text = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
  const use = v.object({ index: edge, count: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) });
  const numbers = v.array(v.object({ node, dual: text }));
  return { node, edge, text, use, numbers, nodes: v.array(node), edges: v.array(edge) };
}
export type Shapes = ReturnType<typeof shapesOf>;

/** Kept work holds fingerprints of what this gives, so the order of its keys must stay. */
export function answerShape(
  { node, edge, text, use, edges, nodes, numbers }: Shapes,
  certificate: v.GenericSchema<unknown, StudentProof>,
  move: v.GenericSchema<unknown, AnswerMove>,
) {
  return v.partial(
    v.object({
      infeasible: v.boolean(),
      edges: v.array(v.union([edge, use])),
      value: text,
      paths: v.array(v.object({ target: node, edges })),
      distances: v.array(v.object({ target: node, distance: text })),
      certificate,
      moves: v.array(move),
      nodes,
      cutNodes: nodes,
      potentials: numbers,
      unread: v.record(v.string(), v.string()),
    }),
  );
}
