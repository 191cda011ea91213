// What `solve` says beyond the result: the answer in people's words, the next best ones, and a file of just the answer.
import { extname } from "node:path";
import { ANSWER_FILES } from "../../library/answers/export.ts";
import { whyLeftOut, whyNoSolution } from "../../library/answers/no-solution.ts";
import { plainAnswer } from "../../library/answers/plain.ts";
import { namesOf } from "../../library/answers/sides.ts";
import { answerTable, statedSides } from "../../library/answers/table.ts";
import { counted, listed } from "../../library/base/words.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { Result, UsedEdge } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { type Solution, solutions } from "../../library/solver/index.ts";
import { type Flags, usageError, type Values, wrap } from "./arguments.ts";
import { printable, writeOutput } from "./output.ts";

type AnswerFormat = keyof typeof ANSWER_FILES;
const FORMATS = Object.keys(ANSWER_FILES) as AnswerFormat[];

export const ANSWER_FLAGS = {
  output: {
    value: "FILE",
    short: "o",
    help: "write just the chosen pairs, paths or flows, for a spreadsheet",
  },
  to: { value: "FORMAT", choices: FORMATS, help: "by default the output's extension" },
  next: { value: "N", help: "also give the N next best solutions of a matching or factor" },
} as const satisfies Flags;

/** The format of the answer's file, if one is asked for. */
export function answerFormat({ output: given, to }: Values<typeof ANSWER_FLAGS>): AnswerFormat | undefined {
  if (given === undefined && !to) return undefined;
  const output = given ?? "-";
  const format =
    to ?? (output === "-" ? "csv" : FORMATS.find((name) => `.${name}` === extname(output).toLowerCase()));
  if (!format)
    throw usageError(
      `The name ${output} gives no format for the answer. Add --to with one of ${FORMATS.join(", ")}.`,
      "--to",
    );
  if (format === "xlsx" && output === "-" && process.stdout.isTTY)
    throw usageError("An XLSX file cannot be shown in a terminal. Name it with --output.", "--to");
  return format;
}

export async function writeAnswer(
  document: ProblemDocument,
  result: Result,
  format: AnswerFormat,
  path?: string,
): Promise<void> {
  await writeOutput(path, await ANSWER_FILES[format](answerTable(document, result)));
}

/** Explaining takes several more solves, which a graph beyond this size should not pay for unasked. */
const MOST_EXPLAINED_EDGES = 1_000_000;

const paragraph = (text: string, indent = "") =>
  wrap(printable(text), Math.min(process.stdout.columns || 80, 100) - indent.length).map(
    (line) => indent + line,
  );

/** Who is left out and who got which choice, or why there is no solution and what would help. */
export async function inPlainWords(document: ProblemDocument, result: Result): Promise<string[]> {
  const isTable = statedSides(document) !== undefined;
  const { sentences, leftOut } = plainAnswer(document, result);
  const explain =
    result.status === "infeasible" ? whyNoSolution : isTable && leftOut.length > 0 ? whyLeftOut : undefined;
  const why = figureOf(document).edges.length <= MOST_EXPLAINED_EDGES ? await explain?.(document) : undefined;
  const remedies = why?.remedies ?? [];
  return [
    ...[...(isTable || leftOut.length > 0 ? sentences : []), ...(why ? [why.sentence] : [])].flatMap((text) =>
      paragraph(text),
    ),
    ...(remedies.length > 0
      ? [remedies.length > 1 ? "Any one of these would help:" : "This would help:"]
      : []),
    ...remedies.flatMap(({ sentence }) => paragraph(sentence, "  ")),
  ];
}

/** The best solutions other than the result's own. */
export async function nextBest(
  document: ProblemDocument,
  result: Result,
  count: number,
): Promise<Solution[]> {
  const found: Solution[] = [];
  const own = JSON.stringify(result.edges);
  for await (const solution of solutions(document)) {
    if (JSON.stringify(solution.edges) !== own && found.push(solution) === count) break;
  }
  return found;
}

/** Each solution by how it differs from the result. */
export function nextBestLines(document: ProblemDocument, result: Result, next: Solution[]): string[] {
  const { edges } = figureOf(document);
  const names = namesOf(document);
  const beyond = (these: UsedEdge[], those: UsedEdge[]) => {
    const counts = new Map(those.map(({ index, count }) => [index, count]));
    const pairs = these.flatMap(({ index, count }) => {
      const more = count - (counts.get(index) ?? 0);
      return more > 0
        ? `${more > 1 ? `${more} × ` : ""}${names[edges[index].source]}–${names[edges[index].target]}`
        : [];
    });
    return listed(pairs, 20);
  };
  const lines = next.flatMap(({ exactValue, size, edges: used }, i) => {
    const [added, dropped] = [beyond(used, result.edges), beyond(result.edges, used)];
    const change =
      added && dropped ? `${added} in place of ${dropped}` : added ? `also ${added}` : `without ${dropped}`;
    return paragraph(`${i + 2}. Value ${exactValue}, ${counted(size, "edge")}: ${change}.`, "  ");
  });
  return next.length > 0 ? ["Next best:", ...lines] : ["There is no other solution."];
}
