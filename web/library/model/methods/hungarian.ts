// The trace of the Hungarian method. Its certificates are a dual without blossoms, whose node duals are the potentials,
// and a barrier whose T is a Hall set and whose S is that set's neighbours.

import type { Exact } from "../duals.ts";
import type { AlternatingPath, HallSet } from "./hopcroft-karp.ts";

/**
 * `potentials` go by node, and are those after the event; all begin at 0. The reduced cost of the edge uv is
 * w − p(u) − p(v) when minimising, and p(u) + p(v) − w when maximising. After the first event none is negative. An edge
 * whose reduced cost is 0 is a zero, and the zeros are the equality graph.
 */
export type HungarianEvent =
  /** Each row, or each column, takes the potential that gives it a zero. With a floor, no row goes past it. */
  | { kind: "reduce-rows" | "reduce-columns"; potentials: Exact[] }
  /** Each row in turn takes its first zero whose column is free. */
  | { kind: "match"; edges: number[] }
  /** A path of zeros from a free row to a free column is flipped. */
  | ({ kind: "augment" } & AlternatingPath)
  /**
   * There is no such path. `reached` are the rows and columns that alternating paths of zeros reach from the free rows
   * that do not rest, by the edges `forest`. `lines` are the other rows and the reached columns, and cover every zero.
   */
  | { kind: "cover"; lines: number[]; reached: number[]; forest: number[] }
  /**
   * The reduced costs fall by `delta` in the reached rows, and rise by it in the reached columns. It is that of the
   * smallest uncovered `edge`, or else the way that `row` has left to the floor.
   */
  | { kind: "shift"; delta: Exact; edge?: number; row?: number; potentials: Exact[] }
  /** For "size-then-weight": no edge is uncovered, so the matching is a largest one. From now on there is a floor. */
  | { kind: "floor"; floor: Exact }
  /** A path of zeros from a free row to a matched row at the floor is flipped, which frees that row. */
  | ({ kind: "swap" } & AlternatingPath)
  /** These free rows are at the floor, and stay unmatched. */
  | { kind: "rest"; rows: number[] }
  /** For "perfect": the sides differ in size, or no edge is uncovered. It is the last event. */
  | ({ kind: "hall" } & HallSet);

export interface HungarianRun {
  method: "hungarian";
  /** The floor is the potential at which a row may stay unmatched. For "weight" it is 0, and "perfect" has none. */
  goal: "perfect" | "weight" | "size-then-weight";
  /** The side that is reduced first, and from which the searches start. */
  rows: number[];
  columns: number[];
  /** Set if `rows` are the columns of the user's table, because those are fewer. */
  transposed: boolean;
  events: HungarianEvent[];
}
