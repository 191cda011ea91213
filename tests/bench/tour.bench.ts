// Proved tours: TSPLIB's files from the folder in BLOSSOM_LAB_SAMPLES, and random points against HiGHS's integer solver.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import loadHighs from "highs";
import type { HighsModule } from "../../wasm/runtime/highs.ts";
import { disjointSets, indicesBy, range } from "../../web/library/base/collections.ts";
import { solve } from "../../web/library/solver/index.ts";
import { randomPoints, tourOf } from "../library/tour/instances.ts";
import { type Bench, cpuMilliseconds, root, rounded } from "./harness.ts";

/** As TSPLIB publishes them. */
const LENGTHS = {
  gr17: 2085,
  bayg29: 1610,
  bays29: 2020,
  att48: 10628,
  berlin52: 7542,
  kroA100: 21282,
  ch130: 6110,
  si175: 21407,
  kroA200: 29368,
};
const POINTS = 100;
/** HiGHS can take a minute, so it gets no further round once it has taken this many times as long as we did. */
const PATIENCE = 10;
const SEEDS = [1, 2, 3, 4, 5];

function samples(bench: Bench, folder: string): void {
  for (const [name, published] of Object.entries(LENGTHS)) {
    const file = [`${folder}/${name}.tsp`, `${folder}/tours/${name}.tsp`].find(existsSync);
    if (!file) throw new Error(`${name}.tsp is neither in ${folder} nor in its folder "tours".`);
    const words = ["--import", "./scripts/typescript.mjs", "tests/bench/solve-tour.ts", file];
    const { length, cases, seconds, megabytes } = JSON.parse(
      execFileSync(process.execPath, words, { cwd: root, encoding: "utf8" }),
    );
    if (length !== String(published)) throw new Error(`${name} gave ${length}, not ${published}.`);
    const detail = `length ${length}, cases: ${cases}`;
    bench.report({
      name: `tour, ${name}, read and proved`,
      value: seconds,
      unit: "s",
      target: { atMost: 30 },
      detail,
    });
    bench.report({
      name: `tour, ${name}, peak memory`,
      value: megabytes,
      unit: "MB",
      target: { atMost: 1000 },
    });
  }
}

/** Solves for whole x with degree 2, forbids each cycle of the answer, and solves again until there is only one. */
function byIntegerRounds(
  highs: HighsModule,
  edges: [number, number, number][],
  until: number,
): number | undefined {
  const model = highs.createModel();
  const all = { kind: "range", from: 0, to: edges.length - 1 } as const;
  const each = (value: number, count = edges.length) => new Float64Array(count).fill(value);
  const addRow = (least: number, most: number, holds: (u: number, v: number) => boolean) => {
    const indices = range(edges.length).filter((e) => holds(edges[e][0], edges[e][1]));
    model.addRow(least, most, { indices, values: each(1, indices.length) });
  };
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0.99 });
  model.addVars(each(0), each(1));
  model.changeColsCost(
    all,
    Float64Array.from(edges, ([, , length]) => length),
  );
  model.changeColsIntegrality(all, new Int32Array(edges.length).fill(highs.constants.variableType.integer));
  for (const node of range(POINTS)) addRow(2, 2, (u, v) => u === node || v === node);
  for (;;) {
    model.run();
    const { colValue } = model.getSolution();
    const chosen = edges.filter((_, e) => colValue[e] > 0.5);
    const { find, unite } = disjointSets(POINTS);
    for (const [u, v] of chosen) unite(u, v);
    const cycles = indicesBy(range(POINTS), find);
    if (cycles.size === 1 || cpuMilliseconds() > until) {
      model.dispose();
      return cycles.size === 1 ? chosen.reduce((sum, [, , length]) => sum + length, 0) : undefined;
    }
    for (const [cycle, nodes] of cycles)
      addRow(0, nodes.length - 1, (u, v) => find(u) === cycle && find(v) === cycle);
  }
}

export default async function (bench: Bench) {
  const folder = process.env.BLOSSOM_LAB_SAMPLES;
  if (folder) samples(bench, folder);
  else console.log("skipped: TSPLIB's tours, because BLOSSOM_LAB_SAMPLES is not set");
  const highs = await loadHighs();
  for (const seed of SEEDS) {
    const edges = randomPoints(POINTS, seed);
    const found: Record<string, number | undefined> = {};
    const ours = await bench.cpu(async () => {
      found.ours = (await solve(tourOf(edges))).value;
    }, 2);
    const theirs = await bench.cpu(() => {
      found.theirs = byIntegerRounds(highs, edges, cpuMilliseconds() + PATIENCE * ours);
    }, 1);
    if (found.theirs !== undefined && found.ours !== found.theirs)
      throw new Error(`HiGHS found ${found.theirs}, and we found ${found.ours}.`);
    bench.report({
      name: `tour, ${POINTS} random points (seed ${seed}), the whole call`,
      value: theirs / ours,
      unit: "× as fast as HiGHS's integer solver",
      target: { atLeast: 3 },
      detail: `${rounded(ours)} ms against ${rounded(theirs)} ms${found.theirs === undefined ? ", by when HiGHS had not finished" : ""}`,
    });
  }
}
