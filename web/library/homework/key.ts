// One right answer to a question, for the teacher's key. Grading never compares with it.

import type { Answer } from "../model/answer.ts";
import type { Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";

export const modelAnswer = (question: Question) => typeOf(question).solve(question);

/** The lines that a printed key gives for `answer`. */
export async function keyLines(question: Question, answer: Answer): Promise<string[]> {
  const lines = answer.infeasible ? ["There is none."] : [];
  if (answer.edges) lines.push(`Edges: ${question.notation.writeEdges(answer.edges) || "none"}`);
  const { rules } = typeOf(question);
  const moves = rules && answer.moves?.map((move) => rules.describe(question, move)).join("; ");
  if (moves) lines.push(`Moves: ${moves}`);
  return [...lines, ...((await typeOf(question).keyLines?.(question, answer)) ?? [])];
}
