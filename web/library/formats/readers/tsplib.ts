// Reinelt's TSPLIB: a complete graph from coordinates or a matrix, or the listed edges of a Hamiltonian cycle problem.

import { range } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import { packedGraph } from "../../model/packed.ts";
import type { Warning } from "../../model/result.ts";
import type { GraphDocument, NodeObject } from "../../model/schema.ts";
import type { Edge } from "../builder.ts";
import { plainNetwork } from "../network.ts";
import { readWeight, readWhole, type Weight } from "../numbers.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import { eachLine, eachWord } from "../text.ts";
import type { Reader } from "../types.ts";
import { DISTANCES, type Point } from "./tsplib-distances.ts";

interface Part {
  line: number;
  /** A keyword's value, or a section's lines. */
  text: string;
}

type Parts = Map<string, Part>;
type Weigh = (u: number, v: number) => Weight;

function splitParts(text: string): Parts {
  const parts: Parts = new Map();
  let section: { part: Part; start: number } | undefined;
  eachLine(text, (content, line, start, end) => {
    if (!/^[a-z]/i.test(content)) {
      if (section) section.part.text = text.slice(section.start, end);
      else if (!/^[#%]/.test(content)) throw invalid(line, `${quote(content)} stands in no section.`);
      return true;
    }
    const [head, word] = /^(\w+)\s*:?\s*/.exec(content) ?? [content, content];
    const key = word.toUpperCase();
    if (key === "EOF") return false;
    const part = { line, text: content.slice(head.length) };
    if (parts.has(key) && key !== "COMMENT") throw invalid(line, `${key} is given twice.`);
    if (section && !key.endsWith("_SECTION") && !head.includes(":"))
      throw invalid(line, `expected numbers or a keyword, found ${quote(content)}.`);
    section = key.endsWith("_SECTION") ? { part, start: text.indexOf(head, start) + head.length } : undefined;
    parts.set(key, part);
    return true;
  });
  return parts;
}

function need(parts: Parts, key: string): Part {
  const part = parts.get(key);
  if (!part) throw invalid(0, `the TSPLIB file has no ${key}.`);
  return part;
}

const keyword = (part: Part | undefined) => part?.text.split(/\s/, 1)[0].toUpperCase();

function readPoints({ text, line: first }: Part, n: number, dimensions: number): Point[] {
  const points = new Map<number, Point>();
  eachLine(text, (content, offset) => {
    const line = first + offset - 1;
    if (/^[#%]/.test(content)) return;
    const [word, ...rest] = content.split(/\s+/, 5);
    const node = readWhole(word, line, "a node's number");
    if (rest.length !== dimensions)
      throw invalid(line, `expected a node's number and ${dimensions} coordinates, found ${quote(content)}.`);
    if (node > n || points.has(node))
      throw invalid(line, `node ${node} ${node > n ? `is past the DIMENSION of ${n}` : "is listed twice"}.`);
    const [x, y, z = 0] = rest.map((given) =>
      Number(readWeight(given.replace(",", "."), line, "coordinate")),
    );
    if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1e14)
      throw invalid(line, "a coordinate past 10^14 gives no exact distances.");
    points.set(node, [x, y, z]);
  });
  if (points.size !== n)
    throw invalid(first, `the DIMENSION is ${n}, but this section has ${counted(points.size, "node")}.`);
  if (points.has(0)) throw invalid(first, "TSPLIB numbers its nodes from 1, but this section has a node 0.");
  return [...points].sort(([a], [b]) => a - b).map(([, point]) => point);
}

function readMatrix(parts: Parts, n: number): Weigh {
  const layout = need(parts, "EDGE_WEIGHT_FORMAT");
  const shape = /^(?:FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL))$/.exec(keyword(layout) ?? "");
  if (!shape)
    throw invalid(layout.line, `${quote(layout.text)} is no EDGE_WEIGHT_FORMAT for EXPLICIT weights.`);
  const [name, half, diagonal, order] = shape;
  const side = diagonal ? n + 1 : n;
  const count = half ? (side * (side - 1)) / 2 : n * n;
  const { text, line } = need(parts, "EDGE_WEIGHT_SECTION");
  const values: Weight[] = [];
  const wrongCount = (found: string) =>
    `${name} on ${counted(n, "node")} takes ${counted(count, "number")}, but the section has ${found}.`;
  eachWord(text, line, (word, at) => {
    if (values.push(readWeight(word, at)) > count) throw invalid(at, wrongCount("more"));
  });
  if (values.length < count) throw invalid(line, wrongCount(String(values.length)));
  if (!half) return (u, v) => values[u * n + v];
  // One triangle by columns is the other by rows, and a diagonal makes a triangle one node larger.
  const upper = (half === "UPPER") === (order === "ROW");
  return (a, b) => {
    const [u, v] = [Math.min(a, b), Math.max(a, b) + side - n];
    return values[upper ? u * side - (u * (u + 1)) / 2 + v - u - 1 : (v * (v - 1)) / 2 + u];
  };
}

function readEdgeData(parts: Parts, n: number, weigh: Weigh | undefined): Edge[] {
  const { text, line: first } = need(parts, "EDGE_DATA_SECTION");
  const lists = keyword(parts.get("EDGE_DATA_FORMAT")) === "ADJ_LIST";
  const edges: Edge[] = [];
  const seen = new Set<number>();
  let from = 0;
  eachWord(text, first, (word, line) => {
    const node = word === "-1" ? 0 : readWhole(word, line, "a node's number");
    if (word !== "-1" && (node < 1 || node > n))
      throw invalid(line, `there is no node ${node}: the DIMENSION is ${n}.`);
    if (from === 0 || node === 0) {
      from = node;
      return;
    }
    const pair = Math.min(from, node) * (n + 1) + Math.max(from, node);
    if (!seen.has(pair))
      checkSize(
        line,
        n,
        edges.push(weigh && from !== node ? [from, node, weigh(from - 1, node - 1)] : [from, node]),
      );
    seen.add(pair);
    if (!lists) from = 0;
  });
  if (from !== 0 && !lists) throw invalid(first, "the last edge of this section has only one end.");
  return edges;
}

/** `rest` has the graph's other fields. */
function completeGraph(rest: GraphDocument, n: number, weigh: Weigh): GraphDocument {
  const count = (n * (n - 1)) / (rest.directed ? 1 : 2);
  const [source, target, weight] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  let [e, allDoubles] = [0, true];
  for (let u = 0; u < n; u++) {
    for (let v = rest.directed ? 0 : u + 1; v < n; v++) {
      if (u === v) continue;
      const distance = weigh(u, v);
      allDoubles &&= Number.isFinite(distance);
      source[e] = u;
      target[e] = v;
      weight[e++] = Number(distance);
    }
  }
  if (allDoubles) return packedGraph(rest, { ids: range(n).map((v) => v + 1), source, target, weight });
  return { ...rest, edges: Array.from(source, (u, i): Edge => [u + 1, target[i] + 1, weigh(u, target[i])]) };
}

function isSymmetric(n: number, weigh: Weigh): boolean {
  for (let u = 0; u < n; u++) for (let v = 0; v < u; v++) if (weigh(u, v) !== weigh(v, u)) return false;
  return true;
}

export const read: Reader = (text, options) => {
  const parts = splitParts(text);
  if (keyword(parts.get("TYPE")) === "TOUR")
    throw invalid(need(parts, "TYPE").line, "this is a tour. Open the instance that it belongs to.");
  const size = need(parts, "DIMENSION");
  const n = readWhole(size.text, size.line, "the DIMENSION");
  const listed = parts.has("EDGE_DATA_SECTION");
  checkSize(size.line, n, listed && !parts.has("EDGE_WEIGHT_SECTION") ? 0 : (n * (n - 1)) / 2);

  const rule = listed ? parts.get("EDGE_WEIGHT_TYPE") : need(parts, "EDGE_WEIGHT_TYPE");
  const type = keyword(rule) ?? "";
  const distance = DISTANCES.get(type);
  if (rule && !distance && type !== "EXPLICIT") {
    const known = ["EXPLICIT", ...DISTANCES.keys()].join(", ");
    throw invalid(rule.line, `the EDGE_WEIGHT_TYPE ${quote(rule.text)} is not one of ${known}.`);
  }
  const solid = type.endsWith("3D") || keyword(parts.get("NODE_COORD_TYPE")) === "THREED_COORDS";
  const coordinates = distance ? need(parts, "NODE_COORD_SECTION") : parts.get("NODE_COORD_SECTION");
  const points = coordinates ? readPoints(coordinates, n, solid ? 3 : 2) : [];
  const weigh: Weigh | undefined = distance
    ? (u, v) => distance(points[u], points[v])
    : rule && readMatrix(parts, n);
  const directed = !listed && !distance && weigh !== undefined && !isSymmetric(n, weigh);
  if (directed) checkSize(size.line, n, n * (n - 1));
  const edges = listed || !weigh ? readEdgeData(parts, n, weigh) : undefined;

  const display = parts.get("DISPLAY_DATA_SECTION");
  const shown = display ? readPoints(display, n, 2) : points;
  const nodes = Array.from({ length: n }, (_, v): number | NodeObject => {
    if (!shown[v]) return v + 1;
    // GEO gives the latitude first, and a drawing's y grows downwards.
    const [x, up] = type === "GEO" && !display ? [shown[v][1], shown[v][0]] : shown[v];
    return { id: v + 1, x, y: 0 - up };
  });
  const warnings: Warning[] = [];
  const fixed = parts.get("FIXED_EDGES_SECTION");
  if (fixed)
    warnings.push(
      warning("section-skipped", fixed.line, "the fixed edges are not forced into the solution."),
    );
  if (options.weight !== undefined && options.weight !== "weight")
    throw invalid(
      0,
      `the edges have no attribute ${quote(options.weight)}. A TSPLIB file has only distances.`,
    );
  const title = parts.get("NAME")?.text;
  const rest = { ...(directed && { directed }), nodes };
  return [
    {
      format: "tsplib",
      graph: weigh && !edges ? completeGraph(rest, n, weigh) : { ...rest, edges },
      network: plainNetwork(directed, options),
      ...(title && { title }),
      warnings,
    },
  ];
};
