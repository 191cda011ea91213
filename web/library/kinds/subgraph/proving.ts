// What matchings and factors share in explaining an answer.

import { counted } from "../../base/words.ts";
import type { KindProving } from "../../model/proving.ts";
import type { SubgraphKind } from "../../model/schema.ts";
import { barrierProof } from "./barrier.ts";
import { coverProof, dualProof } from "./dual.ts";

export const subgraphProving: KindProving<SubgraphKind> = {
  certificates: {
    dual: {
      name: ({ blossoms }) => `node duals and ${counted(blossoms.length, "blossom")}`,
      proof: dualProof,
    },
    "odd-set-cover": {
      name: ({ nodes, oddSets }) =>
        oddSets.length === 0
          ? `a vertex cover of ${counted(nodes.length, "node")}`
          : `a cover by ${counted(nodes.length, "node")} and ${counted(oddSets.length, "odd set")}`,
      proof: coverProof,
    },
    barrier: {
      name: ({ S, T }, { nodes }) => `the barrier S = ${nodes(S)}${T.length > 0 ? `, T = ${nodes(T)}` : ""}`,
      proof: barrierProof,
    },
  },
  value: ({ exactValue, size = 0 }, { objective }) =>
    `${objective === "max-cardinality" ? "" : `weight ${exactValue}, `}${counted(size, "edge")}`,
  columns: ({ objective }, repeats) => [
    objective !== "max-cardinality" && ["weight", ({ weight = 1 }) => weight],
    repeats && ["times", (_, count) => count],
  ],
};
