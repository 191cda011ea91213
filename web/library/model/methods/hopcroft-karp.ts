// The trace of Hopcroft and Karp's method. Its certificates are an odd-set cover without sets, which is König's vertex
// cover, and a barrier whose T is a Hall set and whose S is that set's neighbours.

/** Nodes of one side that have fewer neighbours than they are many. */
export interface HallSet {
  nodes: number[];
  neighbours: number[];
}

/** Edge i leads from node i to the next. */
export interface AlternatingPath {
  nodes: number[];
  edges: number[];
}

export interface HopcroftKarpPhase {
  /** Layer 0 has the free left nodes. Odd layers are reached by unmatched edges, and even ones by matched edges. */
  layers: number[][];
  /** The edges from each layer to the next. */
  edges: number[];
  /** Shortest augmenting paths with no node in common, in the order found. The last phase has none. */
  paths: AlternatingPath[];
}

export interface HopcroftKarpRun {
  method: "hopcroft-karp";
  left: number[];
  right: number[];
  /** The edges of the matching that it starts from. */
  start: number[];
  phases: HopcroftKarpPhase[];
  /** The left nodes that the last layers miss, and the right nodes that they hold. */
  cover: number[];
  /** One for each side that has a free node at the end, the left side first. */
  hallSets: HallSet[];
}
