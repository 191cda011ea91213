// What callers hand to the public functions. It is all read before the first `await`, so they may change it afterwards.
import { isObject } from "../base/objects.ts";
import { didYouMean, invalid, show } from "../base/wording.ts";
import { loadPartsFor, modelOf, type OpenedProblem, openProblem } from "../kinds/solving.ts";
import type { Optional } from "../model/input.ts";
import type { SolveOptions } from "../model/result.ts";
import type { Model } from "../model/solving.ts";

/** The graph goes into arrays of its own, and the rest is copied. */
export function openInput(problem: unknown): OpenedProblem {
  const opened = openProblem(problem);
  opened.document = { ...opened.document, problem: JSON.parse(JSON.stringify(opened.document.problem)) };
  return opened;
}

/** For a caller that cannot wait for a kind to be loaded. */
export const readInput = (problem: unknown): Model => modelOf(openInput(problem));

/** Calls `use` at once, unless the problem's kind has to be loaded first. */
export async function withInput<T>(problem: unknown, use: (model: Model) => Promise<T>): Promise<T> {
  const opened = openInput(problem);
  const loading = loadPartsFor(opened.document);
  if (loading) await loading;
  return use(modelOf(opened));
}

/** The options that are set. If `known` is given, any other is refused. */
export function readOptions<Options extends object>(
  given: Optional<Options> | undefined,
  caller: string,
  known?: readonly string[],
): Partial<Options> {
  if (!given) return {};
  const set = Object.entries(given).filter(([, value]) => value !== null && value !== undefined);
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
