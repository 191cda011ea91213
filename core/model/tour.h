// Tours, their proofs and their traces. The weights are maximised, as everywhere in the core, but the theory
// is told for lengths. So all numbers here are about lengths, and an edge's length is its negated weight.
#pragma once

#include <vector>

#include "core/model/graph.h"

namespace blossom_lab {

/// One cycle through every node once, on at least 3 nodes, of the greatest weight. A capacity of 0 bars
/// an edge, and any other counts as 1.
struct TourProblem {
  static constexpr const char* kType = "tour";
  Graph graph;

  bool mayUse(EdgeIndex e) const { return !graph.isLoop(e) && graph.capacity[e] > 0; }

  BLOSSOM_LAB_FIELDS(graph)
};

/// An inequality that every tour x obeys. δ(S) is the set of edges that leave S.
///
///     subtour   x(δ(nodes)) ≥ 2
///     blossom   x(δ(nodes) − edges) − x(edges) ≥ 1 − |edges|
///     comb      x(δ(nodes)) + Σ x(δ(tooth)) ≥ 3 |teeth| + 1
struct TourCut {
  /// Shared as TOUR_CUTS.
  enum class Kind { kSubtour, kBlossom, kComb };

  Kind kind = Kind::kSubtour;
  std::vector<NodeIndex> nodes;
  std::vector<EdgeIndex> edges = {};
  std::vector<std::vector<NodeIndex>> teeth = {};

  BLOSSOM_LAB_FIELDS(kind, nodes, edges, teeth)
};

/// Multipliers for the degrees and for some cuts. Any such numbers bound the length of a tour from below.
struct TourDual {
  std::vector<Integer> nodeDuals;
  std::vector<std::int32_t> cuts = {};
  std::vector<Integer> cutDuals = {};

  BLOSSOM_LAB_FIELDS(nodeDuals, cuts, cutDuals)
};

/// The tours that use some edges and avoid others. A case that has no `branch` is a leaf, and has a dual.
struct TourCase {
  EdgeIndex branch = kNone;
  /// The places in the tree of the case that avoids that edge, and of the one that uses it.
  std::int32_t without = kNone;
  std::int32_t with = kNone;
  TourDual dual = {};

  BLOSSOM_LAB_FIELDS(branch, without, with, dual)
};

/// The tree starts with its root, and is empty for fewer than 3 nodes. Duals are multiplied by `scale`.
/// docs/methods/branch-and-cut.md has the formula of a leaf's bound.
struct TourCertificate {
  static constexpr const char* kType = "branch-and-cut";
  using Proves = TourProblem;
  Integer scale = 1;
  std::vector<TourCut> cuts;
  std::vector<TourCase> tree;

  BLOSSOM_LAB_FIELDS(scale, cuts, tree)
};

/// One step of a search. web/library/model/methods/branch-and-cut.ts says what each kind means.
struct TourEvent {
  /// Shared as TOUR_EVENTS.
  enum class Kind { kTour, kPrice, kRefine, kCut, kBranch, kClose };

  Kind kind = Kind::kTour;
  /// The case. They are numbered as they arise, the one without an edge before the one with it.
  std::int32_t node = 0;
  /// The point of the linear program: the edges with x > 0, and their x.
  std::vector<EdgeIndex> support = {};
  std::vector<double> x = {};
  /// The best that is proved of the case so far, multiplied by the run's scale.
  Integer bound = 0;
  /// The tour, the edges that enter the program, or the edge to branch on.
  std::vector<EdgeIndex> edges = {};
  std::vector<std::int32_t> cuts = {};

  BLOSSOM_LAB_FIELDS(kind, node, support, x, bound, edges, cuts)
};

struct TourRun {
  static constexpr const char* kType = "branch-and-cut";
  Integer scale = 1;
  std::vector<TourCut> cuts;
  std::vector<TourEvent> events;

  BLOSSOM_LAB_FIELDS(scale, cuts, events)
};

}  // namespace blossom_lab
