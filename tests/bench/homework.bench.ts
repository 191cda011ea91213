// Grading a class against solving the same problems, both by the built command line.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { generate } from "../../web/library/editing/generators.ts";
import { modelAnswer } from "../../web/library/homework/key.ts";
import { Assigner } from "../../web/library/homework/question.ts";
import { readSheet } from "../../web/library/homework/read-sheet.ts";
import { describeCounts } from "../../web/library/homework/report.ts";
import { writeSubmission } from "../../web/library/homework/submission.ts";
import { type Bench, root, rounded, scratch } from "./harness.ts";

const STUDENTS = 1000;
const folder = `${scratch}/homework`;

/** The CPU milliseconds of one run, start-up included. The process writes them down as it exits. */
function cpuOf(...args: string[]): number {
  execFileSync(process.execPath, ["--require", "./clock.cjs", `${root}dist/cli.js`, ...args], {
    cwd: folder,
    maxBuffer: 2 ** 28,
  });
  const { user, system } = JSON.parse(readFileSync(`${folder}/clock.json`, "utf8"));
  return (user + system) / 1000;
}

export default async function homework(bench: Bench): Promise<void> {
  if (!existsSync(`${root}dist/cli.js`)) throw new Error("Run npm run build first.");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/class`, { recursive: true });
  writeFileSync(
    `${folder}/clock.cjs`,
    'process.on("exit", () => require("node:fs").writeFileSync("clock.json", JSON.stringify(process.cpuUsage())));',
  );

  // With no list of seeds, no two students share a solve.
  const variants = { generator: 1, weights: [1, 20], names: true, dropEdges: 3 };
  const graph = generate({ family: "random", nodes: 16, edges: 35, seed: 1 });
  const sheet = readSheet({ graph, problem: { kind: "matching" }, exercise: { ask: "solution", variants } });
  const assigner = new Assigner(sheet);
  const problems: string[] = [];
  for (let i = 0; i < STUDENTS; i++) {
    const [question] = assigner.questionsFor(`s${i}`);
    const { edges = [] } = await modelAnswer(question);
    const given = [edges, edges.slice(2), edges.slice(1), [...edges, edges[0]]][i % 4];
    writeFileSync(`${folder}/class/s${i}.json`, writeSubmission(sheet, `s${i}`, [{ edges: given }]));
    problems.push(JSON.stringify(question.document));
  }
  writeFileSync(`${folder}/sheet.json`, JSON.stringify(sheet));
  writeFileSync(`${folder}/problems.jsonl`, problems.join("\n"));

  let [grading, solving] = [Infinity, Infinity];
  for (let run = 0; run < 3; run++) {
    grading = Math.min(grading, cpuOf("grade", "sheet.json", "class"));
    solving = Math.min(solving, cpuOf("solve", "--lines", "problems.jsonl"));
  }
  const { verdicts } = JSON.parse(readFileSync(`${folder}/marks.json`, "utf8")).summary.exercises[0];
  if (verdicts.correct !== STUDENTS / 4) throw new Error(`Wrong verdicts: ${describeCounts(verdicts)}`);
  bench.report({
    name: "grading 1,000 submissions with their own variants",
    value: grading / solving,
    unit: "× solve --lines",
    target: { atMost: 3 },
    detail: `${rounded(grading)} ms against ${rounded(solving)} ms; ${describeCounts(verdicts)}`,
  });
}
