// A graph with two sides, and the problem of pairing them, whichever layout the table had.

import type { Warning } from "../../model/result.ts";
import type { NodeId, NodeObject, ProblemStatement } from "../../model/schema.ts";
import { GraphBuilder } from "../builder.ts";
import { toCellWeight, toId } from "../numbers.ts";
import { offering } from "../readings.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { isGap } from "./contents.ts";
import { dataOf } from "./grid.ts";
import { type Places, type TableReading, toPlaces, withRole } from "./reading.ts";
import type { Row, Table } from "./rows.ts";
import type { Entry } from "./square.ts";

/** Spacing of the two columns in which the sides are drawn. */
const [COLUMN_GAP, ROW_GAP] = [320, 80];
const SIDES = ["row", "column"] as const;

export interface Side {
  names: string[];
  /** Where the table gives them. */
  places?: (Places | undefined)[];
}

export const hasAmounts = ({ rows, columns }: TableReading) =>
  rows.includes("amounts") || columns.includes("amounts");

function placesIn({ cells, line }: Row, c: number): Places | undefined {
  const cell = cells[c] ?? "";
  // A whole number has no decimals, so a comma or a point before three digits groups thousands.
  const places = toPlaces(
    String(toCellWeight(cell, /^\d+\.\d{3}$|,\d\d?$/.test(cell) ? "," : ".", line) ?? cell),
  );
  if (places || isGap(cell)) return places;
  throw invalid(
    line,
    `places, supplies and demands are whole numbers such as 6, or ranges such as 4..6, not ${quote(cell)}.`,
  );
}

/** Of two margins, the first has the least and the second the most. */
function placesAt(cells: [Row, number][]): Places | undefined {
  const [first, second] = cells.map(([row, c]) => placesIn(row, c));
  if (cells.length === 1 || !first) return first ?? second;
  if (cells.length === 2 && second && first[1] <= second[1]) return [first[1], second[1]];
  throw invalid(cells[1][0].line, "where places are given twice, the least comes first, and then the most.");
}

/** The places of each row of data, if a column holds them. */
export function placesOfRows(table: Table, reading: TableReading): Side["places"] {
  const margins = withRole(reading.columns, "places", "amounts");
  if (margins.length === 0) return undefined;
  return dataOf(table, reading).map((row) => placesAt(margins.map((c) => [row, c])));
}

/** The places of each column of values, if a row holds them. */
export function placesOfColumns(table: Table, reading: TableReading): Side["places"] {
  const margins = withRole(reading.rows, "places", "amounts").map((r) => table.rows[r]);
  if (margins.length === 0) return undefined;
  return withRole(reading.columns, "values").map((c) => placesAt(margins.map((row) => [row, c])));
}

/** Two people may share a name, and one may answer a form twice. Only the reader can tell which it is. */
export function distinctNames(names: string[], rows: Row[], warnings: Warning[]): string[] {
  const taken = new Set(names);
  const firsts = new Map<string, { line: number; count: number }>();
  return names.map((name, r) => {
    const { line } = rows[r];
    if (name === "") throw invalid(line, `row ${r + 1} has no name.`);
    const first = firsts.get(name);
    if (!first) {
      firsts.set(name, { line, count: 1 });
      return name;
    }
    while (taken.has(`${name} (${++first.count})`));
    const renamed = `${name} (${first.count})`;
    if (r - firsts.size < 5) {
      const sentence = `two rows have the same name, ${quote(name)}. Both were kept, and this one is ${quote(renamed)}.`;
      const remark = warning("repeated-name", line, sentence);
      warnings.push(offering(remark, "To drop the earlier one, use", { rowRoles: [[first.line, "skip"]] }));
    }
    return renamed;
  });
}

/** What goes before the names of each side, if some name is on both. */
export function prefixes({ sides }: TableReading): string[] {
  return (sides[0] && sides[1] && sides[0] !== sides[1] ? sides : SIDES).map((side) => `${side} `);
}

/** All that the scarcer side has must move. */
function meetAmounts(degrees: Places[][], warnings: Warning[]): void {
  const totals = degrees.map((side) => side.reduce((sum, [, most]) => sum + most, 0));
  degrees.forEach((side, s) => {
    if (totals[s] <= totals[1 - s]) degrees[s] = side.map(([, most]) => [most, most]);
  });
  if (totals[0] === totals[1]) return;
  const sentence = `the rows' amounts add up to ${totals[0]} and the columns' to ${totals[1]}, so only ${Math.min(...totals)} can be sent.`;
  warnings.push(warning("unbalanced", 0, sentence));
}

/** Gives each node of a finished graph its side and its places, and states the problem. */
export function withSides(file: GraphFile, sides: Side[], reading: TableReading): GraphFile {
  const amounts = hasAmounts(reading);
  const usual = [reading.rowPlaces, reading.columnPlaces];
  const degrees = sides.map(({ names, places }, s) => names.map((_, i) => places?.[i] ?? usual[s]));
  if (amounts) meetAmounts(degrees, file.warnings);
  const single = ([least, most]: Places) => least === 0 && most === 1;
  const matching = !amounts && degrees.every((side) => side.every(single));
  const nodes = new Map<NodeId, NodeObject>();
  for (const node of file.graph.nodes ?? [])
    nodes.set(typeof node === "object" ? node.id : node, typeof node === "object" ? node : { id: node });
  sides.forEach(({ names }, s) => {
    names.forEach((name, i) => {
      const id = toId(name);
      const [least, most] = degrees[s][i];
      const degree: NodeObject["degree"] = least === most ? most : [least, most];
      nodes.set(id, { id, ...nodes.get(id), side: SIDES[s], ...(!single(degrees[s][i]) && { degree }) });
    });
  });
  const edges = file.graph.edges?.map((edge) =>
    amounts && Array.isArray(edge)
      ? { source: edge[0], target: edge[1], weight: edge[2], capacity: "unbounded" as const }
      : edge,
  );
  const [rows, columns] = reading.sides;
  const table = {
    ...(rows && { rows }),
    ...(columns && { columns }),
    ...(reading.values === "ranks" && { ranks: true }),
  };
  const graph = { ...file.graph, table, nodes: [...nodes.values()], edges };
  const goal = goalOf(reading);
  const problem: ProblemStatement | undefined = matching
    ? goal && { kind: "matching", ...goal }
    : { kind: "factor", degree: [0, 1], ...goal, ...(amounts && { maxCardinalityFirst: false }) };
  return { ...file, graph, ...(problem && { problem }) };
}

/** A list of pairs with scores states no problem: it is a graph like any other. */
export function goalOf({ layout, values }: TableReading) {
  if (values === "scores" && layout === "edge-list") return undefined;
  return { objective: values === "scores" ? "max-weight" : "min-weight", maxCardinalityFirst: true } as const;
}

/** The entries, and one more for each pair that has none, if an empty cell has a value. */
export function filled(
  entries: Entry[],
  height: number,
  width: number,
  reading: TableReading,
  isEmpty = (_row: number, _column: number) => true,
): Entry[] {
  if (reading.empty === "forbidden") return entries;
  checkSize(0, height + width, height * width);
  const sign = reading.values === "scores" ? -1 : 1;
  const worst = entries.reduce((most, { value }) => Math.max(most, sign * Number(value)), -Infinity);
  const value =
    reading.empty === "zero" || entries.length === 0 ? "0" : String(sign * (Math.floor(worst) + 1));
  const given = new Map(entries.map((entry) => [entry.row * width + entry.column, entry]));
  const all: Entry[] = [];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const entry = given.get(row * width + column);
      if (entry || isEmpty(row, column)) all.push(entry ?? { row, column, value, line: 0 });
    }
  }
  return all;
}

/** Rows against columns, drawn side by side. */
export function pairUp(
  given: [Side, Side],
  entries: Entry[],
  reading: TableReading,
  options: ReadOptions,
  warnings: Warning[],
): GraphFile {
  const builder = new GraphBuilder({ ...options, decimal: "." });
  builder.warnings.push(...warnings);
  const taken = new Set(given[0].names);
  const before = given[1].names.some((name) => taken.has(name)) ? prefixes(reading) : ["", ""];
  const sides = given.map((side, s) => ({ ...side, names: side.names.map((name) => before[s] + name) }));
  const [left, right] = sides.map(({ names }) => names);
  [left, right].forEach((names, s) => {
    const top = (Math.max(left.length, right.length) - names.length) / 2;
    for (const [i, name] of names.entries())
      builder.node(name, 0, [
        ["x", String(s * COLUMN_GAP)],
        ["y", String((top + i) * ROW_GAP)],
      ]);
  });
  for (const { row, column, value, line } of entries) {
    builder.edge(left[row], right[column], line);
    builder.set("weight", value);
  }
  return withSides(builder.finish(reading.layout), sides, reading);
}
