// NIST's Matrix Market. A square matrix is a graph on its rows; any other joins rows to columns.
import { GraphBuilder } from "../builder.ts";
import { readWeight, readWhole } from "../numbers.ts";
import { offering } from "../readings.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import { addSquareMatrix, type Entry } from "../table/square.ts";
import { eachLine } from "../text.ts";
import type { Reader } from "../types.ts";

const BANNER =
  /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+([\w-]+)\s+(general|symmetric|skew-symmetric|hermitian)/i;

/** The cells of an array, by columns; of a symmetric one, only the lower triangle. */
function* arrayCells(
  rows: number,
  columns: number,
  symmetry: string,
): Generator<[number, number], undefined> {
  for (let column = 0; column < columns; column++) {
    const top = symmetry === "general" ? 0 : symmetry === "symmetric" ? column : column + 1;
    for (let row = top; row < rows; row++) yield [row, column];
  }
}

/** Stands for an entry that is infinite or not a number, which gives no edge. */
const ABSENT = "none";

function valueIn(word: string, line: number): string {
  if (/^[-+]?(?:inf|infinity|nan)$/i.test(word)) return ABSENT;
  // Fortran writes its exponents with a D.
  return String(readWeight(word.replace(/d(?=[-+]?\d)/i, "e"), line, "value"));
}

export const read: Reader = (text, options) => {
  const banner = BANNER.exec(text);
  if (!banner)
    throw invalid(1, 'expected a banner such as "%%MatrixMarket matrix coordinate real symmetric".');
  const [layout, field, symmetry] = banner.slice(1).map((word) => word.toLowerCase());
  if (field === "complex" || symmetry === "hermitian") throw invalid(1, "complex numbers cannot be weights.");
  const dense = layout === "array";
  const width = dense ? 1 : field === "pattern" ? 2 : 3;
  const entries: Entry[] = [];
  let size = undefined as { rows: number; columns: number; count: number; line: number } | undefined;
  let cells: ReturnType<typeof arrayCells>;

  function readSize(words: string[], line: number): void {
    const rows = readWhole(words[0], line, "the number of rows");
    const columns = readWhole(words[1], line, "the number of columns");
    if (rows !== columns && symmetry !== "general")
      throw invalid(line, `a ${symmetry} matrix must be square.`);
    const all =
      symmetry === "general" ? rows * columns : (rows * (rows + (symmetry === "symmetric" ? 1 : -1))) / 2;
    size = { rows, columns, line, count: dense ? all : readWhole(words[2], line, "the number of entries") };
    checkSize(line, rows === columns ? rows : rows + columns, size.count);
    cells = arrayCells(rows, columns, symmetry);
  }

  function index(word: string, line: number, what: string, count: number): number {
    const number = readWhole(word, line, `the ${what}`);
    if (number < 1 || number > count)
      throw invalid(line, `there is no ${what} ${number}: they run from 1 to ${count}.`);
    return number - 1;
  }

  eachLine(text, (content, line) => {
    if (content[0] === "%" || content[0] === "#") return;
    const words = content.split(/\s+/, 4);
    if (!size) return readSize(words, line);
    if (words.length !== width)
      throw invalid(
        line,
        `expected ${["a value", "a row and a column", "a row, a column and a value"][width - 1]}, found ${quote(content)}.`,
      );
    if (entries.length === size.count)
      throw invalid(line, `there are more entries than the ${size.count} that line ${size.line} announces.`);
    const cell = dense ? cells.next().value : undefined;
    const [row, column] = cell ?? [
      index(words[0], line, "row", size.rows),
      index(words[1], line, "column", size.columns),
    ];
    const value = width === 2 ? "" : valueIn(words[width - 1], line);
    entries.push({ row, column, line, value });
  });
  if (!size) throw invalid(0, "the line with the matrix's size is missing.");
  if (entries.length < size.count)
    throw invalid(
      size.line,
      `this announces ${size.count} entries, but the file ends after ${entries.length}.`,
    );

  const builder = new GraphBuilder(options);
  const twoSided = size.rows !== size.columns || options.twoSided;
  const isInner = ({ row, column }: Entry) => twoSided || row !== column;
  // A sparse matrix lists a 0 on purpose. So does a dense one that marks its missing edges otherwise.
  const zeros =
    options.zeros ?? (dense && !entries.some(({ value }) => value === ABSENT) ? "missing" : "edges");
  const zero = entries.find((entry) => entry.value === "0" && isInner(entry));
  if (zero && zeros === "missing" && !options.zeros) {
    const remark = warning("zeros-missing", zero.line, "each 0 was read as a missing edge.");
    builder.warnings.push(offering(remark, "For edges of weight 0, use", { zeros: "edges" }));
  }
  const present = entries.filter(
    (entry) =>
      entry.value !== ABSENT && (entry.value !== "0" || (zeros === "edges" && (!dense || isInner(entry)))),
  );
  if (twoSided) {
    for (let row = 1; row <= size.rows; row++) builder.side(`r${row}`, "row");
    for (let column = 1; column <= size.columns; column++) builder.side(`c${column}`, "column");
    for (const { row, column, line, value } of present) {
      builder.edge(`r${row + 1}`, `c${column + 1}`, line, [["weight", value]]);
      if (symmetry === "general" || row === column) continue;
      const mirrored = symmetry === "symmetric" || !value ? value : `-${value}`.replace("--", "");
      builder.edge(`r${column + 1}`, `c${row + 1}`, line, [["weight", mirrored]]);
    }
  } else {
    builder.numberNodes(1, size.rows);
    builder.directed = symmetry === "skew-symmetric";
    builder.undirected = symmetry === "symmetric";
    addSquareMatrix(builder, present, (v) => String(v + 1));
  }
  return [builder.finish("matrix-market")];
};
