import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { EDGE_FIELDS, fieldText, markDocument, type Solution } from "./marked.ts";

/** Always quoted, so never a keyword or HTML. Graphviz would expand \N and &amp; in what it shows. */
function quoted(text: string | number): string {
  const escaped = String(text)
    .replace(/[\\"]/g, "\\$&")
    .replace(/&(?=#?\w+;)/g, "&amp;");
  return `"${escaped.replaceAll("\n", "\\n").replaceAll("\r", "&#13;")}"`;
}

function attributeList(item: NodeObject | EdgeObject, fields: readonly string[], more: string[]): string {
  const own = fields.flatMap((field) => {
    const text = fieldText(item, field);
    return text === undefined ? [] : [`${field}=${/^-?\d+(?:\.\d+)?$/.test(text) ? text : quoted(text)}`];
  });
  return own.length + more.length > 0 ? ` [${[...own, ...more].join(", ")}]` : "";
}

function nodeLine(node: NodeObject): string {
  const { x, y } = node;
  // Graphviz's y axis points up.
  const position = typeof x === "number" && typeof y === "number" ? [`pos="${x},${-y}"`] : [];
  return `  ${quoted(node.id)}${attributeList(node, ["label", "degree", "capacity"], position)};\n`;
}

export function write(document: ProblemDocument, result?: Solution): string {
  const { nodes, edges, directed, title } = markDocument(document, result);
  const edgeLine = (edge: EdgeObject) => {
    const shown = edge.weight === undefined ? [] : [`xlabel=${quoted(edge.weight)}`];
    const marks = edge.solution ? ['color="#c2255c"', "penwidth=3"] : [];

    const list = attributeList(edge, EDGE_FIELDS, [...shown, ...marks]);
    return `  ${quoted(edge.source)} ${directed ? "->" : "--"} ${quoted(edge.target)}${list};\n`;
  };
  const head = `${directed ? "digraph" : "graph"} ${title ? `${quoted(title)} ` : ""}{\n`;
  return `${head}${nodes.map(nodeLine).join("")}${edges.map(edgeLine).join("")}}\n`;
}
