// A function sampled on a grid, and the line on which it is zero (marching squares).
import type { Point } from "../model/frame.ts";
import { type Box, between, heightOf, segmentDistance, widthOf } from "./geometry.ts";

export class Grid {
  readonly columns: number;
  readonly rows: number;
  readonly box: Box;
  readonly cell: number;

  constructor(box: Box, cell: number) {
    // Grids with the same cell have the same sample points.
    this.box = { ...box, left: Math.floor(box.left / cell) * cell, top: Math.floor(box.top / cell) * cell };
    this.cell = cell;
    this.columns = Math.ceil(widthOf(this.box) / cell) + 1;
    this.rows = Math.ceil(heightOf(this.box) / cell) + 1;
  }

  filled(value: number): Float32Array {
    return new Float32Array(this.columns * this.rows).fill(value);
  }

  /** Lowers each value within `box` to `at(x, y)`, where that is less. */
  lower(values: Float32Array, box: Box, at: (x: number, y: number) => number): void {
    const { cell, columns, rows } = this;
    const { left, top } = this.box;
    const first = Math.max(0, Math.ceil((box.left - left) / cell));
    const last = Math.min(columns - 1, (box.right - left) / cell);
    const bottom = Math.min(rows - 1, (box.bottom - top) / cell);
    for (let row = Math.max(0, Math.ceil((box.top - top) / cell)); row <= bottom; row++) {
      for (let column = first; column <= last; column++) {
        const value = at(left + column * cell, top + row * cell);
        if (value < values[row * columns + column]) values[row * columns + column] = value;
      }
    }
  }

  /** Lowers the values within `reach` of a segment to their distance from it, plus `extra`. */
  lowerNear(values: Float32Array, a: Point, b: Point, reach: number, extra: number): void {
    const { cell, columns, rows } = this;
    const [ax, ay, dx, dy] = [a.x - this.box.left, a.y - this.box.top, b.x - a.x, b.y - a.y];
    const scale = 1 / (dx * dx + dy * dy || 1);
    const first = Math.max(0, Math.ceil((ax + Math.min(0, dx) - reach) / cell));
    const last = Math.min(columns - 1, (ax + Math.max(0, dx) + reach) / cell);
    const bottom = Math.min(rows - 1, (ay + Math.max(0, dy) + reach) / cell);
    for (let row = Math.max(0, Math.ceil((ay + Math.min(0, dy) - reach) / cell)); row <= bottom; row++) {
      const y = row * cell - ay;
      for (let column = first; column <= last; column++) {
        const x = column * cell - ax;
        const t = Math.min(1, Math.max(0, (x * dx + y * dy) * scale));
        const value = Math.sqrt((x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy)) + extra;
        if (value < values[row * columns + column]) values[row * columns + column] = value;
      }
    }
  }

  /** Lowers values to those of a grid with the same cell that lies within this one. */
  lowerTo(values: Float32Array, inner: Grid, others: Float32Array): void {
    const right = Math.round((inner.box.left - this.box.left) / this.cell);
    const down = Math.round((inner.box.top - this.box.top) / this.cell);
    for (let row = 0; row < inner.rows; row++) {
      const start = (row + down) * this.columns + right;
      for (let column = 0; column < inner.columns; column++)
        values[start + column] = Math.min(values[start + column], others[row * inner.columns + column]);
    }
  }

  /** The rings around the negative values, which must not touch the border. */
  contour(values: Float32Array): Point[][] {
    const { columns, rows } = this;
    // The side from sample i to the right is 2i, and the one downwards 2i + 1.
    const next = new Map<number, number>();
    for (let row = 0; row + 1 < rows; row++) {
      for (let i = row * columns; i + 1 < (row + 1) * columns; i++) {
        const a = values[i] < 0;
        const b = values[i + 1] < 0;
        const c = values[i + 1 + columns] < 0;
        const d = values[i + columns] < 0;
        if (a === b && b === c && c === d) continue;
        const inside = [a, b, c, d];
        const sides = [2 * i, 2 * i + 3, 2 * (i + columns), 2 * i + 1];
        for (let from = 0; from < 4; from++) {
          if (!inside[from] || inside[(from + 1) % 4]) continue;
          let to = (from + 1) % 4;
          while (!inside[(to + 1) % 4]) to = (to + 1) % 4;
          next.set(sides[from], sides[to]);
        }
      }
    }
    const rings: Point[][] = [];
    for (const start of next.keys()) {
      const ring: Point[] = [];
      for (let at: number | undefined = start; at !== undefined && next.has(at); ) {
        ring.push(this.#crossing(values, at));
        const after = next.get(at);
        next.delete(at);
        at = after;
      }
      rings.push(simplified(ring));
    }
    return rings;
  }

  #crossing(values: Float32Array, side: number): Point {
    const at = (i: number) => ({
      x: this.box.left + (i % this.columns) * this.cell,
      y: this.box.top + Math.floor(i / this.columns) * this.cell,
    });
    const from = side >> 1;
    const to = from + (side & 1 ? this.columns : 1);
    return between(at(from), at(to), values[from] / (values[from] - values[to]));
  }
}

/** Drops the points of straight stretches. */
function simplified(ring: Point[]): Point[] {
  const kept = [ring[0]];
  let from = 0;
  for (let to = 2; to < ring.length; to++) {
    const strays = (i: number) => segmentDistance(ring[i].x, ring[i].y, ring[from], ring[to]) > 0.08;
    if (strays(to - 1) || strays((from + to) >> 1)) {
      from = to - 1;
      kept.push(ring[from]);
    }
  }
  kept.push(ring[ring.length - 1]);
  return kept;
}
