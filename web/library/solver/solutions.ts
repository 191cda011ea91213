// The public way to the next best solutions. The search itself is loaded when the first is asked for.
import { isLoaded } from "#extras";
import { BlossomLabError } from "../base/error.ts";
import { modelOf, solvingOf } from "../kinds/solving.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import type { SolveOptions } from "../model/result.ts";
import type { Model } from "../model/solving.ts";
import type { Solution } from "./enumerate.ts";
import { openInput, readOptions } from "./input.ts";

export type { Solution };

async function* search(model: Model, signal?: AbortSignal): AsyncGenerator<Solution, void> {
  yield* (await import("./enumerate.ts")).enumerate(model, signal);
}

/**
 * The distinct solutions of a matching or a factor, best first. Each is looked for only when it is asked for, and has
 * passed the verifier.
 */
export function solutions(
  problem: ProblemInput,
  options?: Optional<Pick<SolveOptions, "signal">>,
): AsyncGenerator<Solution, void> {
  const opened = openInput(problem);
  const kind = solvingOf(opened.document.problem.kind);
  if (!isLoaded(kind) || !kind.isSubgraph) {
    const message = "Only matchings and factors have next best solutions.";
    throw new BlossomLabError("method-not-applicable", message, { path: "problem.kind" });
  }
  return search(modelOf(opened), readOptions(options, "solutions", ["signal"]).signal);
}
