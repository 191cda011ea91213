// How a matching is explained.
import type { KindProving } from "../../model/proving.ts";
import { subgraphProving } from "../subgraph/proving.ts";

export const proving: KindProving<"matching"> = {
  ...subgraphProving,
  decomposes: true,
  perturbs: (_, { perfect = false }) => perfect,
  lacking: "there is no perfect matching",
};
