// Large files in and out of the built command line. Each figure is of a whole process, from its start to its end.
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { seededRandom } from "../../web/library/base/random.ts";
import { type Bench, median, root, rounded, scratch } from "./harness.ts";

const [INPUT, PROBLEM] = [`${scratch}/large-input`, `${scratch}/large-problem.json`];

function command(...args: string[]): { milliseconds: number; megabytes: number; printed: string } {
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", "./tests/bench/peak.mjs", "dist/cli.js", ...args],
    {
      cwd: root,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const [, printed, complaint, usage] = output.map(String);
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${complaint}`);
  return { ...JSON.parse(usage), printed };
}

/** A million random edges between 200,000 named nodes, on the command line and as a call of `solve`. */
function raceCsv(seed: number) {
  const [random, nodes] = [seededRandom(seed), 200_000];
  const edges = Array.from({ length: 5 * nodes }, () => {
    const u = random.between(0, nodes - 1);
    return [`n${u}`, `n${(u + random.between(1, nodes - 1)) % nodes}`, random.between(1, 1e6)];
  });
  writeFileSync(INPUT, `source,target,weight\n${edges.join("\n")}\n`);
  writeFileSync(PROBLEM, JSON.stringify({ graph: { edges }, problem: { kind: "matching" } }));
  const call = JSON.parse(
    execFileSync(process.execPath, [`${root}tests/bench/solve-file.mjs`, PROBLEM], { encoding: "utf8" }),
  );
  const { milliseconds, megabytes, printed } = command("solve", INPUT);
  if (JSON.parse(printed).exactValue !== call.exactValue) throw new Error("The file gave another answer.");
  return { milliseconds, megabytes, call: call.milliseconds as number };
}

function csv(bench: Bench): void {
  const races = bench.selection.seeds.map(raceCsv);
  const middle = (key: "milliseconds" | "call") => rounded(median(races.map((race) => race[key])));
  bench.report({
    name: "solve, a CSV file of a million edges: time",
    value: median(races.map(({ milliseconds, call }) => milliseconds / call)),
    unit: "× the call of solve",
    target: { atMost: 1.25 },
    detail: `${middle("milliseconds")} ms against ${middle("call")} ms`,
  });
  for (const [name, value] of [
    ["memory", Math.max(...races.map(({ megabytes }) => megabytes))],
    [
      "memory, with a summary and the answer's file",
      command("solve", INPUT, "--table", "-o", `${scratch}/large-answer.csv`).megabytes,
    ],
  ] as const)
    bench.report({
      name: `solve, a CSV file of a million edges: ${name}`,
      value,
      unit: "MB",
      target: { atMost: 400 },
    });
}

function largeOutput(bench: Bench, name: string, input: string, verb: string, extension: string): void {
  const output = `${scratch}/large-output.${extension}`;
  writeFileSync(INPUT, input);
  const { milliseconds, megabytes } = command(verb, INPUT, "-o", output);
  const detail = `${rounded(statSync(output).size / 1e6)} MB written in ${rounded(milliseconds)} ms`;
  rmSync(output);
  bench.report({ name: `${verb}, ${name}`, value: megabytes, unit: "MB", target: { atMost: 1000 }, detail });
}

export default async function (bench: Bench) {
  execFileSync(process.execPath, ["scripts/run.mjs", "build", "cli"], { cwd: root, stdio: "ignore" });
  csv(bench);
  const random = seededRandom(bench.selection.seeds[0]);
  const lines = (count: number, line: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => line(i)).join("\n");
  const cities = lines(4472, (v) => `${v + 1} ${random.between(0, 1e5)} ${random.between(0, 1e5)}`);
  const tsplib = `DIMENSION: 4472\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${cities}\n`;
  largeOutput(bench, "a TSPLIB file of 4,472 nodes to GraphML", tsplib, "convert", "graphml");
  const edges = lines(1_000_000, () => `e ${random.between(1, 5e6)} ${random.between(1, 5e6)}`);
  largeOutput(
    bench,
    "a DIMACS file of 5 million nodes and a million edges",
    `p edge 5000000 1000000\n${edges}\n`,
    "render",
    "svg",
  );
}
