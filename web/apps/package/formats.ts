// `blossom-lab/formats`. What is exported here keeps working in every later release.
import { ANSWER_FILES } from "../../library/answers/export.ts";
import { answerTable } from "../../library/answers/table.ts";
import { invalid } from "../../library/base/wording.ts";
import { readGraphs, toProblem, WRITE_FORMATS, writeGraph } from "../../library/formats/index.ts";
import type { Optional, ProblemInput } from "../../library/model/input.ts";
import type { Result, Warning } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { checkChoice } from "../../library/model/shape.ts";
import { checkedCopies, copyOf } from "./copies.ts";
import { checkedOptions, type ReadOptions } from "./read-options.ts";

export type { ReadOptions };

/** The problem of each graph in a file, with what the reader had to assume. There is at least one. */
export async function readProblems(
  file: string | Uint8Array | ArrayBuffer,
  options?: Optional<ReadOptions>,
): Promise<{ problem: ProblemDocument; warnings: Warning[]; reading?: string }[]> {
  const { problem, ...choices } = checkedOptions(options);
  if (typeof file !== "string" && typeof file?.byteLength !== "number")
    throw invalid("", "readProblems takes the text or the bytes of a file.");
  const content = typeof file === "string" ? file : new Uint8Array(file).slice();
  return (await readGraphs(content, choices)).map((each) => {
    const { document, warnings } = toProblem(each, problem);
    return { problem: document, warnings, ...(each.reading && { reading: each.reading }) };
  });
}

/** The whole graph as a file. With a result, each edge gets `solution`: how many times the result uses it. */
export async function writeProblem(
  problem: ProblemInput,
  format: "json" | "csv" | "dot" | "graphml",
  result?: Pick<Result, "edges"> | null,
): Promise<string> {
  checkChoice(format, WRITE_FORMATS, "format");
  const [document, chosen] = checkedCopies(problem, result);
  return writeGraph(document, format, chosen && copyOf(chosen));
}

/** Just the chosen pairs, paths or flows, by name, as a file for a spreadsheet. */
export function writeAnswer(
  problem: ProblemInput,
  format: "csv" | "tsv",
  result: Pick<Result, "edges">,
): Promise<string>;
export function writeAnswer(
  problem: ProblemInput,
  format: "xlsx",
  result: Pick<Result, "edges">,
): Promise<Uint8Array>;
export async function writeAnswer(
  problem: ProblemInput,
  format: keyof typeof ANSWER_FILES,
  result: Pick<Result, "edges">,
): Promise<string | Uint8Array> {
  checkChoice(format, Object.keys(ANSWER_FILES), "format");
  const [document, chosen] = checkedCopies(problem, result);
  if (!chosen) throw invalid("result", "writeAnswer needs the result of solving the problem.");
  return ANSWER_FILES[format](answerTable(document, chosen));
}
