// How a factor is explained.
import type { KindProving } from "../../model/proving.ts";
import { subgraphProving } from "../subgraph/proving.ts";

export const proving: KindProving<"factor"> = {
  ...subgraphProving,
  perturbs: ({ terms: { low, high } }, { forbid }) => !forbid && low.every((least, v) => least === high[v]),
  lacking: "there is no such subgraph",
};
