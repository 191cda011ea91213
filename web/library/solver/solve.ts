import { isObject } from "../base/objects.ts";
import { didYouMean, invalid, show } from "../base/wording.ts";
import { readProblem } from "../kinds/solving.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import type { Result, SolveOptions, Warning } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { MethodSolving, Model } from "../model/solving.ts";
import { Malformed, readCounts } from "../model/untrusted.ts";
import { ask, settingsOf } from "./ask.ts";
import { decodeProgress, decodeResult } from "./decode.ts";

const OPTIONS = ["trace", "initial", "signal", "onProgress"];

function readInitial(initial: unknown, model: Model): Float64Array {
  try {
    return readCounts(isObject(initial) ? initial.edges : initial, "initial", model.source.length);
  } catch (error) {
    throw error instanceof Malformed ? invalid("initial", error.message) : error;
  }
}

function initialWarning(initial: Float64Array, model: Model, result: Result): Warning | undefined {
  const warn = (code: string, message: string) => ({ code, message, path: "initial" });
  const method: Partial<Record<string, MethodSolving>> = METHOD_SOLVING;
  if (!model.kind.takesInitial || !method[result.method]?.takesInitial) {
    return warn("initial-ignored", "This method does not start from a given solution of this problem.");
  }
  const run = result.trace?.runs[0];
  if (run?.method !== "blossom" || run.start.counts.every((count, e) => count === initial[e]))
    return undefined;
  return warn(
    "initial-adjusted",
    "No duals make all the given edges tight, so the run starts from a part of them.",
  );
}

/** `solve` for a problem that has been read already. */
export async function solveModel(model: Model, options: SolveOptions = {}): Promise<Result> {
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined) {
    const hint =
      didYouMean(unknown, OPTIONS) ||
      ` It has ${OPTIONS.join(", ")}; the method and the rest belong in the problem.`;
    throw invalid(unknown, `solve has no option ${show(unknown)}.${hint}`);
  }
  const { signal, onProgress } = options;
  const initial = options.initial === undefined ? undefined : readInitial(options.initial, model);
  const request = {
    ...settingsOf(model),
    problem: model.core,
    trace: !!options.trace,
    initial: model.kind.takesInitial ? initial : undefined,
  };
  const reply = await ask("solve", request, model, {
    signal,
    onProgress: onProgress && ((progress) => onProgress(decodeProgress(progress, model))),
  });
  const result = decodeResult(reply, model);
  const warning = initial && initialWarning(initial, model, result);
  if (warning) result.warnings.push(warning);
  return result;
}

/** Solves a problem exactly. The result's certificate has passed the verifier. Rejects with a BlossomLabError. */
export async function solve(problem: ProblemDocument, options?: SolveOptions): Promise<Result> {
  return solveModel(readProblem(problem), options);
}
