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

/**
 * How a round's cuts were found. The star graph has the user's nodes, then a centre for each triangle, then a root that
 * takes each node's unused degree. A triangle's edge stands for the one from the opposite corner to the centre.
 */
export interface CutSearch {
  /** Seven y(T, J) for each triangle, where bit i of J is the triangle's edge i. Then each node's unused degree, and x for each other edge. */
  columns: number[];
  /** For each node of the star graph, its parent in the Gomory–Hu tree of its component, or −1. */
  parents: number[];
  /** For each row added, the violated cut of the star graph that it comes from. */
  cuts: { nodes: number[]; edges: number[] }[];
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
  /** Absent if the point is whole, if there are more than 200 nodes and triangles, and in older traces. */
  search?: CutSearch;
}

export interface CuttingPlanesRun {
  method: "cutting-planes";
  triangles: number[][];
  rounds: CuttingRound[];
}
