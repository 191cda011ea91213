// The block of numbers that an outline picks from a table, with the names along its top and left if it has them.
import { cellText } from "./cells.ts";
import { splitQuestion } from "./contents.ts";
import { type Outline, withRole } from "./reading.ts";
import type { Row, Table } from "./rows.ts";

export interface Grid {
  /** The cell above the rows' names, if the table has one. */
  corner?: string;
  /** What a form asked, if the columns are the items of one question. */
  question?: string;
  columnNames?: string[];
  rowNames?: string[];
  /** The values alone. A row may be shorter than `width`, and one that is longer is a fault. */
  rows: Row[];
  width: number;
  /** The line of the names above the columns, or else of the first row. */
  line: number;
}

/** The header's cells, each in the place of its column. */
export function headerOf({ rows }: Table, outline: Outline): string[] | undefined {
  const cells = rows[outline.rows.indexOf("header")]?.cells;
  return cells && outline.indented ? ["", ...cells] : cells;
}

export const dataOf = ({ rows }: Table, outline: Outline): Row[] =>
  rows.filter((_, r) => outline.rows[r] === "data");

/** The name of each row of data, if any columns hold names. */
export function rowNamesOf(data: Row[], { columns }: Outline): string[] | undefined {
  const named = withRole(columns, "names");
  if (named.length === 0) return undefined;
  return data.map(({ cells }) =>
    named
      .map((c) => cellText(cells[c] ?? ""))
      .filter(Boolean)
      .join(" "),
  );
}

export function gridOf(table: Table, outline: Outline): Grid {
  const { columns } = outline;
  const header = headerOf(table, outline);
  const data = dataOf(table, outline);
  const values = withRole(columns, "values");
  const given = header && values.map((c) => cellText(header[c] ?? ""));
  const form = given && splitQuestion(given);
  const picked = ({ cells, line }: Row) => ({
    line,
    cells: cells.filter((_, c) => c >= columns.length || columns[c] === "values"),
  });
  return {
    corner: outline.indented ? undefined : header?.[columns.indexOf("names")],
    question: form?.question,
    columnNames: form?.items ?? given,
    rowNames: rowNamesOf(data, outline),
    rows: values.length === columns.length ? data : data.map(picked),
    width: values.length,
    line: (table.rows[outline.rows.indexOf("header")] ?? data[0] ?? table.rows[0]).line,
  };
}
