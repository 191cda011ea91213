// Shortest paths from one source in an undirected graph, whose edges may be negative.

import { coreGraph, edgeWeights, type GraphColumns, nodeNamed } from "../../model/columns.ts";
import type { Statement } from "../../model/schema.ts";
import type { KindSolving, Reading } from "../../model/solving.ts";
import { certificates } from "./certificates.ts";
import { sentences } from "./flaws.ts";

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

export const solving = {
  nodeFields: [],
  edgeFields: [],
  parallelEdgesMatter: true,
  answer: "paths",
  certificates,
  sentences,
  minimises: true,
  usesWeights: () => true,
  read: readPaths,
} satisfies KindSolving<"shortest-paths">;
