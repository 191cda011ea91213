import { listedGraph } from "../../model/matrix.ts";
import { listedEdgeCount, listedEdges, packOf } from "../../model/packed.ts";
import type { ProblemDocument } from "../../model/schema.ts";
import { type Items, markEdges, type Solution, textsOf } from "./marked.ts";

/** With `<` escaped, the text can stand inside a page's script element. */
const compact = (value: unknown) => JSON.stringify(value).replaceAll("<", "\\u003c");

function* block(keys: string[], indent: string, write: (key: string) => Iterable<string>): Iterable<string> {
  for (const [i, key] of keys.entries()) {
    yield `${i > 0 ? "," : "{"}\n${indent}  ${compact(key)}: `;
    yield* write(key);
  }
  yield keys.length > 0 ? `\n${indent}}` : `{\n\n${indent}}`;
}

function* list(items: Items<unknown>): Iterable<string> {
  yield* textsOf(items, (item, i) => `${i > 0 ? "," : "["}\n      ${compact(item)}`);
  yield items.length > 0 ? "\n    ]" : "[]";
}

function graphBlock({ graph: given }: ProblemDocument, solution?: Solution): Iterable<string> {
  const graph = solution ? listedGraph(given) : given;
  const key = graph.links && !graph.edges ? "links" : "edges";
  const edges = solution
    ? markEdges(graph, solution)
    : packOf(graph) && { length: listedEdgeCount(graph), at: listedEdges(graph) };
  const keys = [...new Set([...Object.keys(graph), key])];
  const has = (name: string) => (name === key && edges) || graph[name] !== undefined;
  return block(keys.filter(has), "  ", (name) => {
    if (name === key && edges) return list(edges);
    const value = graph[name];
    return Array.isArray(value) ? list({ length: value.length, at: (i) => value[i] }) : [compact(value)];
  });
}

/** The document, with a line for each node and edge. */
export function* write(document: ProblemDocument, solution?: Solution): Iterable<string> {
  const fields: Record<string, unknown> = { version: 1, ...document };
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined);
  yield* block(keys, "", (key) =>
    key === "graph" ? graphBlock(document, solution) : [compact(fields[key])],
  );
  yield "\n";
}
