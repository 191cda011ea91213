// Certified shortest 2-factors of 300 random points without any short cycles.
import { solve } from "../../web/library/solver/index.ts";
import { type Factor, nearestGraph, tour } from "../library/search/instances.ts";
import type { Bench } from "./harness.ts";

const FORBIDS: [string, Factor["forbid"]][] = [
  ["triangles", { triangles: "all" }],
  ["triangles or squares", { triangles: "all", squares: "all" }],
];

export default async (bench: Bench) => {
  for (const [name, forbid] of FORBIDS) {
    const times: number[] = [];
    const cases: number[] = [];
    for (const seed of [1, 2, 3, 4, 5]) {
      const document = {
        ...tour(nearestGraph(300, 1500, seed), { forbid }),
        method: "branch-and-bound" as const,
      };
      const { status, certificate } = await solve(document);
      if (status !== "optimal" || certificate.type !== "branch-and-bound")
        throw new Error(`Seed ${seed} is ${status}.`);
      cases.push(certificate.parts.reduce((total, { tree }) => total + tree.length, 0));
      times.push(await bench.cpu(() => solve(document), 2));
    }
    bench.report({
      name: `branch-and-bound, 300 nodes and 1,500 edges, no ${name}: the slowest of 5, with its check`,
      value: Math.max(...times),
      unit: "ms",
      detail: `${Math.min(...cases)} to ${Math.max(...cases)} cases in the proof`,
    });
  }
};
