// Reads nodes and edges into columns. The common shapes take a short path; anything else goes through the schema.

import type { CoreGraph } from "../../../wasm/runtime/protocol.ts";
import { LIMITS } from "../base/limits.ts";
import { isObject } from "../base/objects.ts";
import { didYouMean, invalid, nearest, show, tooLarge } from "../base/wording.ts";
import { isMatrix, isRow } from "./matrix.ts";
import { readMatrix } from "./matrix-cells.ts";
import { isId, NodeTable } from "./node-table.ts";
import { eachUnlistedPair, pairCount, pointsOf } from "./points.ts";
import type { Warning } from "./result.ts";
import type { NodeId } from "./schema.ts";
import { type EdgeObject, edgeSchema, type GraphDocument, type NodeObject, nodeSchema } from "./schema.ts";
import { checkShape } from "./shape.ts";
import { type ScaledWeights, scaleWeights } from "./weights.ts";

export interface GraphColumns {
  nodes: NodeTable;
  source: Int32Array;
  target: Int32Array;
  capacity: Float64Array;
  /** NaN where the weight is in `textWeights`. */
  weight: Float64Array;
  textWeights: Map<number, string>;
  /** The nodes with a degree or capacity, and the edges with a field that only flows or the playground use. */
  boundedNodes: Map<number, NodeObject>;
  flowEdges: Map<number, EdgeObject>;
  /** The path to a field of an edge, in whichever way that edge is written. */
  edgePath(index: number, field?: string): string;
  nodePath(index: number, field: string): string;
}

const NODE_KEYS = Object.keys(nodeSchema.entries);
const EDGE_KEYS = Object.keys(edgeSchema.entries);
const GRAPH_KEYS = ["nodes", "edges", "links", "matrix", "directed"];
const TUPLE_FIELDS = ["source", "target", "weight"];

const isCount = (value: unknown): value is number =>
  typeof value === "number" && value >>> 0 === value && value <= LIMITS.count;

/** The schema is that of JSON, where a large weight is written as text. */
function withoutBigInts(edge: Record<string, unknown>): Record<string, unknown> {
  const text = (weight: unknown) => (typeof weight === "bigint" ? String(weight) : weight);
  const { weight, costs } = edge;
  return { ...edge, weight: text(weight), costs: Array.isArray(costs) ? costs.map(text) : costs };
}

/** Warns once for each unknown key that is close to a known one. */
function spellChecker(known: string[], warnings: Warning[]): (item: object, path: () => string) => void {
  let seen: Set<string> | undefined;
  return (item, path) => {
    for (const key in item) {
      if (known.includes(key)) continue;
      seen ??= new Set();
      if (seen.has(key)) continue;
      seen.add(key);
      const guess = nearest(key, known);
      if (!guess || guess in item) continue;
      const message = `${show(key)} is ignored. Did you mean ${show(guess)}?`;
      warnings.push({ code: "unknown-key", message, path: `${path()}.${key}` });
    }
  };
}

function listAt(graph: GraphDocument, key: string, limit: number): unknown[] {
  const list = graph[key] === undefined ? [] : graph[key];
  if (!Array.isArray(list)) throw invalid(`graph.${key}`, `graph.${key} must be a list, not ${show(list)}.`);
  if (list.length > limit)
    throw tooLarge(`graph.${key}`, `The graph has ${list.length} ${key}; the limit is ${limit}.`);
  return list;
}

/** A matrix has numbered its nodes already. For one, `places` is given, and learns where each node is in the list. */
function readNodes(
  list: unknown[],
  columns: GraphColumns,
  warnings: Warning[],
  places?: Map<number, number>,
): void {
  const spellCheck = spellChecker(NODE_KEYS, warnings);
  let i = 0;
  const path = () => `graph.nodes[${i}]`;
  for (; i < list.length; i++) {
    const node = list[i];
    let id = node;
    if (isObject(node)) {
      id = node.id;
      const plain =
        isId(id) && node.capacity === undefined && (node.degree === undefined || isCount(node.degree));
      if (!plain) checkShape(nodeSchema, node, path());
      spellCheck(node, path);
    }
    const index = places && isId(id) ? nodeNamed(id, path(), columns) : columns.nodes.ensure(id);
    if (index < 0)
      throw invalid(path(), `A node must be a string, an integer or an object with "id", not ${show(node)}.`);
    const first = places ? (places.get(index) ?? i) : index;
    if (first !== i)
      throw invalid(path(), `The node ${show(id)} is listed twice, first as graph.nodes[${first}].`);
    places?.set(index, i);
    if (isObject(node) && (node.degree !== undefined || node.capacity !== undefined))
      columns.boundedNodes.set(index, node as NodeObject);
  }
}

function readEdges(list: unknown[], columns: GraphColumns, warnings: Warning[]): void {
  const { nodes, source, target, weight, capacity, edgePath } = columns;
  const spellCheck = spellChecker(EDGE_KEYS, warnings);
  let i = 0;
  const path = () => edgePath(i);
  for (; i < list.length; i++) {
    const edge = list[i];
    let given: unknown;
    if (isRow(edge) && (edge.length === 3 || edge.length === 2)) {
      source[i] = nodes.ensure(edge[0]);
      target[i] = nodes.ensure(edge[1]);
      given = edge[2];
    } else if (isObject(edge) && !isRow(edge)) {
      source[i] = nodes.ensure(edge.source);
      target[i] = nodes.ensure(edge.target);
      given = edge.weight;
      const forFlows =
        edge.lower !== undefined ||
        edge.costs !== undefined ||
        edge.ends !== undefined ||
        edge.pinned === true;
      const plain = edge.capacity === undefined || edge.capacity === "unbounded" || isCount(edge.capacity);
      if (forFlows || !plain || source[i] < 0 || target[i] < 0)
        checkShape(edgeSchema, withoutBigInts(edge), path());
      if (forFlows) columns.flowEdges.set(i, edge as EdgeObject);
      if (edge.capacity !== undefined)
        capacity[i] = edge.capacity === "unbounded" ? Infinity : (edge.capacity as number);
      spellCheck(edge, path);
    } else {
      throw invalid(
        path(),
        `An edge must be [source, target], [source, target, weight] or an object, not ${show(edge)}.`,
      );
    }
    if (source[i] < 0 || target[i] < 0) {
      const side = source[i] < 0 ? 0 : 1;
      const message = `An edge's ${TUPLE_FIELDS[side]} must be a string or an integer, not ${show((edge as unknown[])[side])}.`;
      throw invalid(edgePath(i, TUPLE_FIELDS[side]), message);
    }
    if (typeof given === "number" && Number.isFinite(given)) {
      weight[i] = given;
    } else if (typeof given === "string" || typeof given === "bigint") {
      weight[i] = Number.NaN;
      columns.textWeights.set(i, String(given));
    } else if (given === undefined) {
      weight[i] = 1;
    } else {
      throw invalid(
        edgePath(i, "weight"),
        `A weight must be a finite number or a decimal string, not ${show(given)}.`,
      );
    }
  }
}

function emptyEdges(key: string, edges: unknown[], nodeCount: number) {
  return {
    nodes: new NodeTable(nodeCount + 2 * edges.length),
    source: new Int32Array(edges.length),
    target: new Int32Array(edges.length),
    weight: new Float64Array(edges.length),
    textWeights: new Map<number, string>(),
    edgePath(index: number, field?: string) {
      const inTuple = field && isRow(edges[index]) ? TUPLE_FIELDS.indexOf(field) : -1;
      return `graph.${key}[${index}]${inTuple >= 0 ? `[${inTuple}]` : field ? `.${field}` : ""}`;
    },
  };
}

export function readGraph(graph: GraphDocument, warnings: Warning[]): GraphColumns {
  if (graph.edges !== undefined && graph.links !== undefined) {
    throw invalid("graph.links", 'The graph has both "edges" and "links". They mean the same, so give one.');
  }
  const fromMatrix = isMatrix(graph);
  spellChecker(fromMatrix ? [...GRAPH_KEYS, "rows", "columns"] : GRAPH_KEYS, warnings)(graph, () => "graph");
  const key = graph.links === undefined ? "edges" : "links";
  if (!fromMatrix && graph.matrix !== undefined) {
    const message = `"matrix" is ignored, because the graph has "${key}". Give one or the other.`;
    warnings.push({ code: "ignored-field", message, path: "graph.matrix" });
  }
  const stray = Object.keys(graph).find((name) => name !== "nodes" && isRow(graph[name]));
  if (stray && !fromMatrix && graph[key] === undefined && !nearest(stray, GRAPH_KEYS)) {
    const message = `${show(stray)} is ignored, so the graph has no edges. Give them as "edges" or "matrix".`;
    warnings.push({ code: "unknown-key", message, path: `graph.${stray}` });
  }
  const nodes = listAt(graph, "nodes", LIMITS.nodes);
  const edges = listAt(graph, key, LIMITS.edges);
  const read = fromMatrix ? readMatrix(graph) : emptyEdges(key, edges, nodes.length);
  const places = fromMatrix ? new Map<number, number>() : undefined;
  // A spread comes last wherever every call passes, since V8 is slow to add fields after one.
  const columns: GraphColumns = {
    capacity: ones(read.source.length),
    boundedNodes: new Map(),
    flowEdges: new Map(),
    nodePath: (index, field) => `graph.nodes[${places?.get(index) ?? index}].${field}`,
    ...read,
  };
  readNodes(nodes, columns, warnings, places);
  readEdges(edges, columns, warnings);
  const count = columns.nodes.ids.length;
  if (count > LIMITS.nodes)
    throw tooLarge("graph", `The graph has ${count} nodes; the limit is ${LIMITS.nodes}.`);
  return fromMatrix ? columns : joinPoints(graph, columns);
}

/** Adds an edge for each pair of points that has none, without making an object for any. */
function joinPoints(graph: GraphDocument, listed: GraphColumns): GraphColumns {
  const points = pointsOf(graph);
  if (!points) return listed;
  let count = listed.source.length;
  const room = count + pairCount(points.numbers.length);
  const [source, target] = [new Int32Array(room), new Int32Array(room)];
  const [weight, capacity] = [new Float64Array(room), ones(room)];
  for (const [key, all] of Object.entries({ source, target, weight, capacity }))
    all.set(listed[key as "source"]);
  eachUnlistedPair(points, listed, (u, v, distance) => {
    source[count] = u;
    target[count] = v;
    weight[count++] = distance;
  });
  const used = <T extends Int32Array | Float64Array>(all: T) => all.subarray(0, count) as T;
  return {
    ...listed,
    source: used(source),
    target: used(target),
    weight: used(weight),
    capacity: used(capacity),
  };
}

export const ones = (length: number) => new Float64Array(length).fill(1);

export function coreGraph<Weights>(
  { nodes, source, target, capacity }: GraphColumns,
  weight: Weights,
): CoreGraph<Weights> {
  return { nodeCount: nodes.ids.length, source, target, weight, capacity };
}

export function edgeWeights(columns: GraphColumns): ScaledWeights {
  return scaleWeights(columns.weight, columns.textWeights, (e) => columns.edgePath(e, "weight"));
}

export function nodeNamed(id: NodeId, path: string, { nodes }: GraphColumns): number {
  const index = nodes.indexOf(id);
  if (index >= 0) return index;
  throw invalid(
    path,
    `The graph has no node ${show(id)}.${didYouMean(id, nodes.ids.slice(0, 10_000).map(String))}`,
  );
}
