// The WebAssembly solver against native LEMON, and against the usual npm package.
import { readFileSync } from "node:fs";
import edmondsBlossom from "edmonds-blossom";
import { settingsOf } from "../../web/library/solver/ask.ts";
import { solve } from "../../web/library/solver/index.ts";
import { readProblem } from "../../web/library/solver/internal.ts";
import { completeEuclidean, conservativeEdges, nearestNeighbours, randomEdges } from "./families.ts";
import { type Bench, cpuMilliseconds, root, rounded } from "./harness.ts";
import { lemonTime, race } from "./timing.ts";

const matching = { kind: "matching" } as const;
const factor = (degree: number) => ({ kind: "factor", degree, objective: "min-weight" }) as const;

const FAMILIES = [
  {
    name: "matching, random, 10,000 nodes, 50,000 edges",
    edges: () => randomEdges(10_000, 50_000),
    problem: matching,
    targets: [0.5, 0.25],
  },
  {
    name: "matching, complete Euclidean, 300 nodes",
    edges: () => completeEuclidean(300),
    problem: matching,
    targets: [0.2, 0.12],
  },
  {
    name: "2-factor, 10 nearest neighbours, 10,000 nodes",
    edges: () => nearestNeighbours(10_000, 10),
    problem: factor(2),
    targets: [0.05, 0.04],
    effort: { lemonRuns: 1 },
  },
  {
    name: "2-factor, 10 nearest neighbours, 100,000 nodes",
    edges: () => nearestNeighbours(100_000, 10),
    problem: factor(2),
    targets: [0.1, 0.2],
    effort: { rounds: 1, runs: 3, lemonRuns: 1 },
  },
  {
    name: "10-factor, random, 500 nodes, 10,000 edges",
    edges: () => randomEdges(500, 10_000),
    problem: factor(10),
    targets: [0.02, 0.018],
    effort: { runs: 10, lemonRuns: 2 },
  },
];

/** The build for figures and bundlers, which trades speed for a smaller download. */
async function compactSolver(bench: Bench) {
  const folder = `${root}build/wasm/compact`;
  const { default: create } = await import(`${folder}/solver.mjs`);
  const solver = await create({ wasmBinary: readFileSync(`${folder}/solver.wasm`), locateFile: String });
  const document = { graph: { edges: randomEdges(10_000, 50_000) }, problem: matching };
  const model = readProblem(document);
  const request = { ...settingsOf(model), problem: model.core, clock: cpuMilliseconds };
  const ours = Math.min(...Array.from({ length: 15 }, () => solver.call("time", request, {}).value));
  const { ms } = lemonTime(bench, document, "matching", 15);
  bench.report({
    name: "matching, random, 10,000 nodes, 50,000 edges: compact solver",
    value: ours / ms,
    unit: "× LEMON",
    detail: `${rounded(ours)} ms against ${rounded(ms)} ms`,
  });
}

export default async function (bench: Bench) {
  for (const { name, edges, problem, targets, effort } of FAMILIES) {
    if (!name.startsWith(bench.selection.only)) continue;
    const baseline = "degree" in problem ? problem.degree : "matching";
    const times = await race(bench, { graph: { edges: edges() }, problem }, baseline, effort);
    for (const [i, part] of (["solver", "whole"] as const).entries()) {
      bench.report({
        name: `${name}: ${i === 0 ? "solver" : "whole call"}`,
        value: times[part] / times.lemon,
        unit: "× LEMON",
        target: { atMost: targets[i] },
        detail: `${rounded(times[part])} ms against ${rounded(times.lemon)} ms`,
      });
    }
  }

  if (bench.selection.only) return;

  await compactSolver(bench);

  const lengths = conservativeEdges(100_000, 500_000);
  const paths = {
    graph: { edges: lengths },
    problem: { kind: "shortest-paths", source: lengths[0][0] },
  } as const;
  const times = await race(bench, paths, "dijkstra", { rounds: 2, runs: 2, lemonRuns: 3 });
  bench.report({
    name: "all distances and their tree, 100,000 nodes, 500,000 edges: solver",
    value: times.solver / times.lemon,
    unit: "× LEMON's Dijkstra",
    target: { atMost: 15 },
    detail: `${rounded(times.solver)} ms against ${rounded(times.lemon)} ms; whole call ${rounded(times.whole)} ms`,
  });

  const edges = randomEdges(2000, 10_000);
  const ours = await bench.cpu(() => solve({ graph: { edges }, problem: matching }), 20);
  const theirs = await bench.cpu(() => edmondsBlossom(edges), 2);
  bench.report({
    name: "matching, random, 2,000 nodes: whole call",
    value: theirs / ours,
    unit: "× faster than edmonds-blossom",
    target: { atLeast: 100 },
    detail: `${rounded(ours)} ms against ${rounded(theirs)} ms`,
  });
}
