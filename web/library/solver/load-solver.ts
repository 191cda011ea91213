// `solve` and `verify` without promises, on the caller's own thread.
import { loadParts } from "#extras";
import { loadCallNow } from "#runtime";
import { messageOf } from "../../../wasm/runtime/message.ts";
import type { CoreProgress } from "../../../wasm/runtime/protocol.ts";
import { BlossomLabError } from "../base/error.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import type { Result, SolveOptions, Verdict } from "../model/result.ts";
import { KINDS } from "../model/schema.ts";
import { valueIn } from "./ask.ts";
import { readInput, readOptions } from "./input.ts";
import { prepareSolve } from "./solve.ts";
import { prepareVerify } from "./verify.ts";

export interface Solver {
  /** Throws a BlossomLabError. It has no `signal`, because nothing else runs until it returns. */
  solve(problem: ProblemInput, options?: Optional<Omit<SolveOptions, "signal">>): Result;
  verify(problem: ProblemInput, result: unknown): Verdict;
}

/** Loads a solver of its own for the caller, whose functions give their answers at once. */
export async function loadSolver(): Promise<Solver> {
  // If a part is missing, only the problems that need it fail.
  await loadParts(...KINDS)?.catch(() => {});
  const call = await loadCallNow().catch((error) => {
    throw new BlossomLabError("solver-unavailable", `The solver did not load: ${messageOf(error)}`);
  });
  return {
    solve(problem, given) {
      const model = readInput(problem);
      const options = readOptions(given, "A loaded solver's solve", ["trace", "initial", "onProgress"]);
      const { request, onProgress, finish } = prepareSolve(model, options);
      // An exception must not pass through the core, which would then be unfit for further calls.
      const thrown: unknown[] = [];
      const report = (progress: CoreProgress) => {
        try {
          if (thrown.length === 0) onProgress?.(progress);
        } catch (error) {
          thrown.push(error);
        }
      };
      const reply = call("solve", request, onProgress && report);
      if (thrown.length > 0) throw thrown[0];
      return finish(valueIn(reply, model));
    },
    verify(problem, result) {
      const model = readInput(problem);
      const check = prepareVerify(model, result);
      return "valid" in check ? check : check.finish(valueIn(call("verify", check.request), model));
    },
  };
}
