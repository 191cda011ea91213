// The certificate and the trace of biclique shrinking. web/library/methods/biclique-shrinking/solving.ts has
// their public form.
#pragma once

#include <optional>
#include <vector>

#include "core/model/problem.h"

namespace blossom_lab {

/// An upper bound on the weight of every K_{t,t}-free solution, after `bonus` is added to each weight: a
/// number y for each node and r >= 0 for some K_{t,t}. y, r and `bonus` are multiplied by `scale`.
struct BicliqueDual {
  Integer scale = 1;
  std::vector<Integer> y;
  std::vector<Integer> r;
  /// The two sides of each K_{t,t}, t nodes at a time.
  std::vector<NodeIndex> left;
  std::vector<NodeIndex> right;
  Integer bonus = 0;

  BLOSSOM_LAB_FIELDS(scale, y, r, left, right, bonus)
};

struct BicliqueCertificate {
  static constexpr const char* kType = "biclique-shrinking";
  using Proves = SubgraphProblem;
  /// The node set Z of the min-max formula, which bounds the number of edges.
  std::optional<std::vector<NodeIndex>> z = {};
  std::optional<BicliqueDual> dual = {};

  BLOSSOM_LAB_FIELDS(z, dual)
};

/// One step of a run. The members that a kind has no use for stay empty.
struct BicliqueEvent {
  /// Shared as BICLIQUE_EVENTS.
  enum class Kind { kSearch, kShrink, kExpand, kAugment, kRelease, kStop };

  Kind kind = Kind::kStop;
  /// kSearch: the path's two ends. kShrink: the t left nodes, then the t right ones.
  std::vector<NodeIndex> nodes = {};
  /// kSearch: the path. kShrink: the t * t edges, row by row. kAugment: every edge that enters or leaves.
  std::vector<EdgeIndex> edges = {};
  /// The blocks that are made, expanded, released, or whose hole moves. Ids are never reused.
  std::vector<std::int32_t> blocks = {};
  /// kShrink and kAugment: the hole of each of `blocks`.
  std::vector<EdgeIndex> holes = {};
  /// kSearch and kStop: the size of the dual step.
  Integer delta = 0;
  /// Every y after the step, if any has changed.
  std::vector<Integer> y = {};

  BLOSSOM_LAB_FIELDS(kind, nodes, edges, blocks, holes, delta, y)
};

struct BicliqueRun {
  static constexpr const char* kType = "biclique-shrinking";
  /// kSize ignores the weights, kWeight stops once no path gains, kSizeThenWeight once there is no path.
  /// Shared as BICLIQUE_GOALS.
  enum class Goal { kSize, kWeight, kSizeThenWeight };

  std::int32_t t = 2;
  Goal goal = Goal::kWeight;
  /// The side on which searches start. Its y begin at 0, and those of the other side at `level`.
  std::vector<NodeIndex> left;
  Integer level = 0;
  std::vector<BicliqueEvent> events;

  BLOSSOM_LAB_FIELDS(t, goal, left, level, events)
};

}  // namespace blossom_lab
