// The numbers of a problem, exactly, for proofs and exercises.
import type { Rational } from "../base/rational.ts";

export interface Terms {
  low: number[];
  high: number[];
  /** `Infinity` if unbounded. */
  capacity: number[];
  /** -1 if the problem minimises. */
  sense: 1 | -1;
  /** Whether weights count, and not just edges. */
  weighted: boolean;
  /** As the user gave it; 1 where only edges are counted. */
  weight(edge: number): Rational;
  /** For a flow: the price of each further unit, if the edge lists them. */
  costs?(edge: number): Rational[];
}
