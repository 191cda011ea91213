// A reading says everything that a table's cells leave open. It is proposed from the cells, any part of it can be
// chosen instead, and the graph is then built from the cells and the reading alone.

import type { Warning } from "../../model/result.ts";

export const LAYOUTS = ["cost-table", "choices", "edge-list", "adjacency-matrix", "points"] as const;
export const COLUMN_ROLES = [
  "names",
  "partners",
  "values",
  "choice",
  "places",
  "amounts",
  "capacity",
  "x",
  "y",
  "latitude",
  "longitude",
  "skip",
] as const;
export const ROW_ROLES = ["header", "data", "places", "amounts", "skip"] as const;
export const VALUE_MEANINGS = ["costs", "scores", "ranks"] as const;
export const EMPTY_MEANINGS = ["forbidden", "zero", "last"] as const;
export const ZERO_MEANINGS = ["edges", "missing"] as const;

export type Layout = (typeof LAYOUTS)[number];
/** `places` bound the number of partners. `amounts` are supplies or demands, and one pair may carry many units. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];
export type RowRole = (typeof ROW_ROLES)[number];
/** The least and the most partners. */
export type Places = [least: number, most: number];

/** What each row and column of a table is. */
export interface Outline {
  rows: RowRole[];
  /** In a list of edges, a column without a role means what its name says, as an attribute does in any format. */
  columns: (ColumnRole | undefined)[];
  /** Set if the header has no cell above the rows' names, so that its cells belong one column further right. */
  indented?: boolean;
  /** The nodes that a line of counts above a list of edges declares. */
  numbered?: { first: number; count: number };
}

/** An outline as it is found in the cells. */
export interface Found extends Outline {
  /** One for each part of the table that is left out. */
  warnings: Warning[];
  /** Whether a line above the numbers gives their size. */
  sized?: boolean;
}

/** `first` says that the first row is the header, whatever it holds. */
export type HeaderHint = boolean | "first" | undefined;

export interface TableReading extends Outline {
  layout: Layout;
  /** What one row and one column stand for, such as "Student" and "Project". Empty where nothing says. */
  sides: [rows: string, columns: string];
  /** Whether the two ends of a pair are different kinds of thing, so that one name at both ends is two nodes. */
  twoSided: boolean;
  /** Lower is better for costs and ranks, and higher for scores. */
  values: (typeof VALUE_MEANINGS)[number];
  /** What an empty cell, or a choice that was not made, means. `last` is one rank below the worst. */
  empty: (typeof EMPTY_MEANINGS)[number];
  zeros: (typeof ZERO_MEANINGS)[number];
  /** For each row and column whose places are not in the table. */
  rowPlaces: Places;
  columnPlaces: Places;
  /** For points: the decimal places that each distance is rounded to. */
  precision?: number;
}

/** The parts of a reading that a person has chosen. `ReadOptions.format` chooses the layout. */
export interface TableChoices extends Partial<Omit<TableReading, keyof Outline | "layout">> {
  /** A workbook's sheet, by its name or its number from 1. */
  sheet?: string;
  /** By line, which in a workbook is the row's number. */
  rowRoles?: [line: number, role: RowRole][];
  /** By the column's name, or its number from 1. */
  columnRoles?: [column: string | number, role: ColumnRole][];
}

export const withRole = <Role>(roles: readonly Role[], ...wanted: Role[]): number[] =>
  roles.reduce<number[]>((found, role, i) => {
    if (wanted.includes(role)) found.push(i);
    return found;
  }, []);

/** `6` is at most 6, and `4..6` is from 4 to 6. */
export function toPlaces(text: string): Places | undefined {
  const [, least = "0", most] =
    /^\s*(?:(\d{1,9})\s*(?:\.\.|[-–]|to)\s*)?(\d{1,9})(?:[.,]0+)?\s*$/.exec(text) ?? [];
  return most === undefined || Number(least) > Number(most) ? undefined : [Number(least), Number(most)];
}

export const placesText = ([least, most]: Places) => (least === 0 ? `${most}` : `${least}..${most}`);
