// npm run bench [-- AREA...]: runs the benchmarks, or those whose file names start with an AREA.
// In `specialists` and `lemon`, --only=NAME keeps the rows whose names start with NAME. In the first, --seeds=4,5 draws other instances.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { configureNative } from "../../scripts/build/core.ts";
import { Bench, root, scratch } from "./harness.ts";

const { positionals: areas, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, seeds: { type: "string", default: "1,2,3" } },
});
const seeds = values.seeds.split(",").map(Number);
if (!seeds.every(Number.isInteger)) throw new Error(`--seeds must be whole numbers, not ${values.seeds}.`);
const all = readdirSync(`${root}tests/bench`).filter((file) => file.endsWith(".bench.ts"));
const files = all.filter((file) => areas.length === 0 || areas.some((area) => file.startsWith(area)));
if (files.length === 0)
  throw new Error(`No such benchmark. There are: ${all.map((file) => file.split(".")[0]).join(", ")}`);

const machine = `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;
console.log(machine);
mkdirSync(scratch, { recursive: true });
const bench = new Bench(`${(await configureNative()).folder}/headers`, { only: values.only, seeds });
for (const file of files) {
  console.log(`\n${file}`);
  await (await import(`./${file}`)).default(bench);
}
const { figures } = bench;
writeFileSync(`${scratch}/figures.json`, `${JSON.stringify({ machine, figures }, null, 2)}\n`);
const missed = figures.filter(({ met }) => met === false).length;
console.log(
  `\n${figures.filter(({ met }) => met).length} targets met, ${missed} missed. Figures: build/bench/figures.json`,
);
process.exitCode = missed > 0 ? 1 : 0;
