import type { EdgeObject, GraphDocument, NodeId, NodeObject } from "../../model/schema.ts";
import { fieldText, markGraph } from "./marked.ts";

/** Which attributes an edge list holds. */
export interface ListedFields {
  /** Those of edges that stand as bare numbers after the ends. */
  columns: readonly string[];
  /** Those that are written as `capacity=3`. */
  edges: readonly string[];
  nodes: readonly string[];
}

const WEIGHTS_ALONE: ListedFields = { columns: ["weight"], edges: [], nodes: [] };

function idText(id: NodeId): string {
  const text = String(id);
  return /^(?:-?\d+|[\p{L}_][\p{L}\d_.']*)$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

function named(item: NodeObject | EdgeObject, fields: readonly string[]): string[] {
  return fields.flatMap((field) => {
    const text = fieldText(item, field);
    return text === undefined ? [] : `${field}=${text.replaceAll(" ", ",")}`;
  });
}

/** One edge a line, then each node that has no edges or has a listed attribute. It holds no positions or labels. */
export function writeEdgeList(graph: GraphDocument, fields = WEIGHTS_ALONE): string {
  const { nodes, edges } = markGraph(graph);
  const ends = new Set(edges.flatMap(({ source, target }) => [String(source), String(target)]));
  const edgeLines = edges.map((edge) => {
    const numbers = fields.columns.map((field) => fieldText(edge, field));
    // Weights and capacities are both 1 by default, so that is what holds a column's place.
    const bare = numbers.slice(0, numbers.findLastIndex(Boolean) + 1).map((text = "1") => text);
    return [idText(edge.source), idText(edge.target), ...bare, ...named(edge, fields.edges)];
  });
  const nodeLines = nodes.flatMap((node) => {
    const own = named(node, fields.nodes);
    return own.length > 0 || !ends.has(String(node.id)) ? [[idText(node.id), ...own]] : [];
  });
  return [...edgeLines, ...nodeLines].map((words) => `${words.join(" ")}\n`).join("");
}
