// The greatest flow from a source to a sink, perhaps at the least cost.
import type { CoreProblem } from "../../../../wasm/runtime/protocol.ts";
import { invalid, show } from "../../base/wording.ts";
import { coreGraph, type GraphColumns, nodeNamed, ones } from "../../model/columns.ts";
import { packIntegers } from "../../model/numbers.ts";
import type { Statement } from "../../model/schema.ts";
import type { Forced, Forcing, KindSolving, Model, Reading } from "../../model/solving.ts";
import { readDecimal, type ScaledWeights, scaleWeights } from "../../model/weights.ts";
import { certificates } from "./certificates.ts";
import { sentences } from "./flaws.ts";

type Flow = Extract<CoreProblem, { type: "flow" }>;

/** The weights of the edges, followed by their listed costs, over one power of ten. */
function flowWeights(columns: GraphColumns, firstCost: Int32Array): ScaledWeights {
  const m = columns.source.length;
  const numbers = new Float64Array(m + firstCost[m]);
  numbers.set(columns.weight);
  const texts = new Map(columns.textWeights);
  for (const [e, { costs, weight }] of columns.flowEdges) {
    if (!costs) continue;
    // The costs replace the weight, 1 by default, so it must not widen the span of digits.
    if (texts.delete(e)) readDecimal(String(weight), columns.edgePath(e, "weight"));
    numbers[e] = 0;
    costs.forEach((cost, k) => {
      const plain = typeof cost === "number" && Number.isFinite(cost);
      numbers[m + firstCost[e] + k] = plain ? cost : Number.NaN;
      if (!plain) texts.set(m + firstCost[e] + k, String(cost));
    });
  }
  let owner = 0;
  const weights = scaleWeights(numbers, texts, (i) => {
    while (m + firstCost[owner + 1] <= i) owner++;
    return i < m
      ? columns.edgePath(i, "weight")
      : `${columns.edgePath(owner, "costs")}[${i - m - firstCost[owner]}]`;
  });
  for (const e of columns.flowEdges.keys()) {
    for (let i = m + firstCost[e] + 1; i < m + firstCost[e + 1]; i++) {
      if (weights.values[i] >= weights.values[i - 1]) continue;
      throw invalid(
        columns.edgePath(e, "costs"),
        `costs must not decrease, but unit ${i - m - firstCost[e] + 1} is cheaper than the one before.`,
      );
    }
  }
  return weights;
}

function readFlow(problem: Statement<"flow">, columns: GraphColumns): Reading {
  const source = nodeNamed(problem.source, "problem.source", columns);
  const sink = nodeNamed(problem.sink, "problem.sink", columns);
  if (source === sink)
    throw invalid("problem.sink", `The sink must differ from the source, ${show(problem.source)}.`);
  const nodeCapacity = new Float64Array(columns.nodes.ids.length).fill(Infinity);
  for (const [v, { capacity }] of columns.boundedNodes) {
    if (typeof capacity !== "number") continue;
    if (v === source || v === sink) {
      throw invalid(
        columns.nodePath(v, "capacity"),
        `The ${v === source ? "source" : "sink"} cannot have a capacity. Put it on an edge.`,
      );
    }
    nodeCapacity[v] = capacity;
  }
  const m = columns.source.length;
  const lower = new Float64Array(m);
  const entering = new Int32Array(m).fill(2);
  const firstCost = new Int32Array(m + 1);
  for (const [e, edge] of columns.flowEdges) {
    if (edge.ends) entering[e] = (edge.ends[0] === "in" ? 1 : 0) + (edge.ends[1] === "in" ? 2 : 0);
    if (edge.costs) columns.capacity[e] = firstCost[e + 1] = edge.costs.length;
    lower[e] = edge.lower ?? 0;
    if (lower[e] > columns.capacity[e]) {
      throw invalid(
        columns.edgePath(e, "lower"),
        `The lower bound ${lower[e]} is above the edge's capacity, ${columns.capacity[e]}.`,
      );
    }
  }
  for (let e = 0; e < m; e++) firstCost[e + 1] += firstCost[e];
  const weights = flowWeights(columns, firstCost);
  const minCost = problem.objective === "min-cost-max-flow";
  const values = minCost ? weights.values : ones(weights.values.length);
  const graph = coreGraph(columns, values.slice(0, m));
  return {
    core: {
      type: "flow",
      graph,
      lower,
      entering,
      firstCost,
      costs: values.slice(m),
      nodeCapacity,
      source,
      sink,
      minCost,
    },
    graph,
    weights: minCost ? weights : undefined,
  };
}

function forceFlow(model: Model, { edge, force }: Forcing): Forced | undefined {
  const core = model.core as Flow;
  const graph = { ...core.graph, capacity: core.graph.capacity.slice() };
  const problem = { ...core, graph, lower: core.lower.slice() };
  if (force === "in") {
    problem.lower[edge] = Math.max(1, problem.lower[edge]);
  } else {
    const [from, to] = core.firstCost.subarray(edge);
    graph.capacity[edge] = 0;
    problem.firstCost = core.firstCost.map((first, e) => (e > edge ? first - (to - from) : first));
    problem.costs = packIntegers(
      Array.from<number | bigint, bigint>(core.costs, BigInt).filter((_, i) => i < from || i >= to),
    );
  }
  return problem.lower[edge] > graph.capacity[edge] ? undefined : { problem, fixed: 0 };
}

export const solving = {
  nodeFields: ["capacity"],
  edgeFields: ["capacity", "lower", "costs", "ends"],
  directed: true,
  answer: "edges",
  certificates,
  sentences,
  usesWeights: ({ objective }) => objective === "min-cost-max-flow",
  read: readFlow,
  worth({ amount }, { core }) {
    const flow = Number(amount);
    return (core as Flow).minCost ? { flow } : { value: flow, exactValue: String(amount), flow };
  },
  force: forceFlow,
} satisfies KindSolving<"flow">;
