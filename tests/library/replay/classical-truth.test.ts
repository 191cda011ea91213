import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { range } from "../../../web/library/base/collections.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { largestMatching, network } from "../classical/problems.ts";
import { AUGMENTING_PATHS, HOPCROFT_KARP } from "./classical-claims.ts";
import { slips } from "./slips.ts";
import { untruths } from "./truth.ts";

describe.each([
  { method: "hopcroft-karp", claims: HOPCROFT_KARP, make: largestMatching, runs: 30 },
  { method: "augmenting-paths", claims: AUGMENTING_PATHS, make: network, runs: 60 },
])(
  "each sentence of $method is true of its picture, and its proof adds up",
  ({ method, claims, make, runs }) => {
    async function untruthsOf(document: ProblemDocument, spacing?: number) {
      const result = await solve(document, { trace: true });
      return [...untruths(document, result, { claims, spacing }), ...slips(proofOf(document, result).lines)];
    }

    it.each(EXAMPLES.filter(({ document }) => document.method === method))(
      "in the example $id",
      async ({ document }) => {
        expect(await untruthsOf(document)).toEqual([]);
      },
    );

    it("in random problems", async () => {
      const faults = [];
      for (const seed of range(runs))
        faults.push(...(await untruthsOf(make(seed), 260)).map((fault) => `Seed ${seed}. ${fault}`));
      expect(faults).toEqual([]);
    });
  },
);
