// A tour is one cycle through every node once, of the least or the greatest weight.

import type { CoreProblem } from "../../../../wasm/runtime/protocol.ts";
import { counted, listed } from "../../base/words.ts";
import { coreGraph, edgeWeights } from "../../model/columns.ts";
import { negated, packIntegers } from "../../model/numbers.ts";
import type { Forced, Forcing, KindSolving, Model, Sentences } from "../../model/solving.ts";
import { walkSentences } from "../walk/flaws.ts";

const sentences = {
  ...walkSentences,
  "tour-too-few-nodes": () => "A tour needs at least 3 nodes.",
  "tour-edge-repeated": ({ edges }) => `A tour cannot use edge ${edges[0]} more than once.`,
  "tour-degree": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has ${counted(numbers[0], "chosen edge")}, but a tour has 2 at each node.`,
  "tour-subtour": ({ nodes }) =>
    `The chosen edges form more than one cycle: the one through ${listed(nodes)} misses the other nodes.`,
} satisfies Sentences;

/** An edge is barred by its capacity, and forced in by a weight that outbids all others. */
function force({ core }: Model, { edge, force }: Forcing): Forced {
  const { graph } = core as Extract<CoreProblem, { type: "tour" }>;
  const weights = Array.from<number | bigint, bigint>(graph.weight, BigInt);
  const capacity = graph.capacity.slice();
  if (force === "out") capacity[edge] = 0;
  else weights[edge] = weights.reduce((reach, x) => reach + (x < 0n ? -x : x), 1n);
  return {
    problem: { type: "tour", graph: { ...graph, weight: packIntegers(weights), capacity } },
    fixed: 0,
  };
}

export const solving = {
  nodeFields: [],
  edgeFields: [],
  answer: "edges",
  walks: true,
  needsOwnMethod: true,
  certificates: {},
  sentences,
  usesWeights: () => true,
  read({ objective }, columns) {
    const weights = edgeWeights(columns);
    const longest = objective === "max-weight";
    const graph = coreGraph(columns, longest ? weights.values : negated(weights.values));
    return { core: { type: "tour", graph }, graph, weights, sense: longest ? undefined : -1 };
  },
  force,
} satisfies KindSolving<"tour">;
