// From a drawing to an exercise that is safe to hand out.

import { figureOf } from "../kinds/drawing.ts";
import type { NodeId, ProblemDocument } from "../model/schema.ts";
import { plainGraph, renamed } from "./generator-1.ts";
import { ASKS, type Ask, DEFAULTS, type Exercise, type Settings, takesMatching } from "./sheet.ts";

const only = <T extends object>(item: T, keys: string[]) =>
  Object.fromEntries(
    Object.entries(item).filter(([key, value]) => keys.includes(key) && value !== undefined),
  );

/**
 * Keeps the problem and the positions and drops the rest, because a title, a description, a colour or a mark from an
 * exported solution can give the answer away. Nodes take their shown names as ids, so feedback calls them that too.
 */
export function toExercise(document: ProblemDocument, exercise: Settings): Exercise {
  const { nodes, edges } = plainGraph(document);
  const figure = figureOf(document);
  const distinct = new Set(figure.nodes.map(({ name }) => name)).size === nodes.length;
  const name = (id: NodeId) => (distinct ? (figure.nodes[figure.indexOf(id)]?.name ?? id) : id);
  return {
    version: 1,
    graph: {
      nodes: nodes.map((node) => ({ id: name(node.id), ...only(node, ["x", "y", "degree", "capacity"]) })),
      edges: edges.map((edge) => ({
        source: name(edge.source),
        target: name(edge.target),
        ...only(edge, ["weight", "capacity", "lower", "costs", "ends"]),
      })),
    },
    problem: renamed(document.problem, name),
    exercise,
  };
}

export type ProofKind =
  "dual" | "odd-set-cover" | "barrier" | "cut" | "violated-cut" | "ray" | "negative-cycle" | "json";

/**
 * The proofs that the page has fields for, of a solution or of "there is none". `json` is there wherever the others may
 * not be enough. They depend on what the student sees, never on the answer. The grader takes any certificate.
 */
export function proofKinds(document: ProblemDocument, none: boolean): ProofKind[] {
  const { problem } = document;
  const { edges } = plainGraph(document);
  const when = (holds: unknown, kind: ProofKind) => (holds ? [kind] : []);
  if (problem.kind === "shortest-paths")
    return [none ? "negative-cycle" : edges.some(({ weight }) => Number(weight) < 0) ? "json" : "dual"];
  if (problem.kind === "flow") {
    const bidirected = edges.some(({ ends }) => ends && ends[0] === ends[1]);
    if (!none) return [bidirected ? "json" : "cut"];
    const bounded = edges.some(({ lower }) => lower);
    const endless = edges.some(({ capacity }) => capacity === "unbounded");
    return [
      ...when(bounded, "violated-cut"),
      ...when(endless, "ray"),
      ...when(bounded && bidirected, "json"),
    ];
  }
  const json = when(problem.kind === "factor" && problem.forbid, "json");
  if (none) return ["barrier", ...json];
  const isLargest = problem.kind === "matching" && problem.objective === "max-cardinality";
  return isLargest ? ["odd-set-cover", "barrier", "dual"] : ["dual", ...json];
}

/** The questions that make sense for a problem. */
export function asksFor({ problem }: ProblemDocument): Ask[] {
  return ASKS.filter((ask) => {
    if (problem.kind !== "matching") return !takesMatching(ask);
    return ask !== "run" || !problem.maxCardinalityFirst || problem.objective === "max-cardinality";
  });
}

/** What a teacher should know before asking for a run without feedback, or a proof that fields alone may not hold. */
export function cautionFor({ graph, problem, exercise }: Exercise): string | undefined {
  if (exercise.ask === "run" && (exercise.feedback ?? DEFAULTS.feedback) !== "immediate")
    return "The page will note each move without judging it or drawing the forest, as on paper. The run counts up to its first illegal move.";
  const drawn = problem.kind === "shortest-paths" ? exercise.variants?.weights : undefined;
  const needsJson = drawn ? drawn[0] < 0 : proofKinds({ graph, problem }, false).includes("json");
  if (exercise.ask !== "proof" || !needsJson) return undefined;
  return problem.kind === "factor"
    ? "Duals, with prices on forbidden subgraphs, prove many such optima but not all. For the rest, students must type a search tree as JSON."
    : "Students must type this proof as a JSON certificate, which is hard by hand. Keep the graph very small.";
}
