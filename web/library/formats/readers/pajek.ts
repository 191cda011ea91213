// Pajek's networks and projects: numbered vertices, then edges, arcs, lists of neighbours or a matrix.
import { GraphBuilder } from "../builder.ts";
import { looksMistyped, looksNumeric, readWeight, readWhole } from "../numbers.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { addSquareMatrix, type Entry } from "../table/square.ts";
import { eachLine } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { knownByLabels } from "./numeric-labels.ts";
import { wordsIn } from "./words.ts";

/** Pajek draws in a square of side 1. */
const SIDE = 600;
/** The parts of a project that are no network. Each has a "*Vertices" line of its own. */
const OTHER_PARTS = ["partition", "vector", "permutation", "cluster", "hierarchy"];
const LINES = ["edges", "arcs", "edgeslist", "arcslist", "matrix"];

/** The names and values that end a line, such as `c Blue l "a label"`. */
function namedValues(words: string[]): [string, string][] {
  const pairs: [string, string][] = [];
  for (let i = 0; i + 1 < words.length; i += 2) {
    // The short names are for drawing, and `w` is the width of a line.
    if (words[i] === "l" || words[i].length > 3)
      pairs.push([words[i] === "l" ? "label" : words[i], words[i + 1]]);
  }
  return pairs;
}

class Network {
  readonly #builder: GraphBuilder;
  readonly #count: number;
  /** In a two-mode network, how many vertices are in the first mode. */
  readonly #rows?: number;
  readonly #keepsZeros: boolean;
  readonly #numbers = new Map<string, string>();
  readonly #places: [id: string, x: number, y: number][] = [];
  #matrix?: { entries: Entry[]; cells: number; line: number };

  constructor([count, rows]: string[], line: number, options: ReadOptions, title?: string) {
    this.#builder = Object.assign(new GraphBuilder(options), { title });
    this.#keepsZeros = options.zeros === "edges";
    this.#count = readWhole(count, line, "the number of vertices");
    checkSize(line, this.#count, 0);
    this.#builder.numberNodes(1, this.#count);
    this.#rows =
      rows === undefined ? undefined : readWhole(rows, line, "the size of the first mode") || undefined;
    if (this.#rows === undefined) return;
    if (this.#rows > this.#count) throw invalid(line, "the first mode has more vertices than the network.");
    for (let v = 1; v <= this.#count; v++) this.#builder.side(String(v), v <= this.#rows ? "row" : "column");
  }

  #vertex(word: string | undefined, line: number): string {
    const labelled = word !== undefined && !/^\d+$/.test(word) && this.#numbers.get(word);
    const number = readWhole(labelled || word, line, "a vertex's number");
    if (number < 1 || number > this.#count)
      throw invalid(line, `there is no vertex ${number}: "*Vertices" numbers them from 1 to ${this.#count}.`);
    return String(number);
  }

  #describe([number, label = "", ...rest]: string[], line: number): void {
    const id = this.#vertex(number, line);
    this.#numbers.set(label, id);
    const [x, y] = rest.map(Number);
    if (Number.isFinite(x + y)) this.#places.push([id, x, y]);
    // Coordinates and a shape come before the named values.
    const named = rest.findIndex(
      (word) => !/^(?:[-\d.].*|ellipse|box|diamond|triangle|cross|empty)$/i.test(word),
    );
    this.#builder.node(id, line, [["label", label], ...namedValues(named < 0 ? [] : rest.slice(named))]);
  }

  #join(section: string, [first, ...rest]: string[], line: number): void {
    const source = this.#vertex(first, line);
    const isList = section.endsWith("list");
    for (const target of isList ? rest : [rest[0]]) {
      this.#builder.edge(source, this.#vertex(target, line), line);
      this.#builder.orient(section.startsWith("arcs"));
    }
    if (isList || rest.length < 2) return;
    const weighed = looksNumeric(rest[1]) || looksMistyped(rest[1]) || rest.length === 2;
    if (weighed) this.#builder.set("weight", rest[1]);
    for (const [name, value] of namedValues(rest.slice(weighed ? 2 : 1))) this.#builder.set(name, value);
  }

  #fill(words: string[], line: number): void {
    this.#matrix ??= { entries: [], cells: 0, line };
    const width = this.#count - (this.#rows ?? 0);
    for (const word of words) {
      const cell = this.#matrix.cells++;
      const [row, column] = [Math.floor(cell / width), (cell % width) + (this.#rows ?? 0)];
      const value = String(readWeight(word, line, "entry"));
      if (value !== "0" || (this.#keepsZeros && row !== column))
        this.#matrix.entries.push({ row, column, value, line });
    }
  }

  add(section: string, words: string[], line: number): void {
    if (section === "vertices") this.#describe(words, line);
    else if (section === "matrix") this.#fill(words, line);
    // A line may start with the number of its relation.
    else this.#join(section, /^\d+:$/.test(words[0]) ? words.slice(1) : words, line);
  }

  endSection(): void {
    if (!this.#matrix) return;
    const { entries, cells, line } = this.#matrix;
    const [height, width] = [this.#rows ?? this.#count, this.#count - (this.#rows ?? 0)];
    if (cells !== height * width)
      throw invalid(line, `this matrix has ${cells} entries, but needs ${height} rows of ${width}.`);
    addSquareMatrix(this.#builder, entries, (v) => String(v + 1));
    this.#matrix = undefined;
  }

  finish(): GraphFile {
    this.endSection();
    const places = this.#places;
    const scale = places.every(([, x, y]) => Math.max(Math.abs(x), Math.abs(y)) <= 1) ? SIDE : 1;
    // A program that knows no places gives all vertices the same one.
    if (places.some(([, x, y]) => x !== places[0][1] || y !== places[0][2])) {
      const scaled = (value: number) => String(+(value * scale).toFixed(3));
      for (const [id, x, y] of places)
        this.#builder.node(id, 0, Object.entries({ x: scaled(x), y: scaled(y) }));
    }
    return knownByLabels(this.#builder.finish("pajek"));
  }
}

export const read: Reader = (text, options) => {
  const files: GraphFile[] = [];
  let network = undefined as Network | undefined;
  let [section, title, skipping] = ["", "", false];
  eachLine(text, (content, line) => {
    if (/^(?:%|#|\/[/*])/.test(content)) return;
    if (content[0] !== "*") {
      if (skipping) return;
      if (!network || section === "network")
        throw invalid(line, `expected "*Vertices" before ${quote(content)}.`);
      network.add(section, wordsIn(content.replace(/\s%\s[^"]*$/, ""), line), line);
      return;
    }
    const [name, ...rest] = content.slice(1).trim().split(/\s+/);
    network?.endSection();
    section = name.toLowerCase();
    if (section === "network" || OTHER_PARTS.includes(section)) {
      skipping = section !== "network";
      title = rest.join(" ").replace(/^"(.*)"$/, "$1");
    } else if (section === "vertices" && !skipping) {
      if (network) files.push(network.finish());
      network = new Network(rest.slice(0, /^\d/.test(rest[1]) ? 2 : 1), line, options, title);
    } else if (!skipping && !LINES.includes(section))
      throw invalid(
        line,
        `expected *Vertices, *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, found ${quote(content)}.`,
      );
  });
  if (!network) throw invalid(0, 'a Pajek file needs a line "*Vertices" with their number.');
  return [...files, network.finish()];
};
