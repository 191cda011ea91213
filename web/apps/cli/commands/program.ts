import { extname } from "node:path";
import { drawSvg, drawTikz } from "../../../library/drawing/export.ts";
import { lpFile, needsIntegers, texFile } from "../../../library/program/files.ts";
import { refuseLargeGraph, roundsOf } from "../../../library/program/rounds.ts";
import { roundStep } from "../../../library/program/telling.ts";
import {
  describeFlags,
  expectFiles,
  type Flags,
  numberFlag,
  parseArguments,
  usageError,
} from "../arguments.ts";
import { EXIT, print, printable, printWarnings, writeOutput } from "../output.ts";
import { loadProblem, PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";
import { solveAloud } from "../progress.ts";

const FORMATS = ["lp", "tex", "svg", "tikz"] as const;

const OUTPUT_FLAGS = {
  output: { value: "FILE", short: "o", help: "by default, standard output" },
  to: { value: "FORMAT", choices: FORMATS, help: "by default the output's extension, or else lp" },
  added: { value: "N", help: "stop after adding N constraints; by default all are added" },
  dual: { help: "write the dual program" },
  list: { help: "print what each added constraint does, and write nothing" },
} as const satisfies Flags;

export const help = `Usage: blossom-lab program FILE [options]

Writes the problem in FILE (- is standard input) as a linear program, with the
constraints that make its optimum whole. The formats lp and tex hold the program,
and svg and tikz draw its optimum.

  blossom-lab program problem.json -o problem.lp
  blossom-lab program pairs.csv --perfect --list
  blossom-lab program problem.json --added 0 --dual -o dual.tex
  blossom-lab program problem.json --added 0 -o halves.svg

${describeFlags("Output", OUTPUT_FLAGS)}
${PROBLEM_HELP}`;

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, { ...PROBLEM_FLAGS, ...OUTPUT_FLAGS });
  const [path] = expectFiles(files, "FILE");
  const { output = "-", dual, list } = values;
  const format =
    values.to ??
    (output === "-" ? "lp" : FORMATS.find((name) => `.${name}` === extname(output).toLowerCase()));
  if (!format)
    throw usageError(
      `The name ${output} gives no format. Add --to with one of ${FORMATS.join(", ")}.`,
      "--to",
    );
  const drawn = format === "svg" || format === "tikz";
  if (dual && drawn) throw usageError("--dual is for the formats lp and tex.", "--dual");
  const added = values.added === undefined ? undefined : numberFlag("--added", values.added);
  const problem = await loadProblem(path, values);
  refuseLargeGraph(problem.document);
  const { document, result } = await solveAloud(problem);
  const all = await roundsOf(document, result);
  const round = added ?? all.cuts.length;
  if (!all.rounds[round])
    throw usageError(
      `--added takes a whole number from 0 to ${all.cuts.length} for this problem.`,
      "--added",
    );
  if (list) {
    for (let i = 0; i <= round; i++)
      await print(`${String(i).padStart(4)}  ${printable(roundStep(all, i).sentence)}\n`);
    return EXIT.answer;
  }
  const { frame, sentence } = roundStep(all, round);
  if (format === "lp" && needsIntegers(all, { round, dual }))
    printWarnings([
      { code: "not-whole", message: `${sentence} The file therefore asks for whole numbers.`, path: "" },
    ]);
  const text = drawn
    ? (format === "svg" ? drawSvg : drawTikz)(document, frame, { description: sentence })
    : (format === "lp" ? lpFile : texFile)(all, { round, dual });
  await writeOutput(output, text);
  return EXIT.answer;
}
