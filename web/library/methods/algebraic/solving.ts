// Reads the core's trace for this method, and puts its reasons into words.

import { ALGEBRAIC_ROUTES, ALGEBRAIC_TASKS } from "../../../../wasm/runtime/names.ts";
import type { CoreDual, CoreFactorProblem, CoreOrigin, Integer } from "../../../../wasm/runtime/protocol.ts";
import { type CoreBarrier, decodeDual } from "../../model/dual-codec.ts";
import type {
  AlgebraicRun,
  PerturbedDegrees,
  ThresholdForest,
  TutteMatrix,
} from "../../model/methods/algebraic.ts";
import { toExact } from "../../model/numbers.ts";
import type { MethodSolving, Model, Sentences } from "../../model/solving.ts";
import { decodeRunGraph, runExponent } from "../blossom/run-graph.ts";

type Optionals = (Integer | undefined)[];

interface CoreRun {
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
    route: ALGEBRAIC_ROUTES[core.route],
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

function decodeRun(tagged: unknown, model: Model): AlgebraicRun {
  const core = tagged as CoreRun;
  const exponent = runExponent(core.origin, model);
  const task = ALGEBRAIC_TASKS[core.task];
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
    const dual = decodeDual(
      core.dual,
      { ids: [...run.graph.nodes.keys()], indexOf: Number },
      { exponent, sense: 1 },
    );
    [run.duals, run.blossoms] = [dual.nodeDuals.map(({ dual: y }) => y), dual.blossoms];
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

const sentences = {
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
} satisfies Sentences;

export const solving = {
  title: "Algebraic (Gabow, Sankowski)",
  settings: ["seed"],
  certificates: {},
  sentences,
  decodeRun,
} satisfies MethodSolving;
