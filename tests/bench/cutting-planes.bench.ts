// Certified shortest 2-factors of 300 random points, with the lightest edge-disjoint triangles forbidden.
import { solve } from "../../web/library/solver/index.ts";
import { lightTriangles, nearestGraph, tour } from "../library/search/instances.ts";
import type { Bench } from "./harness.ts";

const SEEDS = [1, 2, 3, 4, 5];

export default async (bench: Bench) => {
  const times: number[] = [];
  const rounds: number[] = [];
  let certified = 0;
  for (const seed of SEEDS) {
    const edges = nearestGraph(300, 1500, seed);
    const document = {
      ...tour(edges, { forbid: { triangles: lightTriangles(edges) } }),
      method: "cutting-planes" as const,
    };
    const { status, exactValue, trace } = await solve(document, { trace: true });
    const restricted = exactValue !== (await solve(tour(edges, {}))).exactValue;
    if (status === "optimal" && restricted) certified++;
    for (const run of trace!.runs) if (run.method === "cutting-planes") rounds.push(run.rounds.length);
    times.push(await bench.cpu(() => solve(document), 2));
  }
  bench.report({
    name: "cutting-planes, 300 nodes and 1,500 edges: certified optima that the restriction changes",
    value: certified,
    unit: `of ${SEEDS.length}`,
    target: { atLeast: SEEDS.length },
  });
  bench.report({
    name: "cutting-planes, the slowest of those, with its check",
    value: Math.max(...times),
    unit: "ms",
    detail: `${Math.min(...rounds)} to ${Math.max(...rounds)} rounds`,
  });
};
