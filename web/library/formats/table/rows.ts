// Splits delimited text into rows of cells that remember their line.
import { LIMITS } from "../../base/limits.ts";
import { counted } from "../../base/words.ts";
import type { Warning } from "../../model/result.ts";
import { looksNumeric } from "../numbers.ts";
import { invalid, quote, tooLarge, warning } from "../refusals.ts";
import { eachLine } from "../text.ts";

/** A space stands for any run of white space. */
export type Delimiter = " " | "\t" | "," | ";" | "|";

export interface Row {
  line: number;
  /** Trimmed unless quoted, and without empty cells at the end. */
  cells: string[];
  /** The second cell, if it is a bare `--` or `->` between spaces. */
  arrow?: string;
  /** Whether some cell stood in quotes. */
  quoted?: boolean;
  /** Attributes such as `capacity=3` that end a row without delimiters. */
  named?: [name: string, value: string][];
}

export interface Table {
  delimiter: Delimiter;
  rows: Row[];
  warnings: Warning[];
  /** Set if the text says that it is one block of numbers, as a printed array does. `costs` if it says so too. */
  block?: "numbers" | "costs";
  /** Set if the cells were ticks or "yes", and have become 1. */
  ticked?: boolean;
}

export interface Sheet {
  name: string;
  table: Table;
}

export const widest = (rows: Row[]) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

const COMMENT = /^(?:#|%|\/\/)/;
const ARROW = /^(?:--?>?|[–—→])$/;
/** A line that underlines a header, as in Markdown. */
const RULE = /^(?=.*(?:---|===))[-=:|+\s]+$/;
const NAMED = /^(weight|cost|costs|capacity|lower|ends|degree)=(.+)$/i;
const SAMPLE_LINES = 200;
export const MOST_CELLS = 4 * LIMITS.edges;
const CLOSING: Record<string, string | undefined> = { '"': '"', "“": "”", "„": "“" };

/** Whether spaces alone split these lines into rows of two ids and a number, or of numbers only. */
function splitsOnSpaces(lines: string[]): boolean {
  const rows = lines.map((line) => line.split(/\s+/));
  return rows.every(
    (cells) =>
      cells.length > 1 &&
      (cells.every((cell) => looksNumeric(cell) && !cell.endsWith(",")) ||
        (cells.length > 2 && !`${cells[0]}${cells[1]}`.includes(",") && cells.slice(2).every(looksNumeric))),
  );
}

function chooseDelimiter(text: string): Delimiter {
  const lines: string[] = [];
  eachLine(text.slice(0, 200_000).replace(/(?<=^|[\s,;|])"[^"]*(?:""[^"]*)*"/g, "q"), (content) => {
    const bare = content.slice(0, 2000).replace(/\([^()]*\)|\{[^{}]*\}|\s#\s.*|(?<= )\w+=\S+/g, "q");
    return COMMENT.test(content) || lines.push(bare.replace(/(?<=\s.*[^;]);$/, "")) < SAMPLE_LINES;
  });
  const having = (delimiter: string) => lines.filter((line) => line.includes(delimiter));
  const [best] = (["\t", ";", "|", ","] as const)
    .filter((delimiter) => delimiter !== "," || !splitsOnSpaces(having(",")))
    .sort((a, b) => having(b).length - having(a).length);
  // Titles and lone nodes have no delimiter, but most of the lines that have a space must.
  const spaced = lines.filter((line) => !line.includes(best) && /\s/.test(line));
  if (having(best).length === 0 || spaced.length > having(best).length + 1) return " ";
  if (best !== "\t") return best;
  const width = lines[0].split(/\s+/).length;
  const even = lines.every((line) => line.split(/\s+/).length === width);
  const padded = lines.some((line) => line.split("\t").length !== width);
  return even && padded && (width === 2 || splitsOnSpaces(lines.slice(1))) ? " " : "\t";
}

/** Reads one row that has quotes, and so may run over several lines. Gives the offset of its end. */
function splitQuoted(text: string, start: number, delimiter: Delimiter, row: Row): number {
  const isSpace = (at: number) => {
    const code = text.charCodeAt(at);
    return code !== 10 && (code <= 32 || code > 126) && /\s/.test(text[at]);
  };
  const ends = (at: number) =>
    at >= text.length || text[at] === "\n" || (delimiter === " " ? isSpace(at) : text[at] === delimiter);
  for (let at = start; ; at++) {
    while (isSpace(at) && (delimiter === " " || !ends(at))) at++;
    const closing = CLOSING[text[at]];
    const first = at;
    if (closing) {
      row.quoted = true;
      do at = text.indexOf(closing, at + 1) + 1;
      while (at > 0 && text[at] === closing);
      if (at === 0) throw invalid(row.line, "a quotation mark opens here and never closes.");
      const cell = text.slice(first + 1, at - 1);
      row.cells.push(cell.includes(closing) ? cell.replaceAll(closing + closing, closing) : cell);
      while (!ends(at) && isSpace(at)) at++;
      if (!ends(at))
        throw invalid(row.line, 'text follows a closing quotation mark. Inside quotes, write " as "".');
    } else {
      const comment = delimiter === " " && /^(?:#|%|\/\/)\s/.test(text.slice(at, at + 3));
      while (comment ? at < text.length && text[at] !== "\n" : !ends(at)) at++;
      const cell = text.slice(first, at).trim();
      if (delimiter === " " && row.cells.length === 1 && ARROW.test(cell)) row.arrow = cell;
      if (!comment) row.cells.push(cell);
    }
    if (at >= text.length || text[at] === "\n") return at;
  }
}

function splitPlain(content: string, delimiter: Delimiter): string[] {
  if (delimiter === " ") {
    const comment = content.search(/\s(?:#(?!\d|N\/A)|%\s|\/\/)/);
    const uncommented = (comment < 0 ? content : content.slice(0, comment)).trim();
    const bare = uncommented.replace(/^([^\s-]+)(--|->)(?=[^\s>-])/, "$1 $2 ");
    // NetworkX names the nodes of a grid (0, 1).
    if (bare[0] === "(") return bare.match(/\([^()]{1,80}\)(?!\S)|\S+/g) ?? [];
    const cells = (bare.endsWith(";") ? bare.slice(0, -1) : bare).split(/\s+/);
    // A split by a pattern leaves room for many more cells, which adds up over millions of rows.
    return cells.slice();
  }
  const comment = content.search(/(?<=\d)\s+#\s/);
  const cells = (comment < 0 ? content : content.slice(0, comment)).split(delimiter);
  return cells.map((cell) => cell.trim());
}

/** Moves the attributes that end a row out of its cells. */
function takeNamed(row: Row): void {
  while (row.cells.length > 1) {
    const [, name, value] = NAMED.exec(row.cells.at(-1) ?? "") ?? [];
    if (!name) return;
    row.cells.pop();
    row.named ??= [];
    row.named.push([
      name.toLowerCase().replace(/^cost$/, "weight"),
      /^costs$/i.test(name) ? value.replaceAll(",", " ") : value,
    ]);
  }
}

/** Refuses before any row is made. */
export function checkLength(text: string): void {
  if (text.length < 2 * LIMITS.edges) return;
  let [rows, cells, previous] = [0, 0, 10];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 && previous !== 10 && ++rows > LIMITS.edges + SAMPLE_LINES)
      throw tooLarge(0, `the table has more than ${counted(LIMITS.edges, "row")}.`);
    const splits =
      code === 44 || code === 59 || code === 9 || code === 124 || (code === 32 && previous !== 32);
    if (splits && ++cells > MOST_CELLS)
      throw tooLarge(0, `the table has more than ${counted(MOST_CELLS, "cell")}.`);
    previous = code;
  }
}

export function readTable(text: string): Table {
  checkLength(text);
  // Excel names the delimiter in a line of its own.
  const named = /^"?sep=([\t,;|])"?[,;\t]*\n/i.exec(text);
  const delimiter = (named?.[1] as Delimiter | undefined) ?? chooseDelimiter(text);
  const rows: Row[] = [];
  const warnings: Warning[] = [];
  for (let start = named?.[0].length ?? 0, line = named ? 2 : 1; start < text.length; line++) {
    let end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end);
    // A header may call its column of row numbers "#".
    const numberSign =
      delimiter !== " " && rows.length < 3 && content.startsWith(`#${delimiter}`) && /\p{L}/u.test(content);
    if (numberSign || !COMMENT.test(content.trimStart())) {
      const row: Row = { line, cells: [] };
      if (/["“„]/.test(content)) {
        end = splitQuoted(text, start, delimiter, row);
        if (end > start + content.length) line += text.slice(start, end).split("\n").length - 1;
      } else if (!RULE.test(content)) {
        row.cells = splitPlain(content, delimiter);
        if (delimiter === " " && ARROW.test(row.cells[1] ?? "")) row.arrow = row.cells[1];
      }
      while (row.cells.at(-1) === "") row.cells.pop();
      if (delimiter === " " && content.includes("=") && !/"\s*$/.test(content)) takeNamed(row);
      if (row.cells.length > 0) rows.push(row);
    } else if (
      delimiter !== " " &&
      rows.length > 0 &&
      warnings.length === 0 &&
      /^#\S/.test(content) &&
      content.includes(delimiter)
    ) {
      warnings.push(
        warning(
          "comment-skipped",
          line,
          `${quote(content)} was skipped as a comment. A name that starts with # needs quotes.`,
        ),
      );
    }
    start = end + 1;
  }
  return { delimiter, rows: withoutMargin(rows), warnings };
}

/** A table need not start in a sheet's first column. */
export function withoutMargin(rows: Row[]): Row[] {
  const margin = rows.reduce(
    (least, { cells }) => least && Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  if (margin > 0) for (const row of rows) row.cells.splice(0, margin);
  return rows;
}
