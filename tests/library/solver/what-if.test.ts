import { expect, test } from "vitest";
import { solve, whatIf } from "../../../web/library/solver/index.ts";
import { checkSolution, readProblem } from "../../../web/library/solver/internal.ts";
import { seeded } from "../../bench/families.ts";
import { allCounts, edges, problem } from "./problems.ts";

test("forcing an edge in shows its cost and its trail", async () => {
  const answer = await whatIf(problem(edges("ab:2 bc:3 cd:2 ef:1")), { edge: 1, force: "in" });
  expect(answer).toMatchObject({
    result: { exactValue: "4" },
    change: "-1",
    add: [1],
    remove: [0, 2],
    trail: [0, 1, 2],
  });
});

test("a question that makes no sense is refused", async () => {
  await expect(whatIf(problem(edges("ab")), { edge: 1, force: "in" })).rejects.toMatchObject({
    path: "edge",
  });
  const paths = problem(edges("ab"), { kind: "shortest-paths", source: "a" });
  await expect(whatIf(paths, { edge: 0, force: "in" })).rejects.toMatchObject({
    code: "method-not-applicable",
  });
});

const STATEMENTS = [
  { kind: "matching" },
  { kind: "matching", objective: "min-weight", maxCardinalityFirst: true },
  { kind: "factor", degree: [1, 2], objective: "min-weight" },
  { kind: "factor", degree: 2 },
  { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
  { kind: "flow", source: 0, sink: 1, objective: "min-cost-max-flow" },
];

test.each(STATEMENTS)("agrees with exhaustive search for %j", async (statement: any) => {
  // Greater is better, first figure first.
  const rank = (worth: any) => [
    worth.flow ?? (statement.maxCardinalityFirst ? worth.size : 0),
    statement.objective ? 0 - worth.value : worth.value,
  ];
  for (let seed = 0; seed < 8; seed++) {
    const below = seeded(seed);
    const list = Array.from({ length: 6 }, () => ({
      source: below(4),
      target: below(4),
      weight: below(7) - 1,
      capacity: statement.forbid || below(4) ? 1 : 2,
    }));
    const document = problem(list, statement, [0, 1, 2, 3]);
    const model = readProblem(document);
    const solutions: { counts: number[]; rank: number[] }[] = [];
    for (const counts of allCounts(list.map((edge) => edge.capacity))) {
      const worth = await checkSolution(model, Float64Array.from(counts));
      if (!worth.reason) solutions.push({ counts, rank: rank(worth) });
    }
    solutions.sort((a, b) => b.rank[0] - a.rank[0] || b.rank[1] - a.rank[1]);
    const free = await solve(document);
    for (const edge of list.keys()) {
      for (const force of ["in", "out"] as const) {
        const best = solutions.find(({ counts }) => counts[edge] > 0 === (force === "in"));
        const { result, change, trail, add, remove } = await whatIf(document, { edge, force });
        expect(result.status).toBe(best ? "optimal" : "infeasible");
        if (!best) continue;
        expect(rank(result)).toEqual(best.rank);
        expect(result.edges.some(({ index }) => index === edge)).toBe(force === "in");
        expect(Number(change)).toBe(result.value! - free.value!);
        if (trail) expect(new Set(trail)).toEqual(new Set([...add, ...remove]));
        if (statement.kind === "matching" && add.length + remove.length > 0) expect(trail).toContain(edge);
      }
    }
  }
});
