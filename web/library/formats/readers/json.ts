// Problem documents, and graphs as NetworkX, D3, Cytoscape, vis.js and graphology save them.

import { isObject } from "../../base/objects.ts";
import { isMatrix, listedGraph } from "../../model/matrix.ts";
import type { GraphDocument, ProblemDocument } from "../../model/schema.ts";
import { GraphBuilder } from "../builder.ts";
import { parseJsonValues } from "../json-text.ts";
import { invalid, warning } from "../refusals.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { attributesOf, type Fields, isScalar, nameOf, textOf } from "./json-fields.ts";
import { listsNeighbours, readNeighbours } from "./json-neighbours.ts";
import { fromPython } from "./python.ts";

const DOCUMENT_KEYS = ["graph", "problem", "exercise", "exercises", "error"];
const END_NAMES = new Set(["source", "target", "from", "to"]);

const holdsGraph = (value: unknown): value is Fields =>
  isObject(value) && ["nodes", "edges", "links", "elements"].some((key) => key in value);

/** One level of fields, wherever the saving program nests them. */
function flatten(item: Fields): Fields {
  if (!(item.data ?? item.attributes ?? item.metadata ?? item.position)) return item;
  const [position, attributes, metadata, data] = [
    item.position,
    item.attributes,
    item.metadata,
    item.data,
  ].map((inner) => (isObject(inner) ? inner : {}));
  return { ...position, ...attributes, ...metadata, ...data, ...item };
}

function nodeAttributes(fields: Fields): [string, string][] {
  const [x, y] = Array.isArray(fields.pos) ? fields.pos : [];
  return attributesOf(y === undefined ? fields : { x, y, ...fields });
}

function listAt(value: unknown, place: string): unknown[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw invalid(place, "this must be a list.");
  return value;
}

function edgeFields(edge: unknown, place: string): Fields {
  if (isObject(edge)) return flatten(edge);
  if (Array.isArray(edge) && (edge.length === 2 || edge.length === 3))
    return {
      ...(isObject(edge[2]) ? edge[2] : { weight: edge[2] ?? null }),
      source: edge[0],
      target: edge[1],
    };
  throw invalid(
    place,
    'an edge is [source, target], [source, target, weight] or an object with "source" and "target".',
  );
}

/** Whether the edges' ends are positions in the list of nodes, as NetworkX 1 and D3 write them, and cannot be ids. */
function endsArePositions(edges: Fields[], count: number, builder: GraphBuilder, key: string): boolean {
  const everyEnd = (holds: (end: unknown) => boolean) =>
    edges.every((edge) => holds(edge.source) && holds(edge.target));
  const isListed = (end: unknown) => builder.hasNode(String(end));
  if (!everyEnd((end) => Number.isInteger(end) && Number(end) >= 0 && Number(end) < count)) return false;
  return !everyEnd(isListed) && (key === "links" || everyEnd((end) => !isListed(end)));
}

/** NetworkX's adjacency form has a list of neighbours for each node, so an undirected edge is there twice. */
function adjacentEdges(given: Fields, names: string[]): Fields[] {
  const position = new Map(names.map((name, v) => [name, v]));
  return listAt(given.adjacency, "adjacency").flatMap((list, v) =>
    listAt(list, `adjacency[${v}]`).flatMap((neighbour, i) => {
      const { id, ...fields }: Fields = isObject(neighbour) ? neighbour : { id: neighbour };
      const target = nameOf(id, `adjacency[${v}][${i}].id`);
      return given.directed === true || (position.get(target) ?? v) >= v
        ? [{ ...fields, source: names[v], target }]
        : [];
    }),
  );
}

function readNodeLink(given: Fields, options: ReadOptions): GraphFile {
  const builder = new GraphBuilder(options);
  const key = ["edges", "links", "adjacency"].find((name) => name in given) ?? "edges";
  // JSON Graph Format keys its nodes by id.
  const nodes = isObject(given.nodes)
    ? Object.entries(given.nodes).map(([id, node]) => ({ ...(isObject(node) && node), id }))
    : listAt(given.nodes, "nodes");
  const listed =
    key === "adjacency" ? [] : listAt(given[key], key).map((edge, e) => edgeFields(edge, `${key}[${e}]`));
  const firstEnd = Array.isArray((given[key] as unknown[] | undefined)?.[0]) ? undefined : listed[0]?.source;
  const names = nodes.map((node, v) => {
    const place = `nodes[${v}]`;
    const fields = isObject(node) ? flatten(node) : { id: node };
    // In D3's older files nodes have only a name, and links give their positions in the list.
    const name = nameOf(
      fields.id ?? fields.key ?? (typeof firstEnd === "string" ? fields.name : v),
      `${place}.id`,
    );
    if (builder.hasNode(name)) throw invalid(place, `the node ${JSON.stringify(name)} is listed twice.`);
    builder.node(name, place, nodeAttributes(fields));
    return name;
  });
  const edges = key === "adjacency" ? adjacentEdges(given, names) : listed;
  const byPosition = endsArePositions(edges, names.length, builder, key);
  const type = isObject(given.options) ? given.options.type : undefined;
  let strangers = 0;
  edges.forEach((fields, e) => {
    const place = `${key}[${e}]`;
    const source = byPosition
      ? names[Number(fields.source)]
      : nameOf(fields.source ?? fields.from, `${place}.source`);
    const target = byPosition
      ? names[Number(fields.target)]
      : nameOf(fields.target ?? fields.to, `${place}.target`);
    if (
      strangers === e &&
      typeof firstEnd === "number" &&
      !(builder.hasNode(source) && builder.hasNode(target))
    )
      strangers++;
    builder.edge(source, target, place);
    for (const name in fields) if (!END_NAMES.has(name)) builder.set(name, textOf(name, fields[name]));
    const directed = fields.undirected === true ? false : (fields.directed ?? given.directed);
    if (typeof directed === "boolean") builder.orient(directed);
  });
  if (byPosition) {
    const sentence =
      "the numbers at the edges' ends are not the nodes' ids, and were read as positions in the list of nodes.";
    builder.warnings.push(warning("ends-as-positions", key, sentence));
  } else if (strangers > 0 && strangers === edges.length && nodes.length > 0) {
    const sentence =
      "no edge joins two listed nodes. The numbers at their ends were read as ids, not as positions in the list of nodes.";
    builder.warnings.push(warning("unlisted-nodes", key, sentence));
  }
  builder.directed ||= given.directed === true || type === "directed";
  builder.undirected = type === "undirected";
  // Only NetworkX writes this key.
  if ("multigraph" in given) builder.usualCapacity = "unbounded";
  const name = isObject(given.graph) ? given.graph.name : undefined;
  if (typeof name === "string") builder.title = name;
  return builder.finish("json");
}

function readCytoscape({ elements, ...rest }: Fields, options: ReadOptions): GraphFile {
  if (isObject(elements)) return readNodeLink({ ...rest, ...elements }, options);
  const isEdge = (item: unknown) => isObject(item) && "source" in flatten(item);
  const all = listAt(elements, "elements");
  return readNodeLink({ nodes: all.filter((item) => !isEdge(item)), edges: all.filter(isEdge) }, options);
}

/** A document goes to the solver untouched, unless the user picks other attributes from it. */
function readDocument(given: Fields, options: ReadOptions): GraphFile {
  const picked = (options.weight ?? options.capacity) !== undefined && isObject(given.graph);
  const read = picked ? readNodeLink(listedGraph(given.graph as Fields), options) : undefined;
  const document = (read ? { ...given, graph: read.graph } : given) as ProblemDocument;
  return {
    format: "json",
    graph: document.graph as GraphDocument,
    document,
    ...(isObject(given.problem) && { problem: document.problem }),
    ...(typeof given.title === "string" && { title: given.title }),
    warnings: read?.warnings ?? [],
  };
}

/** What one JSON value holds. */
export function readJsonValue(value: unknown, options: ReadOptions): GraphFile[] {
  if (Array.isArray(value)) {
    const graphs =
      value.length > 0 && value.every((item) => holdsGraph(item) || (isObject(item) && "graph" in item));
    if (graphs) return value.flatMap((item) => readJsonValue(item, options));
    return [readNodeLink({ edges: value }, options)];
  }
  if (!isObject(value)) throw invalid(0, "the JSON must be a problem, a node-link graph or a list of edges.");
  if (isMatrix(value) && !("problem" in value || "graph" in value))
    return [readDocument({ graph: value }, options)];
  if ("problem" in value || !holdsGraph(value)) {
    if (Array.isArray(value.graphs))
      return value.graphs.filter(holdsGraph).map((graph) => readNodeLink(graph, options));
    if (!("problem" in value) && isObject(value.graph) && isObject(value.graph.nodes))
      return [readNodeLink(value.graph, options)];
    const isDocument = DOCUMENT_KEYS.some((name) => name in value);
    return [
      !isDocument && listsNeighbours(value) ? readNeighbours(value, options) : readDocument(value, options),
    ];
  }
  if ("certificate" in value) throw invalid(0, "this is a result, not a problem or a graph.");
  return ["elements" in value ? readCytoscape(value, options) : readNodeLink(value, options)];
}

export const read: Reader = (text, options) => {
  const values = parseJsonValues(fromPython(text));
  const isEdge = (value: unknown) =>
    Array.isArray(value) ? isScalar(value[0]) : isObject(value) && ("source" in value || "from" in value);
  // JSON Lines holds a graph a line, or an edge a line.
  if (values.length > 1 && values.every(isEdge)) return [readNodeLink({ edges: values }, options)];
  return values.flatMap((value) => readJsonValue(value, options));
};
