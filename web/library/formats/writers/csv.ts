// One table: a row for each edge, after a row with no target for each node if edges alone would lose something.
import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { csvCell } from "../table/cells.ts";
import { EDGE_FIELDS, fieldsIn, fieldText, markDocument, NODE_FIELDS, type Solution } from "./marked.ts";

function cell(item: NodeObject | EdgeObject, field: string): string {
  const text = fieldText(item, field) ?? "";
  if (!/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text) || field === "label") return csvCell(text);
  // Without quotes, the node 1.0 would come back as the node 1.
  return text.includes(".") && ["id", "source", "target"].includes(field) ? `"${text}"` : text;
}

export function write(document: ProblemDocument, result?: Solution): string {
  const { nodes, edges, directed } = markDocument(document, result);
  const edgeFields = fieldsIn(edges, EDGE_FIELDS);
  const nodeFields = fieldsIn(nodes, NODE_FIELDS);
  const fields = [...new Set([...edgeFields, ...nodeFields])];
  const named = [...new Set(edges.flatMap(({ source, target }) => [String(source), String(target)]))];
  const listNodes = nodeFields.length > 0 || nodes.some(({ id }, v) => String(id) !== named[v]);
  // Gephi's name for the direction.
  const type = (text: string) => (directed ? [text] : []);
  const cells = (item: NodeObject | EdgeObject, own: string[]) =>
    fields.map((field) => (own.includes(field) ? cell(item, field) : ""));
  const rows = [
    ["source", "target", ...fields, ...type("type")],
    ...(listNodes ? nodes : []).map((node) => [
      cell(node, "id"),
      "",
      ...cells(node, nodeFields),
      ...type(""),
    ]),
    ...edges.map((edge) => [
      cell(edge, "source"),
      cell(edge, "target"),
      ...cells(edge, edgeFields),
      ...type("directed"),
    ]),
  ];
  return rows.map((row) => `${row.join(",")}\n`).join("");
}
