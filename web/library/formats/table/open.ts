// From a file to its cells, and from its cells and their reading to a graph.
import { listed } from "../../base/words.ts";
import { offering } from "../readings.ts";
import { invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { isPrintedArray, isPrintedByR } from "./array-start.ts";
import { readChoices } from "./choices.ts";
import { readingInWords } from "./describe.ts";
import { readEdges } from "./find-edges.ts";
import { readAdjacencyMatrix, readCostTable } from "./matrices.ts";
import { readPoints } from "./points.ts";
import { isOrLibrary, readArray, readOrLibrary, readPrintedByR } from "./printed.ts";
import { type Proposal, propose } from "./propose.ts";
import { readTable, type Sheet, type Table } from "./rows.ts";
import { withPlainNumbers } from "./spelt.ts";

const READERS = {
  "cost-table": readCostTable,
  choices: readChoices,
  "edge-list": readEdges,
  "adjacency-matrix": readAdjacencyMatrix,
  points: readPoints,
};

export function tableOfText(text: string, { format }: ReadOptions): Table {
  if (isPrintedByR(text)) return readPrintedByR(text);
  const printed =
    format === "array" || isPrintedArray(text) || (format !== undefined && /^\s*\[\s*\[/.test(text));
  const table = format === "or-library" ? readOrLibrary(text) : printed ? readArray(text) : readTable(text);
  if (table.rows.length === 0)
    throw invalid(0, "there is no graph here: the text is empty, or only comments.");
  return !table.block && format !== "edge-list" && isOrLibrary(table)
    ? readOrLibrary(text)
    : withPlainNumbers(table);
}

/** The sheet that was chosen, or else the first with more than a column of notes. */
export function chooseSheet(sheets: Sheet[], { sheet: wanted }: ReadOptions): Sheet {
  const names = sheets.map(({ name }) => name);
  const tabular = ({ table }: Sheet) => table.rows.filter(({ cells }) => cells.length > 1).length > 1;
  const sheet =
    wanted === undefined
      ? (sheets.find(tabular) ?? sheets[0])
      : (sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
        sheets[Number(wanted) - 1]);
  if (!sheet)
    throw invalid(
      0,
      `the workbook has no sheet ${quote(wanted ?? "")}. It has ${listed(names.map(quote), 20)}.`,
    );
  const others = names.filter((name) => name !== sheet.name).slice(0, 5);
  const remark = warning("sheet", 0, `the sheet ${quote(sheet.name)} was read.`);
  const warnings =
    wanted === undefined && others.length > 0
      ? [offering(remark, "For another, use", ...others.map((name) => ({ sheet: name })))]
      : [];
  return { name: sheet.name, table: withPlainNumbers({ ...sheet.table, warnings }) };
}

const styled = (table: Table, options: ReadOptions) => ({ ...options, semicolons: table.delimiter === ";" });

export const proposeReading = (table: Table, options: ReadOptions): Proposal =>
  propose(table, styled(table, options));

export function readAsProposed(
  table: Table,
  { reading, warnings }: Proposal,
  options: ReadOptions,
): GraphFile {
  const file = READERS[reading.layout](table, reading, styled(table, options));
  return {
    ...file,
    reading: readingInWords(table, reading, file),
    warnings: [...warnings, ...file.warnings],
  };
}

/** Refuses a table whose layout is in doubt. */
export function readCells(table: Table, options: ReadOptions): GraphFile {
  const proposal = proposeReading(table, options);
  if (proposal.doubt) throw proposal.doubt;
  return readAsProposed(table, proposal, options);
}

/** Whether a text is a graph as people type one, with an edge on each line, and no table with a header or columns. */
export function isTypedGraph([{ table }]: Sheet[], options: ReadOptions): boolean {
  if (table.delimiter !== " " || table.block) return false;
  try {
    const { reading, doubt, warnings } = proposeReading(table, options);
    const plain = !doubt && warnings.every(({ code }) => code !== "table-shape");
    return plain && reading.layout === "edge-list" && !reading.rows.includes("header");
  } catch {
    // The preview shows the fault beside the cells.
    return false;
  }
}
