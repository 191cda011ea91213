import { listedGraph } from "../../model/matrix.ts";
import type { ProblemDocument } from "../../model/schema.ts";
import { markGraph, type Solution } from "./marked.ts";

/** With `<` escaped, the text can stand inside a page's script element. */
const compact = (value: unknown) => JSON.stringify(value).replaceAll("<", "\\u003c");

function block(fields: object, indent: string, write: (key: string, value: unknown) => string): string {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  const lines = entries.map(([key, value]) => `${indent}  ${compact(key)}: ${write(key, value)}`);
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

/** The document, with a line for each node and edge. */
export function write(document: ProblemDocument, solution?: Solution): string {
  const key = document.graph.links && !document.graph.edges ? "links" : "edges";
  const graph = solution
    ? { ...listedGraph(document.graph), [key]: markGraph(document.graph, solution).edges }
    : document.graph;
  const list = (_key: string, value: unknown) =>
    Array.isArray(value) && value.length > 0
      ? `[\n      ${value.map(compact).join(",\n      ")}\n    ]`
      : compact(value);
  const field = (name: string, value: unknown) =>
    name === "graph" ? block(graph, "  ", list) : compact(value);
  return `${block({ version: 1, ...document }, "", field)}\n`;
}
