// Blocks of numbers that are not delimited text: arrays as programs print them, and OR-Library's lists of costs.
import { counted } from "../../base/words.ts";
import { looksNumeric } from "../numbers.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { eachWord, lineCounter } from "../text.ts";
import { hasGapsUnlikeJson } from "./array-start.ts";
import type { Row, Table } from "./rows.ts";

const TOKEN = /(?:#|\/\/|%\s)[^\n]*|[[\]{};\n]|(?:[\w.]+\()?[^\s,;[\]{}()]+/g;
const LARGEST = /^(?:sys\.maxsize|INT_MAX|\w+\.(?:MAX_VALUE|POSITIVE_INFINITY)|DISALLOWED)$/;

/** Without what a language puts around a value, as in `np.float64(2.5)`, `float('inf')` or `math.inf`. */
function bareValue(token: string): string {
  if (LARGEST.test(token)) return "inf";
  return token.replace(/^(?:[\w.]+\()?['"]?(?:(?:np|numpy|math|pd)\.)?|['"]$/g, "") || "-";
}

/** NumPy's `[[1 2] [3 4]]`, nested lists in square brackets or braces, and MATLAB's `[1 2; 3 4]`. */
export function readArray(text: string): Table {
  const start = /[[{](?!\w*\][[\s=\w])(?=[^=]*$|\s*[[{\d-])/.exec(text.slice(0, 2 ** 16))?.index;
  if (start === undefined) throw invalid(0, "an array has its rows in brackets, as in [[1, 2], [3, 4]].");
  const lineOf = lineCounter(text);
  const rows: Row[] = [];
  let [depth, cells, open] = [0, 0, false];
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = start;
  do {
    const match = tokens.exec(text);
    if (!match) throw invalid(lineOf(start), "the array opens here and never closes.");
    const [token] = match;
    const line = lineOf(match.index);
    if (/^(?:#|\/\/|%\s)/.test(token)) continue;
    if (/^[[\]{};\n]$/.test(token)) {
      depth += /[[{]/.test(token) ? 1 : /[\]}]/.test(token) ? -1 : 0;
      if (depth > 2) throw invalid(line, "the array has more than two dimensions.");
      // NumPy breaks a long row into lines.
      if (token !== "\n" || depth < 2) open = false;
      continue;
    }
    if (token === "...")
      throw invalid(
        line,
        'the array was printed with "..." in place of some values. Save it whole, as with numpy.savetxt.',
      );
    if (!open) rows.push({ line, cells: [] });
    open = true;
    rows[rows.length - 1].cells.push(bareValue(token));
    checkSize(line, 0, ++cells);
  } while (depth > 0);
  const more = /[[{]\s*[[{]/.exec(text.slice(tokens.lastIndex));
  if (more)
    throw invalid(lineOf(tokens.lastIndex + more.index), "a second array starts here. Give one at a time.");
  const odd = rows.find((row) => row.cells.length !== rows[0].cells.length);
  if (odd)
    throw invalid(
      odd.line,
      `this row has ${counted(odd.cells.length, "value")}, but the first has ${rows[0].cells.length}.`,
    );
  // A bare list of triples is how JSON lists edges, so it may be either.
  const triples = /^\s*\[\s*\[[^,\]]+,[^,\]]+,[^,\]]+\]/.test(text.slice(0, 500));
  const block = /cost/i.test(text.slice(0, start))
    ? "costs"
    : triples && !hasGapsUnlikeJson(text)
      ? undefined
      : "numbers";
  return { delimiter: " ", rows: numbered(rows), warnings: [], block };
}

/** A row is known by its line, unless several share one. Then they are counted. */
function numbered(rows: Row[]): Row[] {
  const shared = rows.some(({ line }, r) => line === rows[r - 1]?.line);
  return shared ? rows.map(({ cells }, r) => ({ cells, line: r + 1 })) : rows;
}

/** A matrix as R prints it. One that is wider than the window comes in blocks, each under a header of its own. */
export function readPrintedByR(text: string): Table {
  const header: string[] = [];
  const rows = new Map<string, Row>();
  text.split("\n").forEach((content, i) => {
    const [first, ...cells] = content.trim().split(/\s+/);
    if (first === "" || first[0] === ">") return;
    if (content.includes("max.print"))
      throw invalid(i + 1, "R left some rows out. Save the matrix whole, as with write.csv.");
    const heads = header.length === 0 || (/^\s/.test(content) && !/^\[\d+,\]$/.test(first));
    if (heads) header.push(first, ...cells);
    else if (rows.has(first)) rows.get(first)?.cells.push(...cells);
    else rows.set(first, { line: i + 1, cells });
    checkSize(i + 1, 0, header.length * rows.size);
  });
  for (const { cells, line } of rows.values())
    if (cells.length !== header.length)
      throw invalid(
        line,
        `this row has ${counted(cells.length, "value")}, but there are ${counted(header.length, "column")}.`,
      );
  const named = (name: string) => name.replace(/^\[,(\d+)\]$/, "c$1").replace(/^\[(\d+),\]$/, "r$1");
  if (header[0] === "[,1]" && rows.has("[1,]"))
    return { delimiter: " ", rows: [...rows.values()], warnings: [], block: "numbers" };
  const body = Array.from(rows, ([name, { line, cells }]) => ({ line, cells: [named(name), ...cells] }));
  const top = { line: (body[0]?.line ?? 2) - 1, cells: ["", ...header.map(named)] };
  return { delimiter: " ", rows: [top, ...body], warnings: [] };
}

/** n, then the n² costs, broken into lines anyhow. */
export function readOrLibrary(text: string): Table {
  const rows: Row[] = [];
  let [size, count] = [0, 0];
  eachWord(text, 1, (word, line) => {
    if (size === 0) {
      size = /^\d+$/.test(word) ? Number(word) : 0;
      if (size === 0)
        throw invalid(line, `an OR-Library file starts with the number of rows, not with ${quote(word)}.`);
      return checkSize(line, 2 * size, size * size);
    }
    if (count === size * size) throw invalid(line, `the file goes on after its ${size} × ${size} costs.`);
    if (count++ % size === 0) rows.push({ line, cells: [] });
    rows[rows.length - 1].cells.push(word);
  });
  if (count < size * size)
    throw invalid(
      0,
      `the file announces ${size} × ${size} costs, but has only ${count}. It may be cut short.`,
    );
  return { delimiter: " ", rows: numbered(rows), warnings: [], block: "costs" };
}

/** Whether a table of spaced numbers is n and then n² costs, in lines that are neither its rows nor edges. */
export function isOrLibrary({ delimiter, rows }: Table): boolean {
  const size = Number(rows[0]?.cells.join(" "));
  if (delimiter !== " " || !(size > 2) || !(rows[1]?.cells.length > 4) || rows[1].cells.length === size)
    return false;
  return (
    rows.reduce((sum, { cells }) => sum + cells.length, -1) === size * size &&
    rows[1].cells.every(looksNumeric)
  );
}
