// Inputs that make a careless engine quadratic, huge degrees, dense graphs, and memory.
// Public hard instances are read from the folder in BLOSSOM_LAB_SAMPLES, if it is set.

import { readdirSync, readFileSync } from "node:fs";
import createModule from "../../build/wasm/solver.mjs";
import { Core } from "../../wasm/runtime/core.ts";
import { readGraphs } from "../../web/library/formats/index.ts";
import { settingsOf } from "../../web/library/solver/ask.ts";
import { type ProblemDocument, solve } from "../../web/library/solver/index.ts";
import { readProblem } from "../../web/library/solver/internal.ts";
import {
  chain,
  completeEuclidean,
  type Edge,
  nearestNeighbours,
  nestedBlossoms,
  randomEdges,
  seeded,
  star,
} from "./families.ts";
import { type Bench, root, rounded } from "./harness.ts";
import { lemonTime, race, solverTime } from "./timing.ts";

const matching = (edges: Edge[]): ProblemDocument => ({ graph: { edges }, problem: { kind: "matching" } });

const SHAPES: Record<string, (size: number) => ProblemDocument> = {
  "star, matching": (size) => matching(star(size)),
  "star, centre of half its degree": (size) => ({
    graph: { nodes: [{ id: 0, degree: size / 2 }], edges: star(size) },
    problem: { kind: "factor", degree: [0, 1] },
  }),
  "star, shortest paths": (size) => ({
    graph: { edges: star(size) },
    problem: { kind: "shortest-paths", source: 1 },
  }),
  "chain, matching": (size) => matching(chain(size)),
  "three hubs with tied weights": (size) => ({
    graph: {
      nodes: ["a", "b", "c"].map((id) => ({ id, degree: [0, size / 10] })),
      edges: star(size).map(([, leaf, weight]) => ["abc"[leaf % 3], leaf >> 1, 1 + (weight % 3)]),
    },
    problem: { kind: "factor", degree: [0, 1] },
  }),
  "chain, degrees up to 10^9": (size) => {
    const below = seeded(1);
    const nodes = Array.from({ length: size }, (_, id) => ({
      id,
      degree: [0, below(1e9)] as [number, number],
    }));
    const edges = chain(size).map(([source, target, weight]) => ({ source, target, weight, capacity: 1e9 }));
    return { graph: { nodes, edges }, problem: { kind: "factor" } };
  },
  "chain, cheapest flow": (size) => ({
    graph: { edges: chain(size) },
    problem: { kind: "flow", source: 0, sink: size - 1, objective: "min-cost-max-flow" },
  }),
  "chain, shortest paths": (size) => ({
    graph: { edges: chain(size) },
    problem: { kind: "shortest-paths", source: 0 },
  }),
  "nested blossoms": (size) => matching(nestedBlossoms(size / 2)),
};

async function growth(bench: Bench) {
  for (const [name, make] of Object.entries(SHAPES)) {
    const [small, large] = [make(10_000), make(100_000)];
    const [fast, slow] = [await bench.cpu(() => solve(small), 5), await bench.cpu(() => solve(large), 3)];
    bench.report({
      name: `${name}: growth of the whole call from 10,000 to 100,000 nodes`,
      value: Math.log10(slow / fast),
      unit: "as an exponent",
      target: { atMost: 1.5 },
      detail: `${rounded(fast)} and ${rounded(slow)} ms`,
    });
  }
}

async function hugeDegrees(bench: Bench) {
  const timeUpTo = (most: number) => {
    const below = seeded(3);
    const degree = new Array(10_000).fill(0);
    const edges = nearestNeighbours(10_000, 10).map(([source, target, weight]) => {
      const capacity = 1 + below(most / 10);
      const used = Math.min(below(capacity + 1), most - degree[source], most - degree[target]);
      degree[source] += used;
      degree[target] += used;
      return { source, target, weight, capacity };
    });
    const nodes = degree.map((value, id) => ({ id, degree: value }));
    return solverTime({ graph: { nodes, edges }, problem: { kind: "factor", objective: "min-weight" } }, 3);
  };
  const [thousands, billions] = [await timeUpTo(1e3), await timeUpTo(1e9)];
  bench.report({
    name: "degrees and capacities up to 10^9, 10,000 nodes: solver",
    value: billions / thousands,
    unit: "× those up to 10^3",
    target: { atMost: 1.5 },
    detail: `${rounded(billions)} ms against ${rounded(thousands)} ms`,
  });
}

async function dense(bench: Bench, name: string, graph: ProblemDocument["graph"]) {
  const perfect = { graph, problem: { kind: "matching", perfect: true, objective: "min-weight" } } as const;
  const twoFactor = { graph, problem: { kind: "factor", degree: 2, objective: "min-weight" } } as const;
  const lemon = lemonTime(bench, perfect, "perfect", 3);
  if (lemon.value !== (await solve(perfect)).value) throw new Error(`LEMON disagrees on ${name}.`);
  const [first, second] = [
    await bench.cpu(() => solve(perfect), 3),
    await bench.cpu(() => solve(twoFactor), 3),
  ];
  bench.report({
    name: `${name}: perfect matching and 2-factor, two whole calls together`,
    value: (first + second) / lemon.ms,
    unit: "× LEMON's matching",
    target: { atMost: 1 },
    detail: `${rounded(first)} + ${rounded(second)} ms against ${rounded(lemon.ms)} ms`,
  });
}

async function samples(bench: Bench, folder: string) {
  const graphOf = async (name: string) =>
    (await readGraphs(readFileSync(`${folder}/${name}`), { name }))[0].graph;
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".edge"))) {
    const times = await race(
      bench,
      { graph: await graphOf(name), problem: { kind: "matching" } },
      "matching",
      { runs: 10, lemonRuns: 10 },
    );
    const detail = `${rounded(times.solver)} ms against ${rounded(times.lemon)} ms`;
    bench.report({
      name: `${name}: solver`,
      value: times.solver / times.lemon,
      unit: "× LEMON",
      target: { atMost: 1 },
      detail,
    });
  }
  await dense(bench, "pr1002.tsp", await graphOf("pr1002.tsp"));
}

async function memory(bench: Bench) {
  const core = new Core({
    createModule,
    solver: async () => readFileSync(`${root}build/wasm/solver.wasm`),
    highs: () => Promise.reject(new Error("not needed")),
  });
  const run = async (edges: Edge[]) => {
    const model = readProblem(matching(edges));
    const reply = await core.call("solve", { ...settingsOf(model), problem: model.core });
    if (!("value" in reply)) throw new Error(JSON.stringify(reply));
    return (await core.memoryBytes()) / 1e6;
  };
  const before = await run(randomEdges(100, 400));
  let after = before;
  for (let seed = 0; seed < 10_000; seed++) after = await run(randomEdges(100, 400, seed));
  bench.report({
    name: "growth of WebAssembly memory over 10,000 small solves",
    value: after - before,
    unit: "MB",
    target: { atMost: 0 },
  });
  bench.report({
    name: "WebAssembly memory for 200,000 nodes and a million edges",
    value: await run(randomEdges(200_000, 1_000_000)),
    unit: "MB",
    target: { atMost: 500 },
  });
}

export default async function (bench: Bench) {
  await growth(bench);
  await hugeDegrees(bench);
  const folder = process.env.BLOSSOM_LAB_SAMPLES;
  await (folder
    ? samples(bench, folder)
    : dense(bench, "complete Euclidean, 1,000 nodes", { edges: completeEuclidean(1000) }));
  await memory(bench);
}
