import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { core } from "../../../wasm/runtime/node.ts";
import { type ProblemDocument, type Solution, solutions, solve } from "../../../web/library/solver/index.ts";
import { asFactor, degreeRanges, everySolution, type Small } from "./enumerate.ts";

const aims = fc.record({
  objective: fc.constantFrom("max-weight", "min-weight", "max-cardinality"),
  maxCardinalityFirst: fc.boolean(),
});
type Aim = typeof aims extends fc.Arbitrary<infer Value> ? Value : never;

const weight = fc.integer({ min: -3, max: 5 });
const edgeLists = (nodes: number, capacity: fc.Arbitrary<number>) =>
  fc.array(fc.record({ source: fc.nat(nodes - 1), target: fc.nat(nodes - 1), weight, capacity }), {
    minLength: 4,
    maxLength: 7,
  });

async function expectRanking(document: ProblemDocument, { edges }: Small, all: number[][], aim: Aim) {
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const worth = (counts: number[]) =>
    sum(counts.map((count, e) => count * (aim.objective === "max-cardinality" ? 1 : edges[e].weight)));
  const score = (counts: number[]) =>
    (aim.maxCardinalityFirst ? 1000 * sum(counts) : 0) +
    (aim.objective === "min-weight" ? -1 : 1) * worth(counts);
  const found: number[][] = [];
  for await (const solution of solutions(document)) {
    const counts = edges.map((_, e) => solution.edges.find(({ index }) => index === e)?.count ?? 0);
    expect([solution.exactValue, solution.size]).toEqual([String(worth(counts)), sum(counts)]);
    found.push(counts);
  }
  expect(found.map(String).sort()).toEqual(all.map(String).sort());
  expect(found.map(score)).toEqual(all.map(score).sort((a, b) => b - a));
  return all.length;
}

test("factors with capacities, loops and parallel edges agree with enumeration", async () => {
  const problems = fc.record({ ranges: degreeRanges(4, 1), edges: edgeLists(4, fc.nat(2)) });
  let count = 0;
  const agrees = fc.asyncProperty(problems, aims, async (small, aim) => {
    count += await expectRanking(asFactor(small, aim), small, everySolution(small), aim);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 300 });
  expect(count).toBeGreaterThan(500);
});

test("matchings agree with enumeration", async () => {
  const agrees = fc.asyncProperty(
    edgeLists(4, fc.constant(1)),
    aims,
    fc.boolean(),
    async (edges, aim, perfect) => {
      const small: Small = { ranges: Array(4).fill([Number(perfect), 1]), edges };
      const document = {
        graph: { nodes: [0, 1, 2, 3], edges },
        problem: { kind: "matching", perfect, ...aim },
      };
      await expectRanking(document as ProblemDocument, small, everySolution(small), aim);
    },
  );
  await fc.assert(agrees, { seed: 2, numRuns: 150 });
});

test("factors without triangles agree with enumeration", async () => {
  const pairs = ["01", "02", "03", "12", "13", "23"];
  const triangles = [
    [0, 1, 3],
    [0, 2, 4],
    [1, 2, 5],
    [3, 4, 5],
  ];
  const weights = fc.array(weight, { minLength: 6, maxLength: 6 });
  const agrees = fc.asyncProperty(weights, fc.nat(1), aims, async (given, low, aim) => {
    const edges = pairs.map(([a, b], e) => ({ source: +a, target: +b, weight: given[e], capacity: 1 }));
    const small: Small = { ranges: Array(4).fill([low, 2]), edges };
    const free = everySolution(small).filter(
      (counts) => !triangles.some((sides) => sides.every((e) => counts[e])),
    );
    await expectRanking(asFactor(small, { ...aim, forbid: { triangles: "all" } }), small, free, aim);
  });
  await fc.assert(agrees, { seed: 3, numRuns: 15 });
});

const square = (size: number): ProblemDocument => ({
  graph: {
    matrix: Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i * j) % 7)),
  },
  problem: { kind: "matching", perfect: true },
});

test("the first is that of solve, and nothing is solved before it is asked for", async () => {
  const { edges } = await solve(square(20));
  const calls = vi.spyOn(core, "call");
  const all = solutions(square(20));
  expect(calls).not.toHaveBeenCalled();
  expect(((await all.next()).value as Solution).edges).toEqual(edges);
  expect(calls.mock.calls.map(([operation]) => operation)).toEqual(["solve", "checkSolution"]);
  calls.mockRestore();
});

test("a signal ends it, and other kinds are refused", async () => {
  const controller = new AbortController();
  const all = solutions(square(5), { signal: controller.signal });
  await all.next();
  controller.abort();
  await expect(all.next()).rejects.toMatchObject({ code: "cancelled" });
  const paths: ProblemDocument = { ...square(2), problem: { kind: "shortest-paths", source: "r0" } };
  expect(() => solutions(paths)).toThrow(/matchings and factors/);
});
