import type { ProblemDocument } from "../model/schema.ts";
import { FORMATS, type FormatName } from "./formats.ts";
import { invalid } from "./refusals.ts";
import type { Solution } from "./writers/marked.ts";

/** The graph as a file, in small pieces. With a result, each edge gets `solution`: how many times the result uses it. */
export async function graphPieces(
  document: ProblemDocument,
  format: FormatName,
  result?: Solution,
): Promise<Iterable<string>> {
  const writer = await FORMATS[format].writer?.();
  if (!writer) throw invalid(0, `a graph cannot be written as ${format}.`);
  if (!document.graph.distances) return writer.write(document, result);
  // Only JSON can say that all points are joined. An answer is written on the edges that are drawn, if it keeps to them.
  const { edges = [] } = document.graph;
  const enough = result
    ? edges.length > 0 && result.edges.every(({ index }) => index < edges.length)
    : format === "json";
  if (enough) return writer.write(document, result);
  const { withAllPairs } = await import("./all-pairs.ts");
  return writer.write({ ...document, graph: withAllPairs(document.graph) }, result);
}

/** The same as one text. */
export async function writeGraph(...input: Parameters<typeof graphPieces>): Promise<string> {
  return [...(await graphPieces(...input))].join("");
}
