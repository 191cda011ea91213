import { expect, test } from "vitest";
import { type ProblemDocument, solve, verify } from "../../../web/library/solver/index.ts";

test.each([
  ["the largest exponent", "1e1000"],
  ["the smallest exponent", "3e-1000"],
  ["many digits before a large exponent", `${"1".repeat(990)}e1000`],
  ["many zeros before a small exponent", `0.${"0".repeat(990)}7e-1000`],
])("verify accepts the solver's own result for %s", async (_, weight) => {
  const edges = [0, 1, 2].map((v) => ({ source: v, target: (v + 1) % 3, weight }));
  const problems = [{ kind: "matching" }, { kind: "shortest-paths", source: 0 }] as const;
  for (const problem of problems) {
    const document = { graph: { edges }, problem };
    const result = JSON.parse(JSON.stringify(await solve(document)));
    expect(await verify(document, result)).toEqual({ valid: true, reasons: [] });
  }
});

test.each(["algebraic", "cutting-planes"] as const)(
  "%s counts round weights from their last digit",
  async (method) => {
    const edges = ["2e40", "3e40", "2e40"].map((weight, v) => ({ source: v, target: v + 1, weight }));
    const result = await solve({
      graph: { edges },
      problem: { kind: "matching", maxCardinalityFirst: method === "algebraic" },
      method,
    });
    expect(result.exactValue).toBe(`4${"0".repeat(40)}`);
  },
);

const priced = (costs: string[], weight?: string): ProblemDocument => ({
  graph: { edges: [{ source: "s", target: "t", costs, weight }] },
  problem: { kind: "flow", source: "s", sink: "t", objective: "min-cost-max-flow" },
});

test("a weight that costs replace plays no part", async () => {
  expect(await solve(priced(["1e-35", "2e-35"]))).toMatchObject({ value: 3e-35, warnings: [] });
  expect(await solve(priced(["1", "5"], "1e40"))).toMatchObject({ exactValue: "6", warnings: [] });
  await expect(solve(priced(["1"], "heavy"))).rejects.toMatchObject({ path: "graph.edges[0].weight" });
});
