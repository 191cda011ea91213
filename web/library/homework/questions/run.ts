// "Run Edmonds' algorithm yourself". methods/blossom/edmonds.ts knows which moves are legal; this replays a student's list of them.

import { gcd, Rational } from "../../base/rational.ts";
import {
  applyPlay,
  blossomAt,
  legalPlays,
  type Play,
  type Search,
  startEdmonds,
  whyIllegal,
} from "../../methods/blossom/edmonds.ts";
import { searchFrame } from "../../methods/blossom/frame.ts";
import type { Exact } from "../../model/duals.ts";
import type { Frame } from "../../model/frame.ts";
import { type Grade, incorrect } from "../../model/grading.ts";
import type { NodeId } from "../../model/schema.ts";
import { Malformed } from "../../model/untrusted.ts";
import type { Question } from "../question.ts";
import { playedBy, type Rules, type Tool } from "./moves.ts";
import { optimumLines } from "./optimum.ts";
import { givenMarks, matchingsOf, needsMatchings, type QuestionType } from "./type.ts";

/** For the common denominator of all δ. Without a limit, a short file could make the duals take hours to add. */
const MOST_DENOMINATOR = 10n ** 100n;

const STARTING_DUALS = "node starts with y = half the best weight.";

export type EdmondsMove =
  | { type: "grow" | "shrink" | "augment"; edge: number }
  | { type: "expand"; node: NodeId }
  | { type: "dual-change"; delta: Exact }
  | { type: "stop" };

/** A run so far. */
export interface Position {
  search: Search;
  /** What the last move did. */
  sentence?: string;
}

export const firstPosition = ({ shown, settings }: Question): Position => ({
  search: startEdmonds(shown, settings.matching),
});

/** The next position, or why the move is illegal. A stored move names a blossom by any node in it. */
export function tryMove(
  { model, names }: Question,
  { search }: Position,
  move: EdmondsMove,
): Position | Grade {
  let play: Play;
  if (move.type === "expand") {
    const v = model.indexOf(move.node);
    const blossom = blossomAt(search, v);
    if (blossom === undefined)
      return incorrect("no-blossom", `${names[v]} lies in no blossom.`, { nodes: [move.node] });
    play = { type: "expand", blossom };
  } else play = move;
  const illegal = whyIllegal(search, play);
  if (!illegal) return applyPlay(search, play);
  const { nodes = [], edges = [] } = illegal.highlight ?? {};
  return incorrect(illegal.code, illegal.message, {
    nodes: nodes.map((v) => model.ids[v]),
    edges: [...edges],
  });
}

function describeMove(question: Question, move: EdmondsMove): string {
  if (move.type === "stop") return "stop";
  if (move.type === "dual-change") return `change the duals by ${move.delta}`;
  if (move.type === "expand")
    return `expand the blossom at ${question.names[question.model.indexOf(move.node)]}`;
  return `${move.type} by ${question.edgeName(move.edge)}`;
}

/** Every legal move, with the largest dual change standing for all of them. */
export function legalMoves({ model }: Question, { search }: Position): EdmondsMove[] {
  return legalPlays(search).map((play) => {
    if (play.type !== "expand") return play;
    return {
      type: "expand",
      node: model.ids[model.ids.findIndex((_, v) => blossomAt(search, v) === play.blossom)],
    };
  });
}

const sizeOf = ({ search }: Position) => Array.from(search.counts).filter(Boolean).length;

function checkDenominators(moves: EdmondsMove[]): void {
  let common = 1n;
  for (const move of moves) {
    const { denominator } = Rational.of(move.type === "dual-change" ? move.delta : 0);
    common *= denominator / gcd(common, denominator);
    if (common > MOST_DENOMINATOR)
      throw new Malformed("The fractions for δ have too large a common denominator.");
  }
}

/** The forest shows which moves were legal, so this drawing only numbers the edges that the moves name. */
function notedMoves(question: Question, moves: EdmondsMove[]): Frame {
  const start = givenMarks(question);
  const edges = [...(start.edges ?? [])];
  const named = new Set<number>();
  moves.forEach((move, i) => {
    if (!("edge" in move)) return;
    const value = [edges[move.edge]?.value, `#${i + 1}`].filter(Boolean).join(" ");
    edges[move.edge] = { ...edges[move.edge], value };
    named.add(move.edge);
  });
  return { ...start, edges, highlights: [{ edges: [...named] }] };
}

const isWeighted = ({ problem }: Question) => Boolean(matchingsOf(problem)?.weighted);

const byEdge = (type: string, title: string, label: string): Tool => ({
  type,
  title,
  pick: { key: "edge", label, placeholder: "Pick it, or type a-b" },
});

const RULES: Rules<Position, EdmondsMove> = {
  tools: [
    byEdge("grow", "Grow", "Edge from an outer node to one in no tree"),
    byEdge("shrink", "Shrink", "Edge that closes an odd cycle"),
    byEdge("augment", "Augment", "Edge that joins two trees"),
    {
      type: "dual-change",
      title: "Change duals",
      number: { key: "delta", label: "The change δ" },
      offered: isWeighted,
    },
    {
      type: "expand",
      title: "Expand",
      pick: { key: "node", label: "Any node of the blossom", placeholder: "Pick it, or type its name" },
      offered: isWeighted,
    },
  ],
  stop: "Stop: the run is over",
  unjudged: `Keep track of the forest on paper. With weights, every ${STARTING_DUALS}`,
  onPaper: (question) => (isWeighted(question) ? `Every ${STARTING_DUALS}` : undefined),
  start: firstPosition,
  play: tryMove,
  describe: describeMove,
  frame: ({ shown }, { search }) => searchFrame(search, shown),
  noted: notedMoves,
  check: checkDenominators,
  async share(question, position) {
    const start = question.settings.matching?.length ?? 0;
    const { size = Math.floor(question.model.ids.length / 2) } = await question.optimum();
    return (sizeOf(position) - start) / Math.max(1, size - start);
  },
};

export const run: QuestionType = {
  ...playedBy(RULES, (question, position) => legalMoves(question, position)[0]),
  title: "Run Edmonds’ algorithm",
  task: (question) =>
    `Run Edmonds’ algorithm to find ${question.kind.goal(question)}, one move at a time${question.settings.matching?.length ? ", from the thick edges" : ""}. Every legal move counts as right.`,
  keyLines: optimumLines,
  misfit(problem, ask, given) {
    const { weighted, sizeFirst } = matchingsOf(problem) ?? {};
    if (weighted && given) return { path: given, message: "A weighted run starts from the empty matching." };
    const message = "A run by hand cannot have this. Use `perfect`, or neither.";
    return weighted && sizeFirst
      ? { path: "problem.maxCardinalityFirst", message }
      : needsMatchings(problem, ask);
  },
  givesMatching: (problem) => matchingsOf(problem)?.weighted === false,
};
