// What matchings and factors share: a best set of edges, with the degree of each node between two bounds.

import type { CoreProblem } from "../../../../wasm/runtime/protocol.ts";
import { coreGraph, type GraphColumns, ones } from "../../model/columns.ts";
import { packIntegers } from "../../model/numbers.ts";
import type { Warning, Worth } from "../../model/result.ts";
import type { Statement, SubgraphKind } from "../../model/schema.ts";
import type { Forced, Forcing, Model, Reading } from "../../model/solving.ts";
import { integersOf, scaleLazily } from "../../model/weights.ts";
import { certificates } from "./certificates.ts";
import { sentences } from "./flaws.ts";
import { forbidsAnything, readForbidden } from "./forbid.ts";

type Problem = Statement<SubgraphKind>;
type Subgraph = Extract<CoreProblem, { type: "subgraph" }>;

export function readSubgraph(
  problem: Problem,
  columns: GraphColumns,
  readDegrees: () => NonNullable<Reading["degrees"]>,
  forbidden: Statement<"factor">["forbid"] = {},
): Reading {
  const cardinality = problem.objective === "max-cardinality";
  const minimise = problem.objective === "min-weight";
  const pathOf = (e: number) => columns.edgePath(e, "weight");
  const weights = scaleLazily(minimise ? -1 : 1, columns.weight, columns.textWeights, pathOf);
  const graph = coreGraph(columns, cardinality ? ones(columns.source.length) : weights.values);
  const degrees = readDegrees();
  const { low, high } = degrees;
  const sizeFirst = !!problem.maxCardinalityFirst && !cardinality && low.some((least, v) => least < high[v]);
  const forbid = readForbidden(forbidden, columns);
  return {
    core: { type: "subgraph", factor: { graph, low, high }, cardinality, sizeFirst, forbid },
    graph,
    degrees,
    weights: cardinality ? undefined : weights,
    sense: minimise ? -1 : undefined,
  };
}

/** `field` is what would make the solution use some edges. */
export function emptyMinimum(
  problem: Problem,
  { source }: Model,
  worth: Worth | undefined,
  field: string,
): Warning[] {
  const plain = problem.objective === "min-weight" && !problem.maxCardinalityFirst;
  if (!plain || worth?.size !== 0 || source.length === 0) return [];
  const message = `The lightest solution has no edges at all. To get some, require them with "${field}", or set "maxCardinalityFirst".`;
  return [
    { code: "empty-minimum", message, path: "problem.objective", fields: [field, "maxCardinalityFirst"] },
  ];
}

/** Taking an edge out of the graph would free the cycles through it, so a weight that outbids all others does the forcing. */
function outbid(core: Subgraph, { edge, force }: Forcing): Forced {
  const { graph } = core.factor;
  const reach = (list: bigint[]) => list.reduce((sum, x) => sum + (x < 0n ? -x : x), 1n);
  const given = Array.from<number | bigint, bigint>(integersOf(graph.weight), BigInt);
  const bonus = core.sizeFirst ? reach(given) : 0n;
  const weights = given.map((x) => x + bonus);
  weights[edge] = force === "in" ? reach(weights) : -reach(weights);
  const factor = { ...core.factor, graph: { ...graph, weight: packIntegers(weights) } };
  return { problem: { ...core, factor, cardinality: false, sizeFirst: false }, fixed: 0, reweighted: true };
}

function forceSubgraph(core: Subgraph, { edge, force }: Forcing): Forced | undefined {
  const graph = { ...core.factor.graph, capacity: core.factor.graph.capacity.slice() };
  const [low, high] = [core.factor.low.slice(), core.factor.high.slice()];
  graph.capacity[edge] = force === "in" ? graph.capacity[edge] - 1 : 0;
  for (const v of force === "in" ? [graph.source[edge], graph.target[edge]] : []) {
    low[v] = Math.max(0, low[v] - 1);
    if (--high[v] < 0 || graph.capacity[edge] < 0) return undefined;
  }
  return { problem: { ...core, factor: { graph, low, high } }, fixed: force === "in" ? 1 : 0 };
}

export const subgraphSolving = {
  answer: "edges",
  takesInitial: true,
  certificates,
  sentences,
  usesWeights: ({ objective }: Problem) => objective !== "max-cardinality",
  force(model: Model, forcing: Forcing) {
    const core = model.core as Subgraph;
    return (forbidsAnything(core.forbid) ? outbid : forceSubgraph)(core, forcing);
  },
} as const;
