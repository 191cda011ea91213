// The kinds of problem as the solver sees them, and the way from anyone's document to the core's problem.

import { loadParts } from "#extras";
import { show } from "../base/wording.ts";
import { type GraphColumns, readGraph } from "../model/columns.ts";
import type { Warning } from "../model/result.ts";
import type { Kind, ProblemDocument } from "../model/schema.ts";
import { checkDocument } from "../model/shape.ts";
import type { KindSolving, Model } from "../model/solving.ts";
import { integersOf } from "../model/weights.ts";
import { solving as factor } from "./factor/solving.ts";
import { solving as flow } from "./flow/solving.ts";
import { solving as matching } from "./matching/solving.ts";
import { solving as paths } from "./paths/solving.ts";
import { solving as postman } from "./postman/solving.ts";
import { solving as tJoin } from "./t-join/solving.ts";
import { solving as tour } from "./tour/solving.ts";

export const KIND_SOLVING = {
  matching,
  factor,
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
} satisfies {
  [K in Kind]: KindSolving<K>;
};

export const solvingOf = (kind: Kind) => KIND_SOLVING[kind] as KindSolving;

function warnOfIgnoredFields(
  { problem: { kind }, graph }: ProblemDocument,
  columns: GraphColumns,
  warnings: Warning[],
) {
  const { nodeFields, edgeFields, directed = false } = solvingOf(kind);
  const look = (
    items: Map<number, Record<string, unknown>>,
    field: string,
    pathOf: (index: number) => string,
  ) => {
    if (items.size === 0) return;
    const found = [...items].find(([, item]) => item[field] !== undefined);
    const message = `${show(field)} plays no part in a ${kind} problem.`;
    if (found) warnings.push({ code: "ignored-field", message, path: pathOf(found[0]) });
  };
  for (const field of ["degree", "capacity"])
    if (!nodeFields.includes(field)) look(columns.boundedNodes, field, (v) => columns.nodePath(v, field));
  for (const field of ["lower", "costs", "ends"])
    if (!edgeFields.includes(field)) look(columns.flowEdges, field, (e) => columns.edgePath(e, field));
  const pin = [...columns.flowEdges].find(([, edge]) => edge.pinned === true);
  if (pin) {
    const message =
      "This answer takes no account of pins, which only the playground's matchings and factors obey.";
    warnings.push({ code: "ignored-field", message, path: columns.edgePath(pin[0], "pinned") });
  }
  if (graph.directed !== !directed) return;
  const message = graph.directed
    ? `The graph is directed, but direction plays no part in a ${kind} problem.`
    : `The graph is marked undirected, but ${kind} runs along each edge from its source to its target only.`;
  warnings.push({ code: "direction-ignored", message, path: "graph.directed" });
}

/** Loads what these documents' kinds and methods need. Gives nothing if there is nothing to wait for. */
export const loadPartsFor = (...documents: (Partial<ProblemDocument> | undefined)[]) =>
  loadParts(...documents.flatMap((document) => [document?.problem?.kind, document?.method]));

/** A checked document with its graph in arrays. That much can be done before its kind has been loaded. */
export interface OpenedProblem {
  document: ProblemDocument;
  columns: GraphColumns;
  warnings: Warning[];
}

export function openProblem(value: unknown): OpenedProblem {
  const document = checkDocument(value);
  const warnings: Warning[] = [];
  return { document, columns: readGraph(document.graph, warnings), warnings };
}

/** Checks a problem and numbers its nodes. Throws a BlossomLabError that names the place and the cause. */
export const readProblem = (value: unknown): Model => modelOf(openProblem(value));

export function modelOf({ document, columns, warnings }: OpenedProblem): Model {
  const kind = solvingOf(document.problem.kind);
  warnOfIgnoredFields(document, columns, warnings);
  const { core, graph, weights, sense = 1, degrees } = kind.read(document.problem, columns);
  const { nodes } = columns;
  const { source, target, weight, capacity } = graph;
  const { low = new Float64Array(), high = new Float64Array() } = degrees ?? {};
  return {
    document,
    kind,
    core,
    warnings,
    ids: nodes.ids,
    indexOf: (id) => nodes.indexOf(id),
    source,
    target,
    exponent: weights?.exponent ?? 0,
    sense,
    capacity,
    low,
    high,
    get weight() {
      return integersOf(weight);
    },
  };
}
