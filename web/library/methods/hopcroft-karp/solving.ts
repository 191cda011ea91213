// Reads the core's trace for this method, and puts its reasons into words.

import { withPlainLists } from "../../base/objects.ts";
import type { HopcroftKarpRun } from "../../model/methods/hopcroft-karp.ts";
import type { MethodSolving } from "../../model/solving.ts";

export const solving = {
  title: "Hopcroft–Karp",
  kinds: ["matching"],
  takesInitial: true,
  textbook: true,
  certificates: {},
  sentences: {
    "needs-unit-weights": ({ edges, numbers, weight }) => ({
      message: `The method "hopcroft-karp" finds the most edges, and cannot heed the weight ${weight(numbers[0])} of edge ${edges[0]}. Set the objective to "max-cardinality", or use "hungarian".`,
      path: "problem.objective",
    }),
  },
  decodeRun(core) {
    const { type, ...run } = withPlainLists(core) as HopcroftKarpRun & { type: "hopcroft-karp" };
    return { ...run, method: type };
  },
} satisfies MethodSolving;
