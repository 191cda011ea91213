import { seededRandom } from "../../web/library/base/random.ts";
import { type ProblemDocument, solve } from "../../web/library/solver/index.ts";
import { type Bench, rounded } from "./harness.ts";
import { loadKernels } from "./wasm/kernels.ts";

type Problem = ProblemDocument["problem"];

const PERFECT: Problem = { kind: "matching", perfect: true };

/** A ring, so that there is a solution, and random chords up to an average degree of 10. Weights run from 1 to `most`. */
function instance(nodes: number, most: number, problem: Problem): ProblemDocument {
  const random = seededRandom(nodes);
  const edges = Array.from({ length: 5 * nodes }, (_, e): [number, number, number] => [
    e % nodes,
    (e + (e < nodes ? 1 : random.between(1, nodes - 1))) % nodes,
    random.between(1, most),
  ]);
  return { graph: { edges }, problem, method: "algebraic" };
}

async function kernels(bench: Bench): Promise<void> {
  const [simd, scalar] = [await loadKernels({ simd: true }), await loadKernels({ simd: false })];
  simd.prepare(512);
  scalar.prepare(512);
  if (simd.square() !== scalar.square()) throw new Error("The two products differ.");
  const best = { simd: Infinity, scalar: Infinity };
  for (let round = 0; round < 5; round++) {
    best.simd = Math.min(best.simd, await bench.cpu(simd.square, 4));
    best.scalar = Math.min(best.scalar, await bench.cpu(scalar.square, 2));
  }
  bench.report({
    name: "product of order 512, with SIMD",
    value: best.scalar / best.simd,
    unit: "× as fast as without",
    target: { atLeast: 2 },
    detail: `${rounded(best.simd)} ms against ${rounded(best.scalar)} ms`,
  });

  simd.prepare(1024);
  const flint = bench.native("flint_determinant", [1024, 5], { libraries: ["flint"] });
  if (!flint) return;
  if (flint.value !== simd.determinant()) throw new Error("FLINT found another determinant.");
  const ours = await bench.cpu(simd.determinant, 5);
  bench.report({
    name: "determinant of order 1,024 in WebAssembly",
    value: ours / flint.ms,
    unit: "× native FLINT",
    target: { atMost: 1.5 },
    detail: `${rounded(ours)} ms against ${rounded(flint.ms)} ms`,
  });
}

async function growth(bench: Bench): Promise<void> {
  const times: number[] = [];
  for (const nodes of [100, 400]) {
    const document = instance(nodes, 20, PERFECT);
    const [run] = (await solve(document, { trace: true })).trace?.runs ?? [];
    if (run.method !== "algebraic" || run.degrees?.route !== "lifting")
      throw new Error("This solve did not lift.");
    times.push(await bench.cpu(() => solve(document), 3));
  }
  bench.report({
    name: "weighted solve by lifting, φ from 100 to 400",
    value: Math.log(times[1] / times[0]) / Math.log(4),
    unit: "as the exponent of φ",
    target: { atMost: 3.4 },
    detail: `${rounded(times[0])} ms and ${rounded(times[1])} ms`,
  });
}

const SIZES: [name: string, nodes: number, most: number, problem: Problem][] = [
  ["largest matching", 2000, 1, { kind: "matching", objective: "max-cardinality" }],
  ["perfect matching", 20, 10_000, PERFECT],
  ["perfect matching", 1000, 10, PERFECT],
  ["maximum-weight matching", 200, 100, { kind: "matching" }],
  ["2-factor", 200, 20, { kind: "factor", degree: 2 }],
  ["shortest paths", 100, 20, { kind: "shortest-paths", source: 0 }],
  ["min-cost max-flow", 50, 20, { kind: "flow", source: 0, sink: 1, objective: "min-cost-max-flow" }],
];

async function sizes(bench: Bench): Promise<void> {
  for (const [name, nodes, most, problem] of SIZES) {
    const document = instance(nodes, most, problem);
    const value = await bench.cpu(() => solve(document), 1);
    const blossom = await bench.cpu(() => solve({ ...document, method: "blossom" }), 3);
    const weights = most > 1 ? `, weights to ${most}` : "";
    bench.report({
      name: `algebraic ${name}, ${nodes} nodes${weights}`,
      value,
      unit: "ms",
      detail: `blossom ${rounded(blossom)} ms`,
    });
  }
}

export default async function algebraic(bench: Bench): Promise<void> {
  await kernels(bench);
  await growth(bench);
  await sizes(bench);
}
