// All that a student is shown of an answer. While feedback is withheld, none of it depends on whether that is right.

import { searchFrame } from "../methods/blossom/frame.ts";
import type { Answer, AnswerMove } from "../model/answer.ts";
import type { Frame, Highlight } from "../model/frame.ts";
import type { Grade, Verdict } from "../model/grading.ts";
import { answerMarks, witnessMarks } from "./form/answer-marks.ts";
import type { Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";
import { describeMove, readMove, replay, tryMove } from "./questions/run.ts";
import { DEFAULTS, type Settings } from "./sheet.ts";

export interface Sight {
  frame: Frame;
  /** For a run: what the last move did. */
  sentence?: string;
}

/** Whether the time for feedback has come. */
export const isDue = ({ feedbackTime }: Question, finished: boolean) =>
  feedbackTime === "immediate" || (feedbackTime === "end" && finished);

/** The forest shows which moves were legal, so this drawing only numbers the edges that the moves name. */
function notedMoves(question: Question, moves: AnswerMove[]): Frame {
  const start = answerMarks(question, {});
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

export function sightOf(question: Question, answer: Answer, finished: boolean): Sight {
  if (!typeOf(question).byMoves) return { frame: answerMarks(question, answer) };
  const { moves = [] } = answer;
  const last = moves.at(-1);
  const noted = last && `Move ${moves.length}: ${describeMove(question, last)}.`;
  if (!isDue(question, finished)) return { frame: notedMoves(question, moves), sentence: noted };
  const { position, fault } = replay(question, moves);
  const sentence = question.settings.hints === "none" ? noted : position.sentence;
  return { frame: searchFrame(position.search, question.shown), sentence: fault ? undefined : sentence };
}

/** The run with one more move. Only where feedback comes at once is an illegal move refused. Throws `Malformed`. */
export function withMove(question: Question, { moves = [] }: Answer, typed: AnswerMove): Answer | Grade {
  const move = readMove(question, typed, "the move");
  if (!isDue(question, false)) return { moves: [...moves, move] };
  const { position, played } = replay(question, moves);
  const next = tryMove(question, position, move);
  return "verdict" in next ? next : { moves: [...moves.slice(0, played), move] };
}

const BARE: Partial<Record<Verdict, string>> = {
  correct: "This is right.",
  suboptimal: "This is allowed, but not optimal.",
  infeasible: "This breaks a rule of the problem.",
  incorrect: "This is not right.",
};

/** As much of a grade as the teacher lets students see. */
export function forStudent(grade: Grade, { hints = DEFAULTS.hints }: Settings): Grade {
  const { verdict, score, feedback } = grade;
  if (hints === "drawing") return grade;
  return { verdict, score, feedback: hints === "reason" ? feedback : (BARE[verdict] ?? feedback) };
}

/** As much of a grade as is due, with its marks in the drawing. */
export function feedbackOf(
  question: Question,
  grade: Grade,
  finished: boolean,
): (Grade & { highlights?: Highlight[] }) | undefined {
  if (!isDue(question, finished)) return undefined;
  const shown = forStudent(grade, question.settings);
  return { ...shown, highlights: shown.witness && witnessMarks(question, shown.witness) };
}
