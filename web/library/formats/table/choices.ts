// A form's answers with one column for each rank: a name, then its first choice, its second, and so on.

import type { Warning } from "../../model/result.ts";
import { looksNumeric } from "../numbers.ts";
import { offering } from "../readings.ts";
import { invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { cellText } from "./cells.ts";
import {
  contentsOf,
  holdsText,
  isValue,
  nameColumns,
  namesAChoice,
  namesAMember,
  namesAnId,
  namesARemark,
  namesPeople,
  namesPlaces,
  rankIn,
} from "./contents.ts";
import { dataOf, headerOf, rowNamesOf } from "./grid.ts";
import { MOST_TITLE_ROWS, namedEnds, skippedTitle } from "./header.ts";
import type { Found, HeaderHint } from "./reading.ts";
import { type ColumnRole, type RowRole, type TableReading, withRole } from "./reading.ts";
import { type Row, type Table, widest } from "./rows.ts";
import { distinctNames, filled, pairUp, placesOfRows } from "./sides.ts";
import type { Entry } from "./square.ts";

/** Unlike in a grid, "X" may be a name. */
const NO_CHOICE = /^(?:|[-–—]+|n\/?a|#n\/a|nan|null|none|no preference)$/i;
const SAMPLE_ROWS = 50;

/** pandas writes 7 as 7.0 in a column that has an empty cell. */
const withoutPoint = (name: string) => name.replace(/(?<=^\d+)\.0$/, "");

/** A form puts a whole ranking in one cell, as "Paint;Weld;Drive;", and likewise the boxes that were ticked. */
const itemsOf = (cell: string | undefined, separator: string) =>
  (cell ?? "").split(separator).map((item) => item.trim());
const asksForOrder = (name = "") => /rank|order|prefer|choice/i.test(name);

/** What separates the items of a column of lists. Unlike in "Paris, France", some item comes both first and later. */
function separatorIn(rows: Row[], c: number): string | undefined {
  return [";", ", "].find((separator) => {
    const lists = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => itemsOf(cells[c], separator));
    const firsts = new Set(lists.map(([first]) => first));
    return lists.some((items) => items.slice(1).some((item) => !isValue(item) && firsts.has(item)));
  });
}

/** The columns whose headings give a rank. Beside "First choice", "First language" does not. */
function rankedColumns(cells: string[]): number[] {
  const ranked = cells.flatMap((name, c) =>
    rankIn(name) && !/\b(?:name|why|reason)\b/i.test(name) ? c : [],
  );
  const choices = ranked.filter((c) => namesAChoice(cells[c]));
  const taken = new Set(choices.map((c) => rankIn(cells[c])));
  return ranked.filter((c) => choices.includes(c) || !taken.has(rankIn(cells[c])));
}

/** Three or more columns such as "Project 1", "Project 2" and "Project 3", of words, after the names. */
function numberedColumns(cells: string[], below: Row[]): number[] {
  const first = cells.findIndex((name) => /^\p{L}+[ _]?1$/u.test(name));
  const numbered = cells.flatMap((name, c) =>
    first > 0 && name === `${cells[first].slice(0, -1)}${c - first + 1}` ? c : [],
  );
  const contents = contentsOf(below);
  const varied = below.every(({ cells: row }) => row[first] !== row[first + 1]);
  return numbered.length > 2 && varied && numbered.every((c) => contents[c] === "words") ? numbered : [];
}

/** The columns that a row heads as choices, judged by the rows below it too. */
function choiceColumns({ cells }: Row, below: Row[]): number[] {
  if (cells.length > 1000 || below.length === 0) return [];
  const ranked = rankedColumns(cells);
  const answers = below.map((row) =>
    ranked.map((c) => row.cells[c] ?? "").filter((cell) => !NO_CHOICE.test(cell)),
  );
  const distinct = answers.filter((given) => new Set(given).size === given.length).length;
  const words = answers.flat().some((cell) => !isValue(cell));
  // Projects may be numbered, but then the header must say that these are choices.
  const numbered = () =>
    ranked.every((c) => namesAChoice(cells[c])) &&
    distinct >= 0.8 * below.length &&
    answers.flat().every((cell) => /^\d+(?:\.0)?$/.test(cell));
  const ranks = new Set(ranked.map((c) => rankIn(cells[c])));
  const beside = ranked[0] > 0 || ranked.every((c) => namesAChoice(cells[c]));
  if (ranks.has(1) && ranks.has(2) && beside && (words || numbered())) return ranked;
  const lists = (c: number) =>
    below.filter((row) => itemsOf(row.cells[c], ";").length > 2).length * 2 > below.length;
  // Beside numbers, a list only describes its row.
  const listed = (c: number) => c > 0 && !namesARemark(cells[c]) && separatorIn(below, c) !== undefined;
  const heads =
    cells.some((name) => namesPeople(name) || namesAMember(name)) &&
    !namedEnds({ cells, line: 0 }) &&
    !below.some((row) => row.cells.slice(1).some(looksNumeric));
  const ranking = cells.findIndex((name, c) => (asksForOrder(name) && lists(c)) || (heads && listed(c)));
  return ranking < 0 ? numberedColumns(cells, below) : [ranking];
}

/** With `stated`, any table is taken for choices: the names, then every column that holds no remark. */
export function findChoices({ rows: all }: Table, hint: HeaderHint, stated: boolean): Found | undefined {
  const tops = hint === false ? [] : all.slice(0, hint === "first" ? 1 : MOST_TITLE_ROWS);
  const headed = tops.map((row, r) => choiceColumns(row, all.slice(r + 1, r + 1 + SAMPLE_ROWS)));
  let at = headed.findIndex((columns) => columns.length > 0);
  const chosen = headed[at];
  if (!chosen && !stated) return undefined;
  if (!chosen && hint !== false) {
    // A header shares no cell with the answers.
    const answers = new Set(all.slice(1, SAMPLE_ROWS).flatMap(({ cells }) => cells));
    at = hint || !all[0].cells.some((cell) => cell && answers.has(cell)) ? 0 : -1;
  }
  const header = all[at]?.cells ?? [];
  const body = all.slice(at + 1);
  const contents = contentsOf(body);
  const free = (c: number) => (chosen ? !chosen.includes(c) && c < chosen[0] : true);
  const id = contents.findLastIndex(
    (content, c) => free(c) && content === "numbers" && (c === 0 || namesAnId(header[c])),
  );
  const [named] = [
    nameColumns(header, contents, (c) => free(c) && (chosen !== undefined || id < 0 || c <= id + 1)),
    id < 0 ? [] : [id],
    nameColumns(header, contents, (c) => !chosen?.includes(c)),
    [],
  ].sort((a, b) => Number(b.length > 0) - Number(a.length > 0));
  const answers = (c: number) =>
    chosen?.includes(c) ??
    (c > (named.at(-1) ?? -1) &&
      !namesARemark(header[c]) &&
      (contents[c] === "words" || !holdsText(contents[c])));
  const columns = Array.from({ length: widest(all.slice(Math.max(at, 0))) }, (_, c): ColumnRole => {
    if (named.includes(c)) return "names";
    return contents[c] === "numbers" && namesPlaces(header[c]) ? "places" : answers(c) ? "choice" : "skip";
  });
  const repeats = ({ cells }: Row) => cells[0] === header[0] && cells.join() === header.join();
  const rows = all.map((row, r): RowRole => (r === at ? "header" : r < at || repeats(row) ? "skip" : "data"));
  return { rows, columns, warnings: skippedTitle(all.slice(0, Math.max(at, 0))) };
}

export function readChoices(table: Table, reading: TableReading, options: ReadOptions): GraphFile {
  const header = headerOf(table, reading) ?? [];
  const data = dataOf(table, reading);
  const columns = withRole(reading.columns, "choice");
  if (columns.length === 0) throw invalid(0, "no column holds choices. Give each that does the role choice.");
  const stated = columns.map((c) => rankIn(header[c] ?? ""));
  const ranks = stated.map((rank, i) => (stated.includes(undefined) ? i + 1 : (rank ?? 0)));
  const warnings: Warning[] = [];
  const note = (code: string, line: number, sentence: string) => {
    if (!warnings.some((given) => given.code === code)) warnings.push(warning(code, line, sentence));
  };
  const again = ranks.findIndex((rank, i) => ranks.indexOf(rank) < i);
  if (again >= 0) {
    const [one, other] = [ranks.indexOf(ranks[again]), again].map((i) => quote(header[columns[i]]));
    const remark = warning("same-rank", 0, `${one} and ${other} were read as equal choices in one ranking.`);
    warnings.push(offering(remark, "To leave one out, use", { columnRoles: [[columns[again] + 1, "skip"]] }));
  }
  const separator = separatorIn(data, columns[0]) ?? ";";
  // In a ranking, whatever its heading, everyone lists as many items.
  const lengths = new Set(data.map(({ cells }) => itemsOf(cells[columns[0]], separator).length));
  const ticked =
    columns.length === 1 && header.length > 0 && lengths.size > 1 && !asksForOrder(header[columns[0]]);
  if (ticked)
    note(
      "equal-choices",
      0,
      `all that is listed under ${quote(header[columns[0]])} counts as a first choice.`,
    );
  const items = new Map<string, { column: number; name: string }>();
  const entries: Entry[] = [];
  data.forEach(({ cells, line }, row) => {
    const answers =
      columns.length === 1
        ? itemsOf(cells[columns[0]], separator).map((name, i) => ({ name, rank: ticked ? 1 : i + 1 }))
        : columns
            .map((c, i) => ({ name: withoutPoint(cellText(cells[c] ?? "")), rank: ranks[i] }))
            .sort((a, b) => a.rank - b.rank);
    const seen = new Set<number>();
    for (const { name, rank } of answers.filter(({ name }) => !NO_CHOICE.test(name))) {
      const key = name
        .normalize("NFKC")
        .toLowerCase()
        .replace(/\s+/g, " ")
        .trim()
        .replace(/[.,;]$/, "");
      const item = items.get(key) ?? { column: items.size, name };
      items.set(key, item);
      if (item.name !== name) note("similar-names", line, `${quote(name)} was read as ${quote(item.name)}.`);
      if (seen.has(item.column))
        note("repeated-choice", line, `${quote(name)} is chosen twice. The better rank counts.`);
      else entries.push({ row, column: item.column, value: String(rank), line });
      seen.add(item.column);
    }
  });
  const names = distinctNames(rowNamesOf(data, reading) ?? data.map((_, r) => `r${r + 1}`), data, warnings);
  const people = new Set(names);
  if (items.size > 0 && [...items.values()].every(({ name }) => people.has(name)))
    note(
      "shared-names",
      0,
      "the choices are the people themselves, but they were read as two sides: each chooses one, and may be chosen by another.",
    );
  const ranked = { ...reading, values: "ranks" } as const;
  return pairUp(
    [
      { names, places: placesOfRows(table, reading) },
      { names: Array.from(items.values(), ({ name }) => name) },
    ],
    filled(entries, names.length, items.size, ranked),
    ranked,
    options,
    warnings,
  );
}
