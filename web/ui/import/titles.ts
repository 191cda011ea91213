// What the parts of a reading are called on the page, and which of them each layout has.
import type { ColumnRole, Layout, RowRole, TableReading } from "../../library/formats/table/reading.ts";

interface LayoutTitles {
  title: string;
  columns: Partial<Record<ColumnRole, string>>;
  rows?: Partial<Record<RowRole, string>>;
  /** The choices of the reading that matter in this layout. */
  asks: (keyof TableReading)[];
}

export const LAYOUT_TITLES: Record<Layout, LayoutTitles> = {
  "cost-table": {
    title: "Rows against columns",
    columns: { names: "Names", values: "Values", places: "Places", amounts: "Supply", skip: "Skip" },
    rows: { places: "Places", amounts: "Demand" },
    asks: ["values", "empty", "zeros"],
  },
  choices: {
    title: "1st, 2nd, … choice",
    columns: { names: "Names", choice: "Choice", places: "Places", skip: "Skip" },
    asks: ["empty"],
  },
  "edge-list": {
    title: "One pair in each row",
    columns: { names: "Names", partners: "Partners", values: "Values", capacity: "Capacity", skip: "Skip" },
    asks: ["values", "zeros", "twoSided"],
  },
  "adjacency-matrix": {
    title: "Adjacency matrix",
    columns: { names: "Names", values: "Values", skip: "Skip" },
    asks: ["values", "zeros"],
  },
  points: {
    title: "Points",
    columns: { names: "Names", x: "x", y: "y", latitude: "Latitude", longitude: "Longitude", skip: "Skip" },
    asks: ["precision"],
  },
};

export const VALUE_TITLES: Record<TableReading["values"], string> = {
  costs: "Costs: lower is better",
  scores: "Scores: higher is better",
  ranks: "Ranks: 1 is best",
};

export const EMPTY_TITLES: Record<TableReading["empty"], string> = {
  forbidden: "Not allowed",
  zero: "Counts as 0",
  last: "A last resort",
};

export const ZERO_TITLES: Record<TableReading["zeros"], string> = {
  edges: "A value",
  missing: "Not allowed",
};
