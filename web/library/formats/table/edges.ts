// A table with one edge a row, whatever its delimiter.

import { counted } from "../../base/words.ts";
import { GraphBuilder, plainName } from "../builder.ts";
import { looksNumeric } from "../numbers.ts";
import { offering } from "../readings.ts";
import { invalid, quote, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { cellText } from "./cells.ts";
import { namesAnId, namesARemark } from "./contents.ts";
import { type EdgeLayout, namedEnds, recurs } from "./header.ts";
import type { Row, Table } from "./rows.ts";

/** How far down two spellings of one name are looked for. */
export const LOOKALIKE_ROWS = 20_000;
const NODE_COLUMN = /^(?:label|name|x|y|degree|capacity)$/;

/** The attributes in NetworkX's `0 1 {'weight': 3}`. */
function readDictionary({ cells, line }: Row, delimiter: string): [string, string][] {
  const text = cells.slice(2).join(delimiter);
  if (!text.endsWith("}")) throw invalid(line, "the attributes open with { but do not close with }.");
  const entries = text.slice(0, 10_000).matchAll(/[{,] ?'([^']*)': ?(?:np\.\w+\()?('[^']*'|[^,})]*)/g);
  return Array.from(entries, ([, name, value]) => [name, value.replace(/^'|'$/g, "")]);
}

/** What each column means, and the options with column numbers turned into those names. */
function nameColumns(
  { names, ends }: EdgeLayout,
  given: ReadOptions,
): { names: string[]; options: ReadOptions } {
  const options = { ...given };
  const columns = names ? [...names] : [];
  for (const key of ["weight", "capacity"] as const) {
    const choice = given[key];
    if (choice === undefined || !/^\d{1,4}$/.test(choice) || names?.includes(choice)) continue;
    const column = Number(choice) - 1;
    if (column < 0 || ends.includes(column))
      throw invalid(
        0,
        `column ${choice} cannot hold the ${key}: columns count from 1, and two hold the ends.`,
      );
    columns[column] ||= `column ${choice}`;
    options[key] = columns[column];
  }
  for (const [i, name] of names ? [] : (given.columns ?? ["weight"]).entries())
    columns[2 + i] ??= name === "weight" && options.weight?.startsWith("column ") ? `column ${3 + i}` : name;
  return { names: columns, options };
}

function checkNames(names: string[], line: number): void {
  const seen = new Set<string>();
  for (const name of names.filter(Boolean)) {
    if (seen.has(plainName(name)))
      throw invalid(line, `two columns above this row are both named ${quote(name)}.`);
    seen.add(plainName(name));
  }
}

/** NumPy and spreadsheets write node 1 as 1.0 or 1.000e+00 when the table also has decimals. */
export function restoreWholeIds(layout: EdgeLayout): void {
  const { body, ends } = layout;
  const whole = (cell = "") =>
    /^\d+[.,]\d+(?:e\+\d+)?$/.test(cell) && Number.isSafeInteger(Number(cell.replace(",", ".")));
  if (!body.every(({ cells, quoted }) => !quoted && ends.every((end) => whole(cells[end])))) return;
  const restored = (cell: string, c: number) =>
    ends.includes(c) ? String(Number(cell.replace(",", "."))) : cell;
  layout.body = body.map((row) => ({ ...row, cells: row.cells.map(restored) }));
}

/** Two spellings of one name are far more often a slip than two nodes. */
function warnOfLookalikes({ body, ends }: EdgeLayout, builder: GraphBuilder): void {
  const spellings = new Map<string, string>();
  for (const { cells, line } of body.slice(0, LOOKALIKE_ROWS)) {
    for (const name of ends.map((end) => cells[end] ?? "")) {
      const key = name
        .normalize("NFKC")
        .replace(/[\s\u200b]+/g, " ")
        .trim();
      const folded = key.length > 2 ? key.toLowerCase() : key;
      const known = spellings.get(folded) ?? name;
      spellings.set(folded, known);
      if (known === name) continue;
      const sentence = `${quote(name)} and ${quote(known)} look alike, but were read as two nodes.`;
      builder.warnings.push(warning("similar-names", line, sentence));
      return;
    }
  }
}

/** `a-b 3` reads as an edge from "a-b" to "3", which is rarely meant. */
function warnOfHyphens({ body }: EdgeLayout, builder: GraphBuilder): void {
  const joined = ({ cells }: Row) =>
    cells.length < 3 && /^[^-–>]+(?:--?>?|–)[^-–>]+$/.test(cells[0]) && looksNumeric(cells[1] ?? "0");
  if (body.length === 0 || !body.every(joined)) return;
  const sentence = `${quote(body[0].cells[0])} was read as the name of one node. For an edge, put a space between its ends.`;
  builder.warnings.push(warning("joined-ends", body[0].line, sentence));
}

/** Also gives the column that the weights came from, or -1. */
export function readEdgeTable(
  { delimiter }: Table,
  layout: EdgeLayout,
  given: ReadOptions,
): { file: GraphFile; weights: number } {
  const { body, ends, numbered } = layout;
  const { names, options } = nameColumns(layout, given);
  if (body.length > 0) checkNames(names, body[0].line);
  const builder = new GraphBuilder({ ...options, semicolons: delimiter === ";" });
  const attributes = names.flatMap((name, column) => (name && !ends.includes(column) ? [column] : []));
  const direction = names.findIndex((name) => /^(?:type|directed)$/i.test(name ?? ""));
  const columnsPicked = !layout.names && (given.weight ?? given.capacity) !== undefined;
  const text = delimiter === " " ? (cell: string) => cell : cellText;
  const loneRows: Row[] = [];

  function readLoneNode(row: Row, name: string): void {
    const filled = attributes.filter((column) => row.cells[column]);
    const stray = filled.find((column) => !NODE_COLUMN.test(plainName(names[column])));
    const note = delimiter !== " " && row.cells.length === 1 && /\s/.test(name) && layout.names;
    if (
      row === body.at(-1) &&
      builder.edgeCount > 0 &&
      (note || (stray !== undefined && /^(?:grand )?(?:total|sum)/i.test(name)))
    ) {
      builder.warnings.push(warning("footer-skipped", row.line, `${quote(name)} was skipped as a footer.`));
      return;
    }
    const ofEdges = row.named?.some(([key]) => !NODE_COLUMN.test(key));
    if (stray !== undefined || ofEdges)
      throw invalid(row.line, `the edge from ${quote(name)} has no second end.`);
    // A count or a title would stand here too.
    const first =
      row === body[0] &&
      body.length > 1 &&
      (/^\d+$/.test(name) || (name.length > 2 && body[1].cells.length > 1 && !recurs(body, 0)));
    if (row.cells.length === 1 && !row.named && options.header !== false && (first || /[\s,;]/.test(name)))
      loneRows.push(row);
    const given = filled.map((column) => [names[column], text(row.cells[column])] as const);
    builder.node(name, row.line, [...given, ...(row.named ?? [])]);
  }

  if (layout.names) for (const column of attributes) builder.declare(names[column]);
  if (numbered) builder.numberNodes(numbered.first, numbered.count);
  for (const row of body) {
    const { line } = row;
    const cells = row.arrow ? [...row.cells] : row.cells;
    if (row.arrow && cells.length > 2) {
      builder.directed ||= /[>→]/.test(cells.splice(1, 1)[0]);
      if (cells.length > 2) cells[1] = cells[1].replace(/:$/, "");
    }
    const [source, target] = [text(cells[ends[0]] ?? ""), text(cells[ends[1]] ?? "")];
    if (source === "") throw invalid(line, "the edge has no first end.");
    if (target === "") {
      readLoneNode(row, source);
    } else if (!layout.names && cells[2]?.[0] === "{") {
      builder.edge(source, target, line, readDictionary(row, delimiter));
    } else {
      if (cells.length > names.length && !columnsPicked)
        throw tooWide({ cells, line }, layout, delimiter, given.columns);
      builder.edge(source, target, line);
      for (const column of attributes) builder.set(names[column], text(cells[column] ?? ""));
      for (const [name, value] of row.named ?? []) builder.set(name, value);
      if (direction >= 0 && /^(?:directed|true)$/i.test(cells[direction] ?? "")) builder.directed = true;
    }
  }
  if (loneRows.length > 0) {
    const sentence = `${quote(loneRows[0].cells[0])} was read as the name of one node.`;
    builder.warnings.push(warning("lone-node", loneRows[0].line, sentence));
  }
  warnOfLookalikes(layout, builder);
  warnOfHyphens(layout, builder);
  const format = delimiter === " " ? "edge-list" : delimiter === "\t" ? "tsv" : "csv";
  const unclaimed = attributes.filter(
    (column) => !/^(?:cap|lower|costs|solution|label|id$)/i.test(names[column]),
  );
  // Between a source and a target, a number beside a note need not be a weight.
  const spare =
    unclaimed.length > 1 && !namedEnds({ cells: layout.names ?? [], line: 0 })
      ? unclaimed.filter((c) => !namesARemark(names[c]) && !namesAnId(names[c]))
      : unclaimed;
  const file = builder.finish(format, spare.length === 1 ? names[spare[0]] : undefined);
  const from = builder.weightsFrom;
  return { file, weights: attributes.find((c) => from && plainName(names[c]) === plainName(from)) ?? -1 };
}

function tooWide(
  { cells, line }: Row,
  { names }: EdgeLayout,
  delimiter: string,
  columns: readonly string[] = ["weight"],
): Error {
  const found = `this row has ${counted(cells.length, "field")}`;
  const quoting = `Put quotes around a ${delimiter === " " ? "name that holds a space" : `field that holds ${quote(delimiter)}`}`;
  if (names) return invalid(line, `${found}, but the header has ${names.length}. ${quoting}.`);
  const edge = `an edge is two nodes and perhaps a ${columns.join(" and a ")}`;
  const refusal = invalid(line, `${found}, but ${edge}. ${quoting}, or name the columns in a header.`);
  if (!cells.some(looksNumeric))
    return offering(
      refusal,
      "If each row is a name and its choices or neighbours, use",
      { format: "choices" },
      { format: "adjacency-list" },
    );
  return offering(refusal, "To pick a column, use", { [columns[0]]: "3" }, { [columns[0]]: "4" });
}
