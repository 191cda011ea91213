// The document as text and back.
import { indicesBy } from "../../../library/base/collections.ts";

import { toEditable } from "../../../library/editing/document.ts";
import { changeIds, regraphed } from "../../../library/editing/edits.ts";
import { listedFields } from "../../../library/editing/properties.ts";
import { readEdgeList } from "../../../library/formats/edge-list.ts";
import { parseJson } from "../../../library/formats/json-text.ts";
import { toProblem } from "../../../library/formats/problem.ts";
import type { Reading } from "../../../library/formats/readings.ts";
import { writeEdgeList } from "../../../library/formats/writers/edge-list.ts";
import { markGraph } from "../../../library/formats/writers/marked.ts";
import { figureOf } from "../../../library/kinds/drawing.ts";
import { type EditorDocument, type EditorNode, EMPTY, patched } from "../../../library/model/editable.ts";
import type { Warning } from "../../../library/model/result.ts";
import type { EdgeObject, NodeId } from "../../../library/model/schema.ts";

export type TextForm = "edges" | "json";

interface Read {
  document: EditorDocument;
  warnings: Warning[];
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`).join(", ")}}`;
}

/** JSON with one node or edge a line. */
function jsonText({ graph: { nodes, edges, ...others }, ...rest }: EditorDocument): string {
  const members = (value: object, indent: string) =>
    Object.entries(value).flatMap(([key, item]) =>
      item === undefined ? [] : `${indent}${JSON.stringify(key)}: ${inline(item)}`,
    );
  const list = (key: string, items: unknown[]) =>
    `    "${key}": [${items.map((item) => `\n      ${inline(item)}`).join(",")}\n    ]`;
  const graph = [...members(others, "    "), list("nodes", nodes), list("edges", edges)].join(",\n");
  return `{\n${[...members(rest, "  "), `  "graph": {\n${graph}\n  }`].join(",\n")}\n}\n`;
}

export function toText(document: EditorDocument, form: TextForm): string {
  return form === "json" ? jsonText(document) : writeEdgeList(document.graph, listedFields(document));
}

/** `before` under the new names, if the edges are the same line for line but for the names of their ends. */
function renamed(before: EditorDocument, edges: EdgeObject[]): EditorDocument {
  if (edges.length !== before.graph.edges.length) return before;
  const names = new Map<string, NodeId>();
  const { indexOf } = figureOf(before);
  for (const [e, old] of before.graph.edges.entries()) {
    for (const end of ["source", "target"] as const) {
      const [was, is] = [String(old[end]), edges[e][end]];
      if (String(names.get(was) ?? is) !== String(is) || (was !== String(is) && indexOf(is) >= 0))
        return before;
      names.set(was, is);
    }
  }
  const distinct = new Set(Array.from(names.values(), String)).size === names.size;
  return distinct ? changeIds(before, (id) => names.get(String(id)) ?? id) : before;
}

/** For each edge, the index of an earlier one between the same nodes, if one is left. */
function earlierIndices(earlier: EdgeObject[], edges: EdgeObject[]): (number | undefined)[] {
  const key = (u: NodeId, v: NodeId) => JSON.stringify([String(u), String(v)]);
  const waiting = indicesBy(earlier, ({ source, target }) => key(source, target));
  return edges
    .map(({ source, target }) => waiting.get(key(source, target))?.shift())
    .map((found, e) => found ?? waiting.get(key(edges[e].target, edges[e].source))?.shift());
}

const unset = (fields: readonly string[]) => Object.fromEntries(fields.map((field) => [field, undefined]));

/** The list says all that bears on the answer. Each node and edge that is still there keeps the rest, such as its place. */
function fromEdgeList(text: string, base: EditorDocument, latest: EditorDocument, reading?: Reading): Read {
  const fields = listedFields(base);
  // "3 2" can be an edge or a count of nodes and edges. In a text that we wrote, it is an edge.
  const ours = text.startsWith(writeEdgeList({ edges: base.graph.edges.slice(0, 1) }, fields) || "\0");
  const options = { header: ours ? false : undefined, columns: fields.columns, ...reading };
  const { document: read, warnings } = toProblem(readEdgeList(text, options), base.problem);
  const listed = markGraph(read.graph);
  const before = renamed(base, listed.edges);
  const earlier = earlierIndices(before.graph.edges, listed.edges);
  const edges = listed.edges.map((edge, e) => ({
    ...patched(before.graph.edges[earlier[e] ?? -1] ?? {}, unset([...fields.columns, ...fields.edges])),
    ...edge,
  }));
  const typed = new Map(listed.nodes.map((node) => [String(node.id), node]));
  const kept = before.graph.nodes.flatMap((node): EditorNode[] => {
    const own = typed.get(String(node.id));
    return typed.delete(String(node.id))
      ? [{ ...patched(node, unset(fields.nodes)), ...own, id: node.id }]
      : [];
  });
  const graph = { ...before.graph, nodes: [...kept, ...typed.values()], edges };
  const placed = toEditable({ graph, problem: EMPTY.problem }, latest).graph;
  return { document: regraphed(before, placed, { edge: (e) => earlier.indexOf(e) }), warnings };
}

/**
 * `base` is the document that the text was made from, and `latest` the one on show, whose new nodes stay where they
 * are. Throws a BlossomLabError whose `path` is a line or a place in the document.
 */
export function fromText(
  text: string,
  form: TextForm,
  base: EditorDocument,
  latest = base,
  reading?: Reading,
): Read {
  return form === "json"
    ? { document: toEditable(parseJson(text), latest), warnings: [] }
    : fromEdgeList(text, base, latest, reading);
}

/** The line, from 1, that an error's path points to. In JSON it follows the keys and indices of the path. */
export function lineOf(text: string, path: string): number {
  const named = /^line (\d+)/.exec(path);
  if (named) return Number(named[1]);
  const wanted = path.split(/[.[\]]+/).filter(Boolean);
  const here: (string | number)[] = [];
  let found = { depth: 0, at: 0 };
  let lastString = "";
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[[\]{},:]|[^\s[\]{},:"]+/g)) {
    const top = here.length - 1;
    if (token === "]" || token === "}") here.pop();
    else if (token === ",") here[top] = typeof here[top] === "number" ? here[top] + 1 : "";
    else if (token === ":") here[top] = lastString.slice(1, -1);
    else {
      if (here.length > found.depth && here.every((step, i) => String(step) === wanted[i])) {
        found = { depth: here.length, at: index };
      }
      if (token === "[" || token === "{") here.push(token === "[" ? 0 : "");
      lastString = token;
    }
  }
  return text.slice(0, found.at).split("\n").length;
}
