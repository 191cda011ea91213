// For a file that cannot just say that all points are joined.

import { packedGraph } from "../model/packed.ts";
import { eachUnlistedPair, pairCount, pointsOf } from "../model/points.ts";
import { edgeObject, type GraphDocument } from "../model/schema.ts";

/** The same graph with every pair of its points listed, after its own edges. */
export function withAllPairs(graph: GraphDocument): GraphDocument {
  const points = pointsOf(graph);
  if (!points) return graph;
  const { distances: _, links, edges: own = links ?? [], ...rest } = graph;
  const ids = (graph.nodes ?? []).map((node) => (typeof node === "object" ? node.id : node));
  if (own.length === 0) {
    const count = pairCount(points.numbers.length);
    const [source, target, weight] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
    let e = 0;
    eachUnlistedPair(points, { source: [], target: [] }, (u, v, distance) => {
      source[e] = u;
      target[e] = v;
      weight[e++] = distance;
    });
    return packedGraph(rest, { ids, source, target, weight });
  }
  const numbers = new Map(ids.map((id, v) => [String(id), v]));
  const ends = (end: "source" | "target") =>
    own.map((edge) => numbers.get(String(edgeObject(edge)[end])) ?? ids.length);
  const edges = [...own];
  eachUnlistedPair(points, { source: ends("source"), target: ends("target") }, (u, v, distance) =>
    edges.push([ids[u], ids[v], distance]),
  );
  return { ...rest, edges };
}
