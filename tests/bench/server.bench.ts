// A class hands in to the built server, against `blossom-lab grade` on the same answers. Times are by the wall clock,
// since waiting for the disk is part of a receipt. BENCH_STUDENTS sets the size of the smaller class.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Agent, type IncomingMessage, request } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { generate } from "../../web/library/editing/generators.ts";
import { modelAnswer } from "../../web/library/homework/key.ts";
import { Assigner } from "../../web/library/homework/question.ts";
import { readSheet } from "../../web/library/homework/read-sheet.ts";
import { writeSubmission } from "../../web/library/homework/submission.ts";
import { type Bench, root, rounded, scratch } from "./harness.ts";

const STUDENTS = Number(process.env.BENCH_STUDENTS ?? 1000);
const CONNECTIONS = 50;
const ADMIN = randomUUID();
const folder = `${scratch}/server`;
const cli = `${root}dist/cli.js`;

const sheet = readSheet({
  version: 1,
  title: "Five matchings",
  exercises: [1, 2, 3, 4, 5].map((seed) => ({
    graph: generate({ family: "random", nodes: 16, edges: 35, seed }),
    problem: { kind: "matching" },
    exercise: { ask: "solution", variants: { generator: 1, weights: [1, 20], names: true, dropEdges: 3 } },
  })),
});

/** A quarter of the answers are right, half are not the best, and a quarter use an edge twice. */
async function submissionsOf(count: number): Promise<string[]> {
  const assigner = new Assigner(sheet);
  const submissions: string[] = [];
  for (let i = 0; i < count; i++) {
    const answers = [];
    for (const question of assigner.questionsFor(`s${i}`)) {
      const { edges = [] } = await modelAnswer(question);
      const given: typeof edges = [edges, edges.slice(2), edges.slice(1), [...edges, edges[0]]][
        (i + answers.length) % 4
      ];
      answers.push({ edges: given });
    }
    submissions.push(writeSubmission(sheet, `s${i}`, answers));
  }
  return submissions;
}

const pointsIn = (rows: { points: number }[]) => rows.reduce((sum, { points }) => sum + points, 0);

function gradeFiles(submissions: string[]) {
  mkdirSync(`${folder}/class`);
  for (const [i, text] of submissions.entries()) writeFileSync(`${folder}/class/s${i}.json`, text);
  writeFileSync(`${folder}/sheet.json`, JSON.stringify(sheet));
  const start = performance.now();
  execFileSync(process.execPath, [cli, "grade", "sheet.json", "class"], { cwd: folder, maxBuffer: 2 ** 28 });
  const time = performance.now() - start;
  return { time, points: pointsIn(JSON.parse(readFileSync(`${folder}/marks.json`, "utf8")).rows) };
}

async function startServer(data: string) {
  mkdirSync(data);
  // Each process of the server writes down its peak memory as it exits.
  writeFileSync(
    `${data}/peak.cjs`,
    `process.on("exit", () =>
      require("node:fs").writeFileSync(process.pid + ".peak", String(process.resourceUsage().maxRSS)));`,
  );
  const child = spawn(
    process.execPath,
    ["--require", "./peak.cjs", cli, "serve", "--port", "0", "--data", "."],
    {
      cwd: data,
      env: { ...process.env, BLOSSOM_LAB_ADMIN_TOKEN: ADMIN },
    },
  );
  const origin = await new Promise<string>((resolve, reject) => {
    child.on("exit", () => reject(new Error("The server did not start.")));
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec(text);
        if (address) resolve(address[0]);
      });
  });
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  return {
    async call(path: string, token: string, body?: string): Promise<any> {
      const headers = {
        authorization: `Bearer ${token}`,
        "content-type": "application/json",
        "idempotency-key": randomUUID(),
      };
      const sent = request(`${origin}/api/v1${path}`, { method: body ? "POST" : "GET", headers, agent }).end(
        body,
      );
      const [response] = (await once(sent, "response")) as IncomingMessage[];
      const reply = await json(response);
      if (response.statusCode! >= 300) throw new Error(`${path}: ${JSON.stringify(reply)}`);
      return reply;
    },
    async stop(): Promise<void> {
      agent.destroy();
      if (child.kill()) await once(child, "exit");
    },
  };
}

/** The time runs from the first hand-in until the marks table is complete. */
async function handIn(submissions: string[]) {
  const data = `${folder}/data-${submissions.length}`;
  const { call, stop } = await startServer(data);
  const post = (path: string, body: object) => call(path, ADMIN, JSON.stringify(body));
  const measure = async () => {
    const course = await post("/courses", { title: "Graph theory" });
    const students = submissions.map((_, i) => ({ id: `s${i}`, name: `Student ${i}` }));
    const enrolled = (await post(`/courses/${course.id}/students`, { students })).students;
    const { id } = await post(`/courses/${course.id}/assignments`, { sheet });

    const start = performance.now();
    const waiting = submissions.entries();
    const connection = async () => {
      for (const [i, text] of waiting) await call(`/assignments/${id}/submissions`, enrolled[i].token, text);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    const receipts = performance.now() - start;
    for (;;) {
      const { rows } = await call(`/assignments/${id}/marks`, ADMIN);
      if (!rows.some((row: any) => row.grading))
        return { receipts, time: performance.now() - start, points: pointsIn(rows) };
      await sleep(250);
    }
  };
  const result = await measure().finally(stop);
  const peaks = readdirSync(data).filter((name) => name.endsWith(".peak"));
  if (peaks.length === 0) throw new Error("The server did not stop cleanly.");
  const kibibytes = peaks.reduce((sum, name) => sum + Number(readFileSync(`${data}/${name}`, "utf8")), 0);
  return { ...result, megabytes: (kibibytes * 1024) / 1e6 };
}

export default async function server(bench: Bench): Promise<void> {
  if (!existsSync(cli)) throw new Error("Run npm run build first.");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const all = await submissionsOf(10 * STUDENTS);
  const files = gradeFiles(all.slice(0, STUDENTS));
  const small = await handIn(all.slice(0, STUDENTS));
  if (!(files.points > 0) || Math.abs(small.points - files.points) > 1e-6)
    throw new Error(`The server gave ${small.points} points in all, and the command line ${files.points}.`);
  const large = await handIn(all);

  const [few, many] = [STUDENTS, all.length].map((count) => `${count.toLocaleString("en")} students`);
  bench.report({
    name: `${few} hand in five questions over ${CONNECTIONS} connections`,
    value: small.time / files.time,
    unit: "× grade",
    target: { atMost: 4 },
    detail: `${rounded(small.time)} ms against ${rounded(files.time)} ms; the last receipt after ${rounded(small.receipts)} ms`,
  });
  bench.report({
    name: `the server's peak memory for ${few}`,
    value: small.megabytes,
    unit: "MB",
    target: { atMost: 400 },
  });
  bench.report({
    name: `${many} hand in`,
    value: large.time / small.time,
    unit: `× ${few}`,
    target: { atMost: 12 },
    detail: `${rounded(large.time)} ms, ${rounded(large.megabytes)} MB`,
  });
}
