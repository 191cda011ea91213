// Tells the rows above an edge table (titles, column names, counts) from its edges.

import { counted } from "../../base/words.ts";
import type { Warning } from "../../model/result.ts";
import { plainName, WEIGHT_NAMES } from "../builder.ts";
import { looksMistyped, looksNumeric } from "../numbers.ts";
import { offering } from "../readings.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import { contentsOf, holdsText, namesAMember, namesAnId, namesARemark } from "./contents.ts";
import { type Row, type Table, widest } from "./rows.ts";

/** How far down a header may stand. */
export const MOST_TITLE_ROWS = 20;

const END = "(?:node|vertex)?(?:id|name)?";
const END_NAMES = [
  [`^(?:source|src|from|origin|start)${END}$`, `^(?:target|tgt|dst|dest|destination|to|end)${END}$`],
  ["^(?:node|vertex|id|end|endpoint)[1au]$", "^(?:node|vertex|id|end|endpoint)[2bv]$"],
  ["^tail$", "^head$"],
  ["^u$", "^v$"],
].map((pair) => pair.map((pattern) => new RegExp(pattern)));

export interface EdgeLayout {
  /** The columns of the two ends. */
  ends: [number, number];
  names?: string[];
  body: Row[];
  /** The nodes that a line of counts declares. */
  numbered?: { first: number; count: number };
}

const readAsHeader = (line: number, sentence: string) =>
  offering(warning("header", line, sentence), "If it is an edge, use", { header: false });

const isWhole = (cell: string | undefined) => cell !== undefined && /^\d+$/.test(cell);

/** The columns that a row names as the ends of an edge. */
export function namedEnds({ cells }: Row): [number, number] | undefined {
  if (cells.length > 1000 || cells.some(looksNumeric)) return undefined;
  const names = cells.map(plainName);
  for (const pair of END_NAMES) {
    const [source, target] = pair.map((pattern) => names.findIndex((name) => pattern.test(name)));
    if (source >= 0 && target >= 0) return [source, target];
  }
  return undefined;
}

/** Whether a column's name is one that an attribute of edges has. */
export function namesAnAttribute(name: string): boolean {
  const plain = plainName(name);
  return plain.length > 1 && (WEIGHT_NAMES.includes(plain) || /weight|^capacity$/.test(plain));
}

/** Under names that say nothing of ends: the two columns of words, or else the first two that name no attribute. */
export function likelyEnds({ cells, line }: Row, body: Row[]): [number, number] {
  // pandas writes its row numbers under an empty name.
  let free = cells.flatMap((name, c) => (name === "" || namesAnAttribute(name) ? [] : [c])).slice(0, 100);
  const contents = contentsOf(body.slice(0, 50));
  // Times, addresses and row numbers are ends only if too little else is left.
  const leaveOut = (unlikely: (c: number) => boolean, among = free) => {
    if (among.filter((c) => !unlikely(c)).length >= 2) free = free.filter((c) => !unlikely(c));
  };
  const text = () => free.filter((c) => holdsText(contents[c]));
  leaveOut((c) => contents[c] === "times" && namesARemark(cells[c]));
  leaveOut((c) => contents[c] !== "words" && holdsText(contents[c]), text());
  leaveOut((c) => namesARemark(cells[c]) || (contents[c] === "numbers" && namesAnId(cells[c])), text());
  leaveOut((c) => /^(?:id|index|#|no\.?|unnamed: 0)$/i.test(cells[c]) && cells.length > 3);
  const words = free.filter((c) => body.slice(0, 50).every((row) => !looksNumeric(row.cells[c] ?? "")));
  const [source, target] = words.length === 2 && (words[0] < 2 || free.length === 3) ? words : free;
  if (target === undefined)
    throw invalid(line, "the header needs two columns for the ends of an edge, such as source and target.");
  return [source, target];
}

export function skippedTitle(rows: Row[]): Warning[] {
  if (rows.length === 0) return [];
  const more = rows.length > 1 ? `, and so were the next ${counted(rows.length - 1, "row")}` : "";
  const text = quote(rows[0].cells.filter(Boolean).join(" "));
  return [warning("title-skipped", rows[0].line, `${text} was skipped as a title${more}.`)];
}

/** Whether one of the first two cells of row `r` is an end of a later edge, which no column's name would be. */
export function recurs(rows: Row[], r: number): boolean {
  const [a, b = a] = rows[r].cells;
  const same = (cells: string[]) => cells.join() === rows[r].cells.join();
  return rows.some(
    ({ cells }, i) =>
      i > r && (cells[0] === a || cells[1] === a || cells[0] === b || cells[1] === b) && !same(cells),
  );
}

function findNamedHeader({ rows, delimiter }: Table, warnings: Warning[]): EdgeLayout | undefined {
  for (const [r, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const ends = namedEnds(row);
    if (!ends) continue;
    const body = rows.slice(r + 1);
    // `u v` alone may well be an edge, and so may `source target` in a list without commas.
    const short = row.cells[0].length === 1;
    const numbered = body.length > 0 && body.every(({ cells }) => isWhole(cells[0]));
    if (row.cells.length === 2 && !numbered && (short || delimiter === " ")) {
      if (recurs(rows, r) || (short && (delimiter === " " || body.length === 0))) return undefined;
      warnings.push(readAsHeader(row.line, "this row was read as a header."));
    }
    warnings.push(...skippedTitle(rows.slice(0, r)));
    const repeats = ({ cells }: Row) => cells[0] === row.cells[0] && cells.join() === row.cells.join();
    const units =
      body.length > 0 &&
      ends.every((end) => /^-?$/.test(body[0].cells[end] ?? "")) &&
      !body[0].cells.some(looksNumeric);
    if (units)
      warnings.push(warning("title-skipped", body[0].line, "this row was skipped as a row of units."));
    return { ends, names: row.cells, body: body.slice(Number(units)).filter((other) => !repeats(other)) };
  }
  return undefined;
}

/** How many rows at the top are words where the rest of the table has numbers, or stand alone in a CSV file. */
function countWordRows({ rows, delimiter }: Table): number {
  const last = rows
    .slice(-Math.max(1, Math.min(rows.length >> 1, 50)))
    .filter(({ cells }) => cells.length > 1);
  if (last.length === 0) return 0;
  const numberedEnds = last.every(({ cells }) => isWhole(cells[0]) && isWhole(cells[1]));
  const weighted = last.some(({ cells }) => cells.length > 2 && cells.some(looksNumeric));
  const isWords = (r: number): boolean => {
    const { cells, arrow, line } = rows[r];
    if (cells.length === 1 && delimiter === " ") return /:$/.test(cells[0]);
    if (cells.length === 1)
      return /\s/.test(cells[0]) || (r === 0 && weighted && rows[1].cells.length > 2 && isWords(1));
    if (cells[2]?.startsWith("{") || arrow || rows[r].named || cells.slice(2).some(looksMistyped))
      return false;
    // `a b x` is an edge with a slip in its weight: columns have longer names, or are named as attributes.
    if (
      delimiter === " " &&
      !numberedEnds &&
      cells.length === 3 &&
      cells.every((cell) => cell.length === 1 && cell !== "w")
    )
      return false;
    const heads = (name: string) => namesAnAttribute(name) || namesAMember(name) || /^name$/i.test(name);
    if (cells.length === 2 && delimiter !== " " && cells.some(heads)) return true;
    // Two words that a blank line sets apart from weighted edges.
    if (cells.length === 2 && weighted && r === 0 && rows[1].line > line + 1 && !cells.every(looksNumeric))
      return cells[0].length > 1;
    if (cells.length === 2 || !weighted) return numberedEnds && !cells.slice(0, 2).some(looksNumeric);
    return delimiter === " " ? !looksNumeric(cells[2]) && !isWhole(cells[0]) : !cells.some(looksNumeric);
  };
  let count = 0;
  while (count < Math.min(MOST_TITLE_ROWS, rows.length - 1) && isWords(count) && !recurs(rows, count))
    count++;
  return count;
}

/** A first line `n m` is a header exactly when m rows follow and their ids fit n nodes, from 0 or from 1. */
function readCounts(rows: Row[], forced: boolean, warnings: Warning[]): EdgeLayout | undefined {
  const { cells, line } = rows[0];
  if (cells.length !== 2 || !cells.every(isWhole)) return undefined;
  const [n, m] = cells.map(Number);
  const body = rows.slice(1);
  let [least, most] = [Infinity, -1];
  for (const { cells: edge } of body) {
    const numbered = isWhole(edge[0]) && isWhole(edge[1]);
    least = Math.min(least, Number(edge[0]), Number(edge[1]));
    most = numbered ? Math.max(most, Number(edge[0]), Number(edge[1])) : Infinity;
    if (!numbered) break;
  }
  const fits = most < n || (most === n && least >= 1);
  const counts = `${counted(n, "node")} and ${counted(m, "edge")}`;
  if (m !== body.length || !fits) {
    const why = fits
      ? `what follows is ${counted(body.length, "row")}`
      : "the ids below do not fit that many nodes";
    if (forced) throw invalid(line, `the header announces ${counts}, but ${why}.`);
    // It is worth a word if it alone has no weight, or if only the count of rows is off.
    const weighted = body.length > 0 && body.every((row) => row.cells.length > 2);
    if (weighted || (fits && most >= n - 1 && body.length > 2)) {
      const sentence = `${quote(cells.join(" "))} was read as an edge. It is no header for ${counts}, because ${why}.`;
      warnings.push(warning("not-a-header", line, sentence));
    }
    return undefined;
  }
  checkSize(line, n, m);
  const first = most === n ? 1 : 0;
  const sentence = `${quote(cells.join(" "))} was read as a header: ${counts}, numbered from ${first}.`;
  if (!forced) warnings.push(readAsHeader(line, sentence));
  return { ends: [0, 1], body, numbered: { first, count: n } };
}

export function findLayout(table: Table, header: boolean | undefined, warnings: Warning[]): EdgeLayout {
  const { rows } = table;
  if (header === false || rows.length === 0) return { ends: [0, 1], body: rows };
  const named = findNamedHeader(table, warnings);
  if (named) return named;
  let words = countWordRows(table);
  const body = rows.slice(words);
  // A row of units has nothing under the ends.
  if (
    words > 1 &&
    rows[words - 1].cells.slice(0, 2).every((cell) => /^-?$/.test(cell)) &&
    rows[words - 2].cells.length > 2
  )
    warnings.push(warning("title-skipped", rows[--words].line, "this row was skipped as a row of units."));
  const counts = readCounts(body, header === true && words === 0, warnings);
  if (words === 0 && header && !counts)
    return { ends: likelyEnds(rows[0], rows.slice(1)), names: rows[0].cells, body: rows.slice(1) };
  const above = rows[words - 1];
  const width = widest(body);
  if (
    counts ||
    !above ||
    above.cells.length < width ||
    (table.delimiter === " " && above.cells.length > width)
  ) {
    warnings.unshift(...skippedTitle(rows.slice(0, words)));
    if (
      !counts &&
      table.delimiter !== " " &&
      width === 2 &&
      body.length > 2 &&
      !recurs(body, 0) &&
      recurs(body, 1)
    ) {
      const sentence = `${quote(body[0].cells.join(table.delimiter))} was read as an edge.`;
      const remark = warning("not-a-header", body[0].line, sentence);
      warnings.push(offering(remark, "If it names the columns, use", { header: true }));
    }
    return counts ?? { ends: [0, 1], body };
  }
  warnings.push(...skippedTitle(rows.slice(0, words - 1)));
  const ends = likelyEnds(above, body);
  const [source, target] = ends.map((column) => quote(above.cells[column]));
  const sentence = `this row was read as a header, with the ends of each edge under ${source} and ${target}.`;
  if (!header) warnings.push(readAsHeader(above.line, sentence));
  return { ends, names: above.cells, body };
}
