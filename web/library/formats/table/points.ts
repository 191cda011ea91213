// Rows that are points, in the plane or on the globe, joined by their distances.

import { counted } from "../../base/words.ts";
import { type Coordinates, MOST_POINTS } from "../../model/points.ts";
import type { Warning } from "../../model/result.ts";
import type { GraphDocument } from "../../model/schema.ts";
import { withAllPairs } from "../all-pairs.ts";
import { decimalMark, looksNumeric, type NumberStyle, toCellWeight, toId } from "../numbers.ts";
import { invalid, quote, tooLarge } from "../refusals.ts";
import type { GraphFile } from "../types.ts";
import { contentsOf, nameColumns, namesAnId, namesATotal, wordsOf } from "./contents.ts";
import { dataOf, rowNamesOf } from "./grid.ts";
import { MOST_TITLE_ROWS, namedEnds, namesAnAttribute, skippedTitle } from "./header.ts";
import type { Found, HeaderHint } from "./reading.ts";
import { type ColumnRole, type RowRole, type TableReading, withRole } from "./reading.ts";
import { type Row, type Table, widest } from "./rows.ts";
import { distinctNames, goalOf } from "./sides.ts";

const AXES = [
  {
    x: /^(?:(?:pos|position|coord|coordinate) )?x(?: ?(?:coord\w*|pos\w*|k?m|mm|cm|px))?$|^easting/,
    y: /^(?:(?:pos|position|coord|coordinate) )?y(?: ?(?:coord\w*|pos\w*|k?m|mm|cm|px))?$|^northing/,
  },
  {
    latitude: /\b(?:lat|latitude|latitud|breite(?:ngrad)?)\b/,
    longitude: /\b(?:lon|long|lng|longitude|longitud|länge(?:ngrad)?)\b/,
  },
];
/** More points than this have too many pairs to draw, so the graph only says that they are joined. */
const MOST_LISTED = 16;
/** The digits that the longest distance keeps, unless the precision is chosen. */
const DIGITS = 6;
/** About the distance between neighbours in the drawing. */
const SPACING = 90;

/** The two columns that a row names as coordinates. A row with two pairs of them describes edges. */
export function axesIn({ cells }: Row): [number, ColumnRole][] | undefined {
  if (cells.length > 1000) return undefined;
  const names = cells.map((cell) => wordsOf(cell));
  for (const axes of [AXES[1], AXES[0]]) {
    const found = Object.entries(axes).map(([role, pattern]) => ({
      role,
      at: withRole(
        names.map((name) => pattern.test(name)),
        true,
      ),
    }));
    if (found.every(({ at }) => at.length === 1))
      return found.map(({ role, at }) => [at[0], role as ColumnRole]);
  }
  return undefined;
}

/** Whether x and y may as well be two of the columns of a cost table, or the ends of edges. */
function xAndYAreNames(header: Row, body: Row[], named: boolean): boolean {
  const { cells } = header;
  const [x, y] = ["x", "y"].map((axis) => cells.findIndex((cell) => cell.toLowerCase() === axis));
  if (x < 0 || y < 0) return false;
  if (cells.some((cell) => /^[a-wz]$/i.test(cell)) || body.some((row) => row.cells[0] === cells[x]))
    return true;
  if (/^(?:worker|agent|person|employee|machine)s?$/i.test(cells[0])) return true;
  if (cells.join() === ",X,Y" && !looksNumeric(body[0]?.cells[0] ?? "")) return true;
  const whole = body.every((row) => /^\d+$/.test(row.cells[x] ?? "") && /^\d+$/.test(row.cells[y] ?? ""));
  return !named && (whole || cells.some(namesAnAttribute));
}

/** With `stated`, a table without such a header is taken for points too: its last two columns of numbers. */
export function findPoints({ rows: all }: Table, hint: HeaderHint, stated: boolean): Found | undefined {
  const tops = hint === false ? [] : all.slice(0, hint === "first" ? 1 : MOST_TITLE_ROWS);
  const headed = tops.findIndex(axesIn);
  if (headed < 0 && !stated) return undefined;
  const hasPoint = ({ cells }: Row) => cells.filter(looksNumeric).length > 1;
  const start = headed >= 0 ? headed + 1 : hint ? 1 : Math.max(0, all.findIndex(hasPoint));
  const body = all.slice(start);
  const at =
    headed >= 0 || hint || (hint === undefined && all[start - 1]?.cells.length >= widest(body))
      ? start - 1
      : -1;
  const header = all[at]?.cells ?? [];
  const contents = contentsOf(body);
  const numbers = withRole(contents, "numbers");
  const axes =
    (all[at] && axesIn(all[at])) ??
    numbers
      .slice(numbers.length > 2 ? 1 : 0)
      .slice(0, 2)
      .map((c, i): [number, ColumnRole] => [c, i ? "y" : "x"]);
  const free = (c: number) => axes.every(([axis]) => axis !== c);
  const id = numbers.filter((c) => free(c) && (c === 0 || namesAnId(header[c]))).slice(-1);
  const words = nameColumns(header, contents, free);
  const named = words.length > 0 ? words : id;
  const numeric = axes.every(([c]) => contents[c] === "numbers");
  if (!stated && (!numeric || namedEnds(all[at]) || xAndYAreNames(all[at], body, named.length > 0)))
    return undefined;
  const columns = Array.from(
    { length: Math.max(header.length, contents.length) },
    (_, c): ColumnRole => (named.includes(c) ? "names" : "skip"),
  );
  for (const [c, role] of axes) columns[c] = role;
  const units = (row: Row, r: number) => r === start && at >= 0 && !row.cells.some((cell) => /\d/.test(cell));
  const rows = all.map(
    (row, r): RowRole =>
      r === at
        ? "header"
        : r < start || units(row, r) || (r === all.length - 1 && namesATotal(row.cells[named[0]]))
          ? "skip"
          : "data",
  );
  return { rows, columns, warnings: skippedTitle(all.slice(0, at < 0 ? start : at)) };
}

function readCoordinates(
  data: Row[],
  axes: number[],
  globe: boolean,
  style: NumberStyle,
  warnings: Warning[],
) {
  const hemisphere = /^(.*?)\s*°?\s*([NSEW]?)$/;
  const parts = data.flatMap(({ cells }) =>
    axes.map((c) => (globe && hemisphere.exec((cells[c] ?? "").slice(0, 100))) || ["", cells[c] ?? "", ""]),
  );
  const mark = decimalMark(
    parts.map(([, text]) => text),
    (i) => data[i >> 1].line,
    style,
    warnings,
  );
  return data.map(({ line }, r) => {
    const point = [0, 1].map((axis) => {
      const [, text, side] = parts[2 * r + axis];
      const name = (globe ? ["latitude", "longitude"] : ["x", "y"])[axis];
      const value = Number(toCellWeight(text, mark, line)) * (/[SW]/.test(side) ? -1 : 1);
      if (!(Math.abs(value) < 1e100))
        throw invalid(
          line,
          text ? `the ${name}, ${quote(text)}, is not a decimal number.` : `the ${name} is missing.`,
        );
      const most = axis ? 360 : 90;
      if (globe && Math.abs(value) > most)
        throw invalid(
          line,
          `the ${name} ${quote(text)} is not between -${most} and ${most} degrees. The two columns may be swapped.`,
        );
      return value;
    });
    return point as Coordinates;
  });
}

/** A flat map that keeps shapes true at the points' middle latitude, and is cut where they leave the widest gap. */
function projected(points: Coordinates[]): Coordinates[] {
  const east = (degrees: number) => ((degrees % 360) + 360) % 360;
  const sorted = points.map(([, longitude]) => east(longitude)).sort((a, b) => a - b);
  const gaps = sorted.map((longitude, i) => east(longitude - (sorted.at(i - 1) ?? 0)));
  const cut = sorted[gaps.indexOf(Math.max(...gaps))];
  const middle = points.reduce((sum, [latitude]) => sum + latitude, 0) / points.length;
  const squeeze = Math.cos((middle * Math.PI) / 180);
  return points.map(([latitude, longitude]) => [east(east(longitude) - cut) * squeeze, latitude]);
}

function extentOf(points: Coordinates[]) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  return { left, top, size: Math.max(Math.max(...xs) - left, top - Math.min(...ys)) || 1 };
}

/** Fills in the reading's precision, if none was chosen. */
export function readPoints(table: Table, reading: TableReading, style: NumberStyle): GraphFile {
  const data = dataOf(table, reading);
  const globe = reading.columns.includes("latitude") || reading.columns.includes("longitude");
  const axes = (globe ? (["latitude", "longitude"] as const) : (["x", "y"] as const)).map((role) =>
    reading.columns.indexOf(role),
  );
  if (axes.includes(-1) || data.length === 0)
    throw invalid(
      0,
      "points need rows with x and y, or with latitude and longitude, each in a column of its own.",
    );
  if (data.length > MOST_POINTS)
    throw tooLarge(
      0,
      `the table has ${counted(data.length, "point")}; the limit is ${MOST_POINTS.toLocaleString("en-US")}.`,
    );
  const warnings: Warning[] = [];
  const points = readCoordinates(data, axes, globe, style, warnings);
  const names = distinctNames(rowNamesOf(data, reading) ?? data.map((_, r) => String(r + 1)), data, warnings);
  const flat = globe ? projected(points) : points;
  const { left, top, size } = extentOf(flat);
  reading.precision ??= globe ? 3 : Math.min(15, Math.max(0, DIGITS - 1 - Math.floor(Math.log10(size))));
  const drawn = (length: number) =>
    Math.round((length / size) * SPACING * Math.sqrt(16 + points.length) * 10) / 10;
  const graph: GraphDocument = {
    distances: { metric: globe ? "great-circle" : "euclidean", decimals: reading.precision },
    nodes: names.map((name, v) => ({
      id: toId(name),
      at: points[v],
      x: drawn(flat[v][0] - left),
      y: drawn(top - flat[v][1]),
    })),
    edges: [],
  };
  return {
    format: "points",
    graph: points.length > MOST_LISTED ? graph : withAllPairs(graph),
    problem: { kind: "matching", ...goalOf(reading) },
    warnings,
  };
}
