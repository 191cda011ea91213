// Collects nodes and edges with named attributes, and gives those names one meaning for every format.

import { defined } from "../base/objects.ts";
import { counted } from "../base/words.ts";
import type { Warning } from "../model/result.ts";
import { edgeObject, type GraphDocument, type NodeId, type NodeObject } from "../model/schema.ts";
import { type Amount, readDemands } from "./demands.ts";
import {
  decimalMark,
  looksMistyped,
  looksNumeric,
  type NumberStyle,
  toCellWeight,
  toId,
  type Weight,
} from "./numbers.ts";
import { offering } from "./readings.ts";
import { checkSize, invalid, type Place, quote, warning } from "./refusals.ts";
import type { GraphFile, Network, ReadOptions } from "./types.ts";

export type Edge = NonNullable<GraphDocument["edges"]>[number];
export type Attributes = Iterable<readonly [name: string, value: string]>;
type Column = (string | undefined)[];

/** In order of preference. */
export const WEIGHT_NAMES = "weight weights w wt cost value length distance dist score profit price".split(
  " ",
);
const EDGE_NAMES = ["capacity", "cap", "lower", "costs", "ends", "label"];
const NODE_NAMES = ["label", "name", "x", "y", "up", "degree", "capacity"];
/** Attributes that mean nothing to us are kept only so that a message can offer them. */
const MOST_COLUMNS = 32;
const MISSING = /^(?:|-|n\/?a|#n\/a|null|none)$/i;

/** Letter case, separators and a unit in brackets do not count: `Edge_Weight (kg)` is `edgeweight`. */
export function plainName(name: string): string {
  const short = name.slice(0, 200).toLowerCase();
  return short.replace(/(?<=\S)\s*[([][^()[\]]*[)\]]$/, "").replace(/[\s_.:#-]/g, "") || short;
}

function toCount(text: string): number | undefined {
  const count = looksNumeric(text) ? Number(toCellWeight(text.replace(/,0{1,2}$/, ""), ".", 0)) : Number.NaN;
  return Number.isInteger(count) && count >= 0 ? count : undefined;
}

const toCapacity = (text: string): number | "unbounded" | undefined =>
  /^(?:unbounded|unlimited|\+?inf|\+?infinity|∞)$/i.test(text) ? "unbounded" : toCount(text);

/** `2` or `0..2`. */
export function toDegree(text: string): NodeObject["degree"] {
  const bounds = text.split("..").map((part) => part.trim());
  const [low, high] = [toCount(bounds[0]), toCapacity(bounds[1] ?? "")];
  if (low === undefined || bounds.length > 2) return undefined;
  return bounds.length === 1 ? low : high === undefined ? undefined : [low, high];
}

export class GraphBuilder {
  readonly warnings: Warning[] = [];
  directed = false;
  /** The file calls all its edges undirected. A flow may then run either way along them. */
  undirected = false;
  /** The file's format has no way to say whether they are. */
  unoriented = false;
  /** What a missing capacity means to the program that wrote the file. */
  usualCapacity?: "unbounded";
  title?: string;
  /** Once the graph is finished: the attribute that gave the weights. */
  weightsFrom?: string;
  readonly #options: ReadOptions & NumberStyle;
  readonly #nodes = new Map<NodeId, NodeObject | undefined>();
  readonly #edges: [NodeId, NodeId, Weight?][] = [];
  readonly #meanings = new Map<string, string>();
  readonly #places: Place[] = [];
  readonly #undirected: number[] = [];
  readonly #amounts: Amount[] = [];
  #twoSided = false;
  #numbered = { first: 0, count: 0 };
  readonly #columns = new Map<string, { name: string; cells: Column }>();
  readonly #columnOfName = new Map<string, Column | undefined>();

  constructor(options: ReadOptions & NumberStyle) {
    this.#options = options;
  }

  get edgeCount(): number {
    return this.#edges.length;
  }

  hasNode(name: string): boolean {
    return this.#nodes.has(toId(name));
  }

  /** Lists `count` nodes, numbered from `first`, before all others. */
  numberNodes(first: number, count: number): void {
    this.#numbered = { first, count };
  }

  /** Lists a node. A later call adds to its attributes, among which `up` is a y that grows upwards. */
  node(name: string, place: Place, attributes: Attributes = []): void {
    const id = toId(name);
    let node = this.#nodes.get(id);
    for (const [key, text] of attributes) {
      if (!this.#meanings.has(key)) this.#meanings.set(key, plainName(key));
      const meaning = this.#meanings.get(key) ?? "";
      if (text !== "" && (meaning === "demand" || meaning === "supply"))
        this.#amounts.push([id, meaning === "demand" ? 1 : -1, text, place]);
      if (text === "" || !NODE_NAMES.includes(meaning)) continue;
      node ??= { id };
      if (meaning === "label") node.label = text;
      else if (meaning === "name") node.label ??= text;
      else {
        const value = this.#nodeValue(meaning, text.trim());
        if (value === undefined) this.#unusable(meaning === "up" ? "y" : meaning, text, place);
        else if (meaning === "up") node.y = 0 - Number(value);
        else node[meaning] = value;
      }
    }
    if (node?.label === name) delete node.label;
    this.#nodes.set(id, node && Object.keys(node).length > 1 ? node : undefined);
    checkSize(place, this.#nodes.size, 0);
  }

  /** Lists a node as one of the rows, or of the columns, of a graph with two sides. */
  side(name: string, side: "row" | "column"): void {
    const id = toId(name);
    this.#nodes.set(id, { ...this.#nodes.get(id), id, side });
    this.#twoSided = true;
  }

  edge(source: string, target: string, place: Place, attributes?: Attributes): void {
    checkSize(place, 0, this.#edges.push([toId(source), toId(target)]));
    this.#places.push(place);
    if (attributes) for (const [name, text] of attributes) this.set(name, text);
  }

  /** Says whether the latest edge has a direction, in a file that may mix both kinds. */
  orient(directed: boolean): void {
    if (directed) this.directed = true;
    else this.#undirected.push(this.#edges.length - 1);
  }

  /** Says that edges should have an attribute, so that it is missed if none does. */
  declare(name: string): void {
    if (!this.#columnOfName.has(name)) this.#columnOfName.set(name, this.#openColumn(name));
  }

  /** Gives the latest edge an attribute. */
  set(name: string, text: string): void {
    if (text === "") return;
    this.declare(name);
    const cells = this.#columnOfName.get(name);
    if (cells) cells[this.#edges.length - 1] = text;
  }

  /** `lastResort` names an attribute to take the weights from if no other does. */
  finish(format: string, lastResort?: string): GraphFile {
    const { weight, capacity } = this.#options;
    const capacities = capacity === undefined ? undefined : this.#take(capacity);
    const weights = weight === undefined ? this.#likelyWeights(lastResort) : this.#take(weight);
    if (weights) this.#readWeights(weights);
    this.weightsFrom ??= weight;
    const bothWays = !this.directed && this.#listsBothWays();
    const network = this.#network(bothWays);
    if (bothWays) {
      const sentence = "every edge is listed in both directions, and so was read as two parallel edges.";
      this.warnings.push(warning("both-directions", 0, sentence));
    }
    const edges = this.#edges as Edge[];
    this.#describe("capacity", capacities ?? this.#cells("capacity") ?? this.#cells("cap"), toCapacity);
    this.#describe("lower", this.#cells("lower"), toCount);
    this.#describe("costs", this.#cells("costs"), (text) => {
      const costs = text.split(/\s+/).map((cost) => toCellWeight(cost, ".", 0));
      return costs.includes(undefined) ? undefined : costs;
    });
    this.#describe("ends", this.#cells("ends"), (text) => /^(in|out)\W+(in|out)$/.exec(text)?.slice(1));
    this.#describe("label", this.#cells("label"));

    const { first, count } = this.#numbered;
    const nodes = Array.from({ length: count }, (_, v): NodeId | NodeObject => first + v);
    for (const [id, node] of this.#nodes) {
      if (typeof id === "number" && id >= first && id < first + count) nodes[id - first] = node ?? id;
      else nodes.push(node ?? id);
    }
    if (nodes.some((node) => typeof node === "object" && node.degree !== undefined)) {
      const sentence =
        "the nodes' \"degree\" attribute is read as their degree bounds, and wins over the problem's.";
      this.warnings.push(warning("node-degrees", 0, sentence));
    }
    const graph = {
      ...((this.#options.directed ?? this.directed) && { directed: true }),
      ...(this.#twoSided && { table: {} }),
      ...(nodes.length > 0 && { nodes }),
      edges,
    };
    const file: GraphFile = {
      format,
      graph,
      ...(this.title ? { title: this.title } : {}),
      warnings: this.warnings,
    };
    if (Object.keys(network).length > 0) file.network = network;
    if (network.demands) {
      const { source, sink } = network.demands;
      file.problem = { kind: "flow", objective: "min-cost-max-flow", source, sink };
    }
    return file;
  }

  /** `bothWays`: the way back along each edge is listed already. */
  #network(bothWays: boolean): Network {
    const { directed, missingCapacity } = this.#options;
    const some = this.#undirected.length > 0 ? this.#undirected : undefined;
    const undirected = directed === false || this.undirected ? "all" : some;
    const isTaken = (name: string) =>
      this.hasNode(name) || this.#edges.some(([a, b]) => a === name || b === name);
    return defined({
      undirected: directed || bothWays ? undefined : undirected,
      unoriented: (this.unoriented && !bothWays) || undefined,
      usualCapacity: this.usualCapacity,
      missingCapacity,
      demands: readDemands(this.#amounts, isTaken),
    });
  }

  #listsBothWays(): boolean {
    const edges = this.#edges.length > 2 && this.#edges.length % 2 === 0 ? this.#edges : [];
    const reversed = (a: unknown[]) => a[0] !== a[1] && edges.some((b) => a[0] === b[1] && a[1] === b[0]);
    if (edges.length === 0 || !reversed(edges[0]) || !reversed(edges[edges.length - 1])) return false;
    const pairs = new Set(edges.map(([source, target]) => `${source}\0${target}`));
    return edges.every(([source, target]) => pairs.has(`${target}\0${source}`));
  }

  #nodeValue(meaning: string, text: string): unknown {
    if (meaning === "degree") return toDegree(text);
    if (meaning === "capacity") return toCapacity(text);
    const position = Number(text.replace(",", ".").replace("−", "-"));
    return Number.isFinite(position) ? position : undefined;
  }

  #unusable(meaning: string, text: string, place: Place): void {
    const code = meaning === "x" || meaning === "y" ? "unusable-position" : `unusable-${meaning}`;
    if (this.warnings.some((given) => given.code === code)) return;

    const wanted = {
      x: "a number",
      y: "a number",
      costs: "a list of numbers",
      ends: 'a pair such as "out in"',
    };
    const sentence = `${meaning} is ${quote(text)}, which is not ${wanted[meaning as keyof typeof wanted] ?? "a whole number, 0 or more"}.`;
    this.warnings.push(warning(code, place, sentence));
  }

  #openColumn(name: string): Column | undefined {
    const key = plainName(name);
    const { weight = "", capacity = "" } = this.#options;
    const wanted = [...WEIGHT_NAMES, ...EDGE_NAMES, plainName(weight), plainName(capacity)].includes(key);
    if (!this.#columns.has(key) && (wanted || this.#columns.size < MOST_COLUMNS))
      this.#columns.set(key, { name, cells: [] });
    return this.#columns.get(key)?.cells;
  }

  #cells(key: string): Column | undefined {
    return this.#columns.get(key)?.cells;
  }

  /** The column that the user named. It loses any other meaning that its name has. */
  #take(name: string): Column | undefined {
    const cells = this.#cells(plainName(name));
    if (!cells && this.#edges.length > 0) {
      const names = Array.from(this.#columns.values(), (column) => quote(column.name));
      const offer = names.length > 0 ? `They have ${names.join(", ")}.` : "They have no attributes.";
      throw invalid(0, `the edges have no attribute ${quote(name)}. ${offer}`);
    }
    this.#columns.delete(plainName(name));
    return cells;
  }

  #likelyWeights(lastResort?: string): Column | undefined {
    const numbers = (cells: Column) => cells.filter((cell) => cell && looksNumeric(cell.trim())).length;
    // One slip among numbers must be reported, so it cannot rule a column out.
    const mostlyNumbers = (cells: Column) => {
      const filled = cells.slice(0, 1000).filter((cell) => cell && !MISSING.test(cell));
      const slips = filled.filter((cell = "") => !looksNumeric(cell) && looksMistyped(cell)).length;
      return (numbers(filled) + slips) * 2 >= filled.length && cells.length > 0;
    };
    const candidates = [...this.#columns].filter(
      ([key, { cells }]) => key === "weight" || mostlyNumbers(cells),
    );
    const has = (name: string) => candidates.some(([key]) => key === name);
    let key = WEIGHT_NAMES.find(has) ?? candidates.find(([name]) => name.includes("weight"))?.[0];
    const spare = lastResort === undefined ? "" : plainName(lastResort);
    if (!key && has(spare) && (spare !== "label" || numbers(this.#cells(spare) ?? []) === this.#edges.length))
      key = spare;
    const others = candidates
      .filter(
        ([name]) => name !== key && !/^(?:id|x?label|key|costs|lower|solution|penwidth|\w*size)$/.test(name),
      )
      .map(([, { name }]) => ({ weight: name }));
    if (key === undefined) {
      const unread = WEIGHT_NAMES.map((name) => this.#columns.get(name)).find((found) => found?.cells.length);
      const label = spare === "label" && this.#cells(spare)?.find((cell) => cell && /^[-−$€£]?\d/.test(cell));
      const why = unread
        ? ` ${quote(unread.name)} holds words such as ${quote(unread.cells.find(Boolean) ?? "")}, not numbers.`
        : label
          ? ` Labels such as ${quote(label)} are weights only if every edge's label is a plain number.`
          : "";
      const remark = warning("missing-weight", 0, `no edge has a weight, so each counts as 1.${why}`);
      if (unread || label || others.length > 0)
        this.warnings.push(offering(remark, "To give them one, use", ...others));
      return undefined;
    }
    if (!/^(?:edge)?w(?:eights?|t)?$/.test(key)) {
      const sentence = `the weights are taken from ${quote(this.#columns.get(key)?.name ?? key)}.`;
      this.warnings.push(offering(warning("weight-attribute", 0, sentence), "Otherwise use", ...others));
    }
    this.weightsFrom = key;
    return this.#take(key);
  }

  #readWeights(cells: Column): void {
    const mark = decimalMark(cells, (e) => this.#places[e], this.#options, this.warnings);
    const missing: number[] = [];
    this.#edges.forEach((edge, e) => {
      const text = cells[e] ?? "";
      const weight = toCellWeight(text, mark, this.#places[e]);
      if (weight !== undefined) this.#edges[e] = [edge[0], edge[1], weight];
      else if (!MISSING.test(text.trim()))
        throw invalid(this.#places[e], `the weight ${quote(text)} is not a number.`);
      else if (!this.#cells("costs")?.[e]) missing.push(e);
    });
    if (missing.length === 0) return;
    const which =
      missing.length > 1 ? `this edge and ${counted(missing.length - 1, "other")} have` : "this edge has";
    const sentence = `${which} no weight. A missing weight counts as 1.`;
    this.warnings.push(warning("missing-weight", this.#places[missing[0]], sentence));
  }

  /** Turns each edge that has this attribute into an object with it. */
  #describe(field: string, cells: Column | undefined, read?: (text: string) => unknown): void {
    const edges = this.#edges as Edge[];
    cells?.forEach((text, e) => {
      if (!text || (read && MISSING.test(text.trim()))) return;
      const value = read ? read(text.trim()) : text;
      if (value === undefined) this.#unusable(field, text, this.#places[e]);
      else edges[e] = Object.assign(edgeObject(edges[e]), { [field]: value });
    });
  }
}
