// "Run Edmonds' algorithm yourself". methods/blossom/edmonds.ts knows which moves are legal; this replays a student's list of them.

import { gcd, Rational } from "../../base/rational.ts";
import { counted } from "../../base/words.ts";
import {
  applyPlay,
  blossomAt,
  legalPlays,
  type Play,
  type Search,
  startEdmonds,
  whyIllegal,
} from "../../methods/blossom/edmonds.ts";
import type { AnswerMove } from "../../model/answer.ts";
import { correct, type Given, type Grade, incorrect, readNumber, tidyNumber } from "../../model/grading.ts";
import { Malformed, readIndex, readList, readNode, readObject } from "../../model/untrusted.ts";
import type { Question } from "../question.ts";
import { DEFAULTS } from "../sheet.ts";
import { optimumLines } from "./optimum.ts";
import { matchingsOf, needsMatchings, type QuestionType } from "./type.ts";

const MOST_MOVES = 5_000;
/** For the common denominator of all δ. Without a limit, a short file could make the duals take hours to add. */
const MOST_DENOMINATOR = 10n ** 100n;

/** A run so far. */
export interface Position {
  search: Search;
  /** What the last move did. */
  sentence?: string;
}

export const firstPosition = ({ shown, settings }: Question): Position => ({
  search: startEdmonds(shown, settings.matching),
});

/** Throws `Malformed`. */
export function readMove({ model }: Question, value: unknown, place: string): AnswerMove {
  const { type, edge, node, delta } = readObject(value, place);
  if (type === "grow" || type === "shrink" || type === "augment")
    return { type, edge: readIndex(edge, `${place}.edge`, model.source.length) };
  if (type === "expand") return { type, node: model.ids[readNode(node, `${place}.node`, model)] };
  if (type === "dual-change") {
    readNumber(delta, `The δ of ${place}`);
    return { type, delta: tidyNumber(String(delta)) };
  }
  if (type === "stop") return { type };
  throw new Malformed(`${place}.type must be grow, shrink, augment, dual-change, expand or stop.`);
}

/** The next position, or why the move is illegal. A stored move names a blossom by any node in it. */
export function tryMove(
  { model, names }: Question,
  { search }: Position,
  move: AnswerMove,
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

/** Plays the moves up to the first illegal one. */
export function replay(question: Question, moves: AnswerMove[]) {
  let position = firstPosition(question);
  for (const [played, move] of moves.entries()) {
    const next = tryMove(question, position, move);
    if ("verdict" in next) return { position, played, fault: next };
    position = next;
  }
  return { position, played: moves.length };
}

export function describeMove(question: Question, move: AnswerMove): string {
  if (move.type === "stop") return "stop";
  if (move.type === "dual-change") return `change the duals by ${move.delta}`;
  if (move.type === "expand")
    return `expand the blossom at ${question.names[question.model.indexOf(move.node)]}`;
  return `${move.type} by ${question.edgeName(move.edge)}`;
}

/** Every legal move, with the largest dual change standing for all of them. */
export function legalMoves({ model }: Question, { search }: Position): AnswerMove[] {
  return legalPlays(search).map((play) => {
    if (play.type !== "expand") return play;
    return {
      type: "expand",
      node: model.ids[model.ids.findIndex((_, v) => blossomAt(search, v) === play.blossom)],
    };
  });
}

/** One whole run. */
function completeRun(question: Question): AnswerMove[] {
  const moves: AnswerMove[] = [];
  for (let position = firstPosition(question); !position.search.stopped; ) {
    const [move] = legalMoves(question, position);
    const next = tryMove(question, position, move);
    if ("verdict" in next) throw new Error(`A move that was listed as legal is not: ${next.feedback}`);
    moves.push(move);
    position = next;
  }
  return moves;
}

const sizeOf = ({ search }: Position) => Array.from(search.counts).filter(Boolean).length;

function checkDenominators(moves: AnswerMove[]): void {
  let common = 1n;
  for (const move of moves) {
    const { denominator } = Rational.of(move.type === "dual-change" ? move.delta : 0);
    common *= denominator / gcd(common, denominator);
    if (common > MOST_DENOMINATOR)
      throw new Malformed("The fractions for δ have too large a common denominator.");
  }
}

async function gradeRun(question: Question, given: Given): Promise<Grade> {
  if (given.moves === undefined) throw new Malformed('The answer needs "moves".');
  const list = readList(given.moves, "answer.moves");
  if (list.length > MOST_MOVES) throw new Malformed(`A run may have at most ${MOST_MOVES} moves.`);
  const moves = list.map((move, i) => readMove(question, move, `answer.moves[${i}]`));
  checkDenominators(moves);
  const { position, played, fault } = replay(question, moves);
  if (!fault && position.search.stopped)
    return correct(`The run is complete after ${counted(played, "legal move")}.`);

  const start = question.settings.matching?.length ?? 0;
  const { size = Math.floor(question.model.ids.length / 2) } = await question.optimum();
  const score =
    question.credit.progress * Math.min(1, (sizeOf(position) - start) / Math.max(1, size - start));
  if (!fault)
    return { ...incorrect("unfinished", "Every move so far is legal, but the run has not stopped."), score };
  const feedback = `Move ${played + 1}, ${describeMove(question, moves[played])}, is illegal. ${fault.feedback}`;
  return { ...fault, score, feedback };
}

export const run: QuestionType = {
  title: "Run Edmonds’ algorithm",
  task: (question) =>
    `Run Edmonds’ algorithm to find ${question.kind.goal(question)}, one move at a time${question.settings.matching?.length ? ", from the thick edges" : ""}. Every legal move counts as right.`,
  credits: ["progress"],
  byMoves: true,
  blank: () => ({ moves: [] }),
  fields: () => ({ fields: [] }),
  grade: gradeRun,
  solve: async (question) => ({ moves: completeRun(question) }),
  async keyLines(question, answer) {
    const moves = answer.moves?.map((move) => describeMove(question, move)).join("; ");
    return [...(moves ? [`Moves: ${moves}`] : []), ...(await optimumLines(question, answer))];
  },
  misfit(problem, ask, given) {
    const { weighted, sizeFirst } = matchingsOf(problem) ?? {};
    if (weighted && given) return { path: given, message: "A weighted run starts from the empty matching." };
    const message = "A run by hand cannot have this. Use `perfect`, or neither.";
    return weighted && sizeFirst
      ? { path: "problem.maxCardinalityFirst", message }
      : needsMatchings(problem, ask);
  },
  givesMatching: (problem) => matchingsOf(problem)?.weighted === false,
  caution: ({ exercise: { feedback = DEFAULTS.feedback } }) =>
    feedback === "immediate"
      ? undefined
      : "The page will note each move without judging it or drawing the forest, as on paper. The run counts up to its first illegal move.",
};
