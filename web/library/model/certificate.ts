// Certificates as users see them. docs/certificates.md says what each proves and how it is checked.

import type { BicliqueCertificate } from "../methods/biclique-shrinking/solving.ts";
import type { BranchingCertificate } from "../methods/branch-and-bound/solving.ts";
import type { CuttingPlanesCertificate } from "../methods/cutting-planes/solving.ts";
import type { HalfEdgesCertificate } from "../methods/half-edges/solving.ts";
import type { NodeId } from "./schema.ts";

/** An exact number. Results hold plain decimals; `verify` also reads JSON numbers and fractions such as "1/3". */
export type Exact = string;

/**
 * A blossom (S, I, W, z). It inherits what its descendants list, so nesting costs no space. Blossoms in different
 * trees may overlap.
 */
export interface Blossom {
  /** The index of the blossom just around this one. */
  parent?: number;
  /** The nodes of S that are in no child. */
  nodes: NodeId[];
  /** z, at least 0. */
  dual: Exact;
  /** Edges of I. They leave this blossom, and count for each ancestor that they leave too. */
  edges?: number[];
  /** W: nodes that are counted at their lower degree bound, here and in every ancestor. */
  lowNodes?: NodeId[];
}

/**
 * When maximising, an edge is paid for if y(u) + y(v) + Σz ≥ w, over the blossoms that hold it inside or in I. When
 * minimising, if y(u) + y(v) − Σz ≤ w. A node that is left out has dual 0.
 */
export interface Dual {
  nodeDuals: { node: NodeId; dual: Exact }[];
  blossoms: Blossom[];
}

export interface DualCertificate extends Dual {
  type: "dual";
  /**
   * With `maxCardinalityFirst`: `size` bounds the number of edges, and the main dual is for weights that are all
   * better by `bonus` (greater when maximising, smaller when minimising).
   */
  size?: Dual;
  bonus?: Exact;
}

/** Every edge has an end in `nodes` or lies within one of `oddSets`. */
export interface OddSetCover {
  type: "odd-set-cover";
  nodes: NodeId[];
  oddSets: NodeId[][];
}

/** A Tutte-Lovász barrier. For perfect matchings T is empty, and G − S has more than |S| odd components. */
export interface Barrier {
  type: "barrier";
  S: NodeId[];
  T: NodeId[];
}

/** A part of the generalised shortest-path tree: one node, a cycle of parts, or the root, which comes last. */
export interface PathTreePart {
  node?: NodeId;
  parent?: number;
  dual: Exact;
  /** The edge by which the way to the source leaves this part; absent if it holds the source. */
  exit?: number;
  /** Within a cycle: the next part, and the edge that leads to it. */
  next?: number;
  nextEdge?: number;
}

export interface PathTree {
  type: "path-tree";
  parts: PathTreePart[];
}

export interface NegativeCycle {
  type: "negative-cycle";
  edges: number[];
}

/**
 * Duals on the split network, whose nodes 2i and 2i + 1 are the way into and out of node i. `lowerBounds` proves
 * that no flow exists, `amount` that none is greater, `cost` that none of that amount is cheaper.
 */
export interface FlowCertificate {
  type: "flow";
  lowerBounds?: Dual;
  /** Either this or `cut` bounds the amount. */
  amount?: Dual;
  /** Where every edge is directed: the nodes on the source's side of a minimum cut, and those that it cuts through. */
  cut?: { sourceSide: NodeId[]; cutNodes?: NodeId[] };
  cost?: Dual;
}

/** A feasible flow, and a direction in which it improves without end. */
export interface FlowRay {
  type: "ray";
  start: { index: number; count: number }[];
  direction: { index: number; count: number }[];
}

export type Certificate =
  | DualCertificate
  | OddSetCover
  | Barrier
  | PathTree
  | NegativeCycle
  | FlowCertificate
  | FlowRay
  | BicliqueCertificate
  | HalfEdgesCertificate
  | CuttingPlanesCertificate
  | BranchingCertificate;
