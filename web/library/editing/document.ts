// From any document to the form that the editor works on.

import * as v from "valibot";
import { range } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { isObject } from "../base/objects.ts";
import { layOut } from "../drawing/layout.ts";
import { figureOf } from "../kinds/drawing.ts";
import { solvingOf } from "../kinds/solving.ts";
import type { EditorDocument, EditorNode } from "../model/editable.ts";
import type { Figure, Point } from "../model/frame.ts";
import { isMatrix, listedGraph } from "../model/matrix.ts";
import { documentSchema, edgeObject, type ProblemDocument } from "../model/schema.ts";
import { readProblem } from "../solver/internal.ts";
import { columns } from "./generators.ts";

/** Unless their sides are stated, more nodes than this are easier to see spread out than in two long columns. */
const MOST_IN_COLUMNS = 100;

/** Editing passes through problems that the solver refuses, so only a document of the wrong form is turned away. */
function checkForm(value: unknown): ProblemDocument {
  try {
    // The millions of pairs of a graph of points cannot be of the wrong form.
    const joined = isObject(value) && isObject(value.graph) && value.graph.distances;
    readProblem(joined ? { ...value, graph: { ...(value.graph as object), distances: undefined } } : value);
  } catch (error) {
    const drawable =
      error instanceof BlossomLabError && error.code !== "too-large" && v.is(documentSchema, value);
    if (!drawable || (value.graph.edges && value.graph.links)) throw error;
    if (isMatrix(value.graph) && error.path.startsWith("graph")) throw error;
    const ids = (value.graph.nodes ?? []).map((node) => String(typeof node === "object" ? node.id : node));
    if (new Set(ids).size < ids.length) throw error;
  }
  return value as ProblemDocument;
}

/**
 * For a graph that is written as two sides: its nodes say which they are on, or else no edge starts where another ends.
 * A path or a grid has two sides too, but is better drawn as what it is.
 */
function inTwoColumns({ nodes, edges }: Figure, listed: unknown[]): Point[] | undefined {
  const stated = nodes.map((_, v) => ["row", "column"].indexOf(Object(listed[v]).side));
  const sides = stated.includes(-1) ? nodes.map(() => 0) : stated;
  if (sides !== stated) for (const { target } of edges) sides[target] = 1;
  const [left, right] = [0, 1].map((side) => range(nodes.length).filter((v) => sides[v] === side));
  if (Math.min(left.length, right.length) < (sides === stated ? 1 : 2)) return undefined;
  if (sides !== stated && (nodes.length > MOST_IN_COLUMNS || edges.some(({ source }) => sides[source] === 1)))
    return undefined;
  const places = columns(left.length, right.length);
  const points: Point[] = [];
  for (const [i, v] of [...left, ...right].entries()) points[v] = { x: places[i][0], y: places[i][1] };
  return points;
}

/**
 * Throws the solver's refusal for a document of the wrong form. A node without a position takes the one that it has in
 * `before`, or else is laid out.
 */
export function toEditable(value: unknown, before?: EditorDocument): EditorDocument {
  const document = checkForm(value);
  const { links, edges: given = links ?? [], nodes: listed = [], ...rest } = listedGraph(document.graph);
  const figure = figureOf(document);
  const earlier = new Map(before?.graph.nodes.map((node) => [String(node.id), node]));
  const nodes = figure.nodes.map((node) => {
    const old = node.x === undefined ? earlier.get(String(node.id)) : undefined;
    return old ? { ...node, x: old.x, y: old.y } : node;
  });
  const unplaced = solvingOf(document.problem.kind).isSubgraph && nodes.every(({ x }) => x === undefined);
  const points = (unplaced && inTwoColumns(figure, listed)) || layOut({ nodes, edges: figure.edges });
  const placed = nodes.map(({ id = "", x, y }, i): EditorNode => {
    const own = listed[i];
    const point = points[i];
    const place = point.x === x && point.y === y ? { x, y } : { x: tidy(point.x), y: tidy(point.y) };
    return { ...(typeof own === "object" ? own : { id }), ...place };
  });
  return { ...document, graph: { ...rest, nodes: placed, edges: given.map(edgeObject) } };
}

/** A coordinate without digits that are finer than a pixel, where `pixel` is a pixel's size in the document. */
export function tidy(coordinate: number, pixel = Math.min(1, Math.abs(coordinate) / 100 || 1)): number {
  const places = Math.min(20, Math.max(0, Math.ceil(-Math.log10(pixel))));
  return Number(coordinate.toFixed(places)) || 0;
}

/** Whether the solver would be asked the same: the documents differ at most in positions, title and description. */
export function sameProblem(a: EditorDocument, b: EditorDocument): boolean {
  const [these, those] = [a.graph.nodes, b.graph.nodes];
  const sameNode = (p: EditorNode, q: EditorNode) =>
    p === q ||
    (p.id === q.id &&
      p.label === q.label &&
      p.degree === q.degree &&
      p.capacity === q.capacity &&
      p.at === q.at);
  return (
    a.graph.edges === b.graph.edges &&
    (["problem", "method", "seed", "timeLimit"] as const).every((key) => a[key] === b[key]) &&
    these.length === those.length &&
    these.every((node, i) => sameNode(node, those[i]))
  );
}
