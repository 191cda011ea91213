// The rows or the columns of the table in pixels. The names stay in sight, and only the lines near the view exist.
import { range } from "../../library/base/collections.ts";
import { MARGINS } from "./sheet.ts";

/** Lines on each side of the view that are there already when scrolling reaches them. */
const SPARE = 3;

export class Axis {
  constructor(
    private readonly count: number,
    private readonly sizes: { name: number; bound: number; pair: number },
  ) {}

  start(line: number): number {
    const { name, bound, pair } = this.sizes;
    return line === 0 ? 0 : name + (Math.min(line, MARGINS) - 1) * bound + Math.max(0, line - MARGINS) * pair;
  }

  size(line: number): number {
    return this.start(line + 1) - this.start(line);
  }

  get length(): number {
    return this.start(this.count);
  }

  /** How many lines a view has room for. */
  page(room: number): number {
    return Math.max(1, Math.floor((room - this.sizes.name) / this.sizes.pair));
  }

  /** The lines to draw, in order. That of the cursor is always among them, because it may have the focus. */
  lines(scroll: number, room: number, cursor: number): number[] {
    const first =
      MARGINS + Math.floor((scroll + this.sizes.name - this.start(MARGINS)) / this.sizes.pair) - SPARE;
    const near = range(this.page(room) + 2 * SPARE + 2).map((i) => first + i);
    return [...new Set([0, cursor, ...near])]
      .filter((line) => line >= 0 && line < this.count)
      .sort((a, b) => a - b);
  }

  /** The nearest scroll position at which a line is in sight. */
  revealing(line: number, scroll: number, room: number): number {
    if (line === 0) return scroll;
    return Math.min(Math.max(scroll, this.start(line + 1) - room), this.start(line) - this.sizes.name);
  }
}
