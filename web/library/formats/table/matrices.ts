// A grid of numbers as an adjacency matrix, or as the cost table of an assignment problem.

import { counted } from "../../base/words.ts";
import type { Warning } from "../../model/result.ts";
import { GraphBuilder } from "../builder.ts";
import { decimalMark, type NumberStyle, toCellWeight } from "../numbers.ts";
import { offering } from "../readings.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { isGap } from "./contents.ts";
import { type Grid, gridOf } from "./grid.ts";
import type { TableReading } from "./reading.ts";
import type { Table } from "./rows.ts";
import { distinctNames, filled, goalOf, pairUp, placesOfColumns, placesOfRows } from "./sides.ts";
import { addSquareMatrix, type Entry, findAsymmetry } from "./square.ts";

type Options = ReadOptions & NumberStyle;

/** Numbers that were perhaps meant a hundred times smaller, or a thousand times larger, than they were read. */
function unevenNumbers(entries: Entry[], pointAssumed: boolean): Warning[] {
  const sample = entries.slice(0, 5000);
  const like = (pattern: RegExp) => sample.filter(({ value }) => pattern.test(value));
  const [percentages, dotted] = [like(/%$/), like(/\./)];
  const [bare] = percentages.length > 0 ? like(/^(?:[2-9]|[1-9]\d+)(?:[.,]\d+)?$/) : [];
  if (bare) {
    const sentence = `${quote(bare.value)} has no per cent sign, unlike ${quote(percentages[0].value)}, and was read as it stands.`;
    return [warning("mixed-percentages", bare.line, sentence)];
  }
  const grouped = dotted.length > 0 && like(/^[1-9]\d{0,2}\.\d{3}$/).length === dotted.length;
  if (!pointAssumed || !grouped || like(/^\d{3}$/).length === 0) return [];
  const sentence = `the point in ${quote(dotted[0].value)} was read as a decimal mark.`;
  const remark = warning("ambiguous-number", dotted[0].line, sentence);
  return [offering(remark, "If it marks thousands, use", { decimal: "," })];
}

/** The cells that hold a number. */
function readEntries({ rows, width }: Grid, options: Options, warnings: Warning[] = []): Entry[] {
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
    warnings,
  );
  warnings.push(...unevenNumbers(entries, mark === "." && !options.decimal && !options.semicolons));
  for (const entry of entries) {
    const weight = toCellWeight(entry.value, mark, entry.line);
    if (weight === undefined)
      throw invalid(entry.line, `value ${entry.column + 1}, ${quote(entry.value)}, is not a number.`);
    entry.value = String(weight);
  }
  return entries;
}

function checkNames(names: string[], what: string, lineOf: (index: number) => number): void {
  const seen = new Set<string>();
  names.forEach((name, i) => {
    if (name === "") throw invalid(lineOf(i), `${what} ${i + 1} has no name.`);
    if (seen.has(name)) throw invalid(lineOf(i), `two ${what}s are both named ${quote(name)}.`);
    seen.add(name);
  });
}

/** R turns "Ann Lee" into "Ann.Lee" and "101" into "X101" when it makes them the names of columns. */
const looseName = (name: string) =>
  name
    .toLowerCase()
    .replace(/^x(?=\d)/, "")
    .replace(/[^\p{L}\d]/gu, ".");

/** For each column, the row of the same name, if they have the same names in any order. */
export function rowsOfColumns({ rowNames, columnNames }: Grid): number[] | undefined {
  if (!rowNames || rowNames.length !== columnNames?.length) return undefined;
  for (const key of [(name: string) => name, looseName]) {
    const rowOf = new Map(rowNames.map((name, r) => [key(name), r]));
    const order = columnNames.map((name) => rowOf.get(key(name)) ?? -1);
    if (!order.includes(-1) && new Set(order).size === order.length) return order;
  }
  return undefined;
}

function alignColumns(grid: Grid, entries: Entry[]): Entry[] {
  const order = rowsOfColumns(grid);
  if (!order || order.every((row, column) => row === column)) return entries;
  return entries.map((entry) => ({ ...entry, column: order[entry.column] }));
}

/** What the values of a square grid say about it, with its columns in the order of its rows. */
export function shapeOf(grid: Grid, options: Options): { symmetric: boolean; emptyDiagonal: boolean } {
  const entries = alignColumns(grid, readEntries(grid, options)).filter(({ value }) => value !== "0");
  return {
    symmetric: !findAsymmetry(entries),
    emptyDiagonal: entries.every(({ row, column }) => row !== column),
  };
}

function checkedGrid(table: Table, reading: TableReading): Grid {
  const grid = gridOf(table, reading);
  if (grid.width === 0 || grid.rows.length === 0)
    throw invalid(table.rows[0].line, "expected rows of numbers, each perhaps after its name.");
  checkNames(grid.columnNames ?? [], "column", () => grid.line);
  return grid;
}

export function readAdjacencyMatrix(table: Table, reading: TableReading, options: Options): GraphFile {
  const grid = checkedGrid(table, reading);
  const { rows, width, rowNames, columnNames, line } = grid;
  if (rows.length !== width)
    throw invalid(
      line,
      `an adjacency matrix is square, but this has ${counted(rows.length, "row")} and ${counted(width, "column")}.`,
    );
  checkNames(rowNames ?? [], "row", (r) => rows[r].line);
  if (rowNames && columnNames && !rowsOfColumns(grid))
    throw invalid(line, "an adjacency matrix has the same names for its rows and its columns.");
  const builder = new GraphBuilder({ ...options, decimal: "." });
  const names = rowNames ?? columnNames ?? rows.map((_, v) => String(v + 1));
  for (const name of names) builder.node(name, line);
  const present = alignColumns(grid, readEntries(grid, options, builder.warnings)).filter(
    ({ row, column, value }) => value !== "0" || (reading.zeros === "edges" && row !== column),
  );
  const plain =
    present.every(({ value }) => value === "1") && (options.weight ?? options.capacity) === undefined;
  addSquareMatrix(
    builder,
    plain ? present.map((entry) => ({ ...entry, value: "" })) : present,
    (v) => names[v],
  );
  const goal = reading.values === "scores" ? undefined : goalOf(reading);
  return { ...builder.finish("adjacency-matrix"), ...(goal && { problem: { kind: "matching", ...goal } }) };
}

/** So many zeros are likelier to say "no" or "not ranked" than "free". */
function zerosLookEmpty(entries: Entry[], height: number): boolean {
  const zeros = entries.filter(({ value }) => value === "0").length;
  return zeros > height || (zeros > 0 && entries.every(({ value }) => value === "0" || value === "1"));
}

export function readCostTable(table: Table, reading: TableReading, options: Options): GraphFile {
  const grid = checkedGrid(table, reading);
  const { rows, width, rowNames, columnNames, line } = grid;
  const warnings: Warning[] = [];
  const numbers = readEntries(grid, options, warnings);
  const gaps = rows.length * width - numbers.length;
  if (gaps > 0 && options.empty === undefined && !table.ticked) {
    const first = rows.find(({ cells }) => cells.length < width || cells.some(isGap))?.line ?? line;
    const sentence = `a cell without a number forbids its pair. The table has ${counted(gaps, "such cell")}.`;
    const other = reading.values === "ranks" ? "last" : "zero";
    warnings.push(
      offering(warning("forbidden-pairs", first, sentence), "To allow the empty ones, use", { empty: other }),
    );
  }
  if (options.zeros === undefined && zerosLookEmpty(numbers, rows.length)) {
    const remark = warning("zeros", 0, "0 was read as a value, so a pair with 0 may be chosen.");
    warnings.push(offering(remark, "If 0 rules a pair out, use", { zeros: "missing" }));
  }
  const kept = reading.zeros === "edges" ? numbers : numbers.filter(({ value }) => value !== "0");
  const left = rowNames ? distinctNames(rowNames, rows, warnings) : rows.map((_, r) => `r${r + 1}`);
  const right = columnNames ?? Array.from({ length: width }, (_, c) => `c${c + 1}`);
  return pairUp(
    [
      { names: left, places: placesOfRows(table, reading) },
      { names: right, places: placesOfColumns(table, reading) },
    ],
    filled(kept, rows.length, width, reading, (row, column) => !rows[row].cells[column]),
    reading,
    options,
    warnings,
  );
}
