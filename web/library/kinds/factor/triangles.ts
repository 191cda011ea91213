// Forbidden triangles that are listed one by one, each by its nodes or by its edges.
import { indicesBy } from "../../base/collections.ts";

import { type EditorDocument, patched, sameId } from "../../model/editable.ts";
import { idIn, type Moves, type Offer } from "../../model/editing.ts";
import type { NodeId, Statement } from "../../model/schema.ts";
import type { Selection } from "../../model/selection.ts";

type Problem = Statement<"factor">;
type Graph = EditorDocument["graph"];
type Forbid = NonNullable<Problem["forbid"]>;
type Triangle = Exclude<NonNullable<Forbid["triangles"]>, "all">[number];

export const listedTriangles = ({ forbid }: Problem): Triangle[] =>
  Array.isArray(forbid?.triangles) ? forbid.triangles : [];

/** Changes what a factor forbids, and leaves no empty list or object behind. */
export function changeForbid(problem: Problem, changes: Forbid): Problem {
  let forbid = patched(problem.forbid ?? {}, changes);
  if (forbid.triangles?.length === 0) forbid = patched(forbid, { triangles: undefined });
  return patched(problem, { forbid: Object.keys(forbid).length > 0 ? forbid : undefined });
}

const sideOf = (u: NodeId, v: NodeId) => JSON.stringify([String(u), String(v)].sort());

/** A function that gives a triangle's edges, all parallel ones too if it is given by its nodes, or none if it is no triangle. */
function edgeFinder({ edges }: Graph): (triangle: Triangle) => number[] {
  const between = indicesBy(edges, ({ source, target }) => sideOf(source, target));
  return (triangle) => {
    const found = Array.isArray(triangle)
      ? triangle.flatMap((id, i) => between.get(sideOf(id, triangle[(i + 1) % 3])) ?? [])
      : triangle.edges;
    const ends = found.flatMap((e) =>
      edges[e] && !sameId(edges[e].source, edges[e].target) ? [edges[e]] : [],
    );
    const corners = new Set(ends.flatMap(({ source, target }) => [String(source), String(target)]));
    const sides = new Set(ends.map(({ source, target }) => sideOf(source, target)));
    return corners.size === 3 && sides.size === 3 ? found.toSorted() : [];
  };
}

export function followTriangles(problem: Problem, graph: Graph, { node, edge }: Moves): Problem {
  if (listedTriangles(problem).length === 0) return problem;
  const edgesOf = edgeFinder(graph);
  const moved = listedTriangles(problem).map(
    (triangle) =>
      (Array.isArray(triangle) ? triangle.map(node) : { edges: triangle.edges.map(edge) }) as Triangle,
  );
  return changeForbid(problem, { triangles: moved.filter((triangle) => edgesOf(triangle).length > 0) });
}

/** Forbids the triangle that three selected edges, or else three selected nodes, make; or allows it again. */
export function triangleOffers(
  problem: Problem,
  document: EditorDocument,
  { nodes, edges }: Selection,
): Offer[] {
  if (problem.forbid?.triangles === "all" || (edges.length !== 3 && nodes.length !== 3)) return [];
  const { graph } = document;
  const edgesOf = edgeFinder(graph);
  const picked = (
    edges.length === 3 ? { edges: [...edges] } : nodes.map((v) => graph.nodes[v].id)
  ) as Triangle;
  const own = edgesOf(picked);
  if (own.length === 0) return [];
  const corners = [
    ...new Set(
      own.flatMap((e) => [graph.edges[e].source, graph.edges[e].target]).map((id) => idIn(graph, id)),
    ),
  ];
  // Node ids read better and outlast edits, so indices are only for telling parallel edges apart.
  const triangle = edgesOf(corners as Triangle).length === 3 ? (corners as Triangle) : picked;
  const listed = listedTriangles(problem);
  const others = listed.filter((other) => String(edgesOf(other)) !== String(own));
  const forbidden = others.length < listed.length;
  const edit = () => ({
    ...document,
    problem: changeForbid(problem, { triangles: forbidden ? others : [...listed, triangle] }),
  });
  return [{ label: forbidden ? "Allow triangle" : "Forbid triangle", edit }];
}
