// The certificate and the trace of cutting planes. docs/methods/cutting-planes.md says what they prove.

import type { Exact } from "../duals.ts";
import type { NodeId } from "../schema.ts";

/** Prices for the degrees and the cuts. docs/methods/cutting-planes.md gives the bound that follows from them. */
export interface CuttingPlanesCertificate {
  type: "cutting-planes";
  /** The forbidden triangles, each as three edge indices. */
  triangles: number[][];
  /** π. A node that is left out has dual 0. */
  nodeDuals: { node: NodeId; dual: Exact }[];
  /** Sets S, with edges F that leave them such that b(S) + |F| is odd, and λ ≥ 0. */
  cuts: { nodes: NodeId[]; edges: number[]; dual: Exact }[];
}

/** One solve of the linear program. Its numbers are the LP solver's, to six places, and prove nothing. */
export interface CuttingRound {
  /** Absent if the program has no point. `value` is by the weights as given; `edges` are those with x > 0. */
  point?: { value: number; edges: number[]; x: number[] };
  /** Whether tiny amounts were added to the weights to break ties. */
  perturbed: boolean;
  /** The rows added. `side` is a row's left side at the point, which ought to be at least 1. */
  cuts: { nodes: number[]; edges: number[]; side: number }[];
  /** Where no row is violated and the point is fractional: the edge that is rounded. */
  fixed?: { edge: number; used: boolean };
}

export interface CuttingPlanesRun {
  method: "cutting-planes";
  triangles: number[][];
  rounds: CuttingRound[];
}
