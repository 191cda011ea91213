// The certificate and the trace of branch and cut. docs/methods/branch-and-cut.md says what they prove.
// Their numbers are about lengths. An edge's length is its weight or, for the heaviest tour, its negated weight.

import type { Exact } from "../duals.ts";
import type { NodeId } from "../schema.ts";

/** An inequality that every tour obeys. `nodes` is the set of a subtour cut, or the handle of the others. */
export type TourCut<Node = NodeId> =
  | { type: "subtour"; nodes: Node[] }
  | { type: "blossom"; nodes: Node[]; edges: number[] }
  | { type: "comb"; nodes: Node[]; teeth: Node[][] };

/** Splits a case by an edge. `without` and `with` are the places of the two new cases in the tree. */
export interface TourBranch {
  branch: number;
  without: number;
  with: number;
}

/** Bounds the tours of a case. A node or a cut that is left out has dual 0. */
export interface TourLeaf {
  nodeDuals: { node: NodeId; dual: Exact }[];
  cutDuals: { cut: number; dual: Exact }[];
}

export interface TourCertificate {
  type: "branch-and-cut";
  cuts: TourCut[];
  /** Its first case holds all tours. It is empty for fewer than 3 nodes. */
  tree: (TourBranch | TourLeaf)[];
}

export interface TourEvent {
  /**
   * - `tour`: `edges` is a better tour, in order.
   * - `price`: `edges` join the linear program, because they could shorten its point.
   * - `refine`: the program is solved again for more digits.
   * - `cut`: the point violates `cuts`, which join the program.
   * - `branch`: the case is split by `edges[0]`. The next two numbers go to the case without it and the one with it.
   * - `close`: the case holds no better tour.
   */
  type: "tour" | "price" | "refine" | "cut" | "branch" | "close";
  /** The number of the case, which is 0 for all tours. */
  case: number;
  /** The program's last point in this case, if any: the edges with x > 0. It is the LP solver's, and proves nothing. */
  point?: { edges: number[]; x: number[] };
  /** No tour of the case is shorter. This is exact. */
  bound: Exact;
  edges: number[];
  /** Places in the run's `cuts`. */
  cuts: number[];
}

export interface TourRun {
  method: "branch-and-cut";
  cuts: TourCut<number>[];
  events: TourEvent[];
}
