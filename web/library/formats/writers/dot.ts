import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { EDGE_FIELDS, fieldsIn, fieldText, markDocument, type Solution, textsOf } from "./marked.ts";

/** Always quoted, so never a keyword or HTML. Graphviz would expand \N and &amp; in what it shows. */
function quoted(text: string | number): string {
  if (typeof text === "number") return `"${text}"`;
  const escaped = text.replace(/[\\"]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;");
  return `"${escaped.replaceAll("\n", "\\n").replaceAll("\r", "&#13;")}"`;
}

function attributeList(item: NodeObject | EdgeObject, fields: readonly string[], more: string[]): string {
  const own: string[] = [];
  for (const field of fields) {
    const text = fieldText(item, field);
    if (text !== undefined) own.push(`${field}=${/^-?\d+(?:\.\d+)?$/.test(text) ? text : quoted(text)}`);
  }
  return own.length + more.length > 0 ? ` [${[...own, ...more].join(", ")}]` : "";
}

function nodeLine(node: NodeObject): string {
  const { x, y } = node;
  // Graphviz's y axis points up.
  const position = typeof x === "number" && typeof y === "number" ? [`pos="${x},${-y}"`] : [];
  return `  ${quoted(node.id)}${attributeList(node, ["label", "degree", "capacity"], position)};\n`;
}

export function* write(document: ProblemDocument, result?: Solution): Iterable<string> {
  const { nodes, edges, directed, title } = markDocument(document, result);
  const fields = fieldsIn(edges, EDGE_FIELDS);
  const edgeLine = (edge: EdgeObject) => {
    const shown = edge.weight === undefined ? [] : [`xlabel=${quoted(edge.weight)}`];
    const marks = edge.solution ? ['color="#c2255c"', "penwidth=3"] : [];

    const list = attributeList(edge, fields, [...shown, ...marks]);
    return `  ${quoted(edge.source)} ${directed ? "->" : "--"} ${quoted(edge.target)}${list};\n`;
  };
  yield `${directed ? "digraph" : "graph"} ${title ? `${quoted(title)} ` : ""}{\n`;
  yield* textsOf(nodes, nodeLine);
  yield* textsOf(edges, edgeLine);
  yield "}\n";
}
