import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import {
  EDGE_FIELDS,
  fieldsIn,
  fieldText,
  type Items,
  markDocument,
  NODE_FIELDS,
  type Solution,
  someOf,
  textsOf,
} from "./marked.ts";

const ENTITIES: Record<string, string | undefined> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** XML 1.0 has no way to write most control characters; they become U+FFFD. */
function escaped(text: string | number): string {
  if (typeof text === "number") return String(text);
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

type Item = NodeObject | EdgeObject;

function typeOf(items: Items<Item>, field: string): string {
  if (field === "weight" || field === "x" || field === "y") return "double";
  if (field === "capacity" && someOf(items, ({ capacity }) => capacity === "unbounded")) return "double";
  const broken = (item: Item) => item[field] !== undefined && !Number.isInteger(item[field]);
  return field === "label" || someOf(items, broken) ? "string" : "long";
}

function contentOf(item: Item, field: string): string | undefined {
  const value = item[field];
  // Both Java and Python read this word as a number.
  if (field === "capacity" && value === "unbounded") return "Infinity";
  const text = typeof value === "number" ? value : fieldText(item, field);
  return text === undefined ? undefined : escaped(text);
}

/** `names` are the fields that go into the tag itself. */
function describe(kind: "node" | "edge", names: string[], items: Items<Item>, all: readonly string[]) {
  const fields = fieldsIn(items, all);
  const keys = fields.map(
    (field) =>
      `  <key id="${kind}_${field}" for="${kind}" attr.name="${field}" attr.type="${typeOf(items, field)}"/>\n`,
  );
  const elements = textsOf(items, (item) => {
    let [start, data] = [`    <${kind}`, ""];
    for (const name of names) start += ` ${name}="${contentOf(item, name) ?? ""}"`;
    for (const field of fields) {
      const content = contentOf(item, field);
      if (content !== undefined) data += `<data key="${kind}_${field}">${content}</data>`;
    }
    return data ? `${start}>${data}</${kind}>\n` : `${start}/>\n`;
  });
  return { keys, elements };
}

export function* write(document: ProblemDocument, result?: Solution): Iterable<string> {
  const { nodes, edges, directed, title } = markDocument(document, result);
  const parts = [
    describe("node", ["id"], nodes, NODE_FIELDS),
    describe("edge", ["source", "target"], edges, EDGE_FIELDS),
  ];
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const { keys } of parts) yield* keys;
  yield `  <graph edgedefault="${directed ? "directed" : "undirected"}">\n`;
  if (title) yield `    <desc>${escaped(title)}</desc>\n`;
  for (const { elements } of parts) yield* elements;
  yield "  </graph>\n</graphml>\n";
}
