// Himsolt's Graph Modelling Language: nested lists of keys and values.
import { LIMITS } from "../../base/limits.ts";
import { GraphBuilder } from "../builder.ts";
import { checkSize, invalid, quote, tooDeep } from "../refusals.ts";
import { lineCounter } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { decodeEntities } from "./entities.ts";
import { knownByLabels } from "./numeric-labels.ts";

/** A node or an edge, with what its `graphics` say of its place and label. */
interface Item {
  line: number;
  fields: Map<string, string>;
}

const DRAWN = new Map(
  Object.entries({ "graphics.x": "x", "graphics.y": "y", "labelgraphics.text": "label" }),
);

class GmlGraph {
  readonly builder: GraphBuilder;
  readonly #edges: [source: string, target: string, line: number][] = [];

  constructor(options: ReadOptions) {
    this.builder = new GraphBuilder(options);
  }

  add(kind: string, { line, fields }: Item): void {
    const take = (key: string) => {
      const value = fields.get(key);
      if (value === undefined) throw invalid(line, `this ${kind} has no ${key}.`);
      fields.delete(key);
      return value;
    };
    if (kind === "node") {
      const id = take("id");
      if (this.builder.hasNode(id)) throw invalid(line, `two nodes have the id ${quote(id)}.`);
      this.builder.node(id, line, fields);
      return;
    }
    const [source, target] = [take("source"), take("target")];
    if (!this.builder.hasNode(source) || !this.builder.hasNode(target))
      this.#edges.push([source, target, line]);
    this.builder.edge(source, target, line, fields);
  }

  finish(): GraphFile {
    // An edge may come before its nodes.
    for (const [source, target, line] of this.#edges) {
      const stranger = [source, target].find((id) => !this.builder.hasNode(id));
      if (stranger !== undefined) throw invalid(line, `no node has the id ${quote(stranger)}.`);
    }
    this.builder.undirected = !this.builder.directed;
    return knownByLabels(this.builder.finish("gml", "label"));
  }
}

export const read: Reader = (text, options) => {
  const token = /#[^\n]*|[[\]]|"[^"]*"?|[^\s[\]"]+/g;
  const lineOf = lineCounter(text);
  const files: GraphFile[] = [];
  const open: { key: string; line: number }[] = [];
  let graph: GmlGraph | undefined;
  let item: Item | undefined;
  let key: string | undefined;

  function enter(name: string, line: number): void {
    if (open.push({ key: name, line }) > LIMITS.nesting) throw tooDeep(line);
    if (open.length === 1 && name === "graph") graph = new GmlGraph(options);
    if (open.length === 2 && graph && (name === "node" || name === "edge"))
      item = { line, fields: new Map() };
  }

  function leave(line: number): void {
    const closed = open.pop();
    if (!closed) throw invalid(line, 'this "]" closes nothing.');
    if (open.length === 1 && item) graph?.add(closed.key, item);
    if (open.length === 0 && graph) checkSize(line, files.push(graph.finish()), 0);
    if (open.length <= 1) item = undefined;
    if (open.length === 0) graph = undefined;
  }

  function assign(name: string, value: string): void {
    const drawn = open.length === 3 ? DRAWN.get(`${open[2].key}.${name}`) : undefined;
    if (item && open.length === 2) item.fields.set(name, value);
    else if (item && drawn && !item.fields.has(drawn) && (drawn === "label" || open[1].key === "node"))
      item.fields.set(drawn, value);
    else if (graph && open.length === 1 && name === "directed")
      graph.builder.directed = !/^(?:0|false)$/i.test(value);
    else if (graph && open.length === 1 && (name === "label" || name === "name")) graph.builder.title = value;
  }

  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    if (word[0] === "#") continue;
    const line = lineOf(match.index);
    if (key === undefined) {
      if (word === "]") leave(line);
      else if (/^[\p{L}_]/u.test(word)) key = word.toLowerCase();
      else throw invalid(line, `expected a key such as node, id or weight, found ${quote(word)}.`);
      continue;
    }
    if (word === "[") enter(key, line);
    else if (word === "]") throw invalid(line, `the key ${quote(key)} has no value.`);
    else if (word[0] !== '"') assign(key, word);
    else if (word.length > 1 && word.endsWith('"')) assign(key, decodeEntities(word.slice(1, -1)));
    else throw invalid(line, "a quotation mark opens here and never closes.");
    key = undefined;
  }
  const unclosed = open.at(-1);
  if (unclosed) throw invalid(unclosed.line, `the list ${quote(unclosed.key)} opens here and never closes.`);
  if (files.length === 0) throw invalid(0, 'a GML file needs a list "graph [ … ]".');
  return files;
};
