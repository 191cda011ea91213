import type { CoreFactorProblem, CoreOrigin } from "../../../../wasm/runtime/protocol.ts";
import type { RunGraph } from "../../model/methods/blossom.ts";
import { toExact } from "../../model/numbers.ts";
import type { Model } from "../../model/solving.ts";

/** The power of ten in which a run counts: runs that count edges or units of flow have no decimals. */
export function runExponent({ purpose }: CoreOrigin, model: Model): number {
  return purpose === "size" || purpose === "amount" || purpose === "lower-bounds" ? 0 : model.exponent;
}

export function decodeRunGraph(
  { graph, low, high }: CoreFactorProblem,
  origin: CoreOrigin,
  model: Model,
): RunGraph {
  const original = origin.purpose === "solve" || origin.purpose === "size";
  const exponent = runExponent(origin, model);
  const from = (list: Int32Array, i: number) =>
    original ? { origin: i } : list[i] >= 0 ? { origin: list[i] } : {};
  return {
    purpose: origin.purpose,
    original,
    nodes: Array.from(low, (least, v) => ({ low: least, high: high[v], ...from(origin.nodes, v) })),
    edges: Array.from(graph.source, (source, e) => ({
      source,
      target: graph.target[e],
      weight: toExact(graph.weight[e], exponent),
      capacity: Number.isFinite(graph.capacity[e]) ? graph.capacity[e] : "unbounded",
      ...from(origin.edges, e),
    })),
  };
}
