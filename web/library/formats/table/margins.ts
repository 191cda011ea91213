// What stands at the rim of a grid: totals, places, supplies, demands and notes.
import { total } from "../../base/collections.ts";
import { offering, type Reading } from "../readings.ts";
import { quote, warning } from "../refusals.ts";
import { hintsAtMargin, isValue, namesAmounts, namesATotal, namesPlaces } from "./contents.ts";
import { type Found, withRole } from "./reading.ts";
import type { Row } from "./rows.ts";

export function marginRole(name: string | undefined): "amounts" | "places" | "skip" | undefined {
  if (namesATotal(name)) return "skip";
  return namesAmounts(name) ? "amounts" : namesPlaces(name) ? "places" : undefined;
}

/** Headings that nothing but a margin has. */
const BEYOND_DOUBT = /^(?:total )?(?:supply|demand|capacity|places)$/i;

/** Whether the cells of a row add up to its cell in column `last`, as far as rounding allows. */
function addsUp({ cells }: Row, values: number[], last: number): boolean {
  const gap = total(values.map((c) => (c === last ? -1 : 1) * (Number(cells[c]) || 0)));
  return Math.abs(gap) < 1;
}

/** "Min" and then "Max", before or after all the others. Alone, Max is a person. */
function leastAndMost(list: number[], nameOf: (i: number) => string | undefined): number[] {
  const arePlaces = ([least, most]: number[]) =>
    /^(?:min|minimum|least)\b/i.test(nameOf(least) ?? "") &&
    /^(?:max|maximum|most)\b/i.test(nameOf(most) ?? "");
  return (list.length > 3 && [list.slice(0, 2), list.slice(-2)].find(arePlaces)) || [];
}

/** Marks the rows and columns at the rim that hold totals, places, supplies or demands. */
export function markMargins(found: Found, all: Row[], header: string[]): void {
  const { rows, columns, warnings } = found;
  const [named] = withRole(columns, "names");
  const rim = (list: number[]) => new Set([...list.slice(0, 1), ...list.slice(-3)]);
  const [data, values] = [withRole(rows, "data"), withRole(columns, "values")];
  const nameOf = (r: number) => all[r].cells[named] || all[r].cells.find(Boolean);
  // A name that both a row and a column have is a node of an adjacency matrix.
  const roleOf = (name: string | undefined, i: number, among: number[], across: (string | undefined)[]) => {
    const role = marginRole(name);
    if (role === "skip") return i === among[0] ? undefined : role;
    return named !== undefined && among.length > 2 && !across.includes(name) ? role : undefined;
  };
  const rowNames = data.map(nameOf);
  for (const r of rim(data)) rows[r] = roleOf(nameOf(r), r, data, header) ?? "data";
  for (const c of rim(values)) columns[c] = roleOf(header[c], c, values, rowNames) ?? "values";
  if (named !== undefined) {
    for (const r of leastAndMost(data, nameOf)) rows[r] = "places";
    for (const c of leastAndMost(values, (c) => header[c])) columns[c] = "places";
  }
  const [bottom, right] = [data[data.length - 1], values[values.length - 1]];
  if (rows[bottom] === "skip" && columns[right] === "skip" && !addsUp(all[data[0]], values, right)) {
    const remark = warning("margin", 0, "the totals were skipped, but they are not the sums of the cells.");
    const amounts: Reading = {
      rowRoles: [[all[bottom].line, "amounts"]],
      columnRoles: [[right + 1, "amounts"]],
    };
    warnings.push(offering(remark, "If they are supplies and demands, use", amounts));
  } else if (data.some((r) => rows[r] === "skip") || values.some((c) => columns[c] === "skip"))
    warnings.push(warning("footer-skipped", 0, "the totals were skipped."));
  // Supplies and demands come together, and leave the corner between them empty.
  if (named !== undefined && data.length > 2 && values.length > 2) {
    const [below, beside] = [nameOf(bottom), header[right]].map((name) => hintsAtMargin(name));
    const open = all[bottom].cells.length === right;
    if (rows[bottom] === "amounts" && beside) columns[right] = "amounts";
    else if (below && (columns[right] === "amounts" || (beside && open)))
      rows[bottom] = columns[right] = "amounts";
  }
  // "Capacity" beside "Demand" is a supply.
  if (rows.includes("amounts") || columns.includes("amounts"))
    for (const roles of [rows, columns])
      for (const i of withRole<string | undefined>(roles, "places")) roles[i] = "amounts";

  const ask = (name = "", role: string | undefined, line: number, as: (margin: boolean) => Reading) => {
    // A column has no line. Unlike a row, it is seldom a person called Max.
    const margin = role === "places" || role === "amounts";
    if (
      role === "skip" ||
      (margin ? BEYOND_DOUBT.test(name) : !hintsAtMargin(name) && (line > 0 || !/^max$/i.test(name)))
    )
      return;
    const what = role === "amounts" ? "supplies or demands" : margin ? "places" : "values like the others";
    const remark = warning("margin", line, `${quote(name)} was read as ${what}.`);
    warnings.push(offering(remark, `If it holds ${margin ? "values" : "places"}, use`, as(!margin)));
  };
  for (const r of rim(data)) {
    const { line } = all[r];
    if (!header.includes(nameOf(r) ?? ""))
      ask(nameOf(r), rows[r], line, (margin) => ({ rowRoles: [[line, margin ? "places" : "data"]] }));
  }
  for (const c of rim(values))
    if (!rowNames.includes(header[c]))
      ask(header[c], columns[c], 0, (margin) => ({ columnRoles: [[c + 1, margin ? "places" : "values"]] }));
}

/** Marks the notes under a table, which are sentences alone in their rows. */
export function markNotes({ rows, warnings }: Found, all: Row[], full: number): void {
  for (let r = all.length - 1; full > 2 && rows[r - 1] === "data"; r--) {
    const { cells, line } = all[r];
    const apart = line > all[r - 1].line + 1;
    if (cells.length > 1 || !(apart || /:|(?:\s\S+){3}/.test(cells[0].slice(0, 500))) || isValue(cells[0]))
      return;
    // Rows may be double spaced, and the last may be empty.
    if (apart && all[r - 1].line > (all[r - 2]?.line ?? Infinity) + 1 && !/\s/.test(cells[0])) return;
    rows[r] = "skip";
    warnings.push(warning("footer-skipped", line, `${quote(cells[0])} was skipped as a note.`));
  }
}
