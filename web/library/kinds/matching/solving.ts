// A matching is a subgraph in which each node has at most one edge, or exactly one if it is perfect.

import type { KindSolving } from "../../model/solving.ts";
import { emptyMinimum, readSubgraph, subgraphSolving } from "../subgraph/solving.ts";

export const solving = {
  ...subgraphSolving,
  isSubgraph: true,
  nodeFields: [],
  edgeFields: [],
  read(problem, columns) {
    const each = (degree: number) => new Float64Array(columns.nodes.ids.length).fill(degree);
    return readSubgraph(problem, columns, () => ({ low: each(problem.perfect ? 1 : 0), high: each(1) }));
  },
  advice: (problem, model, worth) => emptyMinimum(problem, model, worth, "perfect"),
} satisfies KindSolving<"matching">;
