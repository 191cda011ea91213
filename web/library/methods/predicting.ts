// The questions that a reader can be asked about a run. Only a method that knows all its legal moves has any.

import { cached } from "../base/collections.ts";
import type { Runs } from "../model/methods/index.ts";
import type { Predictions, StepsTitled } from "../model/prediction.ts";
import type { Subject } from "../model/step.ts";
import { predictions as augmentingPaths } from "./augmenting-paths/predicting.ts";
import { predictions as blossom } from "./blossom/predicting.ts";
import { chaptersOf } from "./explaining.ts";
import { predictions as hopcroftKarp } from "./hopcroft-karp/predicting.ts";
import { predictions as hungarian } from "./hungarian/predicting.ts";

/** Nobody follows a larger run by eye, and finding its steps by their titles would take long. */
const MOST_NODES = 60;
const MOST_EDGES = 200;

const PREDICTIONS: {
  [M in keyof Runs]?: (run: Runs[M], subject: Subject, titled: StepsTitled) => Predictions;
} = { blossom, "hopcroft-karp": hopcroftKarp, hungarian, "augmenting-paths": augmentingPaths };

function predictionsOfRun<M extends keyof Runs>(run: Runs[M] & { method: M }, subject: Subject) {
  const chapters = chaptersOf<M>(run, subject);
  let titles: string[] | undefined;
  const titled: StepsTitled = (...wanted) => {
    titles ??= chapters.flatMap(({ details, step }) => details.map((_, i) => step(i).title));
    return titles.flatMap((title, i) => (wanted.includes(title) ? i : []));
  };
  const found: Predictions = PREDICTIONS[run.method as M]?.(run, subject, titled) ?? new Map();
  return { found, length: chapters.flatMap(({ details }) => details).length };
}

/** By position in the result's story. Made once for each result. */
export const predictionsOf = cached(
  (subject: Subject): Predictions => {
    const { figure, result } = subject;
    const all: Predictions = new Map();
    if (figure.nodes.length > MOST_NODES || figure.edges.length > MOST_EDGES) return all;
    const runs = result.trace?.runs ?? [];
    let first = 0;
    for (const run of runs.every(({ method }) => method in PREDICTIONS) ? runs : []) {
      const { found, length } = predictionsOfRun(run, subject);
      for (const [index, prediction] of found) all.set(first + index, prediction);
      first += length;
    }
    return all;
  },
  ({ result }) => result,
);
