// Our solver and LEMON on the same graph, in turns, so that both meet the same machine.
import { writeFileSync } from "node:fs";
import { call } from "#runtime";
import { settingsOf } from "../../web/library/solver/ask.ts";
import { type ProblemDocument, solve } from "../../web/library/solver/index.ts";
import { readProblem } from "../../web/library/solver/internal.ts";
import { type Bench, cpuMilliseconds, scratch } from "./harness.ts";

/** The core alone: no reading, no crossing, no verifier. */
export async function solverTime(document: ProblemDocument, runs: number): Promise<number> {
  const model = readProblem(document);
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const reply = await call("time", { ...settingsOf(model), problem: model.core, clock: cpuMilliseconds });
    if (!("value" in reply)) throw new Error(JSON.stringify(reply));
    best = Math.min(best, reply.value);
  }
  return best;
}

/** `problem` is as for native/lemon.cpp. Weights are as the core sees them, so LEMON always maximises. */
export function lemonTime(bench: Bench, document: ProblemDocument, problem: string | number, runs: number) {
  const { ids, source, target, weight, sense, exponent } = readProblem(document);
  const numbers = new Float64Array(1 + 3 * source.length);
  numbers[0] = ids.length;
  for (let e = 0; e < source.length; e++) {
    numbers.set(
      [source[e], target[e], problem === "dijkstra" ? Math.abs(Number(weight[e])) : Number(weight[e])],
      1 + 3 * e,
    );
  }
  writeFileSync(`${scratch}/graph.bin`, numbers);
  const found = bench.native("lemon", [`${scratch}/graph.bin`, problem, runs]);
  if (!found) throw new Error("This benchmark needs a C++ compiler and LEMON's headers.");
  return { ms: found.ms as number, value: sense * found.value * 10 ** exponent };
}

/** The least times over `rounds` turns of `runs` each. Throws if the two disagree on the optimum. */
export async function race(
  bench: Bench,
  document: ProblemDocument,
  problem: string | number,
  { rounds = 3, runs = 5, lemonRuns = 5 } = {},
) {
  const { value } = await solve(document);
  const best = { lemon: Infinity, solver: Infinity, whole: Infinity };
  for (let round = 0; round < rounds; round++) {
    const lemon = lemonTime(bench, document, problem, lemonRuns);
    if (value !== undefined && lemon.value !== value)
      throw new Error(`LEMON found ${lemon.value}, and we found ${value}.`);
    best.lemon = Math.min(best.lemon, lemon.ms);
    best.solver = Math.min(best.solver, await solverTime(document, runs));
    best.whole = Math.min(best.whole, await bench.cpu(() => solve(document), runs));
  }
  return best;
}
