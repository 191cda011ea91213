// Files that number their nodes, and also label them with numbers. People know such nodes by their labels.
import type { GraphDocument, NodeId, NodeObject } from "../../model/schema.ts";
import { toId } from "../numbers.ts";
import { warning } from "../refusals.ts";
import type { GraphFile } from "../types.ts";

/** Each node's label by its id, if the labels can serve as ids and some label is another node's id. */
function clashingLabels(nodes: (NodeId | NodeObject)[]): Map<NodeId, NodeId> | undefined {
  const isNumbered = (node: NodeId | NodeObject) =>
    typeof node === "object" && /^-?\d+$/.test(String(node.label));
  if (!nodes.some(isNumbered)) return undefined;
  const labels = new Map<NodeId, NodeId>();
  for (const node of nodes) {
    if (typeof node === "object") labels.set(node.id, toId(String(node.label ?? node.id)));
    else labels.set(node, node);
  }
  const clash = [...labels].some(([id, label]) => id !== label && labels.has(label));
  return clash && new Set(labels.values()).size === labels.size ? labels : undefined;
}

function renamed(graph: GraphDocument, nameOf: (id: NodeId) => NodeId): GraphDocument {
  const nodes = graph.nodes?.map((node) => {
    if (typeof node !== "object") return node;
    const { label: _, ...rest } = node;
    return Object.keys(rest).length > 1 ? { ...rest, id: nameOf(node.id) } : nameOf(node.id);
  });
  const edges = graph.edges?.map((edge) =>
    Array.isArray(edge)
      ? (Object.assign([...edge], [nameOf(edge[0]), nameOf(edge[1])]) as typeof edge)
      : { ...edge, source: nameOf(edge.source), target: nameOf(edge.target) },
  );
  return { ...graph, nodes, edges };
}

/** The file with its labels for ids, if the two could be confused. */
export function knownByLabels(file: GraphFile): GraphFile {
  const labels = clashingLabels(file.graph.nodes ?? []);
  if (!labels) return file;
  const nameOf = (id: NodeId) => labels.get(id) ?? id;
  for (const demand of file.network?.demands?.amounts ?? []) demand[0] = nameOf(demand[0]);
  const sentence = "the labels are numbers that differ from the ids. Each node is named by its label.";
  return {
    ...file,
    graph: renamed(file.graph, nameOf),
    warnings: [...file.warnings, warning("labels-as-ids", 0, sentence)],
  };
}
