import { solvingOf } from "../kinds/solving.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { WriteFormat } from "./types.ts";
import { writeCsv } from "./writers/csv.ts";
import { writeDot } from "./writers/dot.ts";
import { writeGraphml } from "./writers/graphml.ts";
import { writeJson } from "./writers/json.ts";
import { markGraph, type Solution } from "./writers/marked.ts";

const WRITERS = { csv: writeCsv, dot: writeDot, graphml: writeGraphml };

/** The graph as a file. With a result, each edge gets `solution`: how many times the result uses it. */
export function writeGraph(document: ProblemDocument, format: WriteFormat, result?: Solution): string {
  if (format === "json") return writeJson(document, result);
  const directed = document.graph.directed === true || solvingOf(document.problem.kind)?.directed === true;
  const { nodes, edges } = markGraph(document.graph, result);
  // A reader takes numeric labels for weights where it finds no others.
  if (edges.every(({ label }) => label !== undefined)) for (const edge of edges) edge.weight ??= 1;
  return WRITERS[format]({ nodes, edges, directed, title: document.title });
}
