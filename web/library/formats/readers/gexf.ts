// Gephi's GEXF. A graph that changes with time is read with every node and edge that it ever has.
import type { XmlElement } from "@rgrove/parse-xml";
import { GraphBuilder } from "../builder.ts";
import { invalid, quote, tooLarge, warning } from "../refusals.ts";
import { lineCounter } from "../text.ts";
import type { Reader } from "../types.ts";
import { knownByLabels } from "./numeric-labels.ts";
import { childrenOf, MOST_DEFAULTS, nameOf, readXml } from "./xml.ts";

const within = (element: XmlElement, list: string, item: string) =>
  childrenOf(element, list).flatMap((inner) => childrenOf(inner, item));

/** Gives the attributes of a node, or of an edge, by their titles. */
function attributeReader(graph: XmlElement, kind: string): (element: XmlElement) => Map<string, string> {
  const titles = new Map<string, string>();
  const defaults = new Map<string, string>();
  for (const list of childrenOf(graph, "attributes").filter(({ attributes }) => attributes.class === kind)) {
    for (const attribute of childrenOf(list, "attribute")) {
      const { id = "", title = id } = attribute.attributes;
      titles.set(id, title);
      for (const fallback of childrenOf(attribute, "default")) defaults.set(title, fallback.text.trim());
    }
  }
  if (defaults.size > MOST_DEFAULTS)
    throw tooLarge(0, `more than ${MOST_DEFAULTS} attributes have a default.`);
  return (element) => {
    const fields = new Map(defaults);
    for (const name of ["label", "weight"])
      if (name in element.attributes) fields.set(name, element.attributes[name]);
    for (const { attributes } of within(element, "attvalues", "attvalue")) {
      const key = attributes.for ?? attributes.id ?? "";
      fields.set(titles.get(key) ?? key, attributes.value ?? "");
    }
    for (const { attributes } of childrenOf(element, "position"))
      fields.set("x", attributes.x ?? "").set("up", attributes.y ?? "");
    return fields;
  };
}

export const read: Reader = (text, options) => {
  const root = readXml(text);
  const [graph] = nameOf(root) === "gexf" ? childrenOf(root, "graph") : [];
  if (!graph) throw invalid(0, "a GEXF file needs a <graph> within <gexf>.");
  const builder = Object.assign(new GraphBuilder(options), { title: graph.attributes.name });
  const [ofNode, ofEdge] = [attributeReader(graph, "node"), attributeReader(graph, "edge")];
  const lineOf = lineCounter(text);
  const edges: [XmlElement, number][] = [];
  const need = (element: XmlElement, name: string, line: number) => {
    if (name in element.attributes) return element.attributes[name];
    throw invalid(line, `this ${nameOf(element)} has no ${name}.`);
  };

  function visit(parent: XmlElement): void {
    for (const element of childrenOf(parent)) {
      const [kind, line] = [nameOf(element), lineOf(element.start)];
      if (kind === "edge") edges.push([element, line]);
      if (kind === "node") {
        const id = need(element, "id", line);
        if (builder.hasNode(id)) throw invalid(line, `two nodes have the id ${quote(id)}.`);
        builder.node(id, line, ofNode(element));
      }
      if (["nodes", "edges", "node"].includes(kind)) visit(element);
    }
  }
  visit(graph);

  // Gephi leaves out a weight of 1.
  const weighed = edges.some(([{ attributes }]) => "weight" in attributes);
  for (const [edge, line] of edges) {
    const [source, target] = [need(edge, "source", line), need(edge, "target", line)];
    const stranger = [source, target].find((id) => !builder.hasNode(id));
    if (stranger !== undefined) throw invalid(line, `no node has the id ${quote(stranger)}.`);
    builder.edge(source, target, line, weighed ? [["weight", "1"], ...ofEdge(edge)] : ofEdge(edge));
    builder.orient((edge.attributes.type ?? graph.attributes.defaultedgetype)?.toLowerCase() === "directed");
  }
  if (graph.attributes.mode === "dynamic") {
    const sentence =
      "the graph changes with time. Every edge that it ever has was read, with its last listed values.";
    builder.warnings.push(warning("dynamic-graph", 0, sentence));
  }
  return [knownByLabels(builder.finish("gexf", "label"))];
};
