// The trace of augmenting paths. Its certificates are those of every flow.

import type { Exact } from "../duals.ts";

/** An arc of the residual network: more flow on an arc, or less if it is `backward`. */
export interface ResidualArc {
  arc: number;
  backward: boolean;
}

/** `potentials` go by node and begin at 0. The reduced cost of a residual arc uv is its cost + p(u) − p(v). */
export type AugmentingPathsEvent =
  /** Bellman and Ford's potentials, found only if some cost is negative. */
  | { kind: "potentials"; potentials: Exact[] }
  /** A cycle of negative cost. If it is `endless`, no arc of it has a limit, and from then on costs play no part. */
  | { kind: "cycle"; arcs: number[]; cost: Exact; endless: boolean }
  /** After a cycle that has a limit: these arcs get more units, which are all those of negative reduced cost. */
  | { kind: "fill"; arcs: number[]; units: number[] }
  /**
   * `bottleneck` units are sent along a shortest path. One that is to `balance` starts at a node with a surplus or ends
   * at one with a shortage, and one that is to `augment` leads from the source to the sink. With costs it has the `cost`
   * of one unit, and the `potentials` under which its arcs have the reduced cost 0. An unbounded one ends the run.
   */
  | {
      kind: "balance" | "augment";
      nodes: number[];
      arcs: ResidualArc[];
      bottleneck: number | "unbounded";
      cost?: Exact;
      potentials?: Exact[];
    }
  /** No flow exists: no residual arc leaves these nodes, which have a surplus, or enters them, which have a shortage. */
  | { kind: "surplus" | "shortage"; nodes: number[] }
  /** The source reaches only these nodes. */
  | { kind: "cut"; nodes: number[] };

/**
 * With n nodes and m edges, the k-th node in `split` is entered as itself and left as node n + k, and arc m + k joins the
 * two with the node's capacity. The other arcs are the user's edges. Each arc starts at its lower bound.
 */
export interface AugmentingPathsRun {
  method: "augmenting-paths";
  split: number[];
  arcs: { tail: number; head: number }[];
  events: AugmentingPathsEvent[];
}
