import type { CoreProblem, Integers } from "../../../wasm/runtime/protocol.ts";
import type { Warning } from "./result.ts";
import type { NodeId, ProblemDocument } from "./schema.ts";

/** A checked problem with its nodes numbered: those listed first, then the rest as edges name them. */
export interface Model {
  document: ProblemDocument;
  ids: NodeId[];
  /** The number of a node, or -1. `1` and `"1"` are the same node. */
  indexOf(id: unknown): number;
  source: Int32Array;
  target: Int32Array;
  /**
   * The core counts in units of 10^exponent. `sense` is -1 where the core maximises the negated weights. For
   * objectives that ignore weights, every weight in the core is 1 and the exponent is 0.
   */
  exponent: number;
  sense: 1 | -1;
  /** The weights as the core sees them. */
  weight: Integers;
  /** `Infinity` for "unbounded". */
  capacity: Float64Array;
  /** Degree bounds; empty for paths and flows. */
  low: Float64Array;
  high: Float64Array;
  warnings: Warning[];
  core: CoreProblem;
}
