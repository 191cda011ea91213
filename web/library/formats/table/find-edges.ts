// The outline of a list of edges, and the list read by an outline.
import type { Warning } from "../../model/result.ts";
import { plainName } from "../builder.ts";
import { offering } from "../readings.ts";
import { invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { cellText } from "./cells.ts";
import { contentsOf, namesAGroup, namesAnId, namesARemark, namesCosts, namesPartOfName } from "./contents.ts";
import { readEdgeTable, restoreWholeIds } from "./edges.ts";
import { dataOf, headerOf, rowNamesOf } from "./grid.ts";
import { type EdgeLayout, findLayout, likelyEnds, namedEnds } from "./header.ts";
import {
  type Found,
  type HeaderHint,
  type Outline,
  type RowRole,
  type TableReading,
  withRole,
} from "./reading.ts";
import { type Row, type Table, widest } from "./rows.ts";
import { goalOf, prefixes, withSides } from "./sides.ts";

export function findEdges(table: Table, hint: HeaderHint): Found {
  const warnings: Warning[] = [];
  const [first] = table.rows;
  const under = (body: Row[]): EdgeLayout => ({
    ends: namedEnds(first) ?? likelyEnds(first, body),
    names: first.cells,
    body,
  });
  const layout = hint === "first" ? under(table.rows.slice(1)) : findLayout(table, hint, warnings);
  const { ends, names, body, numbered } = layout;
  let next = 0;
  const rows = table.rows.map((row): RowRole => {
    if (row !== body[next]) return row.cells === names ? "header" : "skip";
    next++;
    return "data";
  });
  const columns: Found["columns"] = new Array(Math.max(2, names?.length ?? 0, widest(body))).fill(undefined);
  [columns[ends[0]], columns[ends[1]]] = ["names", "partners"];
  const found = { rows, columns, numbered, warnings };
  if (names && !namedEnds({ cells: names, line: 0 })) findPartners(found, names, body);
  return found;
}

/** With a third column of words, the second may only be a last name or a class. If nothing says so, it asks. */
function findPartners({ columns, warnings }: Found, header: string[], body: Row[]): void {
  const contents = contentsOf(body.slice(0, 50));
  const [first, second] = withRole(columns, "names", "partners");
  const third = header.findIndex(
    (name, c) => name && !columns[c] && contents[c] === "words" && !namesARemark(name) && !namesAnId(name),
  );
  if (third < 0) return;
  const parted = namesPartOfName(header[first]) && namesPartOfName(header[second]);
  const grouped = [first, second].find((c) => namesAGroup(header[c]));
  if (parted) {
    [columns[second], columns[third]] = ["names", "partners"];
    return;
  }
  const ends: ReadOptions["columnRoles"] = [
    [(grouped === first ? second : first) + 1, "names"],
    [third + 1, "partners"],
  ];
  const remark = warning("column-skipped", 0, `the column ${quote(header[third])} was skipped.`);
  warnings.push(offering(remark, "If it holds the partners, use", { columnRoles: ends }));
}

/** The rows of data. A name that is given in parts is joined in the first of its columns. */
function joinedRows(table: Table, outline: Outline): Row[] {
  const data = dataOf(table, outline);
  const [first, ...others] = withRole(outline.columns, "names");
  const names = others.length > 0 && rowNamesOf(data, outline);
  return names
    ? data.map((row, r) => ({ ...row, cells: Object.assign([...row.cells], { [first]: names[r] }) }))
    : data;
}

/** The names at one end of the rows. */
const namesIn = (data: Row[], c: number) => new Set(data.map(({ cells }) => cells[c] ?? "").filter(Boolean));

/** Under headings such as "Student" and "Project", ends that share no name are two sides. If they share some, it asks. */
export function hasTwoSides(table: Table, found: Found, options: ReadOptions): boolean {
  const header = table.rows[found.rows.indexOf("header")];
  if (!header || namedEnds(header)) return false;
  const data = joinedRows(table, found);
  const ends = (["names", "partners"] as const).map((role) => found.columns.indexOf(role));
  const [left, right] = ends.map((c) => namesIn(data, c));
  const shared = [...left].find((name) => right.has(name));
  if (shared === undefined) return data.every(({ cells }) => cells[ends[1]]);
  const [a, b] = ends.map((c) => header.cells[c] ?? "");
  if (options.twoSided === undefined && a.replace(/\d|\b\w\b/g, "") !== b.replace(/\d|\b\w\b/g, "")) {
    const sentence = `${quote(shared)} is under both ${quote(a)} and ${quote(b)}, and was read as one node.`;
    found.warnings.push(
      offering(warning("shared-names", header.line, sentence), "If they are two, use", { twoSided: true }),
    );
  }
  return false;
}

/** Fills in the role of the column that turns out to hold the weights. */
export function readEdges(table: Table, reading: TableReading, given: ReadOptions): GraphFile {
  const { columns, numbered } = reading;
  const ends: [number, number] = [columns.indexOf("names"), columns.indexOf("partners")];
  if (ends.includes(-1))
    throw invalid(0, "a list of pairs needs one column of names, and one of their partners.");
  const header = headerOf(table, reading);
  const picked = (role: "values" | "capacity") => {
    const c = columns.indexOf(role);
    return c < 0 ? undefined : header?.[c] || String(c + 1);
  };
  const options = {
    ...given,
    weight: picked("values") ?? given.weight,
    capacity: picked("capacity") ?? given.capacity,
  };
  // Without a header, columns are known by their places.
  const plain = ends[0] === 0 && ends[1] === 1 && !columns.includes("skip");
  const names = header ?? (plain ? undefined : columns.map((_, c) => `column ${c + 1}`));
  const layout = {
    ends,
    numbered,
    body: joinedRows(table, reading),
    names: names?.map((name, c) =>
      columns[c] === "skip" || (columns[c] === "names" && c !== ends[0]) ? "" : name,
    ),
  };
  restoreWholeIds(layout);
  const sides = reading.twoSided ? separate(layout, reading, table.delimiter === " ") : undefined;
  const { file, weights } = readEdgeTable(table, layout, options);
  if (weights >= 0) columns[weights] = "values";
  if (!given.values && namesCosts(header?.[weights])) {
    const higher = reading.values === "scores";
    const sentence = `${higher ? "higher" : "lower"} numbers under ${quote(header?.[weights] ?? "")} were taken to be better.`;
    const other = { values: higher ? "costs" : "scores" } as const;
    file.warnings.push(offering(warning("which-is-better", 0, sentence), "Otherwise use", other));
  }
  for (const [c, name] of layout.names?.entries() ?? [])
    if (given.capacity === undefined ? /^cap(?:acity)?$/.test(plainName(name)) : name === given.capacity)
      columns[c] ??= "capacity";
  if (reading.zeros === "missing")
    file.graph.edges = file.graph.edges?.filter(
      (edge) => (Array.isArray(edge) ? edge[2] : edge.weight) !== 0,
    );
  if (sides) return withSides(file, sides, reading);
  const goal = goalOf(reading);
  return goal ? { ...file, problem: { kind: "matching", ...goal } } : file;
}

/** The names on each side. If one is on both, every name gets its side in front. */
function separate(layout: EdgeLayout, reading: TableReading, spaced: boolean) {
  const { ends } = layout;
  let [left, right] = ends.map((c) => namesIn(layout.body, c));
  if ([...left].some((name) => right.has(name))) {
    const before = prefixes(reading);
    layout.numbered = undefined;
    layout.body = layout.body.map((row) => {
      if (row.arrow) throw invalid(row.line, "write the pairs of two sides without an arrow between them.");
      return {
        ...row,
        cells: row.cells.map((cell, c) => (cell && ends.includes(c) ? before[ends.indexOf(c)] + cell : cell)),
      };
    });
    [left, right] = ends.map((c) => namesIn(layout.body, c));
  }
  return [left, right].map((names) => ({ names: spaced ? [...names] : Array.from(names, cellText) }));
}
