// npm test [-- SUITE...]
import { existsSync, readFileSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { resolve } from "node:path";
import { compile, configureNative, JOBS } from "../build/core.ts";
import { announce, attempt, choose, npmProgram, TaskError } from "../shell.ts";
import { provide } from "../toolchain/programs.ts";
import build from "./build.ts";

interface Outcome {
  ok: boolean;
  passed: number;
  failed: number;
  skipped: number;
}

const REPORTS = resolve("build/reports");

function readReport(name: string): string {
  if (!existsSync(`${REPORTS}/${name}`)) throw new TaskError("It stopped without a report.");
  return readFileSync(`${REPORTS}/${name}`, "utf8");
}

export interface Options {
  sanitize?: boolean;
}

async function core({ sanitize }: Options): Promise<Outcome> {
  const tree = await configureNative(sanitize);
  await compile(tree);
  const flags = ["--output-on-failure", "--no-tests=error", "--parallel", String(JOBS)];
  const report = ["--output-junit", `${REPORTS}/core.xml`, "--test-output-size-failed", "1000000"];
  const { ok } = await attempt("ctest", ["--test-dir", tree.folder, ...flags, ...report], {
    env: tree.env,
    output: "inherit",
  });
  // A CTest test is a whole Catch2 program, whose last lines count its cases, or else a single check.
  const outcome = { ok, passed: 0, failed: 0, skipped: 0 };
  for (const program of readReport("core.xml").split("<testcase ").slice(1)) {
    const summary = program.match(/^test cases:.*/m)?.[0] ?? "";
    if (/^[^>]*status="run"/.test(program)) {
      outcome.passed += Number(program.match(/in (\d+) test cases?\)/)?.[1] ?? 1);
    } else {
      outcome.passed += Number(summary.match(/(\d+) passed/)?.[1] ?? 0);
      outcome.failed += Number(summary.match(/(\d+) failed/)?.[1] ?? 1);
    }
  }
  return outcome;
}

async function api(): Promise<Outcome> {
  // Few tests need these. Without one, those fail and the rest still run.
  for (const program of ["postgres", "curl"] as const)
    await provide(program).catch((error: Error) => console.error(error.message));
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${REPORTS}/api.json`];
  const { ok } = await attempt(npmProgram("vitest"), ["run", `--maxWorkers=${JOBS}`, ...reporters], {
    output: "inherit",
  });
  const report = JSON.parse(readReport("api.json"));
  return {
    ok,
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests,
  };
}

async function browser(): Promise<Outcome> {
  for (const program of ["chromium", "firefox", "mkdocs", "sphinx-build"] as const) await provide(program);
  const flags = [`--workers=${Math.min(JOBS, 4)}`, "--reporter=list,json"];
  const { ok } = await attempt(npmProgram("playwright"), ["test", ...flags], {
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: `${REPORTS}/browser.json` },
    output: "inherit",
  });
  const { stats } = JSON.parse(readReport("browser.json"));
  return { ok, passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

const SUITES = { core, api, browser };

/** A suite that fails does not stop the others. */
export default async function test(names: string[], options: Options = {}): Promise<void> {
  const suites = choose(SUITES, names);
  if (suites.some((suite) => suite !== "core")) await build([]);
  await rm(REPORTS, { recursive: true, force: true });
  await mkdir(REPORTS, { recursive: true });
  const lines: string[] = [];
  for (const suite of suites) {
    announce(`Testing: ${suite}`);
    const start = performance.now();
    const { ok, text } = await SUITES[suite](options).then(
      ({ ok, passed, failed, skipped }) => ({
        ok,
        text: `${passed} passed, ${failed} failed, ${skipped} skipped`,
      }),
      (error) => {
        if (!(error instanceof TaskError)) throw error;
        console.error(error.message);
        return { ok: false, text: error.message.split("\n").at(-1) };
      },
    );
    const seconds = Math.round((performance.now() - start) / 1000);
    lines.push(`${suite.padEnd(8)} ${ok ? "ok    " : "FAILED"} ${text} (${seconds} s)`);
    if (!ok) process.exitCode = 1;
  }
  console.log(`\n${lines.join("\n")}`);
}
