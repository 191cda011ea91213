// `render` for a graph that is too large for the usual picture.
import { overviewSheet } from "../../library/drawing/overview.ts";
import type { Sheet } from "../../library/drawing/svg.ts";
import type { Problem } from "../../library/formats/statement.ts";
import { isMatrix } from "../../library/model/matrix.ts";
import { listedEdgeCount } from "../../library/model/packed.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Model } from "../../library/model/solving.ts";
import { readPackedProblem } from "../../library/solver/internal.ts";
import { printWarnings } from "./output.ts";
import { ProgressLine } from "./progress.ts";
import { solveFrugally } from "./solving.ts";
import { headline } from "./summary.ts";

/** Listed nodes and edges together, or the cells of a matrix. */
const MOST_IN_FULL = 500_000;

export function needsOverview({ graph }: ProblemDocument): boolean {
  if (!graph || graph.distances) return false;
  if (isMatrix(graph)) return (graph.matrix?.length ?? 0) * (graph.matrix?.[0]?.length ?? 0) > MOST_IN_FULL;
  return (graph.nodes?.length ?? 0) + listedEdgeCount(graph) > MOST_IN_FULL;
}

/**
 * The solver needs over 200 bytes for a node, even for one without edges. Of those that nothing else sets apart, one stands for
 * all: either the problem asks nothing of them, or it has no solution. The edges keep their indices.
 */
function withoutLoneNodes(model: Model): Model {
  const { document, ids, source, target } = model;
  const kept = new Uint8Array(ids.length);
  for (const end of [source, target]) for (let e = 0; e < end.length; e++) kept[end[e]] = 1;
  if (!kept.includes(0) || isMatrix(document.graph)) return model;
  JSON.stringify(document.problem, (_, value) => {
    if (model.indexOf(value) >= 0) kept[model.indexOf(value)] = 1;
    return value;
  });
  const { nodes = [] } = document.graph;
  nodes.forEach((node, v) => {
    if (typeof node === "object" && (node.degree ?? node.capacity) !== undefined) kept[v] = 1;
  });
  kept[kept.indexOf(0)] = 1;
  const graph = { ...document.graph, nodes: nodes.filter((_, v) => kept[v]) };
  return readPackedProblem({ ...document, graph });
}

/** Solves the problem unless `unsolved`, and prints the warnings. */
export async function overviewOf({ document, warnings }: Problem, unsolved = false): Promise<Sheet> {
  const progress = new ProgressLine();
  try {
    progress.show("Reading the graph…");
    const model = readPackedProblem(document);
    if (!unsolved) progress.show("Solving…");
    const result = unsolved
      ? undefined
      : await solveFrugally(withoutLoneNodes(model), { onProgress: progress.onProgress });
    progress.show("Placing the nodes…");
    const sheet = overviewSheet(model, result);
    progress.clear();
    const message =
      "This graph is so large that the picture shows only its nodes, the answer's edges and a sample of the others.";
    printWarnings([...warnings, ...(result ?? model).warnings, { code: "overview", message, path: "graph" }]);
    if (result && result.status !== "optimal")
      process.stderr.write(`${headline(document.problem, result)}\n`);
    return sheet;
  } finally {
    progress.clear();
  }
}
