// From a graph file and a statement of the problem to the document that the solver takes.

import { BlossomLabError } from "../base/error.ts";
import { solvingOf } from "../kinds/solving.ts";
import type { Warning } from "../model/result.ts";
import { KINDS, type ProblemDocument, type ProblemStatement } from "../model/schema.ts";
import { asNetwork } from "./network.ts";
import type { GraphFile } from "./types.ts";

const ABOUT_WEIGHTS = ["missing-weight", "weight-attribute"];

/**
 * The document for a file, with those of the reader's warnings that matter to its problem. That is `problem`, else
 * the file's own, else a maximum-weight matching.
 */
export function toProblem(
  file: GraphFile,
  problem: ProblemStatement = file.problem ?? { kind: "matching" },
): { document: ProblemDocument; warnings: Warning[] } {
  // The solver has the better message for a kind that it does not know.
  const kind = solvingOf(KINDS.includes(problem.kind) ? problem.kind : "matching");
  const usesWeights = kind.usesWeights(problem);
  const objectiveChosen = problem !== file.problem && "objective" in problem;
  const warnings = file.warnings.filter(({ code, message, path }) => {
    const unusable = /^unusable-(?!position)(.*)/.exec(code)?.[1];
    // An attribute that counts in this kind, but could not be read, is a refusal.
    if (unusable && [...kind.nodeFields, ...kind.edgeFields].includes(unusable))
      throw new BlossomLabError("invalid-input", message, { path });
    if (code === "node-degrees") return kind.nodeFields.includes("degree");
    if (code === "which-is-better") return kind.isSubgraph && !objectiveChosen;
    if (code === "both-directions") return kind.parallelEdgesMatter;
    return !unusable && (usesWeights || !ABOUT_WEIGHTS.includes(code));
  });
  if (file.document) return { document: { ...file.document, problem }, warnings };
  const graph = kind.directed ? asNetwork(file, problem, usesWeights, warnings) : file.graph;
  return {
    document: { version: 1, ...(file.title && { title: file.title }), graph, problem },
    warnings,
  };
}
