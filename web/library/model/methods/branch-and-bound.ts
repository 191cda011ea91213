// The certificate and the trace of branch and bound. docs/methods/branch-and-bound.md says what they prove.
import type { Barrier, Dual, Exact } from "../duals.ts";
import type { NodeId } from "../schema.ts";

/**
 * Each of the edges is made worse by `price`, and the bound better by `price` for each of them that a solution
 * could use: all but one of a forbidden subgraph, 3 of a forbidden square with its chords, or one less than the
 * number of their nodes if every cycle on so many nodes is forbidden.
 */
export interface Penalty {
  edges: number[];
  price: Exact;
}

/**
 * A case of the search, with one of `branch`, `dual` and `barrier`. A dual or barrier is for the graph without the
 * edges that the case decides, and with the degrees lowered by those that it uses.
 */
export interface SearchCase {
  /** The index of the case that this one is a child of. */
  parent?: number;
  /** The edge of the parent's `branch` that this case avoids. It uses those before it. */
  without?: number;
  /** A forbidden subgraph. There is a child for each of its edges that the case does not already use. */
  branch?: number[];
  /** For the weights after `penalties`. */
  dual?: Dual;
  penalties?: Penalty[];
  barrier?: Barrier;
}

export interface BranchingCertificate {
  type: "branch-and-bound";
  /** Sets of nodes, each with its search tree in preorder. */
  parts: { nodes: NodeId[]; tree: SearchCase[] }[];
  /** The edges between parts. Each weighs `share` in the part of its source, and the rest of its weight in the other. */
  borders?: { edge: number; share: Exact }[];
  /** With `maxCardinalityFirst`: every weight counts as better by this much. */
  bonus?: Exact;
}

/** Cases are numbered from 0, the root, as they are solved. Weights and bounds include the run's `bonus`. */
export type SearchEvent =
  /**
   * A case is solved with nothing forbidden, only priced. No solution of it is better than `bound`, or than `rounded`,
   * the nearest weight that a solution can have. `forbidden` is one forbidden subgraph among `edges`, or empty.
   */
  | {
      type: "relax";
      case: number;
      parent?: number;
      without?: number;
      edges: number[];
      forbidden: number[];
      bound: Exact;
      rounded: Exact;
      penalties: Penalty[];
    }
  /** A case's degrees cannot be met. */
  | { type: "empty"; case: number; parent?: number; without?: number }
  /** The open case with the best bound is split on a forbidden subgraph. Its children follow. */
  | { type: "branch"; case: number; forbidden: number[] }
  /** A better solution: the optimum of `case`, or without one, the caller's or one made from relaxed solutions. */
  | { type: "improve"; case?: number; edges: number[]; weight: Exact }
  /** The cases so far are dropped, and the search starts again with prices. */
  | { type: "restart" };

/** The search of one part of the graph. */
export interface BranchingRun {
  method: "branch-and-bound";
  nodes: number[];
  bonus?: Exact;
  events: SearchEvent[];
  /** False if it was stopped. */
  finished: boolean;
}
