// Sends every graph on up to 8 nodes through every method that applies, against exhaustive search.
//   npm run exhaustive -- [--nodes 8] [--seed 1] [--part 1/2]
// It needs nauty's geng. Each problem that goes wrong is printed as a line that `blossom-lab solve -` takes.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { readGraph6 } from "../../web/library/formats/readers/graph6.ts";
import { METHODS, type Method } from "../../web/library/model/schema.ts";
import { BlossomLabError, solve } from "../../web/library/solver/index.ts";
import { answerOf, type Case, casesOn } from "./problems.ts";

const MOST_NODES = 8;
const MOST_REPORTS = 20;

function graphsOn(nodes: number): string[] {
  for (const program of ["nauty-geng", "geng"]) {
    const { status, stdout } = spawnSync(program, ["-q", String(nodes)], { encoding: "utf8" });
    if (status === 0) return stdout.trim().split("\n");
  }
  throw new Error("geng did not run. Install nauty (apt install nauty, or brew install nauty).");
}

/** Each graph has its own stream, so that a part of the run poses the same problems as the whole. */
function randomFor(name: string): (low: number, high: number) => number {
  let state = [...name].reduce(
    (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619),
    2166136261,
  );
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

const solved = new Map<Method, number>(METHODS.map((method) => [method, 0]));
const totals = { graphs: 0, problems: 0, wrong: 0 };

async function check({ document, answer, optional }: Case, method: Method): Promise<void> {
  const posed = { ...document, method };
  let given: string;
  try {
    const result = await solve(posed);
    const handedOver = method !== "auto" && result.method !== method;
    given = handedOver ? `an answer by ${result.method}` : answerOf(document, result);
    solved.set(method, solved.get(method)! + 1);
  } catch (error) {
    if (
      error instanceof BlossomLabError &&
      error.code === "method-not-applicable" &&
      optional.includes(method)
    )
      return;
    given = String(error);
  }
  if (given !== answer && ++totals.wrong <= MOST_REPORTS)
    console.log(`${method} gave ${given}, not ${answer}:\n${JSON.stringify(posed)}`);
}

const { values } = parseArgs({
  options: {
    nodes: { type: "string", default: String(MOST_NODES) },
    seed: { type: "string", default: "1" },
    part: { type: "string", default: "1/1" },
  },
});
const most = Number(values.nodes);
const [part, parts] = values.part.split("/").map(Number);
if (!(most >= 1 && most <= MOST_NODES)) throw new Error(`--nodes runs from 1 to ${MOST_NODES}.`);
if (!(part >= 1 && part <= parts)) throw new Error("--part is written as 1/2 or 2/2.");

for (let nodes = 1; nodes <= most; nodes++) {
  const lines = graphsOn(nodes).filter((_, i) => i % parts === part - 1);
  for (const [i, line] of lines.entries()) {
    const pairs = readGraph6(line)[0].graph.edges as [number, number][];
    for (const posed of casesOn({ nodes, pairs }, randomFor(`${values.seed} ${line}`))) {
      for (const method of [...posed.methods, ...posed.optional]) await check(posed, method);
      totals.problems++;
    }
    totals.graphs++;
    if ((i + 1) % 1000 === 0 || i + 1 === lines.length)
      console.error(
        `${nodes} nodes: ${i + 1} of ${lines.length} graphs, ${totals.wrong} wrong, ${Math.round(process.uptime())} s`,
      );
  }
}

const solves = [...solved.values()].reduce((a, b) => a + b);
for (const [method, count] of solved) console.log(`${method.padEnd(20)}${String(count).padStart(8)}`);
console.log(`${totals.graphs} graphs, ${totals.problems} problems, ${solves} solves, ${totals.wrong} wrong`);
process.exitCode = totals.wrong === 0 && solves > 0 ? 0 : 1;
