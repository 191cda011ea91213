// The form of a problem document that the editor works on. It is itself a valid document, so it needs no conversion
// on the way to the solver, a link or a file. Nothing ever changes one: every edit makes a new one.
import * as v from "valibot";
import { BlossomLabError } from "../base/error.ts";
import { layOut } from "../drawing/layout.ts";
import { figureOf } from "../kinds/figure.ts";
import {
  documentSchema,
  type EdgeObject,
  edgeObject,
  type NodeId,
  type NodeObject,
  type ProblemDocument,
} from "../model/schema.ts";
import { readProblem } from "../solver/internal.ts";

export interface EditorNode extends NodeObject {
  x: number;
  y: number;
}

/** Every node is listed and placed, and every node and edge is an object. */
export interface EditorDocument extends ProblemDocument {
  graph: { nodes: EditorNode[]; edges: EdgeObject[]; [other: string]: unknown };
}

export const EMPTY: EditorDocument = {
  version: 1,
  graph: { nodes: [], edges: [] },
  problem: { kind: "matching", objective: "max-weight" },
};

export const sameId = (a: NodeId, b: NodeId): boolean => String(a) === String(b);

/** A copy with `changes` made; a key whose new value is undefined is left out. */
export function patched<T extends object>(value: T, changes: Partial<T>): T {
  const copy = { ...value, ...changes };
  for (const key of Object.keys(changes) as (keyof T)[]) if (copy[key] === undefined) delete copy[key];
  return copy;
}

/** Editing passes through problems that the solver refuses, so only a document of the wrong form is turned away. */
function checkForm(value: unknown): ProblemDocument {
  try {
    readProblem(value);
  } catch (error) {
    const drawable =
      error instanceof BlossomLabError && error.code !== "too-large" && v.is(documentSchema, value);
    if (!drawable || (value.graph.edges && value.graph.links)) throw error;
    const ids = (value.graph.nodes ?? []).map((node) => String(typeof node === "object" ? node.id : node));
    if (new Set(ids).size < ids.length) throw error;
  }
  return value as ProblemDocument;
}

/**
 * Throws the solver's refusal for a document of the wrong form. A node without a position takes the one that it has in
 * `before`, or else is laid out.
 */
export function toEditable(value: unknown, before?: EditorDocument): EditorDocument {
  const document = checkForm(value);
  const { links, edges: given = links ?? [], nodes: listed = [], ...rest } = document.graph;
  const figure = figureOf(document);
  const earlier = new Map(before?.graph.nodes.map((node) => [String(node.id), node]));
  const nodes = figure.nodes.map((node) => {
    const old = node.x === undefined ? earlier.get(String(node.id)) : undefined;
    return old ? { ...node, x: old.x, y: old.y } : node;
  });
  const points = layOut({ nodes, edges: figure.edges });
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
    p === q || (p.id === q.id && p.label === q.label && p.degree === q.degree && p.capacity === q.capacity);
  return (
    a.graph.edges === b.graph.edges &&
    (["problem", "method", "seed", "timeLimit"] as const).every((key) => a[key] === b[key]) &&
    these.length === those.length &&
    these.every((node, i) => sameNode(node, those[i]))
  );
}
