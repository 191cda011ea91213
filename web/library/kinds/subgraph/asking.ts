// What matchings and factors share as homework: how solutions compare, and the tests of a fair variant.

import { Rational } from "../../base/rational.ts";
import type { Asked } from "../../model/asking.ts";
import { edgesOf } from "../../model/figure.ts";
import type { Result, Worth } from "../../model/result.ts";
import type { EdgeObject, NodeObject, Statement, SubgraphKind } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";
import { compareValues, countsAnswer } from "../by-hand/counts.ts";
import type { Change } from "../by-hand/swap.ts";

type Problem = Statement<SubgraphKind>;

export const isSizeFirst = ({ core }: Model) => core.type === "subgraph" && core.sizeFirst;

export const sizeOrWeight = ({ objective }: Problem) => (objective === "max-cardinality" ? "size" : "weight");

/** Such as "of least weight". */
export function bestInWords({ objective, maxCardinalityFirst }: Problem): string {
  if (objective === "max-cardinality") return "with the most edges";
  return `${maxCardinalityFirst ? "with the most edges and then " : ""}of ${objective === "min-weight" ? "least" : "greatest"} weight`;
}

export function compareSubgraphs(model: Model, a: Partial<Worth>, b: Partial<Worth>): number {
  const bySize = isSizeFirst(model) ? (a.size ?? 0) - (b.size ?? 0) : 0;
  return bySize || model.sense * compareValues(a, b);
}

/** Trails up to this length are also searched for a shorter stretch that gains. */
const LONGEST_TRIMMED = 32;

/** The trails, and the stretches of short ones, that keep the degrees in range and gain. */
function gainingStretches(model: Model, counts: Float64Array, trails: Change[][]): Change[][] {
  const { source, target, weight, low, high } = model;
  const degree = new Float64Array(low.length);
  const isOff = (v: number) => (degree[v] < low[v] || degree[v] > high[v] ? 1 : 0);
  let off = 0;
  const shift = (edge: number, amount: number) => {
    for (const v of [source[edge], target[edge]]) {
      off -= isOff(v);
      degree[v] += amount;
      off += isOff(v);
    }
  };
  counts.forEach((count, edge) => {
    shift(edge, count);
  });
  off = 0;

  const found: Change[][] = [];
  for (const trail of trails) {
    const trimmed = trail.length <= LONGEST_TRIMMED;
    for (let first = 0; first < (trimmed ? trail.length : 1); first++) {
      const rest = trail.slice(first);
      let [size, gain] = [0, 0n];
      rest.forEach(({ edge, sign }, i) => {
        shift(edge, sign);
        size += isSizeFirst(model) ? sign : 0;
        gain += BigInt(sign) * BigInt(weight[edge]);
        const gains = size > 0 || (size === 0 && gain > 0n);
        if (off === 0 && gains && (trimmed || i === rest.length - 1)) found.push(rest.slice(0, i + 1));
      });
      for (const { edge, sign } of rest) shift(edge, -sign);
    }
  }
  return found;
}

export const subgraphAnswer = (noun: string, repeats: boolean) =>
  countsAnswer({
    noun,
    repeats,
    compare: compareSubgraphs,
    describe(model, { exactValue, size }) {
      if (model.core.type === "subgraph" && model.core.cardinality) return `size ${size}`;
      return `${isSizeFirst(model) ? `size ${size} and ` : ""}weight ${exactValue}`;
    },
    trails: (model) => ({ stretches: (counts, trails) => gainingStretches(model, counts, trails) }),
  });

/** The optimum with nothing forbidden, and with every bound multiplied by `times`. */
export function relaxed(question: Asked<Problem["kind"]>, times: number): Promise<Result> {
  const { ids, low, high, capacity } = question.model;
  const { objective, maxCardinalityFirst } = question.problem;
  const nodes = ids.map((id, v): NodeObject => ({ id, degree: [low[v] * times, high[v] * times] }));
  const edges = edgesOf(question.document).map(
    (edge, e): EdgeObject => ({
      ...edge,
      capacity: Number.isFinite(capacity[e]) ? capacity[e] * times : "unbounded",
    }),
  );
  const problem = { kind: "factor", degree: 0, objective, maxCardinalityFirst } as const;
  return question.about({ graph: { nodes, edges }, problem }).optimum();
}

/** Whether half-used edges beat every solution, so that node duals alone prove nothing. No solver's habits enter. */
async function needsBlossom(question: Asked<Problem["kind"]>): Promise<boolean> {
  const [whole, halves] = [await relaxed(question, 1), await relaxed(question, 2)];
  if (whole.status !== "optimal") return halves.status === "optimal";
  const doubled = Rational.of(whole.exactValue ?? 0).times(Rational.of(2));
  return (
    compareSubgraphs(question.model, halves, { exactValue: String(doubled), size: 2 * (whole.size ?? 0) }) > 0
  );
}

/** Greedy takes the best edge that still fits, again and again. Among equals it takes the first. */
async function greedyFails(question: Asked): Promise<boolean> {
  const { model } = question;
  const { source, target, weight, capacity, low, high } = model;
  const counts = new Float64Array(source.length);
  const degree = new Float64Array(high.length);
  const order = [...source.keys()].sort((a, b) => Number(BigInt(weight[b]) - BigInt(weight[a])));
  for (const e of order) {
    const [u, v] = [source[e], target[e]];
    const wanted = weight[e] > 0 || isSizeFirst(model);
    if (!wanted && degree[u] >= low[u] && degree[v] >= low[v]) continue;
    const room =
      u === v ? Math.floor((high[u] - degree[u]) / 2) : Math.min(high[u] - degree[u], high[v] - degree[v]);
    counts[e] = Math.min(capacity[e], room);
    degree[u] += counts[e];
    degree[v] += counts[e];
  }
  const own = await question.check(counts);
  return own.reason !== undefined || compareSubgraphs(model, own, await question.optimum()) < 0;
}

export const SUBGRAPH_FILTERS = {
  "needs-blossom": { title: "Needs a blossom", passes: needsBlossom },
  "greedy-fails": { title: "Greedy fails", passes: greedyFails },
};
