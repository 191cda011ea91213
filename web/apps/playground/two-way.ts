// A flow runs along each edge from its source to its target, which an undirected drawing never meant.

import { cached } from "../../library/base/collections.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import { type EditorDocument, withGraph } from "../../library/model/editable.ts";
import type { EdgeObject } from "../../library/model/schema.ts";

export const isDirected = ({ problem }: EditorDocument) => solvingOf(problem.kind).directed === true;

/** The way back along each edge that has none. An edge with a lower bound or with `ends` is meant to have a direction. */
export const waysBack = cached((document: EditorDocument): EdgeObject[] => {
  const keyOf = ({ source, target }: EdgeObject) => JSON.stringify([String(source), String(target)]);
  const { edges } = document.graph;
  const present = new Set(edges.map(keyOf));
  return edges
    .filter(({ lower, ends }) => !lower && !ends)
    .map(({ id: _, ...edge }) => ({ ...edge, source: edge.target, target: edge.source }))
    .filter((edge) => !present.has(keyOf(edge)));
});

export const madeTwoWay = (document: EditorDocument): Transaction => ({
  label: "Make the edges two-way",
  document: withGraph(document, { edges: [...document.graph.edges, ...waysBack(document)] }),
});
