// Problem documents, and graphs as NetworkX, D3, Cytoscape, vis.js and graphology save them.

import { isObject } from "../../base/objects.ts";
import { isMatrix, listedGraph } from "../../model/matrix.ts";
import type { GraphDocument, ProblemDocument } from "../../model/schema.ts";
import { GraphBuilder } from "../builder.ts";
import { parseJsonValues } from "../json-text.ts";
import { invalid, warning } from "../refusals.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";

type Fields = Record<string, unknown>;

const END_NAMES = new Set(["source", "target", "from", "to"]);

const isScalar = (value: unknown) => typeof value === "string" || typeof value === "number";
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

/** A field as a builder takes it; empty if it means nothing to us. */
function textOf(name: string, value: unknown): string {
  if (isScalar(value)) return String(value);
  if (Array.isArray(value) && value.every(isScalar)) return value.join(name === "degree" ? ".." : " ");
  return name === "weight" && value !== null ? JSON.stringify(value) : "";
}

function nodeAttributes(fields: Fields): [string, string][] {
  const [x, y] = Array.isArray(fields.pos) ? fields.pos : [];
  const all: Fields = y === undefined ? fields : { x, y, ...fields };
  return Object.keys(all).map((name) => [name, textOf(name, all[name])]);
}

/** NetworkX writes a grid's node as [0, 1], and a running D3 layout puts whole nodes at an edge's ends. */
function nameOf(value: unknown, place: string, field: string): string {
  if (isScalar(value)) return String(value);
  if (Array.isArray(value) && value.every(isScalar)) return `(${value.join(", ")})`;
  if (isObject(value) && isScalar(value.id)) return String(value.id);
  throw invalid(
    `${place}.${field}`,
    value === undefined ? "this is missing." : "a node's id must be a string or a number.",
  );
}

function listAt(value: unknown, place: string): unknown[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw invalid(place, "this must be a list.");
  return value;
}

function readNodeLink(given: Fields, options: ReadOptions): GraphFile {
  const builder = new GraphBuilder(options);
  const key = "links" in given && !("edges" in given) ? "links" : "edges";
  // JSON Graph Format keys its nodes by id.
  const nodes = isObject(given.nodes)
    ? Object.entries(given.nodes).map(([id, node]) => ({ ...(isObject(node) && node), id }))
    : listAt(given.nodes, "nodes");
  const edges = listAt(given[key], key).map((edge) => (isObject(edge) ? flatten(edge) : edge));
  const firstEnd = isObject(edges[0]) ? edges[0].source : undefined;
  nodes.forEach((node, v) => {
    const place = `nodes[${v}]`;
    const fields = isObject(node) ? flatten(node) : { id: node };
    // In D3's older files nodes have only a name, and links give their positions in the list.
    const id = fields.id ?? fields.key ?? (typeof firstEnd === "string" ? fields.name : v);
    const name = nameOf(id, place, "id");
    if (builder.hasNode(name)) throw invalid(place, `the node ${JSON.stringify(name)} is listed twice.`);
    builder.node(name, place, nodeAttributes(fields));
  });
  let strangers = 0;
  edges.forEach((edge, e) => {
    const place = `${key}[${e}]`;
    let fields: Fields;
    if (isObject(edge)) fields = edge;
    else if (Array.isArray(edge) && (edge.length === 2 || edge.length === 3))
      fields = {
        ...(isObject(edge[2]) ? edge[2] : { weight: edge[2] ?? null }),
        source: edge[0],
        target: edge[1],
      };
    else
      throw invalid(
        place,
        'an edge is [source, target], [source, target, weight] or an object with "source" and "target".',
      );
    const source = nameOf(fields.source ?? fields.from, place, "source");
    const target = nameOf(fields.target ?? fields.to, place, "target");
    if (
      strangers === e &&
      typeof firstEnd === "number" &&
      !(builder.hasNode(source) && builder.hasNode(target))
    )
      strangers++;
    builder.edge(source, target, place);
    for (const name in fields) if (!END_NAMES.has(name)) builder.set(name, textOf(name, fields[name]));
  });
  if (strangers > 0 && strangers === edges.length && nodes.length > 0) {
    const sentence =
      "no edge joins two listed nodes. The numbers at their ends were read as ids, not as positions in the list of nodes.";
    builder.warnings.push(warning("unlisted-nodes", key, sentence));
  }
  builder.directed =
    given.directed === true || (isObject(given.options) && given.options.type === "directed");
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
    return [readDocument(value, options)];
  }
  if ("adjacency" in value)
    throw invalid(
      "adjacency",
      "this is NetworkX's adjacency form. Save the graph with node_link_data instead.",
    );
  if ("certificate" in value) throw invalid(0, "this is a result, not a problem or a graph.");
  return ["elements" in value ? readCytoscape(value, options) : readNodeLink(value, options)];
}

/** A list of edges as Python prints it, [('a', 'b', 3), …], in JSON's spelling. */
function fromPython(text: string): string {
  if (!/^\s*\[\s*\(/.test(text)) return text;
  const respelt = (word: string) =>
    word === "(" ? "[" : word === ")" ? "]" : word[0] === "'" ? JSON.stringify(word.slice(1, -1)) : word;
  return text.replace(/[()]|'[^'\\\n]{0,1000}'|"[^"\n]{0,1000}"/g, respelt);
}

export const read: Reader = (text, options) => {
  const values = parseJsonValues(fromPython(text));
  const isEdge = (value: unknown) =>
    Array.isArray(value) ? isScalar(value[0]) : isObject(value) && ("source" in value || "from" in value);
  // JSON Lines holds a graph a line, or an edge a line.
  if (values.length > 1 && values.every(isEdge)) return [readNodeLink({ edges: values }, options)];
  return values.flatMap((value) => readJsonValue(value, options));
};
