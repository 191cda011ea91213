// The certificate and the trace of the half-edge method. docs/methods/half-edges.md says what they prove.

import type { Dual } from "../duals.ts";
import type { NodeId } from "../schema.ts";
import type { BlossomRun } from "./blossom.ts";

/** `nodes` go round the cycle. A double triangle is a, c, b, d with the diagonal cd, and a `k4` a whole component. */
export interface Gadget<Node = NodeId> {
  kind: "triangle" | "square" | "double-triangle" | "k4";
  nodes: Node[];
}

export interface HalfEdgesCertificate {
  type: "half-edges";
  gadgets: Gadget[];
  /** For the gadget graph, whose nodes are numbers: the user's nodes in order, then those of each gadget. */
  dual: Dual;
}

/** Nodes and edges are numbers into the user's graph, but for those of `engine` and `gadgetSolution`. */
export interface HalfEdgesRun {
  method: "half-edges";
  gadgets: Gadget<number>[];
  /** The forbidden cycles that get no gadget, by their edges, each with the cycle that offers a way out of it. */
  spared: { cycle: number[]; witness: number[] }[];
  /** The run on the gadget graph, in which every weight is doubled, and the edges that it chose. */
  engine: BlossomRun;
  gadgetSolution: number[];
  /** The 2-matching that is read from them. */
  recovered: number[];
  /** The clean-up: each exchange opens the cycle `spared[index]`. */
  exchanges: { index: number; removed: number[]; added: number[] }[];
}
