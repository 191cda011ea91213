// The lightest closed walk over every edge.
import { BlossomLabError } from "../../base/error.ts";
import { show } from "../../base/wording.ts";
import { coreGraph, edgeWeights, type GraphColumns } from "../../model/columns.ts";
import { toExact } from "../../model/numbers.ts";
import type { KindSolving, Reading } from "../../model/solving.ts";
import { joinSolving, usableUpTo } from "../join/solving.ts";

function read(_: unknown, columns: GraphColumns): Reading {
  const weights = edgeWeights(columns);
  const graph = { ...coreGraph(columns, weights.values), capacity: usableUpTo(Infinity, columns.capacity) };
  const e = graph.capacity.findIndex((most, i) => most > 0 && graph.weight[i] < 0);
  if (e >= 0) {
    const ends = [graph.source[e], graph.target[e]].map((v) => show(columns.nodes.ids[v])).join("–");
    const message = `The edge ${ends} has the negative weight ${toExact(graph.weight[e], weights.exponent)}, so a postman could walk it for ever.`;
    throw new BlossomLabError("invalid-input", message, {
      path: columns.edgePath(e, "weight"),
      witness: { edges: [e] },
    });
  }
  const none = new Int32Array();
  return { core: { type: "join", graph, terminals: none, boundary: none, postman: true }, graph, weights };
}

export const solving = { ...joinSolving, walks: true, read } satisfies KindSolving<"postman">;
