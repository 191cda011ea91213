// What a graph file means as a flow network. A problem document has only directed edges, one source and one sink.
import { total } from "../base/collections.ts";
import { counted } from "../base/words.ts";
import type { Warning } from "../model/result.ts";
import { type EdgeObject, edgeObject, type GraphDocument, type ProblemStatement } from "../model/schema.ts";
import { offering } from "./readings.ts";
import { invalid, quote, warning } from "./refusals.ts";
import type { GraphFile, Network, ReadOptions } from "./types.ts";

type Edges = NonNullable<GraphDocument["edges"]>;

/** For a format that says no more than whether all its edges are directed. */
export const plainNetwork = (
  directed: boolean,
  { directed: stated, missingCapacity }: ReadOptions,
): Network => ({
  undirected: (stated ?? directed) ? undefined : "all",
  missingCapacity,
});

const changed = (edge: Edges[number], fields: Partial<EdgeObject>) => ({ ...edgeObject(edge), ...fields });

function withCapacities(
  edges: Edges,
  { missingCapacity, usualCapacity }: Network,
  hasDemands: boolean,
  warnings: Warning[],
): Edges {
  const lacks = (edge: Edges[number]) => Array.isArray(edge) || (edge.capacity ?? edge.costs) === undefined;
  const missing = edges.filter(lacks);
  // With no capacities at all, only demands could bound the flow. Without them, it counts disjoint paths.
  const usual = hasDemands ? "unbounded" : missing.length < edges.length ? usualCapacity : undefined;
  const capacity = missingCapacity ?? usual;
  if (missing.length > 0 && !missingCapacity && (capacity || missing.length < edges.length)) {
    const { source, target } = edgeObject(missing[0]);
    const others = missing.length > 1 ? ` and ${counted(missing.length - 1, "other")} have` : " has";
    const sentence = `the edge from ${quote(source)} to ${quote(target)}${others} no capacity, which was read as ${capacity ?? 1}.`;
    const other = { missingCapacity: capacity === "unbounded" ? "1" : "unbounded" } as const;
    warnings.push(offering(warning("missing-capacity", 0, sentence), "Otherwise use", other));
  }
  return capacity === "unbounded"
    ? edges.map((edge) => (lacks(edge) ? changed(edge, { capacity }) : edge))
    : edges;
}

/** The way back along each undirected edge. An edge with a lower bound or with `ends` has a direction all the same. */
function reversals(edges: Edges, { undirected = [] }: Network, usesWeights: boolean): Edges {
  return (undirected === "all" ? edges : undirected.map((e) => edges[e])).flatMap((edge) => {
    const { source, target, lower, ends, weight, costs } = edgeObject(edge);
    if (lower || ends || source === target) return [];
    if (usesWeights && String(costs?.[0] ?? weight)[0] === "-") {
      const sentence = `the undirected edge between ${quote(source)} and ${quote(target)} has a negative cost, so a flow would gain by going there and back.`;
      throw offering(invalid(0, sentence), "For a flow from each edge's first end to its second, use", {
        directed: true,
      });
    }
    return [changed(edge, { source: target, target: source })];
  });
}

/** Edges from the source to each supply, and from each demand to the sink. Supplies may be left over, demands not. */
function terminalEdges(
  { amounts, source, sink }: NonNullable<Network["demands"]>,
  warnings: Warning[],
): Edges {
  const spare = -total(amounts.map(([, amount]) => amount));
  const balance = spare ? ` Supply is ${Math.abs(spare)} ${spare > 0 ? "more" : "less"} than demand.` : "";
  const sentence = `supplies and demands were read as edges from a new node ${quote(source)} and to a new node ${quote(sink)}.${balance}`;
  warnings.push(warning("supplies", 0, sentence));
  return amounts.map(([id, amount]) =>
    amount > 0
      ? { source: id, target: sink, weight: 0, lower: amount, capacity: amount }
      : { source, target: id, weight: 0, capacity: -amount },
  );
}

/** The file's graph for a problem whose edges have directions. The file's edges keep their indices. */
export function asNetwork(
  { graph, network = {} }: GraphFile,
  problem: ProblemStatement,
  usesWeights: boolean,
  warnings: Warning[],
): GraphDocument {
  const demands = "sink" in problem && problem.sink === network.demands?.sink ? network.demands : undefined;
  if (demands?.fault) throw invalid(...demands.fault);
  let edges = graph.edges ?? [];
  const capacityKnown = demands || network.missingCapacity;
  if (
    !usesWeights &&
    !capacityKnown &&
    edges.length > 0 &&
    edges.every((edge) => Array.isArray(edge) && edge.length > 2)
  ) {
    const remark = warning(
      "weights-not-capacities",
      0,
      "every capacity is 1, and a maximum flow ignores weights.",
    );
    warnings.push(offering(remark, "If these numbers are capacities, use", { capacity: "weight" }));
  } else edges = withCapacities(edges, network, demands !== undefined, warnings);

  const back = reversals(edges, network, usesWeights);
  if (back.length > 0) {
    const sentence = `a flow may run either way along an undirected edge, so ${counted(back.length, "edge was", "edges were")} added for the way back.`;
    warnings.push(offering(warning("undirected-flow", 0, sentence), "Otherwise use", { directed: true }));
  } else if (network.unoriented && !graph.directed) {
    const sentence =
      "the file gives no directions, so a flow runs along each edge only from its first end to its second.";
    warnings.push(
      offering(warning("undirected-flow", 0, sentence), "For either way, use", { directed: false }),
    );
  }
  if (demands) {
    // As in NetworkX, an edge with no cost is free.
    const free = (edge: Edges[number]) =>
      edgeObject(edge).weight === undefined ? changed(edge, { weight: 0 }) : edge;
    const said = warnings.findIndex(({ code }) => code === "missing-weight");
    if (said >= 0) warnings[said] = warning("missing-weight", 0, "an edge with no weight costs nothing.");
    return { ...graph, edges: edges.concat(back).map(free).concat(terminalEdges(demands, warnings)) };
  }
  return edges === graph.edges && back.length === 0 ? graph : { ...graph, edges: edges.concat(back) };
}
