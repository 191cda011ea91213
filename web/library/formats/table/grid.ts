// Finds a block of numbers in a table, with the names along its top and left if it has them.
import type { Warning } from "../../model/result.ts";
import { looksNumeric } from "../numbers.ts";
import { quote, warning } from "../refusals.ts";
import { cellText } from "./cells.ts";
import { MOST_TITLE_ROWS, skippedTitle } from "./header.ts";
import { type Row, type Table, widest } from "./rows.ts";

export interface Grid {
  /** The cell above the rows' names, if the table has one. */
  corner?: string;
  columnNames?: string[];
  rowNames?: string[];
  /** Without the rows' names. A row may be shorter than `width`. */
  rows: Row[];
  width: number;
  /** The line of the names above the columns, or else of the first row. */
  line: number;
  /** Whether a line above it gives its size. */
  sized: boolean;
  /** One for each part of the table that is not in the grid. */
  warnings: Warning[];
}

export const INFINITE = /^\+?(?:inf|infinity|∞)$/i;
const ABSENT = /^(?:|[-–—.×x]|n\/?a|#n\/a|nan|null|none)$/i;

export const isGap = (cell: string) => ABSENT.test(cell) || INFINITE.test(cell);
const isValue = (cell: string) => looksNumeric(cell) || isGap(cell);

/** Mostly numbers, perhaps after a name. A row with a slip in it still counts, so that the slip is reported. */
function holdsValues({ cells }: Row): boolean {
  const rest = cells.slice(1);
  if (cells[0] === "" || rest.length === 0) return false;
  return rest.every(isValue) || (cells.some(looksNumeric) && cells.filter(isValue).length * 2 >= rest.length);
}

/** The row after `n` or `rows columns` on a line of its own, as contests and OR-Library have it; else 0. */
function startAfterSize(all: Row[]): number {
  const start = all.slice(0, MOST_TITLE_ROWS).findIndex(({ cells }) => cells.every(looksNumeric)) + 1;
  const size = all[start - 1]?.cells.map(Number) ?? [];
  const [rows, columns = rows] = size;
  // `3 3` above three rows of three is the header of an edge list.
  if (size.length > 2 || rows !== all.length - start || columns < (size.length === 1 ? 2 : 4)) return 0;
  return all.every(({ cells }, r) => r < start || cells.length === columns) ? start : 0;
}

/** The first row of values, or -1. */
function findStart(all: Row[], header: boolean | undefined): number {
  const top = all.slice(0, MOST_TITLE_ROWS + 1);
  const full = widest(all.slice(-MOST_TITLE_ROWS).filter(holdsValues));
  const names = ({ cells }: Row) =>
    cells.length >= Math.max(2, full - 1) && (cells[0] === "" || !cells.some(looksNumeric));
  // A title such as "Costs, 2024" has a number too, but it is shorter than the names below it.
  const title = (row: Row, r: number) =>
    !isValue(row.cells[0]) &&
    top
      .slice(r + 1, r + 4)
      .some((below) => below.cells.length > row.cells.length && names(below) && !holdsValues(below));
  const start = top.findIndex((row, r) => holdsValues(row) && !title(row, r));
  if (start < 0) return start;
  // The first row of a lower triangle is a single cell.
  const before = all[start - 1]?.cells;
  if (before?.length === 1 && (isValue(before[0]) || all[start - 2]?.cells.includes(before[0])))
    return start - 1;
  // Columns that are named by numbers look like a row of values, such as "worker 1 2 3".
  const [corner, ...numbers] = all[start].cells;
  const counts = numbers.length > 2 && !isValue(corner) && numbers.every((cell, i) => Number(cell) === i + 1);
  const unnamed = (before?.length ?? 0) < numbers.length && all.length > start + 1;
  const heading = counts && corner.length > 1 && !/\d/.test(corner);
  return unnamed && (header ?? heading) ? start + 1 : start;
}

/** Moves a column of names to the front, and drops any further column of words, such as remarks. */
function arrangeColumns(top: Row, body: Row[], warnings: Warning[]): [Row, Row[]] {
  const columns = Array.from({ length: widest([top, ...body]) }, (_, c) => c);
  // A ragged table with one very long row would make this search quadratic.
  if (columns.length > 4 * body[body.length >> 1].cells.length + 4) return [top, body];
  const words = columns.filter(
    (c) =>
      body.some(({ cells }) => !isValue(cells[c] ?? "")) &&
      !body.some(({ cells }) => looksNumeric(cells[c] ?? "")),
  );
  if (words.every((c) => c === 0) || body.length < 2) return [top, body];
  const skipped = new Set(words);
  for (const c of words.slice(1, 10))
    warnings.push(
      warning(
        "column-skipped",
        top.line,
        `the column ${quote(top.cells[c] ?? c + 1)} holds no numbers and was skipped.`,
      ),
    );
  const order = [words[0], ...columns.filter((c) => !skipped.has(c))];
  const arranged = ({ cells, line }: Row) => ({ line, cells: order.map((c) => cells[c] ?? "") });
  return [arranged(top), body.map(arranged)];
}

const countsUp = (body: Row[]) =>
  body.every(({ cells }, r) => Number(cells[0]) === Number(body[0].cells[0]) + r);

/** What names such as "job 1" and "job 2", or "Room A" and "Room B", have in common. */
export const stemOf = (name: string) => name.slice(0, 100).replace(/[\d\s]+|\b\w\b/g, "");

/** Whether a first column of numbers holds the rows' names: it counts up, under a name unlike the others. */
function numbersRows([corner, next]: string[], body: Row[]): boolean {
  return countsUp(body) && (stemOf(corner) !== stemOf(next) || looksNumeric(next));
}

function withoutTotals(grid: Grid): Grid {
  const isTotal = (names?: string[]) => /^(?:grand )?(?:totals?|sum):?$/i.test(names?.at(-1) ?? "");
  const height = grid.rows.length - Number(isTotal(grid.rowNames));
  const width = grid.width - Number(isTotal(grid.columnNames));
  if (height === grid.rows.length && width === grid.width) return grid;
  return {
    ...grid,
    rows: grid.rows
      .slice(0, height)
      .map((row) => (width < grid.width ? { ...row, cells: row.cells.slice(0, width) } : row)),
    width,
    rowNames: grid.rowNames?.slice(0, height),
    columnNames: grid.columnNames?.slice(0, width),
    warnings: [...grid.warnings, warning("footer-skipped", 0, "the totals were skipped.")],
  };
}

export function findGrid(
  { rows: all, warnings: earlier }: Table,
  header: boolean | undefined,
): Grid | undefined {
  const afterSize = header === false ? 0 : startAfterSize(all);
  const sized = afterSize > 0;
  const start = sized ? afterSize : findStart(all, header);
  if (start < 0) return undefined;
  let body = all.slice(start);
  const above = header === false || sized ? undefined : all[start - 1];
  let top = above && above.cells.length >= Math.max(2, widest(body) - 1) ? above : undefined;
  const warnings = [...earlier, ...skippedTitle(all.slice(0, top || sized ? start - 1 : start))];
  if (top) [top, body] = arrangeColumns(top, body, warnings);

  const full = widest(body);
  const words = body.filter(({ cells }) => !isValue(cells[0])).length;
  const named =
    words > 0 &&
    (words * 2 >= body.length || top?.cells[0] === "" || !body.some(({ cells }) => looksNumeric(cells[0])));
  const cornered =
    top !== undefined &&
    (top.cells[0] === "" || (named ? top.cells.length >= full : numbersRows(top.cells, body)));
  const hasNames = named || cornered || (top?.cells.length === full - 1 && countsUp(body));
  const columnNames = top?.cells.slice(cornered ? 1 : 0).map(cellText);
  return withoutTotals({
    corner: cornered ? top?.cells[0] : undefined,
    columnNames,
    rowNames: hasNames ? body.map(({ cells }) => cellText(cells[0])) : undefined,
    rows: hasNames ? body.map(({ cells, line }) => ({ cells: cells.slice(1), line })) : body,
    width: columnNames?.length ?? full - Number(hasNames),
    line: (top ?? body[0]).line,
    sized,
    warnings,
  });
}
