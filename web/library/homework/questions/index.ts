// The table of the questions that can be asked. A new one has its file here, a row below and its name in `ASKS`.

import { loadParts, ready } from "#extras";
import type { ProblemDocument } from "../../model/schema.ts";
import type { Question } from "../question.ts";
import { ASKS, type Ask, type Settings } from "../sheet.ts";
import { solution, value } from "./optimum.ts";
import { proof } from "./proof.ts";
import { run } from "./run.ts";
import { augmentingPath, blossom } from "./structures.ts";
import { fordFulkerson } from "./textbook/ford-fulkerson.ts";
import { hallSet } from "./textbook/hall-set.ts";
import { hopcroftKarp } from "./textbook/hopcroft-karp.ts";
import { hungarian } from "./textbook/hungarian.ts";
import { minimumCut } from "./textbook/minimum-cut.ts";
import { potentials } from "./textbook/potentials.ts";
import { vertexCover } from "./textbook/vertex-cover.ts";
import type { QuestionType } from "./type.ts";

export const QUESTIONS: Record<Ask, QuestionType> = {
  solution,
  value,
  proof,
  "augmenting-path": augmentingPath,
  blossom,
  run,
  "vertex-cover": vertexCover,
  "hall-set": hallSet,
  potentials,
  "minimum-cut": minimumCut,
  "run-hopcroft-karp": hopcroftKarp,
  "run-hungarian": hungarian,
  "run-ford-fulkerson": fordFulkerson,
};

/** Loads the questions of an unchecked exercise or sheet, where the element's builds have left them out. */
export async function readyToAsk(source: unknown): Promise<void> {
  const { exercises } = Object(source);
  const asked = (Array.isArray(exercises) ? exercises : [source]).map((item) => item?.exercise?.ask);
  const types = ASKS.filter((ask) => asked.includes(ask)).map((ask) => QUESTIONS[ask]);
  await ready(...types);
  await loadParts(...types.map(({ latePart }) => latePart));
}

export const typeOf = ({ settings }: Question) => QUESTIONS[settings.ask];

export const titleOf = (title: string | undefined, { ask }: Settings) => title || QUESTIONS[ask].title;

export const taskOf = (question: Question) => typeOf(question).task(question);

/** The questions that make sense for a problem. */
export const asksFor = ({ problem }: ProblemDocument) =>
  ASKS.filter((ask) => !QUESTIONS[ask].misfit?.(problem, ask));
