// Filters that keep variants fair. They run once, for the author: a sheet stores only the seeds that passed, since
// the name of a filter could give the answer away.

import { askingOf } from "../kinds/asking.ts";
import { components } from "../kinds/by-hand/trails.ts";
import type { Filter } from "../model/asking.ts";
import { generate } from "./generator-1.ts";
import { Question } from "./question.ts";
import { QUESTIONS, typeOf } from "./questions/index.ts";
import type { Exercise } from "./sheet.ts";
import { workloadOf } from "./workload.ts";

const MOST_MS_WITHOUT_PAUSE = 50;

const COMMON: Record<string, Filter<Question>> = {
  "has-answer": { title: "“There is none” is wrong", passes: hasAnswer },
  connected: { title: "The graph is connected", passes: async ({ model }) => components(model).length <= 1 },
};

const hasNone: Filter<Question> = {
  title: "“There is none” is right",
  passes: async (question) => !(await hasAnswer(question)),
};

/** It compares variants with each other, so one alone always passes. `findSeeds` does the comparing. */
const SAME_WORK = "same-work";
const sameWork: Filter<Question> = { title: "The work is about the same", passes: async () => true };

async function hasAnswer(question: Question): Promise<boolean> {
  const type = typeOf(question);
  return !(await (type.filters ? type : question.kind.value).solve(question)).infeasible;
}

/** The filters that make sense for an exercise, by name. A teacher's draft stores those names. */
export const filtersFor = ({ problem, exercise }: Exercise): Record<string, Filter<Question>> => ({
  ...COMMON,
  ...(QUESTIONS[exercise.ask].filters ?? askingOf(problem.kind).filters?.(problem)),
  ...(QUESTIONS[exercise.ask].mayHaveNone && { "has-none": hasNone }),
  [SAME_WORK]: sameWork,
});

export interface SeedSearch {
  seeds: number[];
  tried: number;
  /** How many candidates each filter turned down. */
  rejected: Record<string, number>;
}

/**
 * Tries the seeds from 0 upwards until `count` variants pass every filter, or `mostTries` are used up. If the work must
 * be the same, it keeps those with the commonest workload.
 */
export async function findSeeds(
  exercise: Exercise,
  names: string[],
  options: { count: number; mostTries?: number; signal?: AbortSignal; onProgress?(search: SeedSearch): void },
): Promise<SeedSearch> {
  const { count, mostTries = 50 * count, signal, onProgress } = options;
  const filters = filtersFor(exercise);
  const active = names.filter((name) => Object.hasOwn(filters, name));
  const search: SeedSearch = { seeds: [], tried: 0, rejected: {} };
  const byWorkload = new Map<string, number[]>();
  let lastPause = performance.now();
  candidates: while (search.seeds.length < count && search.tried < mostTries && !signal?.aborted) {
    // A filter that needs no solver never lets the page draw, or the teacher stop the search.
    if (performance.now() - lastPause > MOST_MS_WITHOUT_PAUSE) {
      await new Promise((resume) => setTimeout(resume));
      lastPause = performance.now();
    }
    onProgress?.(search);
    const seed = search.tried++;
    const question = new Question(generate(exercise, seed));
    for (const name of active) {
      if (await filters[name].passes(question)) continue;
      search.rejected[name] = (search.rejected[name] ?? 0) + 1;
      continue candidates;
    }
    const workload = active.includes(SAME_WORK) ? await workloadOf(question) : "";
    const alike = byWorkload.get(workload) ?? [];
    byWorkload.set(workload, alike);
    alike.push(seed);
    if (alike.length > search.seeds.length) search.seeds = alike;
  }
  return search;
}
