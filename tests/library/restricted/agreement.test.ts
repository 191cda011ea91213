import { expect, test } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import {
  BlossomLabError,
  type Method,
  type Result,
  solve,
  verify,
} from "../../../web/library/solver/index.ts";
import { bipartiteProblem, subcubicProblem } from "./problems.ts";

const METHODS: Method[] = ["half-edges", "biclique-shrinking", "cutting-planes", "branch-and-bound"];

test("wherever two methods apply they agree, and auto takes the first of them", async () => {
  const random = seededRandom("agreement");
  const pairs = new Map<string, number>();
  let restricted = 0;
  for (let round = 0; round < 300; round++) {
    const document = round % 2 ? bipartiteProblem(random) : subcubicProblem(random);
    const context = JSON.stringify(document);
    const results: Result[] = [];
    for (const method of METHODS) {
      try {
        results.push(await solve({ ...document, method }));
      } catch (error) {
        if (!(error instanceof BlossomLabError) || error.code !== "method-not-applicable") throw error;
      }
    }
    const auto = await solve(document);
    const outcome = ({ status, exactValue, size }: Result) => [
      status,
      exactValue,
      "maxCardinalityFirst" in document.problem && document.problem.maxCardinalityFirst && size,
    ];
    for (const [i, result] of results.entries()) {
      expect(outcome(result), context).toEqual(outcome(auto));
      expect(await verify(document, JSON.parse(JSON.stringify(result))), context).toEqual({
        valid: true,
        reasons: [],
      });
      for (const { method } of results.slice(0, i)) {
        const pair = `${method}, ${result.method}`;
        pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
      }
    }
    expect(auto.method, context).toBe(results[0].method);
    expect(auto.methodReason).toMatch(/^[A-Z].* .*\.$/);
    const plain = await solve({
      ...document,
      problem: { ...document.problem, forbid: undefined },
    } as typeof document);
    if (plain.exactValue !== auto.exactValue) restricted++;
  }
  // Biclique shrinking is for squares and cutting planes for triangles, so those two never meet.
  expect(pairs.size).toBe(5);
  expect(Math.min(...pairs.values())).toBeGreaterThanOrEqual(10);
  expect(restricted).toBeGreaterThan(100);
});
