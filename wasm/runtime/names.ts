// Written by scripts/build/names.ts from the lists in core/model. Change those, and run `npm run build -- wasm`.
// An enum crosses the boundary as its place in the list, and every other name as itself.
// biome-ignore-all format: generated

export const ALGEBRAIC_ROUTES = ["interpolation", "lifting"] as const;

export const ALGEBRAIC_TASKS = ["optimum", "largest-matching", "perturbed-weights"] as const;

export const AUGMENTING_PATHS_EVENTS = ["potentials", "cycle", "fill", "balance", "augment", "surplus", "shortage",
  "cut"] as const;

export const BICLIQUE_EVENTS = ["search", "shrink", "expand", "augment", "release", "stop"] as const;

export const BICLIQUE_GOALS = ["size", "weight", "size-then-weight"] as const;

export const BLOSSOM_EVENTS = ["plant", "grow", "shrink", "augment", "dual-change", "expand", "turn-outer", "stop",
  "demand"] as const;

export const BLOSSOM_LIMITS = ["grow", "meet", "expand", "ground"] as const;

export const CERTIFICATE_TYPES = ["dual", "odd-set-cover", "barrier", "path-tree", "negative-cycle", "flow", "ray",
  "biclique-shrinking", "half-edges", "cutting-planes", "branch-and-bound", "potentials", "violated-cut", "moats",
  "island", "branch-and-cut"] as const;

export const CHOICES = ["named", "auto-blossom", "auto-directed", "auto-bidirected", "auto-long-network",
  "auto-traced", "auto-large-network", "auto-join", "auto-tour", "auto-assignment", "auto-biclique-shrinking",
  "auto-half-edges", "auto-cutting-planes", "auto-not-vertex-induced", "auto-lp-weights-too-large", "auto-lp-failed",
  "auto-needs-lp", "auto-lp-slow", "auto-no-triangle", "auto-triangles-overlap", "auto-lp-degree-range",
  "auto-lp-size-first", "auto-bicliques-degree", "auto-bicliques-mixed-degrees", "auto-not-simple",
  "auto-not-bipartite", "auto-no-paper"] as const;

export const CORE_METHODS = ["auto", "blossom", "algebraic", "biclique-shrinking", "half-edges", "cutting-planes",
  "branch-and-bound", "network-simplex", "push-relabel", "hopcroft-karp", "hungarian", "augmenting-paths",
  "branch-and-cut"] as const;

export const FLAWS = ["malformed-certificate", "wrong-certificate", "over-capacity", "degree-too-high",
  "degree-too-low", "blossom-cycle", "blossom-dual-negative", "blossom-node-twice", "blossom-edge-twice",
  "blossom-edge-not-leaving", "blossom-low-node-outside", "blossom-unbounded", "blossom-not-full", "edge-uncovered",
  "edge-not-tight", "node-not-full", "node-dual-sign", "size-unproved", "cover-misses-edge", "cover-too-large",
  "barrier-node-twice", "barrier-unbounded", "barrier-too-weak", "distance-missing", "distance-unreachable",
  "distance-unproved", "path-dual-positive", "path-tree-broken", "path-edge-too-short", "path-edge-not-tight",
  "path-broken", "path-repeats-node", "path-length", "path-missing", "cycle-repeats-edge", "cycle-unreachable",
  "cycle-open", "cycle-out-of-order", "cycle-repeats-node", "cycle-not-negative", "edge-violated", "bound-not-tight",
  "under-lower-bound", "flow-not-conserved", "node-over-capacity", "cut-node-twice", "cut-not-separating",
  "cut-unbounded", "cut-too-large", "amount-unproved", "cost-unproved", "no-flow-unproved", "ray-bounded",
  "ray-no-gain", "cut-separating", "cut-not-violated", "forbidden-triangle", "forbidden-square", "forbidden-biclique",
  "not-forbidden", "case-missing", "edge-between-parts", "penalty-negative", "search-bonus-too-small",
  "search-allows-solution", "search-allows-better", "forbidden-cycle", "join-uses-barred-edge", "join-repeats-edge",
  "join-terminal-even", "join-node-odd", "postman-misses-edge", "postman-stuck", "postman-cut-off", "moat-negative",
  "moat-node-twice", "moat-holds-boundary", "moat-not-odd", "moats-overfill-edge", "moats-too-narrow",
  "island-has-exit", "island-needs-no-exit", "walk-broken", "walk-miscounted", "tour-too-few-nodes",
  "tour-edge-repeated", "tour-degree", "tour-subtour", "tour-set-improper", "tour-teeth-overlap",
  "tour-tooth-one-sided", "tour-teeth-count", "tour-case-missing", "tour-dual-negative", "tour-not-ruled-out",
  "tour-bound-too-weak", "not-a-biclique", "biclique-negative-dual", "biclique-set-missing", "biclique-dual-missing",
  "biclique-set-not-tight", "biclique-set-leaves-room", "biclique-dual-not-tight", "gadgets-do-not-apply",
  "gadgets-overlap", "gadget-not-forbidden", "gadget-misshapen", "gadget-not-vertex-induced", "gadget-dual-invalid",
  "gadget-dual-not-tight", "blocks-overlap", "cut-edge-not-leaving", "cut-not-odd", "cut-dual-negative",
  "cuts-allow-solution", "cuts-allow-better"] as const;

export const GADGET_KINDS = ["triangle", "square", "double-triangle", "k4"] as const;

export const HUNGARIAN_EVENTS = ["reduce-rows", "reduce-columns", "match", "augment", "cover", "shift", "floor",
  "swap", "rest", "hall"] as const;

export const HUNGARIAN_GOALS = ["perfect", "weight", "size-then-weight"] as const;

export const PROBLEM_TYPES = ["subgraph", "paths", "flow", "join", "tour"] as const;

export const PURPOSES = ["solve", "size", "gadget", "distances", "cycle", "lower-bounds", "ray", "amount", "cost",
  "join"] as const;

export const REFUSALS = ["bug", "malformed-problem", "needs-directed-flow", "engine-cannot-forbid", "needs-factor",
  "needs-exact-degrees", "initial-over-capacity", "initial-over-degree", "weights-overflow", "counts-overflow",
  "paths-too-long", "trace-too-long", "trace-too-wide", "needs-branching", "algebraic-order", "algebraic-weights",
  "algebraic-cost", "algebraic-unlucky", "not-simple", "not-vertex-induced", "not-bipartite", "bicliques-forbid",
  "bicliques-degree", "bicliques-mixed-degrees", "not-subcubic", "half-edges-forbid", "half-edges-size-first",
  "half-edges-degree", "needs-lp", "lp-triangles-only", "lp-size-first", "lp-capacity", "lp-degree-range",
  "triangles-overlap", "lp-weights-too-large", "lp-failed", "method-left-out", "needs-matching", "needs-flow",
  "needs-unit-weights", "edge-bidirected", "needs-tour", "tour-needs-search", "tour-too-large",
  "tour-lp-failed"] as const;

export const REFUSAL_CODES = ["invalid-input", "too-large", "method-not-applicable", "solver-unavailable",
  "internal"] as const;

export const RELAXED_STARTS = ["network-simplex", "cost-scaling"] as const;

export const RUN_TYPES = ["blossom", "algebraic", "biclique-shrinking", "half-edges", "cutting-planes",
  "branch-and-bound", "hopcroft-karp", "hungarian", "augmenting-paths", "branch-and-cut"] as const;

export const SEARCH_EVENTS = ["relax", "empty", "branch", "improve", "restart"] as const;

export const STATUSES = ["optimal", "infeasible", "negative-cycle", "unbounded", "stopped"] as const;

export const TOUR_CUTS = ["subtour", "blossom", "comb"] as const;

export const TOUR_EVENTS = ["tour", "price", "refine", "cut", "branch", "close"] as const;
