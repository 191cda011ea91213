// GraphML, with the labels and positions that yEd keeps in elements of its own.
import type { XmlElement } from "@rgrove/parse-xml";
import { GraphBuilder } from "../builder.ts";
import { invalid, quote, tooLarge, warning } from "../refusals.ts";
import { lineCounter } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { childrenOf, MOST_DEFAULTS, nameOf, readXml } from "./xml.ts";

type Fields = Map<string, string>;

function addDrawn(element: XmlElement, fields: Fields): void {
  for (const child of childrenOf(element)) {
    const name = nameOf(child);
    const { x, y, width = "0", height = "0" } = child.attributes;
    if (name === "geometry" && x && y && !fields.has("x")) {
      fields.set("x", String(Number(x) + Number(width) / 2));
      fields.set("y", String(Number(y) + Number(height) / 2));
    } else if (name === "nodelabel" || name === "edgelabel") {
      if (!fields.get("label")) fields.set("label", child.text.trim());
    } else addDrawn(child, fields);
  }
}

class Keys {
  readonly #names = new Map<string, string>();
  readonly #defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };

  constructor(root: XmlElement) {
    for (const key of childrenOf(root, "key")) {
      const { id, for: domain = "all", "attr.name": name = id } = key.attributes;
      if (id === undefined) continue;
      this.#names.set(id, name);
      const [fallback] = childrenOf(key, "default");
      for (const kind of ["node", "edge"] as const) {
        if (fallback && (domain === kind || domain === "all"))
          this.#defaults[kind].set(name, fallback.text.trim());
        if (this.#defaults[kind].size > MOST_DEFAULTS)
          throw tooLarge(0, `more than ${MOST_DEFAULTS} keys have a default.`);
      }
    }
  }

  fieldsOf(element: XmlElement, kind?: "node" | "edge"): Fields {
    const fields: Fields = new Map(kind && this.#defaults[kind]);
    // A name that every node shares by default would label them all alike.
    fields.delete("name");
    for (const data of childrenOf(element, "data")) {
      const { key = "" } = data.attributes;
      if (childrenOf(data).length > 0) addDrawn(data, fields);
      else fields.set(this.#names.get(key) ?? key, data.text);
    }
    // Files written by hand often put the weight on the edge itself.
    for (const name of ["weight", "label"]) {
      if (name in element.attributes) fields.set(name, element.attributes[name]);
    }
    return fields;
  }
}

function readGraph(
  top: XmlElement,
  keys: Keys,
  lineOf: (offset: number) => number,
  options: ReadOptions,
): GraphFile {
  const builder = new GraphBuilder(options);
  const ends: [name: string, line: number][] = [];

  function visit(graph: XmlElement): void {
    for (const element of childrenOf(graph)) {
      const [kind, line] = [nameOf(element), lineOf(element.start)];
      const need = (name: string) => {
        if (name in element.attributes) return element.attributes[name];
        throw invalid(line, `this ${kind} has no ${name}.`);
      };
      if (kind === "node") {
        if (builder.hasNode(need("id"))) throw invalid(line, `two nodes have the id ${quote(need("id"))}.`);
        builder.node(need("id"), line, keys.fieldsOf(element, kind));
        for (const inner of childrenOf(element, "graph")) visit(inner);
      } else if (kind === "edge") {
        const [source, target] = [need("source"), need("target")];
        for (const end of [source, target]) if (!builder.hasNode(end)) ends.push([end, line]);
        builder.edge(source, target, line, keys.fieldsOf(element, kind));
        const { directed = String(graph.attributes.edgedefault?.toLowerCase() === "directed") } =
          element.attributes;
        builder.orient(/^(?:true|1)$/i.test(directed));
      } else if (kind === "hyperedge")
        throw invalid(line, "a hyperedge cannot be matched: every edge must have two ends.");
      else if (kind === "graph")
        builder.warnings.push(
          warning(
            "section-skipped",
            line,
            "this graph was skipped: GraphML nests a graph only within a node.",
          ),
        );
    }
  }

  visit(top);
  const stranger = ends.find(([name]) => !builder.hasNode(name));
  if (stranger) throw invalid(stranger[1], `no node has the id ${quote(stranger[0])}.`);
  builder.directed ||= builder.edgeCount === 0 && top.attributes.edgedefault === "directed";
  builder.title = childrenOf(top, "desc")[0]?.text ?? keys.fieldsOf(top).get("name");
  return builder.finish("graphml", "label");
}

export const read: Reader = (text, options) => {
  const root = readXml(text);
  const lineOf = lineCounter(text);
  if (nameOf(root) !== "graphml")
    throw invalid(
      lineOf(root.start),
      `this XML is ${quote(root.name)}, not GraphML. Export the graph as GraphML, GML or CSV.`,
    );
  const keys = new Keys(root);
  const graphs = childrenOf(root, "graph");
  if (graphs.length === 0) throw invalid(lineOf(root.start), "the file has no <graph> element.");
  return graphs.map((graph) => readGraph(graph, keys, lineOf, options));
};
