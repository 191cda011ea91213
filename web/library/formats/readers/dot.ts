// Graphviz's DOT. Parsed here because the parsers on npm turn numerals into doubles or misread subgraphs.
import { LIMITS } from "../../base/limits.ts";
import { GraphBuilder } from "../builder.ts";
import { checkSize, invalid, tooDeep, tooLarge } from "../refusals.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { OWN_NAME, Tokens } from "./dot-tokens.ts";

type Attributes = ReadonlyMap<string, string>;

/** One side of an edge: the first `size` of `names`, a list that a subgraph may extend later. */
interface Side {
  names: string[];
  size: number;
}

interface Subgraph {
  names: string[];
  members: Set<string>;
}

/** Defaults hold from where they are set to the end of their subgraph. */
interface Scope {
  node: Attributes;
  edge: Attributes;
  /** The subgraphs that are open, outermost first. */
  within: Subgraph[];
}

/** More than Graphviz has for a node or an edge. */
const MOST_ATTRIBUTES = 200;

const merged = (base: Attributes, more: Attributes) =>
  more.size === 0 ? base : base.size === 0 ? more : new Map([...base, ...more]);

function nodeAttributes(name: string, attributes: Attributes): [string, string][] {
  return [...attributes].flatMap(([key, value]): [string, string][] => {
    if (key !== "pos") return [[key, value.replaceAll(OWN_NAME, () => name.slice(0, 1000))]];
    const [x, up = ""] = value.replace("!", "").split(",", 2);
    return [
      ["x", x],
      ["up", up],
    ];
  });
}

class DotGraph {
  readonly #tokens: Tokens;
  readonly #builder: GraphBuilder;
  readonly #subgraphs = new Map<string, Subgraph>();
  /** Edges are made only at the end: two short lists of nodes can stand for more of them than the limit. */
  readonly #joins: { from: Side; to: Side; line: number; defaults: Attributes; own: Attributes }[] = [];
  readonly #strict: boolean;
  readonly #total: { edges: number };

  constructor(tokens: Tokens, options: ReadOptions, total: { edges: number }) {
    this.#tokens = tokens;
    this.#total = total;
    this.#builder = new GraphBuilder(options);
    this.#strict = tokens.accept("strict") !== undefined;
    this.#builder.directed = tokens.accept("digraph") !== undefined;
    if (!this.#builder.directed) tokens.expect("graph", '"graph" or "digraph"');
    if (tokens.next.kind === "id") this.#builder.title = this.#name("the graph's name");
    this.#block({ node: new Map(), edge: new Map(), within: [] });
  }

  finish(): GraphFile {
    // In a strict graph, naming an edge again only adds to its attributes, and no default is applied again.
    const single = new Map<string, [string, string, number, Attributes]>();
    for (const { from, to, line, defaults, own } of this.#joins) {
      const attributes = merged(defaults, own);
      if (attributes.size > MOST_ATTRIBUTES)
        throw tooLarge(line, `there are more than ${MOST_ATTRIBUTES} attributes here.`);
      for (const source of from.names.slice(0, from.size)) {
        for (const target of to.names.slice(0, to.size)) {
          if (!this.#strict) {
            this.#add(source, target, line, attributes);
            continue;
          }
          const key = JSON.stringify(this.#builder.directed ? [source, target] : [source, target].sort());
          const known = single.get(key);
          if (known) known[3] = merged(known[3], own);
          else single.set(key, [source, target, line, attributes]);
        }
      }
    }
    for (const edge of single.values()) this.#add(...edge);
    return this.#builder.finish("dot", "label");
  }

  /** `dir` is how DOT mixes directed and undirected edges. */
  #add(source: string, target: string, line: number, attributes: Attributes): void {
    this.#builder.edge(source, target, line, attributes);
    const dir = attributes.get("dir") ?? (this.#builder.directed ? "forward" : "none");
    if (dir === "none" || dir === "both") this.#builder.orient(false);
  }

  #name(wanted: string): string {
    return this.#tokens.id(wanted).replaceAll(OWN_NAME, "\\N");
  }

  #block(scope: Scope): void {
    const { line } = this.#tokens.expect("{");
    if (scope.within.length >= LIMITS.nesting) throw tooDeep(line);
    while (!this.#tokens.accept("}")) {
      if (this.#tokens.next.kind === "end") throw invalid(line, 'a "{" opens here and never closes.');
      if (!this.#tokens.accept(";")) this.#statement(scope);
    }
  }

  #statement(scope: Scope): void {
    const tokens = this.#tokens;
    const { kind, line } = tokens.next;
    if (kind === "node" || kind === "edge" || kind === "graph") {
      tokens.accept(kind);
      if (tokens.next.kind !== "[")
        tokens.expect("[", `"[" after the keyword ${kind} (a node of that name needs quotes)`);
      if (kind === "graph") this.#attributes(new Map());
      else scope[kind] = this.#attributes(scope[kind]);
      return;
    }
    const first = kind === "id" ? this.#name("a node") : undefined;
    if (first !== undefined && tokens.accept("=")) {
      tokens.id("a value");
      return;
    }
    const sides = [this.#side(scope, first)];
    const [arrow, wrong] = this.#builder.directed ? ["->", "--"] : ["--", "->"];
    while (tokens.accept(arrow)) sides.push(this.#side(scope));
    if (tokens.next.kind === wrong)
      throw invalid(
        tokens.next.line,
        `the edges of a ${this.#builder.directed ? "digraph" : "graph"} are written ${arrow}, not ${wrong}.`,
      );
    const attributes = this.#attributes(new Map());
    if (sides.length === 1 && first !== undefined)
      for (const name of sides[0].names) this.#builder.node(name, line, nodeAttributes(name, attributes));
    sides.slice(1).forEach((to, i) => {
      const from = sides[i];
      this.#total.edges += from.size * to.size;
      checkSize(line, 0, this.#total.edges);
      if (from.size * to.size > 0)
        this.#joins.push({ from, to, line, defaults: scope.edge, own: attributes });
    });
  }

  /** A subgraph, or nodes with commas between them. */
  #side(scope: Scope, first?: string): Side {
    const tokens = this.#tokens;
    const { kind, line } = tokens.next;
    if (first === undefined && (kind === "subgraph" || kind === "{")) {
      const { names } = this.#subgraph(scope);
      return { names, size: names.length };
    }
    const names: string[] = [];
    do {
      const name = names.length === 0 && first !== undefined ? first : this.#name("a node");
      while (tokens.accept(":")) tokens.id("a port");
      if (!this.#builder.hasNode(name)) this.#builder.node(name, line, nodeAttributes(name, scope.node));
      for (const subgraph of scope.within) {
        if (!subgraph.members.has(name)) subgraph.names.push(name);
        subgraph.members.add(name);
      }
      names.push(name);
    } while (tokens.accept(","));
    return { names, size: names.length };
  }

  #subgraph(scope: Scope): Subgraph {
    const tokens = this.#tokens;
    const name = tokens.accept("subgraph") && tokens.next.kind === "id" ? tokens.id("a name") : undefined;
    const subgraph = (name !== undefined && this.#subgraphs.get(name)) || {
      names: [],
      members: new Set<string>(),
    };
    if (name !== undefined) this.#subgraphs.set(name, subgraph);
    if (name === undefined || tokens.next.kind === "{")
      this.#block({ ...scope, within: [...scope.within, subgraph] });
    return subgraph;
  }

  /** Any number of lists in brackets, laid over `defaults`. */
  #attributes(defaults: Attributes): Attributes {
    const tokens = this.#tokens;
    if (tokens.next.kind !== "[") return defaults;
    const attributes = new Map(defaults);
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const name = tokens.id('an attribute or "]"');
        tokens.expect("=", `"=" after the attribute ${JSON.stringify(name.slice(0, 40))}`);
        tokens.accept("+");
        attributes.set(name.toLowerCase(), tokens.id("a value"));
        if (attributes.size > MOST_ATTRIBUTES)
          throw tooLarge(tokens.next.line, `there are more than ${MOST_ATTRIBUTES} attributes here.`);
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    return attributes;
  }
}

export const read: Reader = (text, options) => {
  const tokens = new Tokens(text);
  const total = { edges: 0 };
  const graphs: DotGraph[] = [];
  do {
    graphs.push(new DotGraph(tokens, options, total));
    tokens.accept(";");
  } while (tokens.next.kind !== "end");
  return graphs.map((graph) => graph.finish());
};
