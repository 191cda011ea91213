// The parts that certificates are made of.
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

/** A Tutte-Lovász barrier. For perfect matchings T is empty, and G − S has more than |S| odd components. */
export interface Barrier {
  type: "barrier";
  S: NodeId[];
  T: NodeId[];
}
