// What callers hand to the public functions. It is all read before the first `await`, so they may change it afterwards.
import { isObject } from "../base/objects.ts";
import { didYouMean, invalid, show } from "../base/wording.ts";
import { readProblem } from "../kinds/solving.ts";
import type { Optional } from "../model/input.ts";
import type { SolveOptions } from "../model/result.ts";
import type { Model } from "../model/solving.ts";

/** The model has the graph in arrays of its own, and gets a copy of the rest. */
export function readInput(problem: unknown): Model {
  const model = readProblem(problem);
  const { document } = model;
  return { ...model, document: { ...document, problem: JSON.parse(JSON.stringify(document.problem)) } };
}

/** The options that are set. If `known` is given, any other is refused. */
export function readOptions<Options extends object>(
  given: Optional<Options> | undefined,
  caller: string,
  known?: readonly string[],
): Partial<Options> {
  const set = Object.entries(given ?? {}).filter(([, value]) => value !== null && value !== undefined);
  const [unknown] = set.find(([key]) => known && !known.includes(key)) ?? [];
  if (known && unknown !== undefined) {
    const hint =
      didYouMean(unknown, known) ||
      ` It has ${known.join(", ")}.${known.includes("trace") ? " The method and the rest belong in the problem." : ""}`;
    throw invalid(unknown, `${caller} has no option ${show(unknown)}.${hint}`);
  }
  const options = Object.fromEntries(set);
  const { signal } = options as SolveOptions;
  if (signal && !(isObject(signal) && "aborted" in signal))
    throw invalid("signal", "signal must be an AbortSignal, such as the signal of an AbortController.");
  return options as Partial<Options>;
}
