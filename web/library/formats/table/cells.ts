// Text that stays text in a spreadsheet, which would otherwise run a cell such as =1+1.

const FORMULA = /^'*[=+\-@\t\r\n＝＋－＠]/;

/** One CSV cell. Numbers go as they are; text that could be taken for a formula gets an apostrophe. */
export function csvCell(value: string | number | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /^[\p{L}\d_.]*(?: [\p{L}\d_.]+)*$/u.test(text) && text[0] !== " "
    ? text
    : `"${text.replaceAll('"', '""')}"`;
}

/** Rows of cells as CSV, with a line end after each. */
export function csvText(rows: readonly (readonly (string | number | undefined)[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

/** Takes off the apostrophe that `csvCell` puts on, and the tab that an answer's CSV has before a name such as 007. */
export function cellText(cell: string): string {
  return cell[0] === "\t" || (cell[0] === "'" && FORMULA.test(cell)) ? cell.slice(1) : cell;
}
