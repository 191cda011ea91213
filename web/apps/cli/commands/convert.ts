import { extname } from "node:path";
import { FORMATS } from "../../../library/formats/formats.ts";
import {
  type FormatName,
  type GraphFile,
  graphPieces,
  readGraphs,
  WRITE_FORMATS,
} from "../../../library/formats/index.ts";
import { checkStatement, problemOf } from "../../../library/formats/statement.ts";
import { readPackedProblem } from "../../../library/solver/internal.ts";
import {
  describeFlags,
  expectFiles,
  type Flags,
  parseArguments,
  usageError,
  type Values,
} from "../arguments.ts";
import { readBytes } from "../input.ts";
import { EXIT, printWarnings, writeOutput } from "../output.ts";
import { PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";
import { readOptions } from "../reading-flags.ts";
import { solveAloud } from "../solving.ts";
import { headline } from "../summary.ts";

const OUTPUT_FLAGS = {
  to: { value: "FORMAT", choices: WRITE_FORMATS, help: "by default the output's extension, or else json" },
  output: { value: "FILE", short: "o", help: "by default, standard output" },
  solve: { help: 'solve the problem, and give each edge a "solution": the times that it is used' },
} as const satisfies Flags;

const FLAGS = { ...PROBLEM_FLAGS, ...OUTPUT_FLAGS };

export const help = `Usage: blossom-lab convert FILE [OUTPUT] [options]

Writes the graph in FILE (- is standard input) in another format, with its
isolated nodes, positions and labels. JSON also holds the problem; a file of many
graphs becomes one line of JSON each, which solve --lines reads.

  blossom-lab convert karate.gml karate.graphml
  blossom-lab convert pairs.csv --perfect --solve --to dot | neato -Tsvg

${describeFlags("Output", OUTPUT_FLAGS)}
${PROBLEM_HELP}`;

function formatFor(output: string | undefined): FormatName {
  if (output === undefined || output === "-") return "json";
  const extension = extname(output).slice(1).toLowerCase();
  const format = WRITE_FORMATS.find(
    (name) => name === extension || FORMATS[name].extensions?.includes(extension),
  );
  if (!format)
    throw usageError(
      `The name ${output} gives no format that can be written. Add --to with one of ${WRITE_FORMATS.join(", ")}.`,
      "--to",
    );
  return format;
}

async function convert(
  file: GraphFile,
  format: FormatName,
  values: Values<typeof FLAGS>,
): Promise<Iterable<string>> {
  const { document, warnings } = problemOf(file, values);
  if (!values.solve) {
    readPackedProblem(document);
    // What does not matter to this problem is still lost from the new file.
    printWarnings(file.warnings);
    return graphPieces(document, format);
  }
  const { document: solved, result } = await solveAloud({ document, warnings });
  if (result.status !== "optimal" || process.stderr.isTTY)
    process.stderr.write(`${headline(document.problem, result)}\n`);
  return graphPieces(solved, format, result);
}

function* aLineEach(texts: Iterable<string>[]): Iterable<string> {
  for (const pieces of texts) {
    for (const piece of pieces) yield piece.replace(/\n */g, "");
    yield "\n";
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, FLAGS);
  const output = values.output ?? (files.length === 2 ? files.pop() : undefined);
  const [path] = expectFiles(files, "FILE");
  const format = values.to ?? formatFor(output);
  checkStatement(values);
  const graphs = await readGraphs(await readBytes(path), readOptions(path, values));
  if (graphs.length > 1 && format !== "json")
    throw usageError(
      `The input holds ${graphs.length} graphs. Only --to json can write more than one.`,
      "--to",
    );
  const texts: Iterable<string>[] = [];
  for (const file of graphs) texts.push(await convert(file, format, values));
  await writeOutput(output, graphs.length > 1 ? aLineEach(texts) : texts[0]);
  return EXIT.answer;
}
