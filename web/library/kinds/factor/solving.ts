// A factor is a subgraph with given degrees, and perhaps without certain short cycles.

import { invalid, show } from "../../base/wording.ts";
import type { GraphColumns } from "../../model/columns.ts";
import { type Degree, degreeRange, type Statement } from "../../model/schema.ts";
import type { KindSolving } from "../../model/solving.ts";
import { emptyMinimum, readSubgraph, subgraphSolving } from "../subgraph/solving.ts";

/** The core wants a number in place of "unbounded". It gets the highest degree that the node's edges can give it. */
function reachable(low: Float64Array, high: Float64Array, columns: GraphColumns): Float64Array {
  const { source, target, capacity } = columns;
  const reach = new Float64Array(high.length);
  source.forEach((a, e) => {
    const most = Math.min(capacity[e], high[a], high[target[e]]);
    if (most === Infinity) {
      const message = `Edge ${e} and the degrees at both its ends are "unbounded". Give one of them a number.`;
      throw invalid(columns.edgePath(e, "capacity"), message);
    }
    reach[a] += most;
    reach[target[e]] += most;
  });
  return high.map((most, v) => (most === Infinity ? Math.max(low[v], reach[v]) : most));
}

function readDegrees(problem: Statement<"factor">, columns: GraphColumns) {
  const { ids } = columns.nodes;
  const low = new Float64Array(ids.length);
  const high = new Float64Array(ids.length);
  const set = (degree: Degree, path: string, from: number, to: number) => {
    const [least, most] = degreeRange(degree);
    if (least > most) throw invalid(path, `The degree range ${show(degree)} is empty: write [low, high].`);
    low.fill(least, from, to);
    high.fill(most, from, to);
  };
  if (problem.degree !== undefined) set(problem.degree, "problem.degree", 0, ids.length);
  for (const [v, { degree }] of columns.boundedNodes) {
    if (degree !== undefined) set(degree, columns.nodePath(v, "degree"), v, v + 1);
  }
  const bare =
    problem.degree === undefined
      ? ids.findIndex((_, v) => columns.boundedNodes.get(v)?.degree === undefined)
      : -1;
  if (bare < 0) return { low, high: high.includes(Infinity) ? reachable(low, high, columns) : high };
  throw invalid(
    "problem.degree",
    `The node ${show(ids[bare])} has no degree. Give the problem a "degree", or each node one.`,
  );
}

export const solving = {
  ...subgraphSolving,
  isSubgraph: true,
  nodeFields: ["degree"],
  edgeFields: ["capacity"],
  parallelEdgesMatter: true,
  read: (problem, columns) =>
    readSubgraph(problem, columns, () => readDegrees(problem, columns), problem.forbid),
  advice: (problem, model, worth) => emptyMinimum(problem, model, worth, "degree"),
} satisfies KindSolving<"factor">;
