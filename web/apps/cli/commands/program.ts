import { extname } from "node:path";
import { lpFile, needsIntegers, texFile } from "../../../library/program/files.ts";
import { roundStep } from "../../../library/program/telling.ts";
import { describeFlags, expectFiles, type Flags, parseArguments, usageError } from "../arguments.ts";
import { EXIT, print, printable, printWarnings, writeOutput } from "../output.ts";
import { loadProblem, PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";
import { roundAfter } from "../rounds.ts";

const FORMATS = ["lp", "tex"] as const;

const OUTPUT_FLAGS = {
  output: { value: "FILE", short: "o", help: "by default, standard output" },
  to: { value: "FORMAT", choices: FORMATS, help: "by default the output's extension, or else lp" },
  added: { value: "N", help: "stop after adding N constraints; by default all are added" },
  dual: { help: "write the dual program" },
  list: { help: "print what each added constraint does, and write nothing" },
} as const satisfies Flags;

export const help = `Usage: blossom-lab program FILE [options]

Writes the problem in FILE (- is standard input) as a linear program, with the
constraints that make its optimum whole, as an LP file or as LaTeX. To draw an
optimum, use render with --added.

  blossom-lab program problem.json -o problem.lp
  blossom-lab program pairs.csv --perfect --list
  blossom-lab program problem.json --added 0 --dual -o dual.tex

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
  const { all, round } = await roundAfter(await loadProblem(path, values), values.added);
  if (list) {
    for (let i = 0; i <= round; i++)
      await print(`${String(i).padStart(4)}  ${printable(roundStep(all, i).sentence)}\n`);
    return EXIT.answer;
  }
  const { sentence } = roundStep(all, round);
  if (format === "lp" && needsIntegers(all, { round, dual }))
    printWarnings([
      { code: "not-whole", message: `${sentence} The file therefore asks for whole numbers.`, path: "" },
    ]);
  const text = (format === "lp" ? lpFile : texFile)(all, { round, dual });
  await writeOutput(output, text);
  return EXIT.answer;
}
