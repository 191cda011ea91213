import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { BLOSSOM_VIEWS } from "../../../web/library/model/step.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { edgesOf, factor } from "../restricted/problems.ts";
import { CHECKS, CLAIMS } from "./method-claims.ts";
import { PROBLEMS } from "./method-problems.ts";
import { slips } from "./slips.ts";
import { untruths } from "./truth.ts";

const RUNS = {
  algebraic: 30,
  "biclique-shrinking": 12,
  "half-edges": 12,
  "cutting-planes": 60,
  "branch-and-bound": 40,
};
/** Seeds at which a hub or an added loop once spoiled the picture. */
const HARD: Record<string, number[]> = { algebraic: [57] };

describe.each(Object.keys(RUNS) as (keyof typeof RUNS)[])(
  "each sentence of %s is true of its picture, and its proof adds up",
  (method) => {
    async function untruthsOf(document: ProblemDocument, spacing?: number) {
      const result = await solve({ ...document, method }, { trace: true });
      return [
        ...BLOSSOM_VIEWS.slice(
          storyOf(document, result).chapters.some(({ shrunk }) => shrunk) ? 0 : 1,
        ).flatMap((view) =>
          untruths(document, result, { claims: CLAIMS[method], check: CHECKS[method], spacing, view }),
        ),
        ...slips(proofOf(document, result).lines),
      ];
    }
    const examples = EXAMPLES.filter(
      ({ id }) => id === method || (method === "cutting-planes" && id === "no-triangle-free"),
    );

    it.each(examples)("in the example $id", async ({ document }) => {
      expect(await untruthsOf(document)).toEqual([]);
    });

    it("in random problems", async () => {
      let solved = 0;
      for (const seed of [...Array(RUNS[method]).keys(), ...(HARD[method] ?? [])]) {
        const faults = await untruthsOf(PROBLEMS[method](seed), 260).catch((error) => {
          if (error.code !== "method-not-applicable") throw error;
        });
        if (faults) solved++;
        expect(faults ?? [], `seed ${seed}`).toEqual([]);
      }
      expect(solved).toBeGreaterThan(RUNS[method] / 2);
    });
  },
);

it("the algebraic method gives a least weight and its duals with the user's signs", async () => {
  const document: ProblemDocument = {
    graph: { edges: [["a", "b", 3]] },
    problem: { kind: "matching", perfect: true, objective: "min-weight" },
    method: "algebraic",
  };
  const story = storyOf(document, await solve(document, { trace: true }));
  const { sentence, frame } = story.step(story.length - 2);
  expect(sentence).toMatch(/^The chosen edges weigh 3,/);
  expect(frame.nodes?.map((mark) => mark?.dual)).toEqual(["1.5", "1.5"]);
});

it("a cut that leaves the fractions of the edges as they were says what it did change", async () => {
  const forbid = { triangles: [[..."abc"], [..."cde"]] as [string, string, string][] };
  const document = factor(edgesOf("ab:3 ac:2 bc:3 de:3 dc:2 ec:3 df:2 ef:3"), { forbid }, "cutting-planes");
  const result = await solve(document, { trace: true });
  const checking = { claims: CLAIMS["cutting-planes"], check: CHECKS["cutting-planes"] };
  expect(untruths(document, result, checking)).toEqual([]);
  expect(storyOf(document, result).step(3).sentence).toMatch(/keep their fractions.*how the triangles/);
});
