// Variations on a matching or a factor, stated in the core's own terms. The verifier checks each answer.
import { CORE_METHODS } from "../../../wasm/runtime/names.ts";
import type { CoreProblem } from "../../../wasm/runtime/protocol.ts";
import { forbidsAnything } from "../kinds/subgraph/forbid.ts";
import { packIntegers } from "../model/numbers.ts";
import type { Model } from "../model/solving.ts";
import { integersOf } from "../model/weights.ts";
import { ask, settingsOf } from "./ask.ts";

export type Subgraph = Extract<CoreProblem, { type: "subgraph" }>;

/** How often each edge must be used at least, and may be used at most. */
export interface Bounds {
  least: Float64Array;
  most: Float64Array;
}

/** The counts of an optimum, if there is one. The variation may not suit the model's method, so `auto` picks one. */
export async function solveVariation(
  model: Model,
  problem: Subgraph,
  signal?: AbortSignal,
): Promise<Float64Array | undefined> {
  const settings = { ...settingsOf(model), method: CORE_METHODS.indexOf("auto"), timeLimit: undefined };
  return (await ask("solve", { ...settings, problem }, model, { signal })).outcome.answer.counts;
}

/** What is left to choose once each edge has its least. The edges that must be used have to fit the degrees. */
function remainder(core: Subgraph, { least, most }: Bounds): Subgraph {
  const { graph } = core.factor;
  const [low, high] = [core.factor.low.slice(), core.factor.high.slice()];
  least.forEach((count, e) => {
    if (count === 0) return;
    for (const v of [graph.source[e], graph.target[e]]) {
      low[v] = Math.max(0, low[v] - count);
      high[v] -= count;
    }
  });
  const capacity = most.map((count, e) => count - least[e]);
  return { ...core, factor: { graph: { ...graph, capacity }, low, high } };
}

/** Taking an edge out of the graph would free the forbidden cycles through it, so large weights do the forcing. */
function reweighted(core: Subgraph, { least, most }: Bounds): Subgraph {
  const { graph } = core.factor;
  const reach = (list: bigint[]) => list.reduce((sum, x) => sum + (x < 0n ? -x : x), 1n);
  const given = Array.from<number | bigint, bigint>(integersOf(graph.weight), BigInt);
  const bonus = core.sizeFirst ? reach(given) : 0n;
  const weights = given.map((x) => x + bonus);
  const large = reach(weights);
  const weight = packIntegers(weights.map((x, e) => (least[e] > 0 ? large : most[e] === 0 ? -large : x)));
  const factor = { ...core.factor, graph: { ...graph, weight } };
  return { ...core, factor, cardinality: false, sizeFirst: false };
}

/** The best solution within the bounds, if there is one. */
export async function solveWithin(
  model: Model,
  bounds: Bounds,
  signal?: AbortSignal,
): Promise<Float64Array | undefined> {
  const core = model.core as Subgraph;
  const { least, most } = bounds;
  if (!forbidsAnything(core.forbid)) {
    const rest = await solveVariation(model, remainder(core, bounds), signal);
    return rest?.map((count, e) => count + least[e]);
  }
  const counts = await solveVariation(model, reweighted(core, bounds), signal);
  return counts?.every((count, e) => least[e] <= count && count <= most[e]) ? counts : undefined;
}
