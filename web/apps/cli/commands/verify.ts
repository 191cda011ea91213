import type { Result } from "../../../library/model/result.ts";
import { verify } from "../../../library/solver/index.ts";
import { describeFlags, expectFiles, type Flags, parseArguments } from "../arguments.ts";
import { readJson } from "../input.ts";
import { EXIT, print, printable, printJson, printWarnings, styled, witnessLines } from "../output.ts";
import { loadProblem, PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";

const OUTPUT_FLAGS = {
  json: { help: "print { valid, reasons }, as when the output is not a terminal" },
} as const satisfies Flags;

export const help = `Usage: blossom-lab verify PROBLEM RESULT [options]

Checks a result and its certificate against the problem, trusting nothing in it
and running no solver. Either file may be - for standard input. For a graph
file, give the options that solve was given.

  blossom-lab solve graph.csv --perfect > result.json
  blossom-lab verify graph.csv result.json --perfect

${PROBLEM_HELP}
${describeFlags("Output", OUTPUT_FLAGS)}
Exit status: 0 if the result is proved; 1 if it is not; 2 if the problem is
refused or a file cannot be read.
`;

export const printsJson = (args: string[]) => args.includes("--json") || !process.stdout.isTTY;

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, { ...PROBLEM_FLAGS, ...OUTPUT_FLAGS });
  const [problemPath, resultPath] = expectFiles(files, "PROBLEM", "RESULT");
  const { document, warnings } = await loadProblem(problemPath, values);
  const result = (await readJson(resultPath)) as Result;
  const verdict = await verify(document, result);
  printWarnings(warnings);
  if (printsJson(args)) await printJson(verdict);
  else if (verdict.valid) {
    const value = result.exactValue === undefined ? "" : `, with value ${result.exactValue}`;
    await print(
      `${styled("green", "Valid:")} the certificate proves the status ${printable(`"${result.status}"${value}`)}.\n`,
    );
  } else {
    const lines = verdict.reasons.flatMap(({ message, witness }) => [
      printable(message),
      ...witnessLines(witness),
    ]);
    await print(`${styled("red", "Not valid:")} ${lines.join("\n")}\n`);
  }
  return verdict.valid ? EXIT.answer : EXIT.failure;
}
