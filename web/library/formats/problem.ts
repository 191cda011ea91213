// From a graph file and a statement of the problem to the document that the solver takes.
import { BlossomLabError } from "../base/error.ts";
import type { Warning } from "../model/result.ts";
import type { ProblemDocument, ProblemStatement } from "../model/schema.ts";
import { offering } from "./readings.ts";
import { warning } from "./refusals.ts";
import type { GraphFile } from "./types.ts";

const ABOUT_WEIGHTS = ["missing-weight", "weight-attribute"];

/** The kinds of problem in which an attribute counts. There, one that could not be read is a refusal. */
const NEEDED_BY: Record<string, string[] | undefined> = {
  "unusable-capacity": ["factor", "flow"],
  "unusable-degree": ["factor"],
  "unusable-lower": ["flow"],
  "unusable-costs": ["flow"],
  "unusable-ends": ["flow"],
};

function flowWarnings({ graph, format }: GraphFile, usesWeights: boolean): Warning[] {
  const warnings: Warning[] = [];
  const edges = graph.edges ?? [];
  if (
    !graph.directed &&
    [
      "dot",
      "graphml",
      "gml",
      "lgf",
      "graph6",
      "sparse6",
      "tsplib",
      "matrix-market",
      "adjacency-matrix",
    ].includes(format)
  ) {
    const sentence =
      "the graph is undirected, but a flow runs along each edge only from its first end to its second.";
    warnings.push(warning("undirected-flow", 0, sentence));
  }
  if (!usesWeights && edges.length > 0 && edges.every((edge) => Array.isArray(edge) && edge.length > 2)) {
    const remark = warning(
      "weights-not-capacities",
      0,
      "every capacity is 1, and a maximum flow ignores weights.",
    );
    warnings.push(offering(remark, "If these numbers are capacities, use", { capacity: "weight" }));
  }
  return warnings;
}

/**
 * The document for a file, with those of the reader's warnings that matter to its problem. That is `problem`, else
 * the file's own, else a maximum-weight matching.
 */
export function toProblem(
  file: GraphFile,
  problem: ProblemStatement = file.problem ?? { kind: "matching" },
): { document: ProblemDocument; warnings: Warning[] } {
  const objective = "objective" in problem ? problem.objective : undefined;
  const usesWeights =
    problem.kind === "flow" ? objective === "min-cost-max-flow" : objective !== "max-cardinality";
  const warnings = file.warnings.filter(({ code, message, path }) => {
    if (NEEDED_BY[code]?.includes(problem.kind))
      throw new BlossomLabError("invalid-input", message, { path });
    if (code === "node-degrees") return problem.kind === "factor";
    if (code === "both-directions") return problem.kind === "factor" || problem.kind === "shortest-paths";
    return !NEEDED_BY[code] && (usesWeights || !ABOUT_WEIGHTS.includes(code));
  });
  if (file.document) return { document: { ...file.document, problem }, warnings };
  if (problem.kind === "flow") warnings.push(...flowWarnings(file, usesWeights));
  return {
    document: { version: 1, ...(file.title && { title: file.title }), graph: file.graph, problem },
    warnings,
  };
}
