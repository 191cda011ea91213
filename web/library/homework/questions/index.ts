// The table of the questions that can be asked. A new one has its file here, a row below and its name in `ASKS`.

import type { ProblemDocument } from "../../model/schema.ts";
import type { Question } from "../question.ts";
import { ASKS, type Ask, type Settings } from "../sheet.ts";
import { solution, value } from "./optimum.ts";
import { proof } from "./proof.ts";
import { run } from "./run.ts";
import { augmentingPath, blossom } from "./structures.ts";
import type { QuestionType } from "./type.ts";

export const QUESTIONS: Record<Ask, QuestionType> = {
  solution,
  value,
  proof,
  "augmenting-path": augmentingPath,
  blossom,
  run,
};

export const typeOf = ({ settings }: Question) => QUESTIONS[settings.ask];

export const titleOf = (title: string | undefined, { ask }: Settings) => title || QUESTIONS[ask].title;

export const taskOf = (question: Question) => typeOf(question).task(question);

/** The questions that make sense for a problem. */
export const asksFor = ({ problem }: ProblemDocument) =>
  ASKS.filter((ask) => !QUESTIONS[ask].misfit?.(problem, ask));
