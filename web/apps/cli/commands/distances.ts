import { extname } from "node:path";
import { distancesCsv } from "../../../library/answers/distances.ts";
import { invalid } from "../../../library/base/wording.ts";
import { counted } from "../../../library/base/words.ts";
import { figureOf } from "../../../library/kinds/drawing.ts";
import { allDistances, type Distances } from "../../../library/solver/index.ts";
import { describeFlags, expectFiles, type Flags, parseArguments, usageError } from "../arguments.ts";
import { EXIT, printWarnings, writeOutput } from "../output.ts";
import { loadProblem } from "../problem.ts";
import { ProgressLine } from "../progress.ts";
import { READING_FLAGS, TABLE_FLAGS } from "../reading-flags.ts";
import { formatTable, shortName } from "../table.ts";

const FORMATS = ["table", "csv", "json"] as const;

const OUTPUT_FLAGS = {
  output: { value: "FILE", short: "o", help: "by default, standard output" },
  to: {
    value: "FORMAT",
    choices: FORMATS,
    help: "by default the output's extension, a table in a terminal, or else json",
  },
  json: { help: "the same as --to json" },
  table: { help: "the same as --to table" },
} as const satisfies Flags;

export const help = `Usage: blossom-lab distances FILE [options]

Finds the distances between all pairs of nodes of the graph in FILE (- is
standard input), and checks the proof of each row. Edges are undirected, and
their lengths may be negative.

  blossom-lab distances roads.gml
  blossom-lab distances roads.gml -o distances.csv

${describeFlags("Output", OUTPUT_FLAGS)}
${describeFlags("Reading the file", READING_FLAGS)}
${describeFlags("Reading a table", TABLE_FLAGS)}`;

export const printsJson = (args: string[]) =>
  args.includes("--json") ||
  (!process.stdout.isTTY && !args.some((arg) => /^(-o|--output|--to|--table)/.test(arg)));

function tableText({ exactDistances }: Distances, names: string[]): string {
  const short = names.map(shortName);
  const columns = [{ name: "" }, ...short.map((name) => ({ name, numeric: true }))];
  const cellsOf = (v: number) => [short[v], ...exactDistances[v].map((exact) => exact ?? "∞")];
  const lines = formatTable(columns, [...short.keys()], cellsOf, Infinity);
  return `The distances between ${counted(names.length, "node")}. The proof of each row was checked.\n\n${lines.join("\n")}\n`;
}

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, { ...READING_FLAGS, ...TABLE_FLAGS, ...OUTPUT_FLAGS });
  const [path] = expectFiles(files, "FILE");
  const { output = "-", json, table: asTable } = values;
  const to = values.to ?? (asTable ? "table" : undefined);
  if (asTable && to !== "table") throw usageError(`--table cannot go with --to ${to}.`, "--to");
  if (json && to && to !== "json")
    throw usageError(`--json cannot go with ${asTable ? "--table" : `--to ${to}`}.`, "--to");
  const byName = FORMATS.find((name) => `.${name}` === extname(output).toLowerCase());
  const format = to ?? (json ? "json" : output !== "-" ? byName : process.stdout.isTTY ? "table" : "json");
  if (!format)
    throw usageError(
      `The name ${output} gives no format. Add --to with one of ${FORMATS.join(", ")}.`,
      "--to",
    );

  // Only the graph is wanted, whatever else the file asks of it.
  const { document: given, warnings } = await loadProblem(path, values);
  const document = { graph: given.graph };
  const progress = new ProgressLine();
  const found = await allDistances(document, { onProgress: progress.onProgress }).finally(() =>
    progress.clear(),
  );
  const table = { ...found, warnings: [...warnings, ...found.warnings] };
  if (format === "json") {
    await writeOutput(output, `${JSON.stringify(table)}\n`);
    return EXIT.answer;
  }
  printWarnings(table.warnings);
  const figure = figureOf(given);
  const names = table.nodes.map((id) => figure.nodes[figure.indexOf(id)].name);
  if (table.cycle) {
    const message = `There are no distances, because the edges ${table.cycle.join(", ")} form a negative cycle.`;
    if (format === "csv") throw invalid("graph.edges", message);
    await writeOutput(output, `${message}\n`);
  } else await writeOutput(output, (format === "csv" ? distancesCsv : tableText)(table, names));
  return EXIT.answer;
}
