// Proposes a reading from a table's cells, and lays a person's choices over it.

import type { BlossomLabError } from "../../base/error.ts";
import { defined } from "../../base/objects.ts";
import { counted, listed } from "../../base/words.ts";
import type { Warning } from "../../model/result.ts";
import { doubtOf, offering, type Reading } from "../readings.ts";
import { invalid, quote, warning } from "../refusals.ts";
import type { ReadOptions } from "../types.ts";
import { findChoices } from "./choices.ts";
import { INFINITE, isValue } from "./contents.ts";
import { findEdges, hasTwoSides } from "./find-edges.ts";
import { findGrid } from "./find-grid.ts";
import { type Grid, gridOf, headerOf } from "./grid.ts";
import { skippedColumns } from "./grid-columns.ts";
import { namedEnds } from "./header.ts";
import { sidesOf, valuesOf } from "./meanings.ts";
import { axesIn, findPoints } from "./points.ts";
import type { Found, HeaderHint } from "./reading.ts";
import {
  type ColumnRole,
  LAYOUTS,
  type Layout,
  type RowRole,
  type TableReading,
  withRole,
} from "./reading.ts";
import { type Table, widest } from "./rows.ts";
import { plainlyEdges, shapeOfGrid } from "./shape.ts";

export interface Proposal {
  reading: TableReading;
  /** What was assumed, each with the choice that would say otherwise. */
  warnings: Warning[];
  /** Set if another layout is about as likely, so that a person must choose. */
  doubt?: BlossomLabError;
}

interface Outlined extends Found {
  layout: Layout;
  doubt?: BlossomLabError;
  /** The columns whose roles a person chose. */
  chosen: number[];
}

/** Roles that any number of columns can have. A column that is given another takes it from the one that had it. */
const SHARED: ColumnRole[] = ["values", "choice", "skip"];
const LAYOUT_OF_ROLE: Partial<Record<ColumnRole, Layout>> = {
  choice: "choices",
  partners: "edge-list",
  capacity: "edge-list",
  x: "points",
  y: "points",
  latitude: "points",
  longitude: "points",
};

function columnNamed(name: string | number, header: string[], width: number): number {
  const text = String(name).trim().toLowerCase();
  const named =
    typeof name === "string" ? header.findIndex((cell) => cell.trim().toLowerCase() === text) : -1;
  const c = named < 0 && /^\d+$/.test(text) ? Number(text) - 1 : named;
  if (c >= 0 && c < width) return c;
  const has = header.length > 0 ? listed(header.map(quote), 12) : counted(width, "column");
  throw invalid(0, `the table has no column ${quote(name)}. It has ${has}.`);
}

function chooseColumns(
  table: Table,
  found: Found,
  { columnRoles = [] }: ReadOptions,
  edges: boolean,
): number[] {
  const header = headerOf(table, found) ?? [];
  const { columns } = found;
  const width = columnRoles.length > 0 ? Math.max(columns.length, widest(table.rows)) : 0;
  const chosen = columnRoles.map(([name, role]) => [columnNamed(name, header, width), role] as const);
  for (const [, role] of chosen)
    if (edges ? role !== "skip" : !SHARED.includes(role))
      for (const c of withRole(columns, role)) columns[c] = edges ? undefined : "skip";
  for (const [c, role] of chosen) {
    while (columns.length < c) columns.push("skip");
    columns[c] = role;
  }
  return chosen.map(([c]) => c);
}

function outlineOf(table: Table, options: ReadOptions, hint: HeaderHint): Outlined {
  const implied = options.columnRoles?.map(([, role]) => LAYOUT_OF_ROLE[role]).find(Boolean);
  const stated = LAYOUTS.find((layout) => layout === options.format) ?? implied;
  const as = (layout: Layout, found: Found): Outlined => {
    const chosen = chooseColumns(table, found, options, layout === "edge-list");
    return { ...found, layout, chosen };
  };
  const [{ cells, line }] = table.rows;
  if (
    table.rows.length === 1 &&
    !stated &&
    table.delimiter !== " " &&
    cells.length > 3 &&
    !cells.some(isValue) &&
    !namedEnds(table.rows[0])
  )
    throw invalid(line, "the table has a header, but no rows under it.");
  const picked = (options.weight ?? options.capacity) !== undefined;
  for (const [layout, find] of [
    ["choices", findChoices],
    ["points", findPoints],
  ] as const) {
    const found =
      (stated ? stated === layout : !picked && !table.block) && find(table, hint, stated === layout);
    if (found) return as(layout, found);
  }
  const edges = () => as("edge-list", findEdges(table, hint));
  const namesRows = options.columnRoles?.some(([, role]) => role === "names" || role === "skip");
  const plainly = () =>
    !table.block && (!namesRows || table.rows.slice(0, 20).some(namedEnds)) && plainlyEdges(table, options);
  if (stated ? stated === "edge-list" : plainly()) return edges();
  // As pandas saves three rows of three, which look just like four edges.
  const counts =
    !table.block &&
    table.delimiter !== " " &&
    table.rows.length === 4 &&
    cells.join() === "0,1,2" &&
    table.rows.every((row) => row.cells.length === 3);
  const grid = findGrid(table, hint ?? (table.block ? false : counts && stated ? true : undefined));
  if (
    counts &&
    !stated &&
    hint === undefined &&
    table.rows.every((row) => /^\d+,\d+,/.test(row.cells.join()))
  ) {
    const remark = warning("table-shape", line, "this row was read as an edge.");
    const list = edges();
    list.warnings.push(offering(remark, "If it is a header above costs, use", { format: "cost-table" }));
    return list;
  }
  if (stated) {
    const columns = new Array(widest(table.rows)).fill("values");
    const rows = table.rows.map((_, r): RowRole => (r === 0 && hint ? "header" : "data"));
    return as(stated, grid ?? { rows, columns, warnings: [] });
  }
  if (!grid) return edges();
  const outlined = as("cost-table", grid);
  const shape = shapeOfGrid(table, outlined, options);
  if (shape !== "edge-list")
    return typeof shape === "string" ? { ...outlined, layout: shape } : { ...outlined, ...shape };
  const list = edges();
  const bare = grid.warnings.length === 0 && grid.columns.join() === "values,values,values";
  if (bare && grid.rows.join() === "data,data,data" && table.rows.every(({ cells }) => cells.length === 3)) {
    const remark = warning(
      "table-shape",
      table.rows[0].line,
      "three rows of three numbers were read as three edges.",
    );
    list.warnings.push(
      offering(remark, "Otherwise use", { format: "cost-table" }, { format: "adjacency-matrix" }),
    );
  }
  return list;
}

/** Rows that a person has set aside play no part in the proposal for the others. */
function outlineWithRows(table: Table, options: ReadOptions): Outlined {
  const chosen = new Map(options.rowRoles);
  if (chosen.size === 0) return outlineOf(table, options, options.header);
  const lines = new Set(table.rows.map(({ line }) => line));
  for (const line of chosen.keys()) if (!lines.has(line)) throw invalid(line, "the table has no row here.");
  const [headerLine = 0] = [...chosen].findLast(([, role]) => role === "header") ?? [];
  const kept = table.rows.filter(
    ({ line }) => line >= headerLine && /^(?:data|header)$/.test(chosen.get(line) ?? "data"),
  );
  if (kept.length === 0) throw invalid(0, "every row is skipped.");
  const found = outlineOf({ ...table, rows: kept }, options, headerLine > 0 ? "first" : options.header);
  const proposed = new Map(kept.map(({ line }, r) => [line, found.rows[r]]));
  const margin = [...chosen.values()].some((role) => role === "places" || role === "amounts");
  const rows = table.rows.map(({ line }): RowRole => {
    const role = chosen.get(line) ?? proposed.get(line) ?? "skip";
    const displaced = role === "header" ? headerLine > line : margin && !chosen.has(line) && role !== "data";
    return displaced ? "skip" : role;
  });
  return {
    ...found,
    rows,
    warnings: found.warnings.filter(({ path }) => !chosen.has(Number(path.slice(5)))),
  };
}

/** Says which layout was taken, where the cells alone decided. */
function layoutWarning({ layout, zeros, values }: TableReading, grid: Grid, options: ReadOptions): Warning {
  const { rows, width, line } = grid;
  if (layout === "adjacency-matrix") {
    const numbered = (grid.rowNames ?? grid.columnNames) ? "" : " numbered from 1";
    const sentence = `the table was read as an adjacency matrix on ${counted(width, "node")}${numbered}, where ${zeros === "edges" ? "∞" : "0"} means no edge.`;
    return offering(
      warning("table-shape", line, sentence),
      "Otherwise use",
      { format: "cost-table" },
      { format: "edge-list" },
    );
  }
  const sentence = `the table was read as the ${values} of pairing ${counted(rows.length, "row")} with ${counted(width, "column")}.`;
  const other = options.values ? [] : [{ values: values === "scores" ? "costs" : "scores" } as const];
  return offering(
    warning("table-shape", line, sentence),
    "Otherwise use",
    ...other,
    { format: "adjacency-matrix" },
    { format: "edge-list" },
  );
}

export function propose(table: Table, options: ReadOptions): Proposal {
  const found = outlineWithRows(table, options);
  const { layout, rows, columns, indented, numbered, warnings, doubt } = found;
  const grid = layout === "cost-table" || layout === "adjacency-matrix" ? gridOf(table, found) : undefined;
  const { sides, twoSided, values, empty, zeros, rowPlaces, columnPlaces, precision } = options;
  const infinite = () =>
    grid?.rows.some(({ cells }, r) => cells.some((cell, c) => r !== c && INFINITE.test(cell)));
  const placed = (rowPlaces ?? columnPlaces) !== undefined;
  const oneSided = layout === "adjacency-matrix" || layout === "points";
  if (oneSided && placed)
    throw invalid(0, "places belong to a table with two sides. For one side, give the problem a degree.");
  const reading: TableReading = {
    layout,
    rows,
    columns,
    indented,
    numbered,
    sides: sidesOf(table, found, grid),
    values: valuesOf(table, found, options, grid),
    empty: "forbidden",
    zeros: layout === "adjacency-matrix" && !infinite() ? "missing" : "edges",
    rowPlaces: [0, 1],
    columnPlaces: [0, 1],
    ...defined({ sides, values, empty, zeros, rowPlaces, columnPlaces, precision }),
    twoSided: layout === "edge-list" ? placed || (twoSided ?? hasTwoSides(table, found, options)) : !oneSided,
  };
  const line = table.rows[Math.max(0, rows.indexOf("header"))].line;
  if (layout !== "edge-list" && !options.columnRoles)
    warnings.push(...skippedColumns(headerOf(table, found) ?? [], columns, line));
  if (LAYOUTS.every((name) => name !== options.format)) {
    if (layout !== "points" && axesIn({ cells: headerOf(table, found) ?? [], line })) {
      const remark = warning("table-shape", line, "no columns were read as coordinates.");
      warnings.push(offering(remark, "If the rows are points, use", { format: "points" }));
    }
    if (grid) warnings.push(layoutWarning(reading, grid, options));
    else if (layout !== "edge-list") {
      const sentence = `the table was read as ${layout === "points" ? "points" : "ranked choices"}.`;
      warnings.push(
        offering(
          warning("table-shape", line, sentence),
          "Otherwise use",
          { format: "cost-table" },
          { format: "edge-list" },
        ),
      );
    }
  }
  // A question that a choice has answered is not asked again.
  const answered = ({ rowRoles = [], columnRoles = [] }: Reading) =>
    rowRoles.some(([line]) => options.rowRoles?.some(([chosen]) => chosen === line)) ||
    columnRoles.some(([c]) => found.chosen.includes(Number(c) - 1));
  const open = warnings.filter((remark) => !doubtOf(remark).readings.some(answered));
  return { reading, warnings: [...table.warnings, ...open], doubt };
}
