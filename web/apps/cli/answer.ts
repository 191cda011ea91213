// What `solve` says beyond the result: the answer in people's words, the next best ones, and a file of just the answer.

import { extname } from "node:path";
import { ANSWER_STREAMS } from "../../library/answers/export.ts";
import { listedAnswer } from "../../library/answers/listed.ts";
import { whyLeftOut, whyNoSolution } from "../../library/answers/no-solution.ts";
import { plainAnswer } from "../../library/answers/plain.ts";
import { namesOf } from "../../library/answers/sides.ts";
import { answerTable, statedSides } from "../../library/answers/table.ts";
import { counted, listed } from "../../library/base/words.ts";
import { figureOf, summaryOf } from "../../library/kinds/drawing.ts";
import { edgesOf } from "../../library/model/figure.ts";
import type { Result, UsedEdge } from "../../library/model/result.ts";
import type { NodeId, ProblemDocument } from "../../library/model/schema.ts";
import { subjectOf } from "../../library/replay/answer.ts";
import { type Solution, solutions } from "../../library/solver/index.ts";
import { type Flags, usageError, type Values, wrap } from "./arguments.ts";
import { edgeCount, excerptOf } from "./excerpt.ts";
import { printable, writeOutput } from "./output.ts";

type AnswerFormat = keyof typeof ANSWER_STREAMS;
const FORMATS = Object.keys(ANSWER_STREAMS) as AnswerFormat[];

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
  const part = excerptOf(document, result);
  const table = answerTable(...listedAnswer(part.document, part.result));
  await writeOutput(path, await ANSWER_STREAMS[format](table));
}

/** Explaining takes several more solves, which a graph beyond this size should not pay for unasked. */
const MOST_EXPLAINED_EDGES = 1_000_000;

const paragraph = (text: string, indent = "") =>
  wrap(printable(text), Math.min(process.stdout.columns || 80, 100) - indent.length).map(
    (line) => indent + line,
  );

/** Who is left out and who got which choice, or why there is no solution and what would help. `result` is about `shown`, which for points lists only some pairs. */
export async function inPlainWords(
  document: ProblemDocument,
  shown: ProblemDocument,
  result: Result,
): Promise<string[]> {
  const isSmall = edgeCount(document) <= MOST_EXPLAINED_EDGES;
  if (document.problem.kind === "tour" && result.status === "infeasible" && isSmall)
    return paragraph(summaryOf(subjectOf(shown, result)).sentence);
  const part = excerptOf(shown, result);
  const isTable = statedSides(shown === document ? part.document : document) !== undefined;
  const { sentences, leftOut } = plainAnswer(part.document, part.result);
  const explain =
    result.status === "infeasible" ? whyNoSolution : isTable && leftOut.length > 0 ? whyLeftOut : undefined;
  const why = explain && isSmall ? await explain(document) : undefined;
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

/** What `these` use more often than `those`. A pair of points that is not listed has no fixed index, and goes by its ends. */
function beyond(these: UsedEdge[], those: UsedEdge[], listedEdges: number): UsedEdge[] {
  const key = ({ index, source, target }: UsedEdge) =>
    index < listedEdges ? index : JSON.stringify([source, target]);
  const counts = new Map(those.map((edge) => [key(edge), edge.count]));
  return these
    .map((edge) => ({ ...edge, count: edge.count - (counts.get(key(edge)) ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** The best solutions other than the result's own. */
export async function nextBest(
  document: ProblemDocument,
  result: Result,
  count: number,
): Promise<Solution[]> {
  const found: Solution[] = [];
  const listedEdges = edgesOf(document).length;
  for await (const solution of solutions(document)) {
    const differs =
      solution.size !== result.size || beyond(solution.edges, result.edges, listedEdges).length > 0;
    if (differs && found.push(solution) === count) break;
  }
  return found;
}

/** Each solution by how it differs from the result. */
export function nextBestLines(document: ProblemDocument, result: Result, next: Solution[]): string[] {
  const name = (id: NodeId) => namesOf(document)[figureOf(document).indexOf(id)];
  const pair = ({ source, target, count }: UsedEdge) =>
    `${count > 1 ? `${count} × ` : ""}${name(source)}–${name(target)}`;
  const pairs = (these: UsedEdge[], those: UsedEdge[]) =>
    listed(beyond(these, those, edgesOf(document).length).map(pair), 20);
  const lines = next.flatMap(({ exactValue, size, edges: used }, i) => {
    const [added, dropped] = [pairs(used, result.edges), pairs(result.edges, used)];
    const change =
      added && dropped ? `${added} in place of ${dropped}` : added ? `also ${added}` : `without ${dropped}`;
    return paragraph(`${i + 2}. Value ${exactValue}, ${counted(size, "edge")}: ${change}.`, "  ");
  });
  return next.length > 0 ? ["Next best:", ...lines] : ["There is no other solution."];
}
