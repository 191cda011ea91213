import fc from "fast-check";
import { expect, test } from "vitest";
import { whyLeftOut, whyNoSolution } from "../../../web/library/answers/no-solution.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { asFactor, degreeRanges, everySolution, type Small } from "../solver/enumerate.ts";

const week = (matrix: (number | null)[][], problem: object, nodes: object[] = []) =>
  ({
    graph: { matrix, rows: ["Ana", "Bo", "Cy", "Di"], columns: ["Monday", "Tuesday", "Friday"], nodes },
    problem,
  }) as ProblemDocument;
const wishes = [
  [1, 2, null],
  [1, null, null],
  [2, 1, null],
  [null, 3, 1],
];

test("rows that compete are named, with what would help", async () => {
  const days = ["Monday", "Tuesday", "Friday"].map((id) => ({ id, degree: [0, id === "Friday" ? 2 : 1] }));
  const why = await whyNoSolution(week(wishes, { kind: "factor", degree: 1 }, days));
  expect(why?.sentence).toBe("Ana, Bo and Cy can only take Monday and Tuesday.");
  expect(why?.remedies.map(({ sentence }) => sentence)).toEqual([
    expect.stringMatching(/^Raise the most for (Monday|Tuesday) from 1 to 2\.$/),
    expect.stringMatching(/^Allow (Ana|Bo|Cy) with Friday\.$/),
    expect.stringMatching(/^Leave out (Ana|Bo|Cy)\.$/),
  ]);
});

test("a column that cannot be filled is named too", async () => {
  const why = await whyNoSolution(
    week(wishes, { kind: "factor", degree: [0, 4] }, [{ id: "Friday", degree: 3 }]),
  );
  expect(why?.sentence).toBe(
    "Friday can only be taken by Di: that fills at most 1 of the 3 places that must be filled.",
  );
  expect(why?.remedies.map(({ sentence }) => sentence)).toContain("Lower the least for Friday from 3 to 1.");
});

test("a matching that leaves someone out says why, and its remedy places everyone", async () => {
  const document = week(wishes, { kind: "matching", maxCardinalityFirst: true });
  expect(await whyNoSolution(document)).toBeUndefined();
  const why = await whyLeftOut(document);
  expect(why?.sentence).toBe(
    "Ana, Bo and Cy can only take Monday and Tuesday. In all, 4 places are needed, with room for only 3.",
  );
  expect(why?.remedies.map(({ sort }) => sort)).toEqual(["raise"]);
  expect((await solve(why!.remedies[0].document)).size).toBe(4);
});

test("too few places in all is said as just that", async () => {
  const graph = { matrix: Array(20).fill([1, 2]), nodes: ["c0", "c1"].map((id) => ({ id, degree: [0, 6] })) };
  const why = await whyNoSolution({ graph, problem: { kind: "factor", degree: 1 } } as ProblemDocument);
  expect([why?.sentence, why?.nodes.length]).toEqual([
    "In all, 20 places are needed, with room for only 12.",
    13,
  ]);
});

test.each([
  ["ab bc ca de ef fd", /^\w, \w and \w can only pair with each other, and 3 is an odd number\.$/],
  ["ab bc ca ax dx ex", /^d and e can only pair with x\.$/],
  ["ab bc ca ax de ef fd dx gx", /^The groups \(g\) and \(\w, \w and \w\) are of odd size.*only be x\.$/],
])("a perfect matching without two sides: %s", async (pairs, sentence) => {
  const edges = pairs.split(" ").map(([a, b]): [string, string] => [a, b]);
  const why = await whyNoSolution({ graph: { edges }, problem: { kind: "matching", perfect: true } });
  expect(why?.sentence).toMatch(sentence);
  expect(why?.remedies[0]).toMatchObject({ sort: "allow", changes: 1 });
});

/** The least by which any solution of the loosened problem breaks the bounds of the given one. */
function leastBreach(small: Small, loosen: (range: [number, number]) => [number, number]): number {
  const breaches = everySolution({ ...small, ranges: small.ranges.map(loosen) }).map((counts) =>
    small.ranges.reduce((sum, [low, high], v) => {
      const degree = small.edges.reduce(
        (d, { source, target }, e) => d + counts[e] * (+(source === v) + +(target === v)),
        0,
      );
      return sum + Math.max(0, low - degree, degree - high);
    }, 0),
  );
  return Math.min(...breaches);
}

const problems = (source: fc.Arbitrary<number>, target: fc.Arbitrary<number>) =>
  fc.record({
    ranges: degreeRanges(6, 2),
    edges: fc.array(
      fc.record({ source, target, weight: fc.nat(3), capacity: fc.constantFrom(1, 1, 1, 0, 2) }),
      { minLength: 5, maxLength: 8 },
    ),
  });

test("every remedy works, and no fewer places would do", async () => {
  const holds = fc.asyncProperty(
    fc.oneof(problems(fc.nat(5), fc.nat(5)), problems(fc.nat(2), fc.integer({ min: 3, max: 5 }))),
    async (small) => {
      const why = await whyNoSolution(asFactor(small));
      expect(why === undefined).toBe(everySolution(small).length > 0);
      if (!why) return;
      const changes = (sort: string) =>
        why.remedies.find((remedy) => remedy.sort === sort)?.changes ?? Infinity;
      expect(changes("lower")).toBe(leastBreach(small, ([, high]) => [0, high]));
      expect(changes("raise")).toBe(leastBreach(small, ([low]) => [low, Infinity]));
      for (const { document } of why.remedies) expect((await solve(document)).status).toBe("optimal");
    },
  );
  await fc.assert(holds, { seed: 1, numRuns: 200 });
});

test("the nodes that are named cannot be served, but could be without any one of them", async () => {
  const rows = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 4 }), fc.array(fc.nat(3), { minLength: 4, maxLength: 4 })),
    { minLength: 3, maxLength: 7 },
  );
  let several = 0;
  const holds = fc.asyncProperty(
    rows,
    fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 4, maxLength: 4 }),
    async (given, places) => {
      const edges = given.flatMap(([, row], i) =>
        row.map((capacity, j) => ({ source: i, target: given.length + j, weight: 1, capacity })),
      );
      const ranges = [
        ...given.map(([need]) => [need, need]),
        ...places.map((most) => [0, most]),
      ] as Small["ranges"];
      const { nodes = [] } = (await whyNoSolution(asFactor({ ranges, edges }))) ?? {};
      const isShort = (some: number[]) =>
        some.reduce((sum, i) => sum + given[i][0], 0) >
        places.reduce(
          (sum, most, j) =>
            sum +
            Math.min(
              most,
              some.reduce((reach, i) => reach + given[i][1][j], 0),
            ),
          0,
        );
      const subsets = (some: number[]) =>
        Array.from({ length: 2 ** some.length }, (_, bits) => some.filter((_, k) => (bits >> k) & 1));
      if (nodes.length === 0) expect(subsets([...given.keys()]).filter(isShort)).toEqual([]);
      else expect(subsets(nodes).filter(isShort)).toEqual([nodes]);
      if (nodes.length > 2) several++;
    },
  );
  await fc.assert(holds, { seed: 2, numRuns: 300 });
  expect(several).toBeGreaterThan(30);
});

test("a factor without two sides names a node that has too few neighbours", async () => {
  const edges = ["ax", "xy", "yz", "zx"].map(([a, b]): [string, string] => [a, b]);
  expect(await whyNoSolution({ graph: { edges }, problem: { kind: "factor", degree: 2 } })).toMatchObject({
    sentence: "a needs 2 partners, but can have at most 1, from x.",
    nodes: [0],
  });
});
