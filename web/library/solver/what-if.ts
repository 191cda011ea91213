import { CORE_METHODS, STATUSES } from "../../../wasm/runtime/names.ts";
import type { CoreProblem } from "../../../wasm/runtime/protocol.ts";
import { BlossomLabError } from "../base/error.ts";
import { Rational } from "../base/rational.ts";
import { invalid, show } from "../base/wording.ts";
import type { Exact } from "../model/duals.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import type { Result, SolveOptions } from "../model/result.ts";
import type { Forcing, Model } from "../model/solving.ts";
import { ask, settingsOf } from "./ask.ts";
import { usedEdges } from "./decode.ts";
import { readOptions, withInput } from "./input.ts";
import { checkSolution } from "./verify.ts";

export type WhatIfQuestion = Forcing;

export interface WhatIf {
  /** The optimum under that condition, which the verifier has checked. */
  result: Pick<Result, "status" | "value" | "exactValue" | "size" | "flow" | "edges" | "verified">;
  /** Its value less the free optimum's. Absent unless both exist. */
  change?: Exact;
  /** The edges that it uses more often, and less often, than the free optimum. */
  add: number[];
  remove: number[];
  /** Those edges in order, if they form one trail on which added and removed edges alternate. */
  trail?: number[];
}

/**
 * A maximal trail through `edge` on which the difference of two solutions alternates in sign. Both are feasible and
 * optimal in their way, so the trail alone does all that the difference does.
 */
function alternatingTrail(difference: Float64Array, edge: number, { ids, source, target }: Model): number[] {
  const left = difference.map(Math.abs);
  const edgesAt: number[][] = Array.from({ length: 2 * ids.length }, () => []);
  const slot = (v: number, sign: number) => edgesAt[2 * v + (sign > 0 ? 1 : 0)];
  difference.forEach((change, e) => {
    for (const v of change === 0 ? [] : [source[e], target[e]]) slot(v, change).push(e);
  });
  const walk = (start: number, closesAt: number) => {
    const edges: number[] = [];
    for (let [v, sign] = [start, -difference[edge]]; edges.length <= 2 * ids.length; sign = -sign) {
      if (v === closesAt && sign * difference[edge] > 0) return { edges, closed: true };
      const e = slot(v, sign).find((candidate) => left[candidate] > 0);
      if (e === undefined) return { edges, closed: false };
      left[e]--;
      edges.push(e);
      v = source[e] ^ target[e] ^ v;
    }
    return undefined;
  };
  left[edge]--;
  const forward = walk(target[edge], source[edge]);
  const backward = forward?.closed ? { edges: [] } : walk(source[edge], -1);
  return forward && backward ? [...backward.edges.reverse(), edge, ...forward.edges] : [];
}

/** The optimum with one edge forced in or out, and how it differs from the one that `solve` gives. */
export async function whatIf(
  problem: ProblemInput,
  question: WhatIfQuestion,
  options?: Optional<Pick<SolveOptions, "signal">>,
): Promise<WhatIf> {
  return withInput(problem, (model) => answerQuestion(model, question, options));
}

async function answerQuestion(
  model: Model,
  question: WhatIfQuestion,
  options?: Optional<Pick<SolveOptions, "signal">>,
): Promise<WhatIf> {
  const { signal } = readOptions(options, "whatIf");
  const { core } = model;
  const { edge, force } = { ...question };
  if (!Number.isInteger(edge) || edge < 0 || edge >= model.source.length) {
    throw invalid("edge", `edge must be an index below ${model.source.length}, not ${show(edge)}.`);
  }
  if (force !== "in" && force !== "out")
    throw invalid("force", `force must be "in" or "out", not ${show(force)}.`);
  if (!model.kind.force) {
    throw new BlossomLabError("method-not-applicable", "whatIf is for matchings, factors and flows.", {
      path: "problem.kind",
    });
  }
  const run = async (asked: CoreProblem, settings = settingsOf(model)) =>
    (await ask("solve", { ...settings, problem: asked }, model, { signal })).outcome.answer;
  const obeys = (counts?: Float64Array) => counts !== undefined && counts[edge] > 0 === (force === "in");

  const free = await run(core);
  let { status, counts } = free;
  if (!obeys(counts)) {
    const forced = model.kind.force(model, { edge, force });
    const settings = forced?.reweighted
      ? { ...settingsOf(model), method: CORE_METHODS.indexOf("auto") }
      : undefined;
    ({ status, counts } = forced
      ? await run(forced.problem, settings)
      : { status: STATUSES.indexOf("infeasible"), counts: undefined });
    if (counts && forced) counts[edge] += forced.fixed;
    if (counts && !obeys(counts)) {
      counts = undefined;
      if (STATUSES[status] === "optimal") status = STATUSES.indexOf("infeasible");
    }
  }
  if (!counts)
    return { result: { status: STATUSES[status], edges: [], verified: true }, add: [], remove: [] };

  const before = free.counts ?? counts;
  const difference = counts.map((count, e) => count - before[e]);
  const single = !model.kind.directed && difference[edge] !== 0 && (force === "in" || before[edge] === 1);
  const trail = single ? alternatingTrail(difference, edge, model) : [];
  const { reason, ...worth } = await checkSolution(model, counts);
  if (reason) throw new BlossomLabError("internal", `Blossom Lab has a bug: ${reason.message}`);
  let shown = { counts, worth };
  if (trail.length > 0) {
    const alone = before.slice();
    for (const e of trail) alone[e] += Math.sign(difference[e]);
    const found = await checkSolution(model, alone);
    // With forbidden cycles, one trail may not be enough.
    const sameSize = !("sizeFirst" in core && core.sizeFirst) || found.size === worth.size;
    if (found.exactValue === worth.exactValue && sameSize) shown = { counts: alone, worth: found };
  }
  const freeValue = free.counts && (await checkSolution(model, free.counts)).exactValue;
  const changed = (sign: number) =>
    [...before.keys()].filter((e) => sign * (shown.counts[e] - before[e]) > 0);
  return {
    result: {
      status: STATUSES[status],
      ...shown.worth,
      edges: usedEdges(shown.counts, model),
      verified: true,
    },
    ...(freeValue &&
      worth.exactValue && { change: Rational.of(worth.exactValue).minus(Rational.of(freeValue)).toString() }),
    add: changed(1),
    remove: changed(-1),
    ...(shown.counts !== counts && { trail }),
  };
}
