// Forbidden triangles that are listed one by one.
import { figureOf } from "../kinds/figure.ts";
import type { EditorDocument } from "./document.ts";
import { changeForbid, listedTriangles, type Triangle } from "./edits.ts";
import type { Selection } from "./selection.ts";

/** The nodes of a listed triangle, and its edges: all parallel ones, if it is given by its nodes. */
export function partsOf(document: EditorDocument, triangle: Triangle): Selection {
  const { edges, indexOf } = figureOf(document);
  if (!Array.isArray(triangle)) {
    const known = triangle.edges.filter((e) => e < edges.length);
    return { nodes: [...new Set(known.flatMap((e) => [edges[e].source, edges[e].target]))], edges: known };
  }
  const nodes = triangle.map(indexOf).filter((v) => v >= 0);
  const inside = edges.flatMap(({ source, target }, e) =>
    source !== target && nodes.includes(source) && nodes.includes(target) ? [e] : [],
  );
  return { nodes, edges: inside };
}

const sameSet = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((item) => b.includes(item));

/** The triangle that three selected edges, or else three selected nodes, make. */
export function selectedTriangle(document: EditorDocument, selection: Selection): Triangle | undefined {
  const { nodes } = document.graph;
  const [a, b, c] = selection.edges;
  const ids = selection.nodes.map((v) => nodes[v].id);
  if (selection.edges.length !== 3 && ids.length !== 3) return undefined;
  const triangle: Triangle = selection.edges.length === 3 ? { edges: [a, b, c] } : [ids[0], ids[1], ids[2]];
  const parts = partsOf(document, triangle);
  const figure = figureOf(document);
  const ends = parts.edges.map((e) => [figure.edges[e].source, figure.edges[e].target]);
  const sides = new Set(ends.filter(([u, v]) => u !== v).map((pair) => String(pair.sort())));
  if (parts.nodes.length !== 3 || sides.size !== 3) return undefined;
  // Node ids read better and outlast edits, so indices are only for telling parallel edges apart.
  const [u, v, w] = parts.nodes.map((node) => nodes[node].id);
  return partsOf(document, [u, v, w]).edges.length === 3 ? [u, v, w] : triangle;
}

function positionOf(document: EditorDocument, triangle: Triangle): number {
  const { edges } = partsOf(document, triangle);
  return listedTriangles(document).findIndex((other) => sameSet(partsOf(document, other).edges, edges));
}

export const isForbidden = (document: EditorDocument, triangle: Triangle): boolean =>
  positionOf(document, triangle) >= 0;

/** Forbids a triangle of a factor problem, or allows it again. */
export function toggleTriangle(document: EditorDocument, triangle: Triangle): EditorDocument {
  const listed = listedTriangles(document);
  const at = positionOf(document, triangle);
  return changeForbid(document, { triangles: at < 0 ? [...listed, triangle] : listed.toSpliced(at, 1) });
}
