// What stands at the rim of a grid: totals, places, supplies, demands and notes.
import { quote, warning } from "../refusals.ts";
import { isValue, namesAmounts, namesATotal, namesPlaces } from "./contents.ts";
import { type Found, withRole } from "./reading.ts";
import type { Row } from "./rows.ts";

export function marginRole(name: string | undefined): "amounts" | "places" | "skip" | undefined {
  if (namesATotal(name)) return "skip";
  return namesAmounts(name) ? "amounts" : namesPlaces(name) ? "places" : undefined;
}

/** Marks the rows and columns at the rim that hold totals, places, supplies or demands. */
export function markMargins(found: Found, all: Row[], header: string[]): void {
  const { rows, columns, warnings } = found;
  const [named] = withRole(columns, "names");
  const rim = (list: number[]) => new Set([...list.slice(0, 1), ...list.slice(1).slice(-3)]);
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
  if (data.some((r) => rows[r] === "skip") || values.some((c) => columns[c] === "skip"))
    warnings.push(warning("footer-skipped", 0, "the totals were skipped."));
  // "Capacity" beside "Demand" is a supply.
  if (rows.includes("amounts") || columns.includes("amounts"))
    for (const roles of [rows, columns])
      for (const i of withRole<string | undefined>(roles, "places")) roles[i] = "amounts";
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
