import { fstatSync } from "node:fs";
import { hasSolution } from "../../../library/answers/table.ts";
import { isRefusal } from "../../../library/base/error.ts";
import { counted } from "../../../library/base/words.ts";
import { listsPlaces } from "../../../library/formats/places.ts";
import { checkStatement, problemOf } from "../../../library/formats/statement.ts";
import { listedEdgeCount } from "../../../library/model/packed.ts";
import type { Result, SolveOptions, Warning } from "../../../library/model/result.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";
import { ANSWER_FLAGS, answerFormat, inPlainWords, nextBest, nextBestLines, writeAnswer } from "../answer.ts";
import {
  describeFlags,
  expectFiles,
  type Flags,
  numberFlag,
  parseArguments,
  usageError,
  type Values,
  wrap,
} from "../arguments.ts";
import { readJson } from "../input.ts";
import { EXIT, print, printable, printJson, printWarnings, styled, toError } from "../output.ts";
import { PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";
import { ProgressLine } from "../progress.ts";
import { readOptions, statedReading } from "../reading-flags.ts";
import { freeSolver, solveDocument, solveToShow } from "../solving.ts";
import { readSources, type Source } from "../sources.ts";
import { headline, summarise } from "../summary.ts";

const RUN_FLAGS = {
  json: { help: "print JSON, as when the output is not a terminal" },
  table: { help: "print a summary, as in a terminal" },
  all: { help: "print a summary with every row of its table" },
  lines: { help: "each input line is a problem, and each output line its result or refusal" },
  trace: { help: "add every step of the run to the JSON" },
  initial: {
    value: "EDGES",
    help: "start from a solution: edge indices such as 0,3, or a file with a result",
  },
  progress: { negatable: true, help: "report on long runs; by default only in a terminal" },
} as const satisfies Flags;

const FLAGS = { ...PROBLEM_FLAGS, ...RUN_FLAGS, ...ANSWER_FLAGS };

export const help = `Usage: blossom-lab solve FILE [options]

Solves the problem in FILE (- is standard input) and checks the proof. For a
graph file the options state the problem, by default a maximum-weight matching.
A file of many graphs gives one result each.

  blossom-lab solve pairs.csv --perfect --objective min-weight
  blossom-lab solve wishes.xlsx -o places.xlsx
  blossom-lab solve graph.dot --degree 0..2 --forbid triangles
  blossom-lab solve roads.gml --source depot --targets all
  blossom-lab solve cities.tsp --kind tour --time-limit 10
  geng -q 6 | blossom-lab solve - --perfect

${PROBLEM_HELP}
${describeFlags("The run", RUN_FLAGS)}
${describeFlags("The answer", ANSWER_FLAGS)}
Exit status: 0 for any answer, also "infeasible"; 2 for a refusal (0 with
--lines); 1 for a failure.
`;

const SHORT_TABLE = 20;
/** From this many edges on, a run is announced even if its method reports no progress. */
const MANY_EDGES = 100_000;

export function printsJson(args: string[]): boolean {
  const given = (...flags: string[]) => flags.some((flag) => args.includes(flag));
  // An answer's file on standard output must not get an error as its content.
  const has = (flag: RegExp) => args.some((arg) => flag.test(arg));
  if (has(/^--to(=|$)/) && !has(/^(-o|--output|--json)/)) return false;
  return (
    given("--json", "--trace") || (!given("--table", "--all") && (given("--lines") || !process.stdout.isTTY))
  );
}

async function readInitial(given: string | undefined): Promise<SolveOptions["initial"]> {
  if (given === undefined) return undefined;
  if (/^[\d\s,[\]]*$/.test(given)) return given.match(/\d+/g)?.map(Number) ?? [];
  const saved = await readJson(given);
  // A result, a list of indices, or a submission to an exercise. The solver checks which.
  return (
    typeof saved === "object" && saved !== null && "answer" in saved ? saved.answer : saved
  ) as SolveOptions["initial"];
}

/** Solves the graphs of one input in turn, and prints what comes of each. */
class Batch {
  readonly #values: Values<typeof FLAGS>;
  readonly #json: boolean;
  readonly #options: SolveOptions;
  readonly #progress: ProgressLine;
  readonly #tally = new Map<string, number>();
  readonly #warned = new Set<string>();
  /** Results that go to a terminal, perhaps through a pipe, show the progress themselves. */
  readonly #countsGraphs: boolean;
  #count = 0;
  status: number = EXIT.answer;

  constructor(values: Values<typeof FLAGS>, json: boolean, initial: SolveOptions["initial"]) {
    this.#values = values;
    this.#json = json;
    this.#countsGraphs = !process.stdout.isTTY && (values.progress ?? fstatSync(1).isFile());
    this.#progress = new ProgressLine(values.progress);
    this.#options = {
      trace: values.trace,
      initial,
      onProgress: this.#progress.enabled ? this.#progress.onProgress : undefined,
    };
  }

  async add(source: Source): Promise<void> {
    this.#count++;
    try {
      if (source.many && answerFormat(this.#values))
        throw usageError("The input holds many problems, but an answer's file takes one.", "--output");
      const file = await source.read();
      const { document, warnings } = problemOf(file, this.#values);
      const reading = statedReading(file, document.problem);
      // A guess of the reader may be the cause of a refusal, or a reason to stop a long run.
      if (!this.#json) this.#warn(warnings);
      const edges = listedEdgeCount(document.graph ?? {});
      if (edges >= MANY_EDGES) this.#progress.show(`Solving a graph of ${counted(edges, "edge")}…`);
      const { document: shown, result: solved } = this.#json
        ? { document, result: await solveDocument(document, this.#options) }
        : await solveToShow(document, this.#options);
      const tellsMore = !this.#json || answerFormat(this.#values);
      if (edges >= MANY_EDGES && !source.many && tellsMore) await freeSolver();
      const result: Result = { ...solved, warnings: [...warnings, ...solved.warnings] };
      if (source.many && this.#countsGraphs)
        this.#progress.tick(() => `${counted(this.#count, "graph")} done`);
      else this.#progress.clear();
      if (!this.#json) this.#warn(solved.warnings);
      if (source.many && !this.#json) await this.#printRow(result.status, headline(document.problem, result));
      else await this.#report(document, shown, result, reading);
      const isUnasked = !this.#values.kind && !this.#values.objective && !this.#values.perfect;
      if (!this.#json && isUnasked && document.problem.kind === "matching" && listsPlaces(file))
        process.stderr.write("For the shortest tour through these places, add --kind tour.\n");
    } catch (thrown) {
      this.#progress.clear();
      const error = toError(thrown);
      if (!source.many || (error.reason === "usage" && !this.#values.lines)) throw error;
      if (!isRefusal(error)) this.status = EXIT.failure;
      else if (this.status === EXIT.answer && !this.#values.lines) this.status = EXIT.refusal;
      if (this.#json) await printJson(error);
      else
        await this.#printRow(
          isRefusal(error) ? "refused" : "failed",
          `${styled("red", "Error:")} ${printable(error.message)}`,
        );
    }
  }

  async finish(): Promise<void> {
    this.#progress.clear();
    if (this.#tally.size === 0) return;
    const counts = Array.from(this.#tally, ([status, count]) => `${count.toLocaleString("en-US")} ${status}`);
    await print(
      `\n${counted(this.#count, "graph")}: ${counts.join(", ")}. The proof of each answer was checked.\n`,
    );
  }

  async #report(
    document: ProblemDocument,
    shown: ProblemDocument,
    result: Result,
    reading?: string,
  ): Promise<void> {
    const { output = "-", all, next: wanted } = this.#values;
    const format = answerFormat(this.#values);
    const next =
      wanted === undefined ? undefined : await nextBest(document, result, numberFlag("--next", wanted));
    if (format) await writeAnswer(shown, result, format, output);
    if (format && output === "-") {
      if (result.status === "optimal") return;
      const lines = [headline(document.problem, result), ...(await inPlainWords(document, shown, result))];
      process.stderr.write(`${lines.join("\n")}\n`);
    } else if (this.#json) {
      await printJson({ ...result, reading, next });
    } else {
      const others = next && hasSolution(result) ? nextBestLines(document, result, next) : [];
      await print(
        summarise(
          shown,
          result,
          all ? Infinity : SHORT_TABLE,
          await inPlainWords(document, shown, result),
          others,
        ),
      );
      if (reading) await print(`${styled("dim", wrap(printable(reading), 80).join("\n"))}\n`);
    }
  }

  /** Each warning once, however many graphs earn it. */
  #warn(warnings: Warning[]): void {
    printWarnings(warnings.filter(({ message }) => !this.#warned.has(message)));
    for (const { message } of warnings) this.#warned.add(message);
  }

  #printRow(status: string, text: string): Promise<void> {
    this.#tally.set(status, (this.#tally.get(status) ?? 0) + 1);
    return print(`${String(this.#count).padStart(6)}  ${text}\n`);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, FLAGS);
  const [path] = expectFiles(files, "FILE");
  if ((values.table || values.all) && (values.json || values.trace))
    throw usageError(
      `${values.json ? "--json" : "--trace"} prints JSON, so it cannot go with ${values.all ? "--all" : "--table"}.`,
    );
  if (path === "-" && values.initial === "-") throw usageError("Only one file can be standard input.");
  if (values.next !== undefined && numberFlag("--next", values.next) === 0)
    throw usageError("--next must be 1 or more.", "--next");
  const printsAnswer = answerFormat(values) !== undefined && (values.output ?? "-") === "-";
  const rival = (["json", "table", "all", "trace", "next"] as const).find((flag) => values[flag]);
  if (printsAnswer && rival)
    throw usageError(
      `--${rival} and the answer's file cannot share standard output. Name the file with --output.`,
      "--output",
    );
  checkStatement(values);
  const batch = new Batch(values, printsJson(args) && !printsAnswer, await readInitial(values.initial));
  for await (const source of readSources(path, readOptions(path, values), values.lines === true))
    await batch.add(source);
  await batch.finish();
  return batch.status;
}
