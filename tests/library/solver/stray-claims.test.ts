// A sound certificate must not vouch for false figures that are written beside it.
import { expect, test } from "vitest";
import { type ProblemDocument, solve, verify } from "../../../web/library/solver/index.ts";

const matching = (...weights: string[]): ProblemDocument => ({
  graph: { edges: weights.map((weight, i) => ({ source: 2 * i, target: 2 * i + 1, weight })) },
  problem: { kind: "matching" },
});

async function acceptsWith(problem: ProblemDocument, fields: object): Promise<boolean> {
  return (await verify(problem, { ...(await solve(problem)), ...fields })).valid;
}

test("the bound of an optimal result is its value", async () => {
  expect(await acceptsWith(matching("5"), { bound: 5, exactBound: "5" })).toBe(true);
  expect(await acceptsWith(matching("5"), { bound: 1 })).toBe(false);
  expect(await acceptsWith(matching("5"), { exactBound: "1" })).toBe(false);
});

test("errorBound excuses no error", async () => {
  const problem = matching("1", "1e-40");
  expect(await acceptsWith(problem, { errorBound: "0.1" })).toBe(true);
  expect(await acceptsWith(problem, { errorBound: "0.1", exactValue: "1" })).toBe(false);
  expect(await acceptsWith(problem, { errorBound: "-1" })).toBe(false);
});

test("a negative cycle proves no distances", async () => {
  const problem: ProblemDocument = {
    graph: { edges: [{ source: 0, target: 0, weight: -1 }] },
    problem: { kind: "shortest-paths", source: 0 },
  };
  expect(await acceptsWith(problem, { paths: [] })).toBe(true);
  expect(await acceptsWith(problem, { paths: [{ target: 0, distance: -7 }] })).toBe(false);
});

test("cycle is one cycle, in order", async () => {
  const sides = ["ab", "bc", "cd", "da", "ae", "ef", "fa", "fg", "gh", "hi", "ig"];
  const problem: ProblemDocument = {
    graph: { edges: sides.map(([source, target]) => ({ source, target, weight: -1 })) },
    problem: { kind: "shortest-paths", source: "a" },
  };
  const accepts = (cycle: number[]) =>
    acceptsWith(problem, { cycle, certificate: { type: "negative-cycle", edges: cycle } });
  expect(await accepts([0, 1, 2, 3])).toBe(true);
  expect(await accepts([2, 1, 0, 3])).toBe(true);
  expect(await accepts([0, 2, 1, 3])).toBe(false);
  expect(await accepts([0, 1, 2, 3, 8, 9, 10])).toBe(false);
  expect(await accepts([0, 1, 2, 3, 4, 5, 6])).toBe(false);
});
