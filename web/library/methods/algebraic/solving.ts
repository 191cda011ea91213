// The trace of the algebraic engine. Nodes and edges are numbers into the run's own graph, whose weight is maximised.

import type {
  CoreDual,
  CoreFactorProblem,
  CoreOrigin,
  Integer,
  Tagged,
} from "../../../../wasm/runtime/protocol.ts";
import type { Exact } from "../../model/certificate.ts";
import type { Sentences } from "../../model/codec.ts";
import type { CoreBarrier } from "../../model/dual-codec.ts";
import type { RunGraph } from "../../model/methods/blossom.ts";
import type { Model } from "../../model/model.ts";
import { toExact } from "../../model/numbers.ts";
import { decodeRunGraph, runExponent } from "../blossom/run-graph.ts";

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
  decisions?: EdgeDecision[];
  /** How often each of the run's edges is used. */
  counts?: number[];
  /** Shows that there is no factor, or no larger matching. */
  barrier?: { S: number[]; T: number[] };
}

type Optionals = (Integer | undefined)[];

interface CoreRun extends Tagged {
  task: number;
  origin: CoreOrigin;
  problem: CoreFactorProblem;
  prime: number;
  attempts: number;
  slots: Int32Array;
  right: Int32Array;
  source: Int32Array;
  target: Int32Array;
  edgeOrigin: Int32Array;
  rank: number;
  route: number;
  steps: number;
  anchor: number;
  optimum?: Integer;
  lowered: Optionals;
  raised: Optionals;
  level: Integer[];
  edgeLevel: Integer[];
  parent: Int32Array;
  home: Int32Array;
  owners: Int32Array;
  used: Int32Array;
  decidedIn: Int32Array;
  feasible: boolean;
  counts: Float64Array;
  dual: CoreDual;
  barrier: CoreBarrier;
}

const TASKS = ["optimum", "largest-matching", "perturbed-weights"] as const;
const ROUTES = ["interpolation", "lifting"] as const;

function decodeMatrix(core: CoreRun): TutteMatrix {
  const bipartite = core.right.length > 0;
  return {
    order: core.slots.reduce((sum, slots) => sum + slots, 0) / (bipartite ? 2 : 1),
    rank: core.rank,
    nodes: Array.from(core.slots, (slots, v) =>
      bipartite ? { slots, side: core.right[v] ? "right" : "left" } : { slots },
    ),
    edges: Array.from(core.edgeOrigin, (edge, e) => ({
      source: core.source[e],
      target: core.target[e],
      ...(edge >= 0 && { edge }),
    })),
  };
}

function decodeDegrees(core: CoreRun, optimum: Integer, exponent: number): PerturbedDegrees {
  const column = (values: Optionals) =>
    Array.from(core.slots, (_, v) => (values[v] === undefined ? null : toExact(values[v], exponent)));
  return {
    route: ROUTES[core.route],
    steps: core.steps,
    ...(core.anchor >= 0 && { anchor: core.anchor }),
    optimum: toExact(optimum, exponent),
    lowered: column(core.lowered),
    raised: column(core.raised),
  };
}

function decodeForest(core: CoreRun, exponent: number): ThresholdForest {
  const blossoms: ThresholdForest["blossoms"] = Array.from(core.parent, (parent, b) => ({
    level: toExact(core.level[b], exponent),
    ...(parent >= 0 && { parent }),
    nodes: [],
    edges: [],
  }));
  core.home.forEach((b, v) => {
    if (b >= 0) blossoms[b].nodes.push(v);
  });
  core.owners.forEach((ends, e) => {
    if (ends & 1) blossoms[core.home[core.source[e]]].edges.push(e);
    if (ends & 2) blossoms[core.home[core.target[e]]].edges.push(e);
  });
  return { blossoms, edgeLevels: Array.from(core.source, (_, e) => toExact(core.edgeLevel[e], exponent)) };
}

export function decodeRun(tagged: Tagged, model: Model): AlgebraicRun {
  const core = tagged as CoreRun;
  const exponent = runExponent(core.origin, model);
  const task = TASKS[core.task];
  const run: AlgebraicRun = {
    method: "algebraic",
    task,
    graph: decodeRunGraph(core.problem, core.origin, model),
    prime: core.prime,
    attempts: Math.max(1, core.attempts),
  };
  if (core.attempts > 0) run.matrix = decodeMatrix(core);
  if (core.optimum !== undefined) run.degrees = decodeDegrees(core, core.optimum, exponent);
  if (core.parent.length > 0) run.forest = decodeForest(core, exponent);
  if (task === "optimum" && core.feasible) {
    run.duals = Array.from<Integer, Exact>(core.dual.y, (y) => toExact(y, exponent, core.dual.scale));
    run.decisions = Array.from(core.decidedIn, (b, e) => ({
      count: core.used[e],
      by: b >= 0 ? { blossom: b } : b === -1 ? "outermost" : "slack",
    }));
  }
  if (run.duals || task === "largest-matching") run.counts = Array.from(core.counts);
  if (!core.feasible) run.barrier = { S: Array.from(core.barrier.s), T: Array.from(core.barrier.t) };
  return run;
}

const digits = (value: bigint) => value.toLocaleString("en-US");

const tooLarge = (why: string) => ({
  message: `This problem is too large for the algebraic method: ${why}. Use the method "blossom".`,
  path: "method",
});

export const sentences: Sentences = {
  "algebraic-order": ({ numbers: [order, most] }) =>
    tooLarge(
      `its matrix grows with the degree bounds and would have at least ${digits(order)} rows, and the limit is ${digits(most)}`,
    ),
  "algebraic-weights": ({ numbers: [range] }) =>
    tooLarge(`weights become exponents, and these differ by ${digits(range)} times their common divisor`),
  "algebraic-cost": ({ numbers: [order, width, tenths] }) =>
    tooLarge(
      `a matrix of order ${digits(order)} with polynomials of up to ${digits(width)} coefficients would cost about ` +
        `${tenths < 100n ? Number(tenths) / 10 : digits(tenths / 10n)} times the limit`,
    ),
  "algebraic-unlucky": () =>
    'The algebraic method found no answer that passed its check, though it drew new random numbers several times. Try another "seed", and please report this.',
};
