// One table: a row for each edge, after a row with no target for each node if edges alone would lose something.
import { NodeTable } from "../../model/node-table.ts";
import type { EdgeObject, NodeObject, ProblemDocument } from "../../model/schema.ts";
import { csvCell } from "../table/cells.ts";
import {
  EDGE_FIELDS,
  fieldsIn,
  fieldText,
  type MarkedGraph,
  markDocument,
  NODE_FIELDS,
  type Solution,
  someOf,
  textsOf,
} from "./marked.ts";

function cell(item: NodeObject | EdgeObject, field: string): string {
  if (Number.isSafeInteger(item[field]) && field !== "label") return String(item[field]);
  const text = fieldText(item, field) ?? "";
  if (!/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text) || field === "label") return csvCell(text);
  // Without quotes, the node 1.0 would come back as the node 1.
  return text.includes(".") && ["id", "source", "target"].includes(field) ? `"${text}"` : text;
}

/** Whether the edges name all the nodes, and in their order. */
function edgesNameNodes({ nodes, edges }: MarkedGraph): boolean {
  const named = new NodeTable(nodes.length);
  for (let e = 0; e < edges.length && named.ids.length < nodes.length; e++) {
    const { source, target } = edges.at(e);
    named.ensure(source);
    named.ensure(target);
  }
  return !someOf(nodes, ({ id }, v) => named.indexOf(id) !== v);
}

export function* write(document: ProblemDocument, result?: Solution): Iterable<string> {
  const graph = markDocument(document, result);
  const { nodes, edges, directed } = graph;
  const edgeFields = fieldsIn(edges, EDGE_FIELDS);
  const nodeFields = fieldsIn(nodes, NODE_FIELDS);
  const fields = [...new Set([...edgeFields, ...nodeFields])];
  // Gephi's name for the direction.
  const type = (text: string) => (directed ? [text] : []);
  const cells = (item: NodeObject | EdgeObject, own: string[]) =>
    fields.map((field) => (own.includes(field) ? cell(item, field) : ""));
  const row = (...all: string[]) => `${all.join(",")}\n`;
  yield row("source", "target", ...fields, ...type("type"));
  if (nodeFields.length > 0 || !edgesNameNodes(graph))
    yield* textsOf(nodes, (node) => row(cell(node, "id"), "", ...cells(node, nodeFields), ...type("")));
  yield* textsOf(edges, (edge) =>
    row(cell(edge, "source"), cell(edge, "target"), ...cells(edge, edgeFields), ...type("directed")),
  );
}
