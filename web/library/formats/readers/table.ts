// Delimited text: tells a list of edges from an adjacency matrix and from a cost table.

import { counted } from "../../base/words.ts";
import { looksNumeric } from "../numbers.ts";
import { offering, type Reading } from "../readings.ts";
import { invalid, warning } from "../refusals.ts";
import { readEdgeTable } from "../table/edges.ts";
import { findGrid, type Grid, isGap, stemOf } from "../table/grid.ts";
import { MOST_TITLE_ROWS, namedEnds, namesAnAttribute } from "../table/header.ts";
import { readAdjacencyMatrix, readCostTable, sameNames, shapeOf } from "../table/matrices.ts";
import { readTable, type Table } from "../table/rows.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";

type Shape = "edge-list" | "adjacency-matrix" | "cost-table";

function ambiguous({ line }: Grid, what: string, shapes: Shape[], ...others: Reading[]): Error {
  const readings = [...shapes.map((format) => ({ format })), ...others];
  return offering(invalid(line, `${what}.`, "ambiguous-table"), "Say which with", ...readings);
}

/** Nodes may be numbered, but not with fractions. */
function startsWithFractions({ rows }: Grid): boolean {
  return rows.some(({ cells }) =>
    cells.slice(0, 2).some((cell) => /^[-−]?\d+[.,]\d*[1-9]\d*$/.test(cell.slice(0, 50))),
  );
}

function shapeOfBareGrid(grid: Grid, options: ReadOptions): Shape {
  const { rows, width, sized } = grid;
  const ragged = rows.some(({ cells }) => cells.length !== width);
  if (rows.length === width && (width > 2 || sized) && (!ragged || width > 3)) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    if (symmetric && (emptyDiagonal || width > 3)) return "adjacency-matrix";
    if (emptyDiagonal && !ragged && (width > 3 || sized)) {
      const what =
        "this square table is not symmetric, so it may be a directed graph's matrix or the costs of an assignment";
      throw ambiguous(grid, what, ["adjacency-matrix", "cost-table"]);
    }
    if (!ragged && (width > 3 || sized)) return "cost-table";
  }
  if (sized || (width > 2 && !ragged && startsWithFractions(grid))) return "cost-table";
  if (width < 4 || rows.length < 2 || rows.filter(({ cells }) => cells.length < 4).length * 2 >= rows.length)
    return "edge-list";
  // Two ends, a weight and a time is as common a table as four jobs.
  const numberedEnds = rows.every(({ cells }) =>
    cells.slice(0, 2).every((cell) => Number.isInteger(Number(cell)) && Number(cell) >= 0),
  );
  if (numberedEnds && (width === 4 || rows.length > 4 * width)) {
    const what = `rows of ${counted(width, "number")} may be the costs of an assignment, or edges with several attributes`;
    throw ambiguous(grid, what, ["cost-table"], { weight: "3" });
  }
  return "cost-table";
}

function shapeOfGrid(grid: Grid, options: ReadOptions): Shape {
  const { rowNames, columnNames, corner, rows, width } = grid;
  if (!rowNames && !columnNames) return shapeOfBareGrid(grid, options);
  if (sameNames(grid)) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    return symmetric || emptyDiagonal || !columnNames?.every(looksNumeric)
      ? "adjacency-matrix"
      : "cost-table";
  }
  if (
    columnNames?.some(namesAnAttribute) ||
    (rowNames && new Set(rowNames).size < rowNames.length && corner !== "")
  )
    return "edge-list";
  if (rowNames && columnNames) {
    if (corner === "" && rowNames.every((name, r) => name === String(r)) && width <= 3)
      throw ambiguous(
        grid,
        "the first column may number the edges of a list, or name the rows of a cost table",
        ["edge-list", "cost-table"],
      );
    if (!corner || width > 2) return "cost-table";
    if (width < 2 || rowNames.every(looksNumeric)) return "edge-list";
    if (stemOf(columnNames[0]) === stemOf(columnNames[1])) return "cost-table";
    throw ambiguous(grid, "the second column may hold numbered nodes or costs", ["edge-list", "cost-table"]);
  }
  if (rows.length === width && width > 2) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    if (symmetric && emptyDiagonal) return "adjacency-matrix";
  }
  if (!rowNames && width > 2 && startsWithFractions(grid)) return "cost-table";
  if (width <= (rowNames ? 2 : 3) || rows.length < 2) return "edge-list";
  if (rowNames) return rows.every(({ cells }) => cells.length > 2) ? "cost-table" : "edge-list";
  throw ambiguous(grid, "the first two columns may hold the ends of edges or costs", [
    "edge-list",
    "cost-table",
  ]);
}

const isWord = (cell = "") => !looksNumeric(cell) && !isGap(cell);

/** A quick look that spares a long edge list the search for a grid. */
function plainlyEdges({ rows }: Table, { header, weight, capacity }: ReadOptions): boolean {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  if (header !== false && top.some(namedEnds)) return true;
  if (top.every(({ arrow }) => arrow) || rows.some(({ named }) => named)) return true;
  // In a matrix, a dash is followed by more dashes or by numbers.
  if (top.some(({ arrow, cells }) => arrow && cells.length <= 4 && (arrow !== "-" || isWord(cells[2]))))
    return true;
  if ([weight, capacity].some((name) => name !== undefined && name !== "weight")) return true;
  const last = rows.slice(-Math.max(1, Math.min(20, rows.length >> 1)));

  const wordEnds = last.every(
    ({ cells }) => cells.length < 2 || (isWord(cells[1]) && (isWord(cells[0]) || cells.length < 4)),
  );
  const narrow = rows.length > 100 && top.every(({ cells }) => cells.length <= 3 && cells[0] !== "");
  return wordEnds || narrow;
}

function noteSmallSquare(file: GraphFile, grid: Grid | undefined): GraphFile {
  const bare = grid && !grid.rowNames && !grid.columnNames && grid.warnings.length === 0;
  if (bare && grid.rows.length === 3 && grid.rows.every(({ cells }) => cells.length === 3)) {
    const remark = warning("table-shape", grid.line, "three rows of three numbers were read as three edges.");
    file.warnings.push(
      offering(remark, "Otherwise use", { format: "cost-table" }, { format: "adjacency-matrix" }),
    );
  }
  return file;
}

export const read: Reader = (text, given) => {
  const table = readTable(text);
  if (table.rows.length === 0)
    throw invalid(0, "there is no graph here: the text is empty, or only comments.");
  const stated =
    given.format === "csv" || given.format === "tsv" ? undefined : (given.format as Shape | undefined);
  const options = { ...given, format: stated, semicolons: table.delimiter === ";" };
  if (stated === "edge-list" || (!stated && plainlyEdges(table, options)))
    return [readEdgeTable(table, options)];
  const grid = findGrid(table, options.header);
  if (!grid && stated)
    throw invalid(table.rows[0].line, "expected rows of numbers, each perhaps after its name.");
  const shape = stated ?? (grid ? shapeOfGrid(grid, options) : "edge-list");
  if (!grid || shape === "edge-list") return [noteSmallSquare(readEdgeTable(table, options), grid)];
  return [shape === "cost-table" ? readCostTable(grid, options) : readAdjacencyMatrix(grid, options)];
};
