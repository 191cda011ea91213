// What pins and forbidden pairs cost the optimum.
import { markOf, marksOf, priceInWords, solveWithPins, withMark } from "../../../library/answers/pins.ts";
import { asError, isRefusal } from "../../../library/base/error.ts";
import { markPair } from "../../../library/editing/cells.ts";
import type { EditorDocument } from "../../../library/model/editable.ts";
import type { JobOptions } from "../job.ts";
import type { Solved } from "../solving.ts";

/** A cursor that only passes over a cell asks nothing. */
const REST_MS = 200;

export const markedIn = (document: EditorDocument) => Object.values(marksOf(document)).flat();

/** A price compares two optima, so a run that was stopped gives none. */
async function optimum(document: EditorDocument, { signal }: JobOptions) {
  const { method: _method, timeLimit: _timeLimit, ...any } = document;
  return solveWithPins(any, { signal });
}

/** Of a marked pair, what its mark costs. Of any other, what the mark that would change the answer would cost. */
export async function pairPrice(
  { document, result }: Solved,
  edge: number,
  options: JobOptions,
): Promise<string> {
  await new Promise((rested) => setTimeout(rested, REST_MS));
  if (options.signal.aborted) return "";
  if (markOf(document.graph.edges[edge]))
    return `That ${priceInWords(document, await optimum(withMark(document, [edge]), options), result)}`;
  const chosen = result.edges.some(({ index }) => index === edge);
  const marked = markPair(document, edge, chosen ? "forbidden" : "pinned");
  const displaced = marksOf(document).pinned.length >= marksOf(marked).pinned.length && !chosen;
  try {
    const other = await optimum(marked, options);
    if (!displaced) return `${chosen ? "Forbidding" : "Pinning"} it ${priceInWords(document, result, other)}`;
    const free = await optimum(withMark(marked, [edge]), options);
    return `In place of the present pin, one here ${priceInWords(document, free, other)}`;
  } catch (thrown) {
    if (!isRefusal(asError(thrown))) throw thrown;
    return "It has no price as things stand.";
  }
}

export async function priceOfAllMarks({ document, result }: Solved, options: JobOptions): Promise<string> {
  const marked = markedIn(document);
  const free = await optimum(withMark(document, marked), options);
  return `${marked.length > 1 ? "All this together" : "This"} ${priceInWords(document, free, result)}`;
}
