// The table of an assignment as it is worked by hand: names above and to the left, potentials below and to the right.
import type { MatrixMargins, MatrixPicture, Point } from "../model/frame.ts";
import { boxAt } from "./geometry.ts";
import type { Picture, Spot } from "./pictures.ts";
import {
  type Ink,
  linePath,
  type Paint,
  ringsPath,
  type Shape,
  shortened,
  TEXT,
  textWidth,
} from "./shapes.ts";

const DIGITS = 14;
const HEIGHT = 30;
/** Three digits fit, so that the table keeps its size from step to step. */
const NARROWEST = 38;
/** Names that would make a column wider than this stand on two levels. */
const WIDEST_NAME = 58;
const LINE = 15;

const widest = (texts: (string | undefined)[], size: number) =>
  Math.max(0, ...texts.map((text = "") => textWidth(text, size)));

export function tableauPicture(
  { title, cells, ...names }: MatrixPicture,
  { rows, columns, path = [] }: MatrixMargins,
): Picture {
  const [rowNames, columnNames] = [names.rows, names.columns].map((all) =>
    all.map((name) => shortened(name, 14)),
  );
  const numbers = [...cells.map(({ text }) => text), ...[...rows, ...columns].map(({ value }) => value)];
  const nameWidth = widest(columnNames, TEXT) + 4;
  const levels = nameWidth > WIDEST_NAME && columns.length > 1 ? 2 : 1;
  const width = Math.max(NARROWEST, widest(numbers, DIGITS) + 10, nameWidth / levels);
  const left = Math.max(widest(rowNames, TEXT) + 10, (nameWidth - width) / 2);
  const top = levels * LINE + 6;
  const [m, n] = [rows.length, columns.length];

  function draw(corner: Point) {
    const at = (row: number, column: number) => ({
      x: corner.x + left + (column + 0.5) * width,
      y: corner.y + top + (row + 0.5) * HEIGHT,
    });
    const [shapes, texts, spots]: [Shape[], Shape[], Spot[]] = [[], [], []];
    const write = (key: string, place: Point, text: string, fill: Ink, size = DIGITS, more = {}) =>
      texts.push({ key, kind: "text", ...place, text, size, fill, ...more });
    const stroke = (key: string, part: string, d: string, paint: Paint) =>
      shapes.push({ key, part, kind: "path", d, ...paint });
    const frame = (key: string, part: string, place: Point, paint: Paint) =>
      shapes.push({ key, part, kind: "box", box: boxAt(place, width - 8, HEIGHT - 6), r: 4, ...paint });

    const grid = [
      ...rows.map((_, i) => [at(i - 0.5, -0.5), at(i - 0.5, n - 0.5)]),
      ...columns.map((_, j) => [at(-0.5, j - 0.5), at(m - 0.5, j - 0.5)]),
    ];
    stroke("mg", "matrix", grid.map(linePath).join(""), { stroke: "line", width: 0.5, opacity: 0.6 });
    const border = [at(-0.5, -0.5), at(-0.5, n - 0.5), at(m - 0.5, n - 0.5), at(m - 0.5, -0.5)];
    stroke("m", "matrix", ringsPath([border]), { stroke: "soft", width: 1.2 });

    for (const [letter, margins] of [
      ["r", rows],
      ["c", columns],
    ] as const) {
      const isRow = letter === "r";
      const length = isRow ? n : m;
      margins.forEach(({ node, value, covered, lit }, i) => {
        const along = (k: number) => (isRow ? at(i, k) : at(k, i));
        const name = (isRow ? rowNames : columnNames)[i];
        const head = isRow
          ? { x: corner.x + left - 7 - textWidth(name, TEXT) / 2, y: along(0).y }
          : { x: along(0).x, y: corner.y + top - 11 - LINE * (i % levels) };
        write(`m${letter}${i}`, head, name, "ink", TEXT);
        if (lit) frame(`m${letter}${i}l`, "highlight", along(length), { fill: "focus", tint: 0.45 });
        if (value)
          write(`m${letter}${i}p`, along(length), value, lit ? "ink" : "dual", DIGITS, {
            part: "dual",
            italic: true,
          });
        spots.push({ box: boxAt(along(length), width - 8, HEIGHT - 6), node, highlight: { nodes: [node] } });
        const [across, down] = isRow ? [left - 4, HEIGHT - 2] : [width - 2, LINE + 6];
        const middle = isRow ? { x: corner.x + left / 2 - 2, y: head.y } : head;
        spots.push({ box: boxAt(middle, across, down), node, highlight: { nodes: [node] } });
        if (!covered) return;
        // The line is thin and unbroken, since a piece of it before an entry would read as a minus sign.
        const line = linePath([along(-0.6), along(length - 0.4)]);
        const pen = { stroke: "blossom", cap: "butt" } as const;
        stroke(`m${letter}${i}b`, "cover", line, { ...pen, width: 20, opacity: 0.16 });
        stroke(`m${letter}${i}k`, "cover", line, { ...pen, width: 1.6, opacity: 0.55 });
      });
    }
    if (path.length > 1) {
      const d = linePath(path.map(({ row, column }) => at(row, column)));
      stroke("mp", "highlight", d, { stroke: "focus", width: 10, opacity: 0.55 });
    }

    const filled = new Set<number>();
    for (const { row, column, edge, text = "", tone, zero } of cells) {
      const [key, place] = [`m${row}/${column}`, at(row, column)];
      const struck = rows[row].covered || columns[column].covered;
      filled.add(row * n + column);
      if (tone === "chosen")
        frame(`${key}f`, "cell chosen", place, { stroke: tone, width: 2.4, fill: tone, tint: 0.14 });
      else if (tone)
        frame(`${key}f`, `cell ${tone}`, place, {
          stroke: "ink",
          width: 1.2,
          dash: [3, 3],
          fill: tone,
          tint: 0.55,
        });
      write(key, place, text, tone === "chosen" ? tone : zero || tone || struck ? "ink" : "soft", DIGITS, {
        bold: Boolean(zero || tone),
      });
      spots.push({ box: boxAt(place, width - 2, HEIGHT - 2), edge, highlight: { edges: [edge ?? -1] } });
    }
    for (let k = 0; k < m * n; k++)
      if (!filled.has(k)) write(`m-${k}`, at(Math.floor(k / n), k % n), "–", "soft");
    if (rows.some(({ value }) => value)) {
      write("mpr", { x: at(0, n).x, y: corner.y + top - 11 }, levels > 1 && n % 2 ? "" : "p", "dual", TEXT, {
        part: "dual",
        italic: true,
      });
      write("mpc", { x: corner.x + left - 11, y: at(m, 0).y }, "p", "dual", TEXT, {
        part: "dual",
        italic: true,
      });
    }
    return { shapes: [...shapes, ...texts], spots };
  }
  return { title, width: left + (n + 1) * width, height: top + (m + 1) * HEIGHT, draw };
}
