// Every format of graph files, with how to recognise, read and write it. Each reader and writer loads when first needed.
import type { ProblemDocument } from "../model/schema.ts";
import { isAdjacencyList, isTgf } from "./marks.ts";
import { isGraph6 } from "./readers/graph6-line.ts";
import { isPrintedArray } from "./table/array-start.ts";
import type { GraphFile, Reader } from "./types.ts";
import type { Solution } from "./writers/marked.ts";

/** Gives the text in small pieces, since all of it may be more than memory or a string holds. */
export type Writer = (document: ProblemDocument, result?: Solution) => Iterable<string>;

export interface Format {
  extensions?: string[];
  /** Whether the start of a text shows this format beyond doubt. `code` is that start without its first comments. */
  marks?(head: string, code: string): boolean;
  reader(): Promise<{ read(...input: Parameters<Reader>): GraphFile[] | Promise<GraphFile[]> }>;
  /** A format that can be written has a title for menus. */
  title?: string;
  writer?(): Promise<{ write: Writer }>;
}

const table = () => import("./readers/table.ts");
const graph6 = () => import("./readers/graph6.ts");

/** In the order in which their marks are looked for. Tables have no mark. */
const TABLE = {
  "matrix-market": {
    extensions: ["mtx", "mm"],
    marks: (head) => /^%%?MatrixMarket/i.test(head),
    reader: () => import("./readers/matrix-market.ts"),
  },
  konect: {
    extensions: ["konect"],
    marks: (head) => /^%\s*(?:sym|asym|bip)[ \t]+(?:\w*(?:weighted|signed)|positive|dynamic)\b/i.test(head),
    reader: () => import("./readers/konect.ts"),
  },
  graph6: { extensions: ["g6", "s6", "d6", "graph6", "sparse6"], marks: isGraph6, reader: graph6 },
  sparse6: { reader: graph6 },
  array: { marks: isPrintedArray, reader: table },
  json: {
    extensions: ["json", "jsonl", "ndjson", "cyjs"],
    marks: (_, code) => /^[[{]|^\w+ ?= ?[[{]/.test(code),
    reader: () => import("./readers/json.ts"),
    title: "JSON",
    writer: () => import("./writers/json.ts"),
  },
  csv: { reader: table, title: "CSV", writer: () => import("./writers/csv.ts") },
  tsv: { reader: table },
  "edge-list": { reader: table },
  "adjacency-matrix": { reader: table },
  "cost-table": { reader: table },
  choices: { reader: table },
  points: { reader: table },
  "or-library": { reader: table },
  dot: {
    extensions: ["dot", "gv"],
    marks: (_, code) =>
      /^(?:strict\s+)?(?:di)?graph\b[^{[\n,;\t]{0,200}\s{0,200}\{(?!['}]\S)/i.test(
        code.replace(/"(?:[^"\\]|\\.){0,2000}"/, "q"),
      ),
    reader: () => import("./readers/dot.ts"),
    title: "DOT",
    writer: () => import("./writers/dot.ts"),
  },
  gexf: {
    extensions: ["gexf"],
    marks: (head) => head[0] === "<" && /^(?:\w+:)?gexf$/i.test(/<([a-z][\w:]*)/i.exec(head)?.[1] ?? ""),
    reader: () => import("./readers/gexf.ts"),
  },
  graphml: {
    extensions: ["graphml", "xml"],
    marks: (head) => /^<(?:[?!]|(?:\w+:)?(?:graphml|html|svg)\b)/i.test(head),
    reader: () => import("./readers/graphml.ts"),
    title: "GraphML",
    writer: () => import("./writers/graphml.ts"),
  },
  gml: {
    extensions: ["gml"],
    marks: (_, code) =>
      /^[ \t]{0,200}graph\s*\[/im.test(code) || /^\w+[ \t]+"[^"]*"\s+graph\s*\[/i.test(code),
    reader: () => import("./readers/gml.ts"),
  },
  mermaid: {
    extensions: ["mmd", "mermaid"],
    marks: (head) =>
      /^(?:graph|flowchart(?:-elk)?)(?:[ \t]+(?:T[BD]|BT|LR|RL)(?=[\s;])|[ \t]*[\n;][\s\S]*?[-=.][-=>])/i.test(
        head.replace(/^---[\s\S]*?\n---|%%\{[\s\S]{0,5000}?\}%%|%%.*/g, "").trimStart(),
      ),
    reader: () => import("./readers/mermaid.ts"),
  },
  pajek: {
    extensions: ["net", "paj", "pajek"],
    marks: (_, code) => /^\*\s?(?:vertices|network)\b/i.test(code.replace(/^%.*/gm, "").trimStart()),
    reader: () => import("./readers/pajek.ts"),
  },
  ucinet: {
    extensions: ["dl"],
    marks: (_, code) => /^dl[\s,]+(?:n[rcm]?[\s=,]+\d|format\b)/i.test(code) && /=|\bdata\s*:/i.test(code),
    reader: () => import("./readers/ucinet.ts"),
  },
  lgf: {
    extensions: ["lgf"],
    marks: (_, code) => /^@(?:(?:red_|blue_)?nodes|arcs|edges|attributes)\b/i.test(code),
    reader: () => import("./readers/lgf.ts"),
  },
  dimacs: {
    extensions: ["dimacs", "col", "clq", "edge", "gr", "max", "min", "asn"],
    marks: (head) => /^[ \t]{0,200}p[ \t]+[a-z]\w*[ \t]+\d\S*[ \t]+\d/im.test(head),
    reader: () => import("./readers/dimacs.ts"),
  },
  tsplib: {
    extensions: ["tsp", "atsp", "hcp", "vrp"],
    marks: (head) =>
      /^[ \t]{0,200}(?:(?:DIMENSION|EDGE_WEIGHT_TYPE)[ \t]*:|(?:NODE_COORD|EDGE_WEIGHT)_SECTION)/im.test(
        head,
      ),
    reader: () => import("./readers/tsplib.ts"),
  },
  tgf: { extensions: ["tgf"], marks: isTgf, reader: () => import("./readers/tgf.ts") },
  "adjacency-list": {
    extensions: ["adjlist", "adj"],
    marks: isAdjacencyList,
    reader: () => import("./readers/adjacency-list.ts"),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof TABLE;
export const FORMATS: Record<FormatName, Format> = TABLE;
export const READ_FORMATS = Object.keys(FORMATS) as FormatName[];
export const isTable = (format: FormatName) => FORMATS[format].reader === table;
export const WRITE_FORMATS = READ_FORMATS.filter((name) => FORMATS[name].writer);
