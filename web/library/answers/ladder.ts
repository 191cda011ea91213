// From the 2-factor to the tour. Each rung forbids more cycles, so each optimum bounds the next.
import { disjointSets, indicesBy, range } from "../base/collections.ts";
import type { EditorDocument } from "../model/editable.ts";
import type { Result, SolveOptions } from "../model/result.ts";
import type { NodeId, ProblemStatement } from "../model/schema.ts";
import { solveAllPairs } from "../solver/drawn.ts";

/** With fewer nodes, a tour is itself a triangle or a square. */
export const LADDER_NODES = 5;
/** A rung that takes longer gives its best solution and a bound. */
export const RUNG_SECONDS = 10;

export interface Rung {
  name: string;
  problem: ProblemStatement;
  result: Result;
}

export interface Ladder {
  /** The given edges and, for points, the pairs that some rung uses. */
  edges: EditorDocument["graph"]["edges"];
  rungs: Rung[];
}

/** The graph with no degrees of its own, which would override those of a rung. */
export function rungDocument({ graph }: EditorDocument, problem: ProblemStatement): EditorDocument {
  return { graph: { ...graph, nodes: graph.nodes.map(({ degree: _, ...node }) => node) }, problem };
}

/** A factor is as heavy as can be unless it says otherwise, and a tour as light. */
function objectiveOf(problem: ProblemStatement): "min-weight" | "max-weight" {
  if (problem.kind === "tour") return problem.objective ?? "min-weight";
  return problem.kind === "factor" && (problem.objective ?? "max-weight") === "max-weight"
    ? "max-weight"
    : "min-weight";
}

export async function ladderOf(
  document: EditorDocument,
  { signal }: Pick<SolveOptions, "signal"> = {},
): Promise<Ladder> {
  const objective = objectiveOf(document.problem);
  const factor = { kind: "factor", degree: 2, objective } as const;
  const problems: [string, ProblemStatement][] = [
    ["Any 2-factor", factor],
    ["No triangles", { ...factor, forbid: { cycles: 3 } }],
    ["No triangles or squares", { ...factor, forbid: { cycles: 4 } }],
    ["The tour", { kind: "tour", objective }],
  ];
  const rungs: Rung[] = [];
  let listed = document;
  for (const [name, problem] of problems) {
    const solved = await solveAllPairs(
      { ...rungDocument(listed, problem), timeLimit: RUNG_SECONDS },
      { signal },
    );
    listed = solved.document;
    rungs.push({ name, problem, result: solved.result });
  }
  return { edges: listed.graph.edges, rungs };
}

/** The cycles of a 2-factor as sets of nodes, shortest first. */
export function cyclesOf({ edges }: Result, indexOf: (id: NodeId) => number, nodeCount: number): number[][] {
  if (edges.length === 0) return [];
  const { find, unite } = disjointSets(nodeCount);
  for (const { source, target } of edges) unite(indexOf(source), indexOf(target));
  return [...indicesBy(range(nodeCount), find).values()].sort((a, b) => a.length - b.length);
}
