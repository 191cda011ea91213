// Certificates as users see them. docs/certificates.md says what each proves and how it is checked.
import type { Barrier, Dual, Exact } from "./duals.ts";
import type { MethodCertificate } from "./methods/index.ts";

import type { NodeId } from "./schema.ts";

export interface DualCertificate extends Dual {
  type: "dual";
  /**
   * With `maxCardinalityFirst`: `size` bounds the number of edges, and the main dual is for weights that are all
   * better by `bonus` (greater when maximising, smaller when minimising).
   */
  size?: Dual;
  bonus?: Exact;
}

/** Every edge has an end in `nodes` or lies within one of `oddSets`. */
export interface OddSetCover {
  type: "odd-set-cover";
  nodes: NodeId[];
  oddSets: NodeId[][];
}

/** A part of the generalised shortest-path tree: one node, a cycle of parts, or the root, which comes last. */
export interface PathTreePart {
  node?: NodeId;
  parent?: number;
  dual: Exact;
  /** The edge by which the way to the source leaves this part; absent if it holds the source. */
  exit?: number;
  /** Within a cycle: the next part, and the edge that leads to it. */
  next?: number;
  nextEdge?: number;
}

export interface PathTree {
  type: "path-tree";
  parts: PathTreePart[];
}

export interface NegativeCycle {
  type: "negative-cycle";
  edges: number[];
}

/**
 * Duals on the split network, whose nodes 2i and 2i + 1 are the way into and out of node i. `lowerBounds` proves
 * that no flow exists, `amount` that none is greater, `cost` that none of that amount is cheaper.
 */
export interface FlowCertificate {
  type: "flow";
  lowerBounds?: Dual;
  /** Either this or `cut` bounds the amount. */
  amount?: Dual;
  /** Where every edge is directed: the nodes on the source's side of a minimum cut, and those that it cuts through. */
  cut?: { sourceSide: NodeId[]; cutNodes?: NodeId[] };
  cost?: Dual;
}

/** A feasible flow, and a direction in which it improves without end. */
export interface FlowRay {
  type: "ray";
  start: { index: number; count: number }[];
  direction: { index: number; count: number }[];
}

/** A set of nodes that every T-join, or the repeated edges of every postman, must leave. */
export interface Moat {
  /** The index of the moat just around this one. */
  parent?: number;
  /** Its nodes that are in no child. */
  nodes: NodeId[];
  width: Exact;
}

/** No edge crosses more width than its |w|, and the widths add up to what the answer pays beyond its start. */
export interface Moats {
  type: "moats";
  moats: Moat[];
}

/** Nodes that a solution would have to leave, although no edge does. */
export interface Island {
  type: "island";
  nodes: NodeId[];
}

export type Certificate =
  | DualCertificate
  | OddSetCover
  | Barrier
  | PathTree
  | NegativeCycle
  | FlowCertificate
  | FlowRay
  | Moats
  | Island
  | MethodCertificate;
