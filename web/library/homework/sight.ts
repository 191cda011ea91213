// All that a student is shown of an answer. While feedback is withheld, none of it depends on whether that is right.

import type { Answer, AnswerMove } from "../model/answer.ts";
import type { Frame, Highlight } from "../model/frame.ts";
import type { Grade, Verdict } from "../model/grading.ts";
import { answerMarks, witnessMarks } from "./form/answer-marks.ts";
import type { Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";
import { playMove, readMove, replay } from "./questions/moves.ts";
import { DEFAULTS, type Settings } from "./sheet.ts";

export interface Sight {
  frame: Frame;
  /** For a run: what the last move did. */
  sentence?: string;
}

/** Whether the time for feedback has come. */
export const isDue = ({ feedbackTime }: Question, finished: boolean) =>
  feedbackTime === "immediate" || (feedbackTime === "end" && finished);

export function sightOf(question: Question, answer: Answer, finished: boolean): Sight {
  const { rules } = typeOf(question);
  if (!rules) return { frame: answerMarks(question, answer) };
  const { moves = [] } = answer;
  const last = moves.at(-1);
  const noted = last && `Move ${moves.length}: ${rules.describe(question, last)}.`;
  if (!isDue(question, finished)) return { frame: rules.noted(question, moves), sentence: noted };
  const { position, fault } = replay(rules, question, moves);
  const sentence = question.settings.hints === "none" ? noted : position.sentence;
  return { frame: rules.frame(question, position), sentence: fault ? undefined : sentence };
}

/** The run with one more move. Only where feedback comes at once is an illegal move refused. Throws `Malformed`. */
export function withMove(question: Question, { moves = [] }: Answer, typed: AnswerMove): Answer | Grade {
  const { rules } = typeOf(question);
  if (!rules) throw new TypeError("This question is not answered by moves.");
  const move = readMove(rules, question, typed, "the move");
  if (!isDue(question, false)) return { moves: [...moves, move] };
  const { position, played } = replay(rules, question, moves);
  const next = playMove(rules, question, position, move);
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
