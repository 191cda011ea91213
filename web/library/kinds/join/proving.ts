// What T-joins and the postman share in explaining an answer.
import { counted } from "../../base/words.ts";
import type { KindProving } from "../../model/proving.ts";
import { islandProof, moatsProof } from "./proof.ts";

export const joinProving: Pick<KindProving, "certificates" | "value" | "columns"> = {
  certificates: {
    moats: {
      name: ({ moats }) =>
        moats.length > 0 ? counted(moats.length, "moat") : "the weights alone, with no moat",
      proof: moatsProof,
    },
    island: {
      name: ({ nodes }, wording) => `the island ${wording.nodes(nodes)}, which no edge leaves`,
      proof: islandProof,
    },
  },
  value: ({ exactValue, size = 0 }) => `weight ${exactValue}, ${counted(size, "edge")}`,
  columns: (_, repeats) => [
    ["weight", ({ weight = 1 }) => weight],
    repeats && ["times", (_, count) => count],
  ],
};
