import { BLOSSOM_EVENTS, BLOSSOM_LIMITS } from "../../../../wasm/runtime/names.ts";
import type {
  CoreFactorProblem,
  CoreOrigin,
  Integer,
  Integers,
  Tagged,
} from "../../../../wasm/runtime/protocol.ts";
import type {
  BlossomEvent,
  BlossomRun,
  Candidate,
  Labelling,
  Move,
  Part,
} from "../../model/methods/blossom.ts";
import { toExact } from "../../model/numbers.ts";
import type { MethodSolving, Model } from "../../model/solving.ts";
import { decodeRunGraph, runExponent } from "./run-graph.ts";

interface CoreMove {
  edge: number;
  from: number;
  to: number;
  change: 1 | -1;
}

interface CoreEvent {
  kind: number;
  move?: CoreMove;
  blossom: number;
  node: number;
  labels: { part: number; label: number; root: number; toParent?: CoreMove }[];
  children: Int32Array;
  moves: CoreMove[];
  bases: { blossom: number; node: number; move?: CoreMove }[];
  released: Int32Array;
  amount: number;
  candidates: { kind: number; delta: Integer; move?: CoreMove; blossom: number }[];
  winner: number;
}

export interface CoreBlossomRun extends Tagged {
  origin: CoreOrigin;
  problem: CoreFactorProblem;
  startDuals: Integers;
  startCounts: Float64Array;
  startSlack: Float64Array;
  relaxed: boolean;
  events: CoreEvent[];
}

const QUARTERS = 4;

const toPart = (part: number): Part => (part >= 0 ? { node: part } : { blossom: ~part });

function toMove({ edge, from, to, change }: CoreMove): Move {
  return edge < 0
    ? { from: from < 0 ? null : from, to: to < 0 ? null : to, change }
    : { edge, from, to, change };
}

function toEvent(core: CoreEvent, exponent: number): BlossomEvent {
  const type = BLOSSOM_EVENTS[core.kind];
  const { blossom } = core;
  const move = (core.move && toMove(core.move)) as Move;
  const moves = core.moves.map(toMove);
  const labels = core.labels.map(
    ({ part, label, root, toParent }): Labelling => ({
      part: toPart(part),
      label: label > 0 ? "outer" : "inner",
      root,
      ...(toParent && { toParent: toMove(toParent) }),
    }),
  );
  const bases = core.bases.map((base) => ({
    blossom: base.blossom,
    node: base.node,
    ...(base.move && { move: toMove(base.move) }),
  }));
  switch (type) {
    case "plant":
      return { type, labels };
    case "grow":
      return { type, move, labels };
    case "shrink":
      return {
        type,
        move,
        blossom,
        children: Array.from(core.children, toPart),
        cycle: moves,
        labels,
        bases,
      };
    case "augment":
      return { type, move, trail: moves, amount: core.amount, released: Array.from(core.released), bases };
    case "dual-change": {
      const candidates = core.candidates.map(
        (candidate): Candidate => ({
          kind: BLOSSOM_LIMITS[candidate.kind],
          delta: toExact(candidate.delta, exponent, QUARTERS),
          ...(candidate.move ? { move: toMove(candidate.move) } : { blossom: candidate.blossom }),
        }),
      );
      return { type, delta: candidates[core.winner].delta, candidates, winner: core.winner };
    }
    case "expand":
      return { type, blossom, labels };
    case "turn-outer":
      return { type, blossom, labels, bases };
    case "stop":
      return { type, moves, bases };
    case "demand":
      return { type, node: core.node };
  }
}

export function decodeBlossomRun(core: CoreBlossomRun, model: Model): BlossomRun {
  const exponent = runExponent(core.origin, model);
  return {
    method: "blossom",
    graph: decodeRunGraph(core.problem, core.origin, model),
    start: {
      duals: Array.from<Integer, string>(core.startDuals, (dual) => toExact(dual, exponent, QUARTERS)),
      slack: Array.from(core.startSlack),
      counts: Array.from(core.startCounts),
      ...(core.relaxed && { relaxed: true }),
    },
    events: core.events.map((event) => toEvent(event, exponent)),
  };
}

export const solving = {
  title: "Blossom (Edmonds)",
  takesInitial: true,
  certificates: {},
  sentences: {},
  decodeRun: (core, model) => decodeBlossomRun(core as CoreBlossomRun, model),
} satisfies MethodSolving;
