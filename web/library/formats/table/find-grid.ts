import type { Warning } from "../../model/result.ts";
import { looksNumeric } from "../numbers.ts";
import { offering } from "../readings.ts";
import { warning } from "../refusals.ts";
import {
  contentsOf,
  holdsText,
  isValue,
  namesAMember,
  namesAnId,
  namesARemark,
  namesPeople,
  stemOf,
} from "./contents.ts";
import { columnsUnder, countsUp } from "./grid-columns.ts";
import { MOST_TITLE_ROWS, skippedTitle } from "./header.ts";
import { marginRole, markMargins, markNotes } from "./margins.ts";
import type { Found, HeaderHint, RowRole } from "./reading.ts";
import { type Row, type Table, widest } from "./rows.ts";

const UNIT =
  /^(?:[([].*[)\]]|[$€£%]|h|hrs?|hours?|mins?|minutes|days?|s|sec|k?m|kg|eur|usd|gbp|pts|points|)$/i;

const countsFrom = (first: number, cells: string[]) => cells.every((cell, i) => Number(cell) === first + i);

/** The row after `n` or `rows columns` on a line of its own, as contests and OR-Library have it; else 0. */
function startAfterSize(all: Row[]): number {
  const start = all.slice(0, MOST_TITLE_ROWS).findIndex(({ cells }) => cells.every(looksNumeric)) + 1;
  const size = all[start - 1]?.cells.map(Number) ?? [];
  const [rows, columns = rows] = size;
  // `3 3` above three rows of three is the header of an edge list.
  if (size.length > 2 || rows !== all.length - start || columns < (size.length === 1 ? 2 : 4)) return 0;
  return all.every(({ cells }, r) => r < start || cells.length === columns) ? start : 0;
}

/** Whether the row that looks like the first of the values names the columns, by numbers. */
function numbersColumns({ rows, delimiter }: Table, start: number, text: boolean[]): boolean {
  const { cells } = rows[start];
  const below = rows.slice(start + 1);
  const [corner, ...numbers] = cells;
  if (below.length > 1 && cells.length > 2 && cells.every(looksNumeric)) {
    const named = new Set(cells);
    const short = below.every((row) => row.cells.length === cells.length + 1);
    if (short && (text[0] || below.every((row) => named.has(row.cells[0])))) return true;
    // pandas counts columns from 0. A square matrix whose diagonal is empty may start so too.
    const square = rows.length - start === cells.length;
    const matrix = square && (delimiter === " " || below.every((row, r) => Number(row.cells[r + 1]) === 0));
    return cells.length > 3 && countsFrom(0, cells) && !matrix;
  }
  if (isValue(corner)) return false;
  const says = (cell: string) =>
    !/\d/.test(cell) && (namesPeople(cell) || namesAnId(cell) || namesARemark(cell));
  if (cells.length > 3 && cells.some((cell, c) => (c === 0 || text[c]) && cell.length < 20 && says(cell)))
    return true;
  const counts = numbers.length > 2 && numbers.every((cell, i) => Number(cell) === i + 1);
  return counts && corner.length > 1 && !/\d/.test(corner);
}

/** The first row of values, or -1. */
function findStart(table: Table, header: boolean | undefined): number {
  const all = table.rows;
  const last = all.slice(-Math.max(1, Math.min(all.length >> 1, MOST_TITLE_ROWS)));
  const text = contentsOf(last).map(holdsText);
  /** Mostly numbers, perhaps after a name. A row with a slip in it still counts, so that the slip is reported. */
  const holdsValues = ({ cells }: Row) => {
    const rest = cells.filter((_, c) => c > 0 && !text[c]);
    if (rest.length === 0 || (cells[0] === "" && !(text.lastIndexOf(true) > 0 && rest.some(looksNumeric))))
      return false;
    if (cells.slice(1).every(isValue)) return true;
    return cells.some(looksNumeric) && [cells[0], ...rest].filter(isValue).length * 2 >= rest.length;
  };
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
  // The first row of a lower triangle is a single cell, and so is that of someone who gave no answers.
  const before = all[start - 1]?.cells;
  const unanswered = before && start > 1 && before.length < full - 1 && names(all[start - 2]);
  if (
    unanswered ||
    (before?.length === 1 && (isValue(before[0]) || all[start - 2]?.cells.includes(before[0])))
  )
    return start - 1;
  const unnamed = (before?.length ?? 0) < all[start].cells.length - 1 && all.length > start + 1;
  return unnamed && (header ?? numbersColumns(table, start, text)) ? start + 1 : start;
}

/** Whether the row under `above` gives the units of its columns. */
function givesUnits({ cells }: Row, above: Row): boolean {
  const filled = cells.slice(1).filter(Boolean);
  if (new Set(above.cells).size < cells.length - 1 || cells.some(looksNumeric)) return false;
  return (
    /^\W?units?\W?$/i.test(cells[0]) ||
    filled.every((cell) => UNIT.test(cell) || cell.startsWith('{"')) ||
    new Set(filled).size * 2 <= filled.length
  );
}

export function findGrid(table: Table, hint: HeaderHint): Found | undefined {
  const all = table.rows;
  const afterSize = hint === false || hint === "first" ? 0 : startAfterSize(all);
  const sized = afterSize > 0;
  const start = hint === "first" ? 1 : sized ? afterSize : findStart(table, hint);
  if (start < 0 || start >= all.length) return undefined;
  const rows = all.map((_, r): RowRole => (r < start ? "skip" : "data"));
  let body = all.slice(start);
  const full = widest(body);
  let at = hint === false || sized ? -1 : start - 1;
  const wide = (r: number) => all[r]?.cells.length >= Math.max(2, full - 1);
  const warnings: Warning[] = [];
  for (; wide(at - 1) && givesUnits(all[at], all[at - 1]); at--)
    warnings.push(warning("title-skipped", all[at].line, "this row was skipped as a row of units."));
  const top = wide(at) || hint === "first" ? all[at] : undefined;
  warnings.unshift(...skippedTitle(all.slice(0, top ? at : sized ? start - 1 : start)));
  if (top) rows[at] = "header";
  if (top?.cells.every(looksNumeric) && hint === undefined) {
    const remark = warning("header", top.line, "this row was read as a header that numbers the columns.");
    warnings.push(offering(remark, "If it holds values, use", { header: false }));
  }
  const found: Found = { rows, columns: [], warnings, sized };
  markNotes(found, all, full);
  // Dashes alone under the header stand for no units.
  if (
    top &&
    body.length > 1 &&
    body[0].cells.every((cell) => /^-?$/.test(cell)) &&
    contentsOf(body).some(holdsText)
  )
    rows[start] = "skip";
  // pandas puts the name of its index in a row of its own, and a sheet may give each column's ID under its name.
  const [first, ...rest] = body[0].cells;
  const heading = namesAMember(first) || /^(?:name|id|index|code)$/i.test(first);
  if (top && body.length > 2 && heading && (rest.length === 0 || namesAnId(first))) {
    rows[start] = "skip";
    warnings.push(warning("title-skipped", body[0].line, "this row was skipped as a part of the header."));
  }
  body = all.filter((_, r) => rows[r] === "data");

  const words = body.filter(({ cells }) => !isValue(cells[0])).length;
  const named = words > 0 && (words * 2 >= body.length || !body.some(({ cells }) => looksNumeric(cells[0])));
  const short = top !== undefined && top.cells[0] !== "" && top.cells.length === full - 1;
  const alike = full > 3 || stemOf(top?.cells[0] ?? "") === stemOf(top?.cells[1] ?? "");
  const namesBelow = () => body.every(({ cells }) => top?.cells.includes(cells[0]));
  // A short header may also lack the name of a last column of remarks.
  const lastIsText = () => holdsText(contentsOf(body)[full - 1]);
  found.indented = short && (named || (alike && countsUp(body)) || namesBelow()) && !lastIsText();
  const header = top && (found.indented ? ["", ...top.cells] : top.cells);
  found.columns = header
    ? columnsUnder(
        header,
        body.filter(({ cells }) => !marginRole(cells[0]) || body.length < 3),
      )
    : Array.from({ length: full }, (_, c) => (c === 0 && named ? "names" : "values"));
  // A row that is longer than the header is refused when it is read.
  if (header)
    found.columns.length = Math.max(
      header.length,
      found.columns.findLastIndex((role) => role !== "values") + 1,
    );
  markMargins(found, all, header ?? []);
  return found;
}
