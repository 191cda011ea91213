// Tells a list of edges from an adjacency matrix and from a cost table.

import type { BlossomLabError } from "../../base/error.ts";
import { counted } from "../../base/words.ts";
import { looksNumeric } from "../numbers.ts";
import { offering, type Reading } from "../readings.ts";
import { invalid } from "../refusals.ts";
import type { ReadOptions } from "../types.ts";
import { contentsOf, holdsText, isGap, namesAnId, namesARemark, stemOf } from "./contents.ts";
import { dataOf, type Grid, gridOf, headerOf } from "./grid.ts";
import { countsUp } from "./grid-columns.ts";
import { MOST_TITLE_ROWS, namedEnds, namesAnAttribute } from "./header.ts";
import { rowsOfColumns, shapeOf } from "./matrices.ts";
import type { Found } from "./reading.ts";
import { type Layout, withRole } from "./reading.ts";
import type { Table } from "./rows.ts";

/** The likelier of two layouts, and the refusal that asks which is meant. */
export interface Doubtful {
  layout: Layout;
  doubt: BlossomLabError;
}

type Shape = Layout | Doubtful;

function ambiguous({ line }: Grid, what: string, layouts: Layout[], ...others: Reading[]): Doubtful {
  const readings = [...layouts.map((format) => ({ format })), ...others];
  const doubt = offering(invalid(line, `${what}.`, "ambiguous-table"), "Say which with", ...readings);
  return { layout: layouts.includes("cost-table") ? "cost-table" : layouts[0], doubt };
}

/** Nodes may be numbered, but not with fractions. */
function startsWithFractions({ rows }: Grid): boolean {
  return rows.some(({ cells }) =>
    cells.slice(0, 2).some((cell) => /^[-−]?\d+[.,]\d*[1-9]\d*$/.test(cell.slice(0, 50))),
  );
}

/** An array that a program printed is a matrix, unless it is a long list of pairs of numbered nodes. */
function shapeOfBlock(grid: Grid, options: ReadOptions): Shape {
  const { rows, width } = grid;
  if (rows.length === width) return shapeOfBareGrid(grid, options, true);
  const ends = rows.every(({ cells }) => cells.slice(0, 2).every((cell) => /^\d+(?:\.0*)?$/.test(cell)));
  if (width > 3 || rows.length < width || !ends) return "cost-table";
  return ambiguous(grid, `rows of ${counted(width, "number")} may be edges, or the costs of an assignment`, [
    "edge-list",
    "cost-table",
  ]);
}

function shapeOfBareGrid(grid: Grid, options: ReadOptions, sized: boolean): Shape {
  const { rows, width } = grid;
  const ragged = rows.some(({ cells }) => cells.length !== width);
  if (rows.length === width && (width > 2 || sized) && (!ragged || width > 3)) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    if (symmetric && (emptyDiagonal || width > 3)) return "adjacency-matrix";
    if (emptyDiagonal && !ragged && (width > 3 || sized)) {
      const what =
        "this square table is not symmetric, so it may be a directed graph's matrix or the costs of an assignment";
      return ambiguous(grid, what, ["adjacency-matrix", "cost-table"]);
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
    return ambiguous(grid, what, ["cost-table"], { weight: "3" });
  }
  return "cost-table";
}

/** Whether a column of words beside the names is the other end of an edge, and does not just describe its row. */
function hasPartners(table: Table, found: Found, { width, question }: Grid): boolean {
  const header = headerOf(table, found) ?? [];
  const data = dataOf(table, found);
  const contents = contentsOf(data.slice(0, 200));
  const [named, firstValue] = (["names", "values"] as const).map((role) => found.columns.indexOf(role));
  const others = withRole(found.columns, "skip").filter((c) => c < firstValue && holdsText(contents[c]));
  if (others.length === 0 || question) return false;
  const names = new Set(data.map(({ cells }) => cells[named]));
  const describes = (c: number) =>
    contents[c] !== "words" || namesARemark(header[c]) || (namesAnId(header[c]) && c < named);
  const isEnd = (c: number) =>
    width < 3 || names.size < data.length || data.some(({ cells }) => names.has(cells[c]));
  return width < 2 || others.some((c) => !describes(c) && isEnd(c));
}

export function shapeOfGrid(table: Table, found: Found, options: ReadOptions): Shape {
  const grid = gridOf(table, found);
  const { rowNames, columnNames, corner, rows, width } = grid;
  if (options.twoSided && rowsOfColumns(grid)) return "cost-table";
  if (table.block) return table.block === "costs" ? "cost-table" : shapeOfBlock(grid, options);
  if (table.ticked && !rowsOfColumns(grid)) return "cost-table";
  if (width === 0 || hasPartners(table, found, grid)) return "edge-list";
  if (!rowNames && !columnNames) return shapeOfBareGrid(grid, options, found.sized === true);
  if (grid.question?.includes(" ") || found.rows.some((role) => role === "amounts" || role === "places"))
    return "cost-table";
  if (rowsOfColumns(grid)) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    return symmetric || emptyDiagonal || !columnNames?.every(looksNumeric)
      ? "adjacency-matrix"
      : "cost-table";
  }
  // A name or two may repeat in a wide table, but the ends of edges repeat all the time.
  const repeats = rowNames ? rowNames.length - new Set(rowNames).size : 0;
  const often = repeats > (width > 2 && columnNames ? Math.max(1, rows.length / 5) : 0);
  if (columnNames?.some(namesAnAttribute) || (often && corner !== "")) return "edge-list";
  if (rowNames && columnNames) {
    // A list of edges has no need of names beside an index or an address, nor of places.
    const header = headerOf(table, found) ?? [];
    if (width < 3 && header.some((name) => /^cap/i.test(name))) return "edge-list";
    const described =
      withRole(found.columns, "places", "amounts").length > 0 ||
      withRole(found.columns, "skip").some((c) => c < found.columns.indexOf("values"));
    if (width === 2 && described && !rowNames.every(looksNumeric)) return "cost-table";
    if (corner === "" && rowNames.every((name, r) => name === String(r)) && width <= 3)
      return ambiguous(
        grid,
        "the first column may number the edges of a list, or name the rows of a cost table",
        ["edge-list", "cost-table"],
      );
    const counts = countsUp(dataOf(table, found), found.columns.indexOf("names"));
    if (
      corner &&
      !namesAnId(corner) &&
      !counts &&
      width > 2 &&
      rowNames.every(looksNumeric) &&
      found.columns[0] === "names"
    )
      return ambiguous(grid, "the second column may hold numbered nodes or costs", [
        "edge-list",
        "cost-table",
      ]);
    if (!corner || width > 2) return "cost-table";
    if (width < 2 || rowNames.every(looksNumeric)) return "edge-list";
    if (stemOf(columnNames[0]) === stemOf(columnNames[1])) return "cost-table";
    return ambiguous(grid, "the second column may hold numbered nodes or costs", ["edge-list", "cost-table"]);
  }
  if (rows.length === width && width > 2) {
    const { symmetric, emptyDiagonal } = shapeOf(grid, options);
    if (symmetric && emptyDiagonal) return "adjacency-matrix";
  }
  if (!rowNames && width > 2 && startsWithFractions(grid)) return "cost-table";
  if (width <= (rowNames ? 2 : 3) || rows.length < 2) return "edge-list";
  if (rowNames) return rows.every(({ cells }) => cells.length > 2) ? "cost-table" : "edge-list";
  if (columnNames?.every((name) => stemOf(name) === stemOf(columnNames[0]) && /\d/.test(name)))
    return "cost-table";
  return ambiguous(grid, "the first two columns may hold the ends of edges or costs", [
    "edge-list",
    "cost-table",
  ]);
}

const isWord = (cell = "") => !looksNumeric(cell) && !isGap(cell);

/** A quick look that spares a long edge list the search for a grid. */
export function plainlyEdges({ rows, ticked }: Table, { header, weight, capacity }: ReadOptions): boolean {
  if (ticked) return false;
  const top = rows.slice(0, MOST_TITLE_ROWS);
  if (header !== false && top.some(namedEnds)) return true;
  if (top.every(({ arrow }) => arrow) || rows.some(({ named }) => named)) return true;
  // In a matrix, a dash is followed by more dashes or by numbers.
  if (top.some(({ arrow, cells }) => arrow && cells.length <= 4 && (arrow !== "-" || isWord(cells[2]))))
    return true;
  if ([weight, capacity].some((name) => name !== undefined && name !== "weight")) return true;
  const last = rows.slice(-Math.max(1, Math.min(20, rows.length >> 1)));
  const headed =
    header !== false &&
    top.some(
      ({ cells }) =>
        (cells.length > 3 && cells.slice(1, 3).every(isWord) && isWord(cells.at(-1))) ||
        cells.some(namesARemark),
    );
  const wordEnds = last.every(
    ({ cells }) =>
      cells.length < 2 || (isWord(cells[1]) && (cells.length < 4 || (isWord(cells[0]) && !headed))),
  );
  const narrow = rows.length > 100 && top.every(({ cells }) => cells.length <= 3 && cells[0] !== "");
  return wordEnds || narrow;
}
