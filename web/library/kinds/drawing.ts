// The kinds of problem as they are drawn and named. It draws what it can of a document that the solver would refuse, so
// that the fault can be shown.

import { cached } from "../base/collections.ts";
import type { Witness } from "../base/error.ts";
import { signed } from "../base/words.ts";
import type { KindDrawing, Summary, Use } from "../model/drawing.ts";
import { type DocumentFigure, edgesOf, listOf } from "../model/figure.ts";
import type { EdgeMark, FigureEdge, FigureNode, Frame, Highlight, Tone } from "../model/frame.ts";
import { listedGraph } from "../model/matrix.ts";
import type { Kind, NodeId, NodeObject, ProblemDocument } from "../model/schema.ts";
import type { Subject } from "../model/step.ts";
import { drawing as factor } from "./factor/drawing.ts";
import { drawing as flow } from "./flow/drawing.ts";
import { drawing as matching } from "./matching/drawing.ts";
import { drawing as paths } from "./paths/drawing.ts";
import { drawing as postman } from "./postman/drawing.ts";
import { drawing as tJoin } from "./t-join/drawing.ts";
import { drawing as tour } from "./tour/drawing.ts";

const KINDS: { [K in Kind]: KindDrawing<K> } = {
  matching,
  factor,
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
};

export function drawingOf({ problem }: ProblemDocument): KindDrawing {
  return (Object.hasOwn(KINDS, problem?.kind) ? KINDS[problem.kind] : matching) as KindDrawing;
}

const isCoordinate = (value: unknown): value is number => typeof value === "number" && Math.abs(value) < 1e15;

function nodeOf(node: NodeObject, kind: KindDrawing): FigureNode {
  const { id, label, x, y } = node;
  const named = (typeof label === "string" && label !== "") || typeof label === "number";
  const made: FigureNode = { id, name: String(named ? label : id) };
  if (isCoordinate(x) && isCoordinate(y)) [made.x, made.y] = [x, y];
  if (node.side === "row" || node.side === "column") made.side = node.side;
  const note = kind.nodeNote?.(node);
  if (note) made.note = note;
  return made;
}

function makeFigure(document: ProblemDocument): DocumentFigure {
  const problem: Partial<Record<string, unknown>> = document.problem ?? {};
  const kind = drawingOf(document);
  const nodes: FigureNode[] = [];
  const numbers = new Map<string, number>();
  const add = (node: NodeObject) => {
    const key = String(node.id);
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, nodes.length);
    return nodes.push(nodeOf(node, kind)) - 1;
  };
  for (const node of listOf(listedGraph(document.graph)?.nodes))
    add(typeof node === "object" && node ? node : { id: node });

  const given = edgesOf(document);
  const weighted =
    problem.objective !== "max-cardinality" && given.some(({ weight }) => weight !== undefined);
  const edges = given.map((edge): FigureEdge => {
    const [source, target] = [add({ id: edge.source }), add({ id: edge.target })];
    return { source, target, ...kind.edge(edge, weighted ? signed(edge.weight ?? 1) : "", document.problem) };
  });

  const indexOf = (id: NodeId) => numbers.get(String(id)) ?? -1;
  for (const end of kind.terminals ?? []) {
    const node = nodes[indexOf(problem[end] as NodeId)];
    if (node) Object.assign(node, { terminal: true, note: end });
  }
  for (const [ids, fact] of kind.nodeFacts?.(document.problem) ?? [])
    for (const id of ids) Object.assign(nodes[indexOf(id)] ?? {}, fact);
  return { nodes, edges, indexOf };
}

/** Cached by the document's identity: replace a document, never change it. */
export const figureOf = cached(makeFigure);

/** The nodes and edges that a refusal or a reason names. */
export function witnessHighlight(document: ProblemDocument, witness: Witness, tone: Tone = "bad"): Highlight {
  const { indexOf } = figureOf(document);
  return { nodes: witness.nodes?.map(indexOf).filter((v) => v >= 0), edges: witness.edges, tone };
}

export function problemInWords(document: ProblemDocument): string {
  return drawingOf(document).title(document.problem, document, figureOf(document));
}

export function summaryOf(subject: Subject): Summary {
  return drawingOf(subject.document).summary(subject, subject.document.problem);
}

/** The problem alone. */
export function problemFrame(document: ProblemDocument): Frame {
  const regions = drawingOf(document).regions?.(document.problem, figureOf(document));
  return regions?.length ? { regions } : {};
}

/** The problem with some edges chosen: indices, one for each use, or with their counts. */
export function solutionFrame(document: ProblemDocument, chosen: readonly (number | Use)[]): Frame {
  const edges: EdgeMark[] = [];
  for (const each of chosen) {
    const { index, count } = typeof each === "number" ? { index: each, count: 1 } : each;
    edges[index] = { count: (edges[index]?.count ?? 0) + count };
  }
  const { carrying } = drawingOf(document);
  if (carrying)
    for (const [e, edge] of edgesOf(document).entries())
      edges[e] = { ...edges[e], label: carrying.label(edge, edges[e]?.count ?? 0, document.problem) };
  return { ...problemFrame(document), edges };
}
