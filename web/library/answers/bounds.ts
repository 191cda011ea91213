// The least and the most partners that a node of a matching or a factor may have.
import { solvingOf } from "../kinds/solving.ts";
import { type EditorDocument, patched } from "../model/editable.ts";
import { type Degree, degreeRange, type ProblemStatement } from "../model/schema.ts";

/** The most may be Infinity. */
export type Bounds = [least: number, most: number];

const hasOwnDegrees = ({ kind }: ProblemStatement) => solvingOf(kind).nodeFields.includes("degree");

function commonDegree(problem: ProblemStatement): Degree {
  return (
    ("degree" in problem ? problem.degree : "perfect" in problem && problem.perfect ? 1 : undefined) ?? [0, 1]
  );
}

/** The bounds of a node whose own degree is `own`. */
export const boundsFor = (problem: ProblemStatement, own?: Degree): Bounds =>
  degreeRange((hasOwnDegrees(problem) ? own : undefined) ?? commonDegree(problem));

export const boundsOf = ({ graph, problem }: EditorDocument, v: number): Bounds =>
  boundsFor(problem, graph.nodes[v].degree);

/** A matching has the same bounds at every node, so it becomes the factor that means the same. */
export function withBounds(document: EditorDocument, bounds: ReadonlyMap<number, Bounds>): EditorDocument {
  const { graph, problem } = document;
  const own = hasOwnDegrees(problem);
  const nodes = graph.nodes.map((node, v) => {
    const [least, most] = bounds.get(v) ?? [];
    if (least === undefined || most === undefined) return own ? node : patched(node, { degree: undefined });
    return patched(node, {
      degree: least === most ? least : [least, most === Infinity ? "unbounded" : most],
    });
  });
  if (own) return { ...document, graph: { ...graph, nodes } };
  const { perfect: _, ...statement } = { perfect: false, ...problem };
  // A matching uses an edge once, whatever its capacity.
  const repeats = graph.edges.some(({ capacity = 1 }) => capacity !== 0 && capacity !== 1);
  const edges = repeats
    ? graph.edges.map((edge) => (edge.capacity ? patched(edge, { capacity: undefined }) : edge))
    : graph.edges;
  return {
    ...document,
    graph: { ...graph, nodes, edges },
    problem: { ...statement, kind: "factor", degree: commonDegree(problem) } as ProblemStatement,
  };
}
