// Solving for the commands. A graph that was read packed stays so.

import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { core } from "../../../wasm/runtime/node.ts";
import type { Problem } from "../../library/formats/statement.ts";
import { packOf } from "../../library/model/packed.ts";
import type { Result, SolveOptions } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Model } from "../../library/model/solving.ts";
import { type Drawn, solveToDraw } from "../../library/solver/drawn.ts";
import { solve } from "../../library/solver/index.ts";
import { ask, prepareSolve, readPackedProblem, solveModel } from "../../library/solver/internal.ts";
import { printWarnings } from "./output.ts";
import { ProgressLine } from "./progress.ts";

export async function solveDocument(document: ProblemDocument, options?: SolveOptions): Promise<Result> {
  return packOf(document.graph) ? solveModel(readPackedProblem(document), options) : solve(document, options);
}

/** The solver's memory never shrinks, and Node would collect a dropped solver only after what follows has piled up on it. */
export async function freeSolver(): Promise<void> {
  core.release();
  // The turn in which it answered still holds it.
  await setImmediate();
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

/** For a model so large that the solver's memory should lie neither beside the garbage of reading it, nor beside its result. */
export async function solveFrugally(model: Model, options: SolveOptions): Promise<Result> {
  const { request, onProgress, finish } = prepareSolve(model, options);
  await freeSolver();
  const reply = await ask("solve", request, model, { onProgress });
  await freeSolver();
  return finish(reply);
}

/** As `solveToDraw`. */
export async function solveToShow(document: ProblemDocument, options?: SolveOptions): Promise<Drawn> {
  if (!packOf(document.graph)) return solveToDraw(document, options);
  return { document, result: await solveDocument(document, options) };
}

/** Solves one problem with a line of progress, and prints the reader's and the solver's warnings. */
export async function solveAloud({ document, warnings }: Problem, trace?: boolean): Promise<Drawn> {
  const progress = new ProgressLine();
  const solved = await solveToShow(document, { trace, onProgress: progress.onProgress }).finally(() =>
    progress.clear(),
  );
  printWarnings([...warnings, ...solved.result.warnings]);
  return solved;
}
