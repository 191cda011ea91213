import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { EDGE_FIELDS, fieldsIn, fieldText, markDocument, NODE_FIELDS, type Solution } from "./marked.ts";

const ENTITIES: Record<string, string | undefined> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** XML 1.0 has no way to write most control characters; they become U+FFFD. */
function escaped(text: string | number): string {
  return String(text)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function typeOf(items: (NodeObject | EdgeObject)[], field: string): string {
  if (field === "weight" || field === "x" || field === "y") return "double";
  if (field === "capacity" && items.some(({ capacity }) => capacity === "unbounded")) return "double";
  const whole = items.every((item) => item[field] === undefined || Number.isInteger(item[field]));
  return whole && field !== "label" ? "long" : "string";
}

function describe(kind: "node" | "edge", items: (NodeObject | EdgeObject)[], all: readonly string[]) {
  const fields = fieldsIn(items, all);
  const keys = fields.map(
    (field) =>
      `  <key id="${kind}_${field}" for="${kind}" attr.name="${field}" attr.type="${typeOf(items, field)}"/>`,
  );
  const elements = items.map((item) => {
    const names = kind === "node" ? ["id"] : ["source", "target"];
    const start = `    <${kind} ${names.map((name) => `${name}="${escaped(fieldText(item, name) ?? "")}"`).join(" ")}`;
    const data = fields.map((field) => {
      // Both Java and Python read this word as a number.
      const text =
        field === "capacity" && item.capacity === "unbounded" ? "Infinity" : fieldText(item, field);
      return text === undefined ? "" : `<data key="${kind}_${field}">${escaped(text)}</data>`;
    });
    return data.some(Boolean) ? `${start}>${data.join("")}</${kind}>` : `${start}/>`;
  });
  return { keys, elements };
}

export function write(document: ProblemDocument, result?: Solution): string {
  const { nodes, edges, directed, title } = markDocument(document, result);
  const parts = [describe("node", nodes, NODE_FIELDS), describe("edge", edges, EDGE_FIELDS)];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...parts.flatMap(({ keys }) => keys),
    `  <graph edgedefault="${directed ? "directed" : "undirected"}">`,
    ...(title ? [`    <desc>${escaped(title)}</desc>`] : []),
    ...parts.flatMap(({ elements }) => elements),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
