// From a document that anyone may have written to the core's problem.

import type { CoreGraph, CoreProblem, Integers } from "../../../wasm/runtime/protocol.ts";
import { didYouMean, invalid, show } from "../base/wording.ts";
import { type GraphColumns, readGraph } from "../model/columns.ts";
import type { Model } from "../model/model.ts";
import type { Warning } from "../model/result.ts";
import type { NodeId, ProblemStatement } from "../model/schema.ts";
import { checkDocument } from "../model/shape.ts";
import { readDecimal, type ScaledWeights, scaleWeights } from "../model/weights.ts";
import { readForbidden } from "./subgraph/forbid.ts";

type Statement<Kind> = Extract<ProblemStatement, { kind: Kind }>;

/** What each kind of problem makes of the graph. */
interface Reading {
  core: CoreProblem;
  graph: CoreGraph;
  /** Absent if weights play no part. */
  weights?: ScaledWeights;
  sense?: -1;
}

const ones = (length: number) => new Float64Array(length).fill(1);
const negated = (values: Integers) =>
  Array.isArray(values) ? values.map((x) => -x) : values.map((x) => 0 - x);

function coreGraph({ nodes, source, target, capacity }: GraphColumns, weight: Integers): CoreGraph {
  return { nodeCount: nodes.ids.length, source, target, weight, capacity };
}

function edgeWeights(columns: GraphColumns): ScaledWeights {
  return scaleWeights(columns.weight, columns.textWeights, (e) => columns.edgePath(e, "weight"));
}

function nodeNamed(id: NodeId, path: string, { nodes }: GraphColumns): number {
  const index = nodes.indexOf(id);
  if (index >= 0) return index;
  throw invalid(
    path,
    `The graph has no node ${show(id)}.${didYouMean(id, nodes.ids.slice(0, 10_000).map(String))}`,
  );
}

function readDegrees(problem: Statement<"matching" | "factor">, columns: GraphColumns) {
  const { ids } = columns.nodes;
  const low = new Float64Array(ids.length);
  const high = new Float64Array(ids.length);
  if (problem.kind === "matching") return { low: low.fill(problem.perfect ? 1 : 0), high: high.fill(1) };
  const set = (degree: number | [number, number], path: string, from: number, to: number) => {
    const [least, most] = typeof degree === "number" ? [degree, degree] : degree;
    if (least > most) throw invalid(path, `The degree range ${show(degree)} is empty: write [low, high].`);
    low.fill(least, from, to);
    high.fill(most, from, to);
  };
  if (problem.degree !== undefined) set(problem.degree, "problem.degree", 0, ids.length);
  for (const [v, { degree }] of columns.boundedNodes) {
    if (degree !== undefined) set(degree, `graph.nodes[${v}].degree`, v, v + 1);
  }
  const bare =
    problem.degree === undefined
      ? ids.findIndex((_, v) => columns.boundedNodes.get(v)?.degree === undefined)
      : -1;
  if (bare < 0) return { low, high };
  throw invalid(
    "problem.degree",
    `The node ${show(ids[bare])} has no degree. Give the problem a "degree", or each node one.`,
  );
}

function readSubgraph(problem: Statement<"matching" | "factor">, columns: GraphColumns): Reading {
  const weights = edgeWeights(columns);
  const cardinality = problem.objective === "max-cardinality";
  const minimise = problem.objective === "min-weight";
  const graph = coreGraph(
    columns,
    cardinality ? ones(columns.source.length) : minimise ? negated(weights.values) : weights.values,
  );
  const { low, high } = readDegrees(problem, columns);
  const sizeFirst = !!problem.maxCardinalityFirst && !cardinality && low.some((least, v) => least < high[v]);
  const forbid = readForbidden((problem.kind === "factor" && problem.forbid) || {}, columns);
  return {
    core: { type: "subgraph", factor: { graph, low, high }, cardinality, sizeFirst, forbid },
    graph,
    weights: cardinality ? undefined : weights,
    sense: minimise ? -1 : undefined,
  };
}

function readPaths(problem: Statement<"shortest-paths">, columns: GraphColumns): Reading {
  const weights = edgeWeights(columns);
  const graph = coreGraph(columns, weights.values);
  const source = nodeNamed(problem.source, "problem.source", columns);
  const named =
    problem.targets === "all"
      ? columns.nodes.ids.keys()
      : new Set(problem.targets?.map((id, i) => nodeNamed(id, `problem.targets[${i}]`, columns)));
  // The core's paths know no capacities. An edge that may not be used becomes a loop of length 0, which changes nothing.
  const usable = graph.capacity.includes(0)
    ? { ...graph, target: graph.target.slice(), weight: graph.weight.slice() }
    : graph;
  for (let e = graph.capacity.indexOf(0); e >= 0; e = graph.capacity.indexOf(0, e + 1)) {
    usable.target[e] = graph.source[e];
    usable.weight[e] = Array.isArray(usable.weight) ? 0n : 0;
  }
  return {
    core: { type: "paths", graph: usable, source, targets: Int32Array.from(named) },
    graph,
    weights,
  };
}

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
        `graph.nodes[${v}].capacity`,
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

function warnOfIgnoredFields(
  { kind }: ProblemStatement,
  directed: unknown,
  columns: GraphColumns,
  warnings: Warning[],
) {
  const ignored = (field: string, path: string) =>
    warnings.push({
      code: "ignored-field",
      message: `${show(field)} plays no part in a ${kind} problem.`,
      path,
    });
  for (const [field, usedBy] of [
    ["degree", "factor"],
    ["capacity", "flow"],
  ]) {
    const found =
      kind === usedBy ? undefined : [...columns.boundedNodes].find(([, node]) => node[field] !== undefined);
    if (found) ignored(field, `graph.nodes[${found[0]}].${field}`);
  }
  for (const field of kind === "flow" ? [] : ["lower", "costs", "ends"]) {
    const found = [...columns.flowEdges].find(([, edge]) => edge[field] !== undefined);
    if (found) ignored(field, columns.edgePath(found[0], field));
  }
  if (directed === (kind !== "flow")) {
    const message = directed
      ? `The graph is directed, but direction plays no part in a ${kind} problem.`
      : "The graph is marked undirected, but flow runs along each edge from its source to its target only.";
    warnings.push({ code: "direction-ignored", message, path: "graph.directed" });
  }
}

/** Checks a problem and numbers its nodes. Throws a BlossomLabError that names the place and the cause. */
export function readProblem(value: unknown): Model {
  const document = checkDocument(value);
  const { problem } = document;
  const warnings: Warning[] = [];
  const columns = readGraph(document.graph, warnings);
  warnOfIgnoredFields(problem, document.graph.directed, columns, warnings);
  const { core, graph, weights, sense } =
    problem.kind === "flow"
      ? readFlow(problem, columns)
      : problem.kind === "shortest-paths"
        ? readPaths(problem, columns)
        : readSubgraph(problem, columns);
  const { nodes } = columns;
  return {
    document,
    ids: nodes.ids,
    indexOf: (id) => nodes.indexOf(id),
    source: graph.source,
    target: graph.target,
    exponent: weights?.exponent ?? 0,
    sense: sense ?? 1,
    weight: graph.weight,
    capacity: graph.capacity,
    low: core.type === "subgraph" ? core.factor.low : new Float64Array(),
    high: core.type === "subgraph" ? core.factor.high : new Float64Array(),
    warnings,
    core,
  };
}
