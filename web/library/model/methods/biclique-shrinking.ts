// The certificate and the trace of biclique shrinking. docs/methods/biclique-shrinking.md says what they prove.

import type { Exact } from "../duals.ts";
import type { NodeId } from "../schema.ts";

/** A K_{t,t} by its two sides, with its dual r, which is at least 0. */
export interface Biclique {
  left: NodeId[];
  right: NodeId[];
  dual: Exact;
}

export interface BicliqueCertificate {
  type: "biclique-shrinking";
  /** Bounds the number of edges: for `max-cardinality`, for `maxCardinalityFirst`, and when there is no factor. */
  Z?: NodeId[];
  /**
   * With `bicliques`, bounds the weight. When maximising, an edge is paid for if y(u) + y(v) + Σr ≥ w, over the
   * bicliques that hold it. When minimising, if y(u) + y(v) − Σr ≤ w. A node that is left out has dual 0.
   */
  nodeDuals?: { node: NodeId; dual: Exact }[];
  bicliques?: Biclique[];
  /** With `maxCardinalityFirst`: the duals are for weights that are all better by this much. */
  bonus?: Exact;
}

/**
 * Nodes and edges are numbers into the user's graph. `duals` is every y after the event, signed as in the
 * certificate, and is absent if none has changed. A block's r is what y leaves of the weight of any of its edges.
 */
export type BicliqueEvent =
  /**
   * A shortest path from a left node that lacks an edge to a right one, and the dual step `delta`, its length. Within
   * a side of a block the path jumps, and it crosses a block along its hole.
   */
  | { type: "search"; from: number; to: number; path: number[]; delta: Exact; duals?: Exact[] }
  /** Flipping the path would complete this K_{t,t} by adding `hole`. Block ids are never reused. */
  | {
      type: "shrink";
      block: number;
      left: number[];
      right: number[];
      edges: number[];
      hole: number;
      duals?: Exact[];
    }
  /** Blocks with r = 0 are forgotten: those that the path crosses, or, after an augmentation, those that it met. */
  | { type: "expand" | "release"; blocks: number[] }
  /** Each edge of `flipped` enters or leaves the solution in turn: the path, and the holes that move. */
  | { type: "augment"; flipped: number[]; holes: { block: number; edge: number }[] }
  /** No path is left or, if the goal is `weight`, none that gains. */
  | { type: "stop"; delta: Exact; duals?: Exact[] };

export interface BicliqueRun {
  method: "biclique-shrinking";
  t: number;
  goal: "size" | "weight" | "size-then-weight";
  /** The side on which searches start. y begins at 0 there, and at `level` on the other side. */
  left: number[];
  level: Exact;
  events: BicliqueEvent[];
}
