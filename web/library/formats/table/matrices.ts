// A grid of numbers as an adjacency matrix, or as the cost table of an assignment problem.

import { counted } from "../../base/words.ts";
import { GraphBuilder } from "../builder.ts";
import { decimalMark, type NumberStyle, toCellWeight } from "../numbers.ts";
import { offering } from "../readings.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { type Grid, INFINITE, isGap } from "./grid.ts";

import { addSquareMatrix, type Entry, findAsymmetry } from "./square.ts";

type Options = ReadOptions & NumberStyle;

/** Spacing of the two columns in which a cost table is drawn. */
const [COLUMN_GAP, ROW_GAP] = [320, 80];

/** The cells that hold a number, in a builder that has whatever there is to say about them. */
function readEntries(
  { rows, width, warnings }: Grid,
  options: Options,
): { builder: GraphBuilder; entries: Entry[] } {
  const builder = new GraphBuilder({ ...options, decimal: "." });
  builder.warnings.push(...warnings);
  const entries: Entry[] = [];
  rows.forEach(({ cells, line }, row) => {
    if (cells.length > width)
      throw invalid(
        line,
        `this row has ${counted(cells.length, "value")}, but there are ${counted(width, "column")}.`,
      );
    checkSize(line, rows.length + width, entries.length + cells.length);
    cells.forEach((value, column) => {
      if (!isGap(value)) entries.push({ row, column, value, line });
    });
  });
  const mark = decimalMark(
    entries.map(({ value }) => value),
    (i) => entries[i].line,
    options,
    builder.warnings,
  );
  for (const entry of entries) {
    const weight = toCellWeight(entry.value, mark, entry.line);
    if (weight === undefined)
      throw invalid(entry.line, `value ${entry.column + 1}, ${quote(entry.value)}, is not a number.`);
    entry.value = String(weight);
  }
  return { builder, entries };
}

function checkNames(names: string[], what: string, lineOf: (index: number) => number): void {
  const seen = new Set<string>();
  names.forEach((name, i) => {
    if (name === "") throw invalid(lineOf(i), `${what} ${i + 1} has no name.`);
    if (seen.has(name)) throw invalid(lineOf(i), `two ${what}s are both named ${quote(name)}.`);
    seen.add(name);
  });
}

function checkAllNames({ rowNames = [], columnNames = [], rows, line }: Grid): void {
  checkNames(columnNames, "column", () => line);
  checkNames(rowNames, "row", (r) => rows[r].line);
}

/** Whether rows and columns have the same names, in any order and letter case. */
export function sameNames({ rowNames, columnNames }: Grid): boolean {
  const columns = new Set(columnNames?.map((name) => name.toLowerCase()));
  return rowNames?.length === columns.size && rowNames.every((name) => columns.has(name.toLowerCase()));
}

/** What the values of a square grid say about it, with its columns in the order of its rows. */
export function shapeOf(grid: Grid, options: Options): { symmetric: boolean; emptyDiagonal: boolean } {
  const entries = alignColumns(grid, readEntries(grid, options).entries).filter(({ value }) => value !== "0");
  return {
    symmetric: !findAsymmetry(entries),
    emptyDiagonal: entries.every(({ row, column }) => row !== column),
  };
}

function alignColumns(grid: Grid, entries: Entry[]): Entry[] {
  const { rowNames = [], columnNames = [] } = grid;
  if (!sameNames(grid) || rowNames.every((name, i) => name === columnNames[i])) return entries;
  const rowOf = new Map(
    [true, false].flatMap((fold) =>
      rowNames.map((name, r) => [fold ? name.toLowerCase() : name, r] as const),
    ),
  );
  const order = columnNames.map((name) => rowOf.get(name) ?? rowOf.get(name.toLowerCase()) ?? 0);
  return entries.map((entry) => ({ ...entry, column: order[entry.column] }));
}

export function readAdjacencyMatrix(grid: Grid, options: Options): GraphFile {
  const { rows, width, rowNames, columnNames, line } = grid;
  if (rows.length !== width)
    throw invalid(
      line,
      `an adjacency matrix is square, but this has ${counted(rows.length, "row")} and ${counted(width, "column")}.`,
    );
  checkAllNames(grid);
  if (rowNames && columnNames && !sameNames(grid))
    throw invalid(line, "an adjacency matrix has the same names for its rows and its columns.");
  const { builder, entries } = readEntries(grid, options);
  const names = rowNames ?? columnNames ?? rows.map((_, v) => String(v + 1));
  for (const name of names) builder.node(name, line);
  const zerosCount = rows.some(({ cells }, row) =>
    cells.some((cell, column) => row !== column && INFINITE.test(cell)),
  );
  const present = alignColumns(grid, entries).filter(
    ({ row, column, value }) => value !== "0" || (zerosCount && row !== column),
  );
  if (!options.format) {
    const numbered = (rowNames ?? columnNames) ? "" : " numbered from 1";
    const sentence = `the table was read as an adjacency matrix on ${counted(width, "node")}${numbered}, where ${zerosCount ? "∞" : "0"} means no edge.`;
    const remark = warning("table-shape", line, sentence);
    builder.warnings.push(
      offering(remark, "Otherwise use", { format: "cost-table" }, { format: "edge-list" }),
    );
  }
  const plain =
    present.every(({ value }) => value === "1") && (options.weight ?? options.capacity) === undefined;
  addSquareMatrix(
    builder,
    plain ? present.map((entry) => ({ ...entry, value: "" })) : present,
    (v) => names[v],
  );
  return builder.finish("adjacency-matrix");
}

export function readCostTable(grid: Grid, options: Options): GraphFile {
  checkAllNames(grid);
  const { builder, entries } = readEntries(grid, options);
  const { rows, width, line } = grid;
  const gaps = rows.length * width - entries.length;
  if (gaps > 0) {
    const first = rows.find(({ cells }) => cells.length < width || cells.some(isGap))?.line ?? line;
    const sentence = `a cell without a number forbids its pair. The table has ${counted(gaps, "such cell")}.`;
    builder.warnings.push(warning("forbidden-pairs", first, sentence));
  }
  let left = grid.rowNames ?? rows.map((_, r) => `r${r + 1}`);
  let right = grid.columnNames ?? Array.from({ length: width }, (_, c) => `c${c + 1}`);
  const taken = new Set(left);
  if (right.some((name) => taken.has(name)))
    [left, right] = [left.map((name) => `row ${name}`), right.map((name) => `column ${name}`)];
  [left, right].forEach((names, side) => {
    const top = (Math.max(left.length, right.length) - names.length) / 2;
    for (const [i, name] of names.entries())
      builder.node(name, line, [
        ["x", String(side * COLUMN_GAP)],
        ["y", String((top + i) * ROW_GAP)],
      ]);
  });
  for (const entry of entries) {
    builder.edge(left[entry.row], right[entry.column], entry.line);
    builder.set("weight", entry.value);
  }
  if (!options.format) {
    const sentence = `the table was read as the weights of pairing ${counted(rows.length, "row")} with ${counted(width, "column")}.`;
    const remark = warning("table-shape", line, sentence);
    builder.warnings.push(
      offering(remark, "Otherwise use", { format: "adjacency-matrix" }, { format: "edge-list" }),
    );
  }
  return {
    ...builder.finish("cost-table"),
    problem: { kind: "matching", objective: "min-weight", maxCardinalityFirst: true },
  };
}
