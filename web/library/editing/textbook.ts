// Which method a first course would use for a problem.
import { marksOf } from "../answers/pins.ts";
import { sidesOf } from "../answers/sides.ts";
import { cached } from "../base/collections.ts";
import { figureOf } from "../kinds/drawing.ts";
import { MOST_LEGIBLE } from "../kinds/subgraph/table.ts";
import type { EditorDocument } from "../model/editable.ts";
import type { Method } from "../model/schema.ts";

/** Worked out once for each list of edges, which moving nodes does not change. */
const shapeOf = cached(
  (document: EditorDocument) => ({
    bipartite: sidesOf(document) !== undefined,
    unweighted: document.graph.edges.every(({ weight = 1 }) => Number(weight) === 1),
    directed: document.graph.edges.every(({ ends }) => !ends || ends[0] !== ends[1]),
  }),
  ({ graph }) => graph.edges,
);

/** The method by which a first course would solve the problem, if there is one. */
export function textbookMethod(document: EditorDocument): Method | undefined {
  const { graph, problem } = document;
  if (graph.edges.length === 0 || graph.distances) return undefined;
  if (problem.kind === "flow") return shapeOf(document).directed ? "augmenting-paths" : undefined;
  if (problem.kind !== "matching" || marksOf(document).pinned.length > 0) return undefined;
  const { bipartite, unweighted } = shapeOf(document);
  if (!bipartite) return undefined;
  const onlyCounts =
    problem.objective === "max-cardinality" || (unweighted && problem.objective !== "min-weight");
  return onlyCounts ? "hopcroft-karp" : "hungarian";
}

/**
 * The method that answers in place of the automatic one, if any. For an assignment that is small enough to be read as a table,
 * the Hungarian method's proof has whole potentials. A path or a grid has two sides too, but is not written as two.
 */
export function answeringMethod(document: EditorDocument): Method | undefined {
  const { method = "auto", graph } = document;
  if (method !== "auto" || graph.nodes.length > 2 * MOST_LEGIBLE) return undefined;
  const sides = textbookMethod(document) === "hungarian" && sidesOf(document);
  if (!sides) return undefined;
  const sizes = [sides.rows.length, sides.columns.length];
  const written =
    Math.min(...sizes) > 1 && figureOf(document).edges.every(({ source }) => sides.isRow[source]);
  return (sides.stated || written) && Math.max(...sizes) <= MOST_LEGIBLE ? "hungarian" : undefined;
}
