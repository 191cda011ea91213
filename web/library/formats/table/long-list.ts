// A long list of plain edges, read straight into typed arrays. The usual reader decides what the table means, from its first
// and last rows. Wherever a row in between could change its mind, this gives up, and the usual reader gets all the rows.
import { BlossomLabError } from "../../base/error.ts";
import { LIMITS } from "../../base/limits.ts";
import { listedEdgeCount, type PackedEdges, packedGraph } from "../../model/packed.ts";
import { edgeObject, type NodeId } from "../../model/schema.ts";
import { toId } from "../numbers.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { readingInWords } from "./describe.ts";
import { LOOKALIKE_ROWS } from "./edges.ts";
import { namedEnds } from "./header.ts";
import { proposeReading, readAsProposed, tableOfText } from "./open.ts";
import { type PlainRows, scanRows } from "./plain-rows.ts";
import { axesIn } from "./points.ts";
import { checkLength, MOST_CELLS, type Row, type Table } from "./rows.ts";
import { withSides } from "./sides.ts";

/** More lines than any guess looks at, at the top and at the end of a table. */
const SAMPLE = { top: LOOKALIKE_ROWS + 100, end: 200 };
/** The remarks that are the same for the sample and for the whole. */
const SETTLED = ["header", "similar-names", "weight-attribute", "which-is-better", "shared-names"];

/** The offset at which a line starts, or the text's length if there are fewer lines. */
function startOfLine(text: string, line: number): number {
  let at = 0;
  for (let passed = 1; passed < line && at < text.length; passed++)
    at = text.indexOf("\n", at) + 1 || text.length;
  return at;
}

/** Nothing, if the text is too short to gain by it. */
function sampleOf(text: string): string | undefined {
  const top = startOfLine(text, SAMPLE.top);
  if (text.length < 2 * top) return undefined;
  let end = text.length;
  for (let i = 0; i < SAMPLE.end; i++) end = text.lastIndexOf("\n", end - 1);
  return end > top ? text.slice(0, top) + text.slice(end + 1) : undefined;
}

/** Whether the usual reader finds the same edges in the rows of the sample. */
function agrees({ graph: { edges = [] } }: GraphFile, { ids, source, target, weight }: PackedEdges): boolean {
  return edges.slice(0, LOOKALIKE_ROWS).every((edge, e) => {
    const read = edgeObject(edge);
    const ends = read.source === ids[source[e]] && read.target === ids[target[e]];
    return Array.isArray(edge) && ends && read.weight === weight?.[e];
  });
}

/** Only then does the usual reader look whether every edge is listed in both directions. */
function mayListBothWays({ source, target }: PackedEdges): boolean {
  const isReversed = (e: number) => source.some((u, i) => u === target[e] && target[i] === source[e]);
  return isReversed(0) && isReversed(source.length - 1);
}

/** The nodes at one end of the edges, in the order in which they first stand there. */
function nodesAt(end: Int32Array, count: number): number[] {
  const seen = new Uint8Array(count);
  const nodes: number[] = [];
  for (const v of end) {
    if (!seen[v]) nodes.push(v);
    seen[v] = 1;
  }
  return nodes;
}

/** The two sides under a header that names no ends. Nothing, if the sample has another first name on both of them. */
function sidesIn({ names, edges }: PlainRows, sample: Row[]): number[][] | undefined {
  const [left, right] = [edges.source, edges.target].map((end) => nodesAt(end, names.length));
  const [onRight, sampled] = [new Set(right), new Set(sample.map(({ cells }) => cells[1]))];
  const shared = names[left.find((v) => onRight.has(v)) ?? -1];
  return shared === sample.find(({ cells }) => sampled.has(cells[0]))?.cells[0] ? [left, right] : undefined;
}

function renumbered(edges: PackedEdges, order: number[]): PackedEdges {
  const numbers = new Int32Array(order.length);
  for (const [i, v] of order.entries()) numbers[v] = i;
  const [source, target] = [edges.source, edges.target].map((end) => end.map((v) => numbers[v]));
  return { ...edges, ids: order.map((v): NodeId => edges.ids[v]), source, target };
}

/** Two columns may be a line of counts or a first edge, and x and y may be coordinates. Only all the rows can tell. */
function isSettled({ delimiter }: Table, header: Row | undefined, width: number): boolean {
  if (header && (header.cells.length !== width || axesIn(header))) return false;
  return (
    width === 3 ||
    (width === 2 && delimiter !== " " && !!header && header.cells[0].length > 1 && !!namedEnds(header))
  );
}

function readBySample(text: string, sample: string, options: ReadOptions): GraphFile | undefined {
  const table = tableOfText(sample, options);
  const proposal = proposeReading(table, options);
  const { reading } = proposal;
  const header = reading.rows[0] === "header" ? table.rows[0] : undefined;
  const body = table.rows.slice(header ? 1 : 0);
  const listed = reading.layout === "edge-list" && !proposal.doubt && !table.block && !table.ticked;
  if (!listed || body.length < LOOKALIKE_ROWS + SAMPLE.end || reading.rows.includes("skip")) return undefined;
  const width = body[0].cells.length;
  const endsFirst = reading.columns[0] === "names" && reading.columns[1] === "partners";
  if (!endsFirst || !isSettled(table, header, width)) return undefined;

  const rows = scanRows(text, startOfLine(text, body[0].line), table.delimiter, width === 3);
  if (!rows || rows.names.length > LIMITS.nodes || mayListBothWays(rows.edges)) return undefined;
  // A header that comes again is skipped, and one whose words are nodes is an edge.
  if (header?.cells.some((cell) => rows.edges.ids.includes(toId(cell)))) return undefined;
  const sides = header && !namedEnds(header) ? sidesIn(rows, body) : [];
  const file = readAsProposed(table, proposal, options);
  const plain =
    file.warnings.every(({ code }) => SETTLED.includes(code)) && listedEdgeCount(file.graph) === body.length;
  if (!sides || !plain || !agrees(file, rows.edges)) return undefined;

  const named = sides.map((side) => ({ names: side.map((v) => rows.names[v]) }));
  const { graph } = reading.twoSided ? withSides({ ...file, graph: { edges: [] } }, named, reading) : file;
  const edges = reading.twoSided ? renumbered(rows.edges, sides.flat()) : rows.edges;
  const whole = {
    ...file,
    graph: packedGraph(reading.twoSided ? { ...file.graph, nodes: graph.nodes } : graph, edges),
  };
  return { ...whole, reading: readingInWords(table, reading, whole) };
}

/** What `readCells` makes of the text, or nothing if it is not sure to be. */
export function readLongList(text: string, options: ReadOptions): GraphFile | undefined {
  const { name: _, ...choices } = options;
  const sample = Object.values(choices).every((choice) => choice === undefined) && sampleOf(text);
  if (!sample) return undefined;
  if (text.length > MOST_CELLS) checkLength(text);
  try {
    return readBySample(text, sample, options);
  } catch (error) {
    // The usual reader names the first fault of the whole text, on its true line.
    if (error instanceof BlossomLabError) return undefined;
    throw error;
  }
}
