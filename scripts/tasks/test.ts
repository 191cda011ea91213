// npm test [-- SUITE...]
import { existsSync, readFileSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { JSONReport, JSONReportSuite } from "@playwright/test/reporter";
import type { JsonTestResults } from "vitest/reporters";
import { compile, configureNative, JOBS } from "../build/core.ts";
import { announce, attempt, choose, npmProgram, TaskError } from "../shell.ts";
import { provide } from "../toolchain/programs.ts";
import build from "./build.ts";

interface Outcome {
  ok: boolean;
  passed: number;
  failed: number;
  skipped: number;
  /** Each test that failed, with the start of its message. */
  failures: string[];
}

const REPORTS = resolve("build/reports");

function readReport(name: string): string {
  if (!existsSync(`${REPORTS}/${name}`)) throw new TaskError("It stopped without a report.");
  return readFileSync(`${REPORTS}/${name}`, "utf8");
}

const failure = (test: string, message = "") =>
  `${test}: ${stripVTControlCharacters(message).replace(/\s+/g, " ").slice(0, 240)}`;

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
  const outcome: Outcome = { ok, passed: 0, failed: 0, skipped: 0, failures: [] };
  for (const program of readReport("core.xml").split("<testcase ").slice(1)) {
    const summary = program.match(/^test cases:.*/m)?.[0] ?? "";
    if (/^[^>]*status="run"/.test(program)) {
      outcome.passed += Number(program.match(/in (\d+) test cases?\)/)?.[1] ?? 1);
    } else {
      outcome.passed += Number(summary.match(/(\d+) passed/)?.[1] ?? 0);
      outcome.failed += Number(summary.match(/(\d+) failed/)?.[1] ?? 1);
      outcome.failures.push(failure(program.match(/^name="(.*?)"/)?.[1] ?? "", summary));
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
  const report: JsonTestResults = JSON.parse(readReport("api.json"));
  const failures = report.testResults.flatMap(({ name, message, assertionResults }) => [
    ...(message ? [failure(relative(".", name), message)] : []),
    ...assertionResults
      .filter(({ status }) => status === "failed")
      .map(({ title, failureMessages }) =>
        failure(`${relative(".", name)} › ${title}`, failureMessages?.[0]),
      ),
  ]);
  return {
    ok,
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests,
    failures,
  };
}

function failuresIn({ specs, suites = [] }: JSONReportSuite): string[] {
  const own = specs.flatMap(({ file, title, ok, tests }) => {
    const error = tests[0]?.results[0]?.error;
    const test = `${ok ? "Passed at the second try: " : ""}${file} › ${title}`;
    return error ? [failure(test, error.message)] : [];
  });
  return [...own, ...suites.flatMap(failuresIn)];
}

async function browser(): Promise<Outcome> {
  for (const program of ["chromium", "firefox", "mkdocs", "sphinx-build"] as const) await provide(program);
  // A busy machine can upset a browser's timing. A test that passes at its second try is still named in the summary.
  const flags = [`--workers=${Math.min(JOBS, 4)}`, "--retries=1", "--reporter=list,json"];
  const { ok } = await attempt(npmProgram("playwright"), ["test", ...flags], {
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: `${REPORTS}/browser.json` },
    output: "inherit",
  });
  const { stats, suites }: JSONReport = JSON.parse(readReport("browser.json"));
  const counts = { passed: stats.expected + stats.flaky, failed: stats.unexpected, skipped: stats.skipped };
  return { ok, ...counts, failures: suites.flatMap(failuresIn) };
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
    const { ok, text, failures } = await SUITES[suite](options).then(
      ({ ok, passed, failed, skipped, failures }) => ({
        ok,
        failures,
        text: `${passed} passed, ${failed} failed, ${skipped} skipped`,
      }),
      (error) => {
        if (!(error instanceof TaskError)) throw error;
        console.error(error.message);
        return { ok: false, failures: [], text: error.message.split("\n").at(-1) };
      },
    );
    const seconds = Math.round((performance.now() - start) / 1000);
    lines.push(`${suite.padEnd(8)} ${ok ? "ok    " : "FAILED"} ${text} (${seconds} s)`);
    lines.push(...failures.map((each) => `  ${each}`));
    if (!ok) process.exitCode = 1;
  }
  console.log(`\n${lines.join("\n")}`);
}
