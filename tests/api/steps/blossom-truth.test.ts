import { describe, expect, it } from "vitest";
import { solve } from "../../../wasm/api/index.ts";
import type { ProblemDocument } from "../../../wasm/document/schema.ts";
import { EXAMPLES } from "../../../web/playground/gallery.ts";
import { storyOf } from "../../../web/steps/story.ts";
import { BLOSSOM_CLAIMS, falseFacts } from "./blossom-claims.ts";
import { legibleProblem, widened } from "./problems.ts";
import { untruths } from "./truth.ts";

async function untruthsOf(document: ProblemDocument, initial?: number[], spacing?: number) {
  const result = await solve(document, { trace: true, initial });
  if (result.method !== "blossom") return [];
  return untruths(document, result, { claims: BLOSSOM_CLAIMS, check: falseFacts, spacing });
}

const seeds = (from: number, count: number) => Array.from({ length: count }, (_, i) => from + i);
const N = Number(process.env.N ?? 1);

describe("each sentence of a blossom search is true of its picture", () => {
  it.each(EXAMPLES)("in the example $id", async ({ document, steps }) => {
    expect(await untruthsOf(document, steps?.initial)).toEqual([]);
  });

  it.each(seeds(0, 48 * N))("in random problem %i", async (seed) => {
    expect(await untruthsOf(legibleProblem(seed), undefined, 200)).toEqual([]);
  });

  it.each(seeds(1000, 12 * N))("with weights of very different sizes, in problem %i", async (seed) => {
    expect(await untruthsOf(widened(legibleProblem(seed)), undefined, 400)).toEqual([]);
  });

  it.each(seeds(2000, 18 * N).filter((seed) => seed % 6 < 4))(
    "from a given solution, in problem %i",
    async (seed) => {
      const document = legibleProblem(seed);
      const { edges } = await solve({ ...document, problem: { ...document.problem, objective: "max-cardinality" } } as ProblemDocument);
      const initial = edges.map(({ index }) => index).slice(seed % 2);
      expect(await untruthsOf(document, initial, 200)).toEqual([]);
    },
  );
});
