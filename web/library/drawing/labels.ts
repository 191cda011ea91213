// Finds room for labels. Each takes the least crowded of its candidate places, and none if all are taken.
import type { Point } from "../model/frame.ts";
import { type Box, boxAt, corners, distance, inBox, offset } from "./geometry.ts";

const CELL = 3;
const TILE = 64;
const TAKEN = 255;
const OUT_OF_BOUNDS = 60;
const ELBOW_ROOM = 6;

/** A label's centre. With `away`, the direction from what it names, it also likes to be clear of everything else. */
export interface Place extends Point {
  away?: Point;
}

/** A sparse picture of what has been drawn: cells are taken by nodes and labels, or crossed by lines. */
export class LabelPlacer {
  readonly #tiles = new Map<number, Uint8Array>();
  #lastKey = Number.NaN;
  #lastTile: Uint8Array = new Uint8Array(0);

  readonly #bounds: Box;

  constructor(bounds: Box) {
    this.#bounds = bounds;
  }

  #tile(column: number, row: number): Uint8Array {
    const key = ((column >> 6) << 15) + (row >> 6);
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastTile = this.#tiles.get(key) ?? new Uint8Array(TILE * TILE);
      this.#tiles.set(key, this.#lastTile);
    }
    return this.#lastTile;
  }

  /** Makes a line costly to cover. */
  cross(line: readonly Point[], cost: number): void {
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [line[i - 1], line[i]];
      const steps = Math.min(500, Math.ceil(distance(a, b) / CELL));
      for (let k = 0; k < steps; k++) {
        const column = Math.floor((a.x + ((b.x - a.x) * k) / steps) / CELL);
        const row = Math.floor((a.y + ((b.y - a.y) * k) / steps) / CELL);
        const tile = this.#tile(column, row);
        const at = (row & 63) * TILE + (column & 63);
        if (tile[at] < cost) tile[at] = cost;
      }
    }
  }

  take(box: Box): void {
    for (let row = Math.floor(box.top / CELL); row * CELL < box.bottom; row++) {
      for (let column = Math.floor(box.left / CELL); column * CELL < box.right; column++)
        this.#tile(column, row)[(row & 63) * TILE + (column & 63)] = TAKEN;
    }
  }

  /** What is drawn within a box, with `taken` for each cell of a node or label. It stops counting at `limit`. */
  #cost(box: Box, taken: number, limit: number): number {
    let cost = 0;
    for (let row = Math.floor(box.top / CELL); row * CELL < box.bottom && cost < limit; row++) {
      for (let column = Math.floor(box.left / CELL); column * CELL < box.right; column++) {
        const value = this.#tile(column, row)[(row & 63) * TILE + (column & 63)];
        cost += value === TAKEN ? taken : value;
      }
    }
    return cost;
  }

  /** `candidate(i)` is the i-th best centre, and each place further down the list costs `reluctance`. */
  place(
    width: number,
    height: number,
    count: number,
    candidate: (index: number) => Place,
    reluctance = 1,
  ): Point | undefined {
    let best: Point | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < count && i * reluctance < least; i++) {
      const { x, y, away } = candidate(i);
      const box = boxAt({ x, y }, width, height);
      let cost =
        i * reluctance + (corners(box).every((corner) => inBox(this.#bounds, corner)) ? 0 : OUT_OF_BOUNDS);
      cost += this.#cost(box, Number.POSITIVE_INFINITY, least);
      if (away && cost < least) {
        const around = boxAt(
          offset({ x, y }, away, 1.4 * ELBOW_ROOM),
          width + 2 * ELBOW_ROOM,
          height + 2 * ELBOW_ROOM,
        );
        cost += this.#cost(around, 3, 4 * (least - cost)) / 4;
      }
      if (cost < least) [best, least] = [{ x, y }, cost];
    }
    if (best) this.take(boxAt(best, width, height));
    return best;
  }
}
