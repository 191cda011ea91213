// The trace of the algebraic method. Nodes and edges are numbers into the run's own graph, whose weight is maximised.
import type { Blossom, Exact } from "../duals.ts";
import type { RunGraph } from "./blossom.ts";

/**
 * Where the generalised Tutte matrix has entries. Its nodes are the run's, followed by the hubs that take up the slack
 * of degree ranges. Each has a row and a column for every slot, or in a bipartite matrix one of the two.
 */
export interface TutteMatrix {
  order: number;
  rank: number;
  nodes: { slots: number; side?: "left" | "right" }[];
  /** `edge` is the run's edge; those at a hub have none. Edges that no optimum can use may be left out. */
  edges: { source: number; target: number; edge?: number }[];
}

/** For each node of the matrix, w(F_v) and w(F^v), or null where that factor does not exist or was not needed. */
export interface PerturbedDegrees {
  route: "interpolation" | "lifting";
  /** The points that were evaluated, or the terms of the series that were lifted. */
  steps: number;
  /** The only node that the added node s is joined to; without it, s is joined to all. */
  anchor?: number;
  optimum: Exact;
  lowered: (Exact | null)[];
  raised: (Exact | null)[];
}

/** The blossoms of the matrix's graph and s, which is numbered after its nodes. They come in order of falling ζ. */
export interface ThresholdForest {
  /** `nodes` are in no child, and `edges` are the matrix's edges that those nodes put into I. */
  blossoms: { level: Exact; parent?: number; nodes: number[]; edges: number[] }[];
  /** The ζ at which each edge of the matrix appears. */
  edgeLevels: Exact[];
}

/** How often the optimum uses an edge of the matrix, and what decided it: its slack, or an unweighted problem. */
export interface EdgeDecision {
  count: number;
  by: "slack" | "outermost" | { blossom: number };
}

export interface AlgebraicRun {
  method: "algebraic";
  task: "optimum" | "largest-matching" | "perturbed-weights";
  graph: RunGraph;
  prime: number;
  /** 1 unless random numbers were unlucky. The rest describes the last attempt. */
  attempts: number;
  /** Absent if some node's edges plainly cannot reach its degree. */
  matrix?: TutteMatrix;
  degrees?: PerturbedDegrees;
  /** Absent for a bipartite matrix. */
  forest?: ThresholdForest;
  /** y for each of the run's nodes. */
  duals?: Exact[];
  /** The blossoms that go with `duals`. One of the forest that holds a hub is here turned inside out. */
  blossoms?: Blossom[];
  decisions?: EdgeDecision[];
  /** How often each of the run's edges is used. */
  counts?: number[];
  /** Shows that there is no factor, or no larger matching. */
  barrier?: { S: number[]; T: number[] };
}
