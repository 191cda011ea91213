import type { CoreProgress, Operations } from "../../../wasm/runtime/protocol.ts";
import { isObject } from "../base/objects.ts";
import { invalid } from "../base/wording.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import type { Result, SolveOptions, Warning } from "../model/result.ts";
import type { MethodSolving, Model } from "../model/solving.ts";
import { Malformed, readCounts } from "../model/untrusted.ts";
import { ask, settingsOf } from "./ask.ts";
import { decodeProgress, decodeResult } from "./decode.ts";
import { readOptions, withInput } from "./input.ts";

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

/** What to ask the core, and how to read its reports and its reply. */
export function prepareSolve(model: Model, options: SolveOptions) {
  const { onProgress } = options;
  const initial = options.initial === undefined ? undefined : readInitial(options.initial, model);
  return {
    request: Object.assign(settingsOf(model), {
      problem: model.core,
      trace: !!options.trace,
      initial: model.kind.takesInitial ? initial : undefined,
    }),
    onProgress: onProgress && ((progress: CoreProgress) => onProgress(decodeProgress(progress, model))),
    finish(reply: Operations["solve"]["reply"]): Result {
      const result = decodeResult(reply, model);
      const warning = initial && initialWarning(initial, model, result);
      if (warning) result.warnings.push(warning);
      return result;
    },
  };
}

/** `solve` for a problem that has been read already. */
export async function solveModel(model: Model, options: SolveOptions = {}): Promise<Result> {
  const { request, onProgress, finish } = prepareSolve(model, options);
  return finish(await ask("solve", request, model, { signal: options.signal, onProgress }));
}

/** Solves a problem exactly. The result's certificate has passed the verifier. Rejects with a BlossomLabError. */
export async function solve(problem: ProblemInput, options?: Optional<SolveOptions>): Promise<Result> {
  return withInput(problem, (model) => solveModel(model, readOptions(options, "solve", OPTIONS)));
}
