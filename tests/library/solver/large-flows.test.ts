// Large networks go to push-relabel and cost scaling, and the result says so.
import { expect, test } from "vitest";
import { type ProblemDocument, solve, verify } from "../../../web/library/solver/index.ts";
import { drawsFrom } from "../../bench/specialists/draws.ts";
import { bidirected, grid, minCost } from "../../bench/specialists/flows.ts";

test.each([
  ["push-relabel", grid(400, drawsFrom(1))],
  ["network-simplex", minCost(250, drawsFrom(1))],
])("%s answers as the blossom engine does", async (method, document) => {
  const [fast, { flow, exactValue }] = [
    await solve(document),
    await solve({ ...document, method: "blossom" }),
  ];
  expect(fast).toMatchObject({ method, flow, exactValue });
  expect(fast.methodReason).toContain("push-relabel");
  expect(await verify(document, JSON.parse(JSON.stringify(fast)))).toMatchObject({ valid: true });
});

test("a large network tells apart costs that differ in the last bit", async () => {
  const routes = Array.from({ length: 600 }, (_, v) => [
    { source: "hub", target: v, weight: v === 300 ? 0.3 : 0.30000000000000004 },
    { source: v, target: "t", weight: 0 },
  ]);
  const document: ProblemDocument = {
    graph: { edges: [{ source: "s", target: "hub", capacity: 2, weight: 0 }, ...routes.flat()] },
    problem: { kind: "flow", objective: "min-cost-max-flow", source: "s", sink: "t" },
  };
  expect(await solve(document)).toMatchObject({
    method: "network-simplex",
    exactValue: "0.60000000000000004",
  });
});

test("a large bidirected network starts from cost scaling", async () => {
  const result = await solve(bidirected(1100, drawsFrom(1)));
  expect(result).toMatchObject({ status: "optimal", method: "blossom", startedFrom: "cost-scaling" });
  expect(result.methodReason).toContain("cost scaling solved");
});

test.each(["push-relabel", "cost-scaling"])("%s cannot be asked for by name", async (method) => {
  const document = { ...grid(4, drawsFrom(1)), method } as ProblemDocument;
  await expect(solve(document)).rejects.toMatchObject({ path: "method" });
});
