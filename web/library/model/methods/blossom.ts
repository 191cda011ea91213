// The trace of the blossom engine. Nodes and edges are numbers into the run's own graph, whose weight is maximised.
import type { Exact } from "../duals.ts";

/** The graph that an engine ran on: the user's, or one reduced from it. */
export interface RunGraph {
  purpose:
    | "solve"
    | "size"
    | "gadget"
    | "distances"
    | "cycle"
    | "lower-bounds"
    | "ray"
    | "amount"
    | "cost"
    | "join";
  /** Whether it has the user's nodes and edges, in their order. */
  original: boolean;
  /** `origin` is the user's node or edge that this one stands for. */
  nodes: { low: number; high: number; origin?: number }[];
  /** The weights are negated if the user minimises, and all 0 in a search for a largest matching. */
  edges: { source: number; target: number; weight: Exact; capacity: number | "unbounded"; origin?: number }[];
}

/**
 * One unit more or less on an edge. A node with low < high also has a slack edge of weight 0 to the ground, which
 * takes up high − degree; a move on it has no `edge`, and null for the ground.
 */
export interface Move {
  edge?: number;
  from: number | null;
  to: number | null;
  change: 1 | -1;
}

/** Blossom ids count up from 0 and are never reused within a run. */
export type Part = { node: number } | { blossom: number };

/** Puts a maximal part into the tree of `root`. `toParent` starts in the part; a root has none. */
export interface Labelling {
  part: Part;
  label: "outer" | "inner";
  root: number;
  toParent?: Move;
}

/**
 * A blossom's base node and base move η, which starts there; a blossom around a deficient node has none. It is light
 * if η decreases and heavy if η increases. I(B) is the full edges that leave it other than η, and η if it is heavy.
 */
export interface Base {
  blossom: number;
  node: number;
  move?: Move;
}

/**
 * The first event of one kind that a dual change would bring: an edge to an unlabelled part gets tight (`grow`), or
 * one between labelled parts (`meet`), an inner blossom's z reaches 0 (`expand`), or a slack edge gets tight (`ground`;
 * in a matching, an outer node's y reaches 0).
 */
export interface Candidate {
  kind: "grow" | "meet" | "expand" | "ground";
  delta: Exact;
  move?: Move;
  blossom?: number;
}

export type BlossomEvent =
  /** Deficient nodes become the roots of trees. */
  | { type: "plant"; labels: Labelling[] }
  /** `move` leads from a labelled part to the one that it labels. */
  | { type: "grow"; move: Move; labels: Labelling[] }
  /**
   * `move` closes a cycle. `children` start at the base child, and `cycle[i]` leads from child i to the next. The
   * children lose their labels, and the new blossom has z = 0.
   */
  | {
      type: "shrink";
      move: Move;
      blossom: number;
      children: Part[];
      cycle: Move[];
      labels: Labelling[];
      bases: Base[];
    }
  /**
   * Each move of `trail`, in order and through the blossoms on the way, is applied `amount` times. `move` is the one
   * that completed it. The trees of the `released` roots lose their labels; blossoms stay.
   */
  | { type: "augment"; move: Move; trail: Move[]; amount: number; released: number[]; bases: Base[] }
  /**
   * By the winner's delta: y falls at nodes of outer parts and rises at those of inner parts, while z rises by twice
   * as much at outer maximal blossoms and falls at inner ones.
   */
  | { type: "dual-change"; delta: Exact; candidates: Candidate[]; winner: number }
  /** A blossom with z = 0 dissolves. Children that `labels` does not name are unlabelled. */
  | { type: "expand"; blossom: number; labels: Labelling[] }
  /** An inner blossom with z = 0 is entered at its base in such a way that it stays whole and turns outer. */
  | { type: "turn-outer"; blossom: number; labels: Labelling[]; bases: Base[] }
  /**
   * The search ends. In a weighted matching, the free nodes have reached y = 0 and take their slack edges as `moves`.
   * If a root is still deficient after that, no event is left and the labels show a barrier.
   */
  | { type: "stop"; moves: Move[]; bases: Base[] }
  /**
   * In a run for `distances`: once the factor is optimal, the degree of the probe node rises from 0 to 1. The search from
   * it then prices every node it reaches, and stops with no event left; its labels are then no barrier.
   */
  | { type: "demand"; node: number };

export interface BlossomRun {
  method: "blossom";
  graph: RunGraph;
  /** y and the slack edge's count for each node, and the count of each edge. There are no blossoms yet. */
  start: {
    duals: Exact[];
    slack: number[];
    counts: number[];
    /** Set if this is the rounded optimum of the relaxation without blossoms, which network simplex found. */
    relaxed?: true;
  };
  events: BlossomEvent[];
}
