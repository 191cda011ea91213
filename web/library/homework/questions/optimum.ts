// "Give an optimal solution" and "give the optimal value". Each kind of problem says how those are answered.

import type { Answer } from "../../model/answer.ts";
import type { Question } from "../question.ts";
import type { QuestionType } from "./type.ts";

const mayHaveNone = ({ kind, problem }: Question) => !kind.alwaysSolvable?.(problem);

/** `opening`, the kind's goal, and any further sentences. */
export function taskAbout(question: Question, opening: string, ...more: string[]): string {
  const { kind } = question;
  const first = `${opening} ${kind.goal(question)}${mayHaveNone(question) ? ", or say that there is none" : ""}.`;
  return [first, ...more, kind.note?.(question)].filter(Boolean).join(" ");
}

export async function optimumLines(question: Question, { infeasible }: Answer): Promise<string[]> {
  if (infeasible) return [];
  const { kind, problem } = question;
  const best = await question.optimum();
  const value = best.exactValue ? [`Optimal ${kind.quantity(problem)}: ${best.exactValue}`] : [];
  return [...value, ...(kind.keyLines?.(question, best) ?? [])];
}

const answeredByKind = (key: "solution" | "value"): Omit<QuestionType, "title" | "task"> => ({
  blank: (question) => question.kind[key].blank(question),
  fields: (question, answer) => question.kind[key].fields(question, answer),
  grade: (question, given, proving) => question.kind[key].grade(question, given, proving),
  solve: (question) => question.kind[key].solve(question),
  mayHaveNone,
  keyLines: optimumLines,
});

export const solution: QuestionType = {
  ...answeredByKind("solution"),
  title: "Give an optimal solution",
  task: (question) => taskAbout(question, "Find"),
  credits: ["suboptimal"],
};

export const value: QuestionType = {
  ...answeredByKind("value"),
  title: "Give the optimal value",
  task: (question) => taskAbout(question, `Give the ${question.kind.quantity(question.problem)} of`),
};
