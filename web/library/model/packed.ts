// Millions of plain edges in typed arrays, which take a fifth of the memory of a list for each. To any code that does not
// ask for them, a packed graph is a graph like any other: its `edges` are spelt out when they are first looked at.
import type { GraphDocument, NodeId } from "./schema.ts";

type Edge = NonNullable<GraphDocument["edges"]>[number];

export interface PackedEdges {
  /** Numbered as the solver numbers them: the listed nodes, then the rest as edges name them. */
  ids: NodeId[];
  source: Int32Array;
  target: Int32Array;
  /** Finite. Absent if no edge has a weight. */
  weight?: Float64Array;
}

interface Pack {
  /** The graph's other fields. */
  rest: GraphDocument;
  edges: PackedEdges;
}

const packs = new WeakMap<GraphDocument, Pack>();

function packedEdge({ ids, source, target, weight }: PackedEdges, e: number): Edge {
  return weight ? [ids[source[e]], ids[target[e]], weight[e]] : [ids[source[e]], ids[target[e]]];
}

export function packedGraph(rest: GraphDocument, edges: PackedEdges): GraphDocument {
  const unpack = (value: Edge[]) => {
    // Whoever holds the list may change it, so from now on it alone counts.
    packs.delete(graph);
    Reflect.defineProperty(graph, "edges", { value, writable: true });
    list = value;
    return value;
  };
  let list: Edge[] | undefined;
  const graph: GraphDocument = {
    ...rest,
    get edges() {
      const { source } = edges;
      return list ?? unpack(Array.from(source, (_, e) => packedEdge(edges, e)));
    },
    set edges(value) {
      unpack(value);
    },
  };
  const { edges: _, ...others } = rest;
  packs.set(graph, { rest: others, edges });
  return graph;
}

/** The parts of a graph that is still packed. */
export const packOf = (graph: GraphDocument) => packs.get(graph);

/** Those listed, then those that only edges name. */
export const allNodes = ({ rest: { nodes = [] }, edges }: Pack) =>
  nodes.concat(edges.ids.slice(nodes.length));

/** How many edges a graph lists. It leaves a packed one packed. */
export const listedEdgeCount = (graph: GraphDocument): number =>
  packOf(graph)?.edges.source.length ?? (graph.edges ?? graph.links)?.length ?? 0;

/** The edges that a graph lists, one at a time. It leaves a packed one packed. */
export function listedEdges(graph: GraphDocument): (index: number) => Edge {
  const packed = packOf(graph)?.edges;
  if (packed) return (e) => packedEdge(packed, e);
  const list = graph.edges ?? graph.links ?? [];
  return (e) => list[e];
}
