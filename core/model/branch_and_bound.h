#pragma once

#include <optional>
#include <vector>

#include "core/model/dual.h"

namespace blossom_lab {

/// A price on each edge of a set that no solution holds much of: a forbidden subgraph, of which it lacks an
/// edge, a forbidden square with chords, of which it has at most 3, or edges on so few nodes that every cycle
/// among them is forbidden, of which it has fewer than there are nodes.
struct Penalty {
  std::vector<EdgeIndex> edges;
  Integer price;

  BLOSSOM_LAB_FIELDS(edges, price)
};

/// A case of the search: the solutions that use some edges and avoid others. It has one of `dual`, `barrier`
/// and `branch`. Duals and barriers are for the part without the decided edges, and with the degrees lowered
/// by those in use. They number nodes by their place in the part, and edges as the whole graph does.
struct SearchNode {
  std::int32_t parent = kNone;
  /// The edge of the parent's `branch` that this case avoids. It uses those before it.
  EdgeIndex without = kNone;
  /// A forbidden subgraph. There is a child for each of its edges that the case does not already use.
  std::vector<EdgeIndex> branch = {};
  /// Bounds the weights less the penalties, whose prices are multiplied by the dual's scale too.
  std::optional<Dual> dual = {};
  std::vector<Penalty> penalties = {};
  std::optional<Barrier> barrier = {};

  BLOSSOM_LAB_FIELDS(parent, without, branch, dual, penalties, barrier)
};

/// Some nodes of the graph, and their search tree in preorder.
struct SearchPart {
  std::vector<NodeIndex> nodes;
  std::vector<SearchNode> tree;

  BLOSSOM_LAB_FIELDS(nodes, tree)
};

/// The parts divide the nodes between them, except that one part with no solution proves the problem
/// infeasible. With `sizeFirst`, `bonus` is added to every weight and exceeds all of them together, and the
/// bound of a stopped search covers the solutions with at least as many edges as the best found.
struct BranchingCertificate {
  static constexpr const char* kType = "branch-and-bound";
  using Proves = SubgraphProblem;
  std::vector<SearchPart> parts;
  Integer bonus = 0;
  /// The edges between parts. Each belongs to both, with its far end left free. It weighs its share in the
  /// part of its source, and the rest of its weight and bonus in the other.
  std::vector<EdgeIndex> borders = {};
  std::vector<Integer> shares = {};

  BLOSSOM_LAB_FIELDS(parts, bonus, borders, shares)
};

/// One step of a search. web/library/methods/branch-and-bound/solving.ts says what each kind means.
struct SearchEvent {
  /// Shared as SEARCH_EVENTS.
  enum class Kind { kRelax, kEmpty, kBranch, kImprove, kRestart };

  Kind kind = Kind::kRelax;
  std::int32_t node = kNone;
  std::int32_t parent = kNone;
  EdgeIndex without = kNone;
  /// A solution, relaxed or not.
  std::vector<EdgeIndex> edges = {};
  std::vector<EdgeIndex> forbidden = {};
  /// This and the prices are multiplied by `scale`.
  Integer value = 0;
  Integer scale = 1;
  std::vector<Penalty> penalties = {};

  BLOSSOM_LAB_FIELDS(kind, node, parent, without, edges, forbidden, value, scale, penalties)
};

/// The search of one part.
struct BranchingRun {
  static constexpr const char* kType = "branch-and-bound";
  std::vector<NodeIndex> nodes;
  Integer bonus = 0;
  std::vector<SearchEvent> events;
  bool finished = false;

  BLOSSOM_LAB_FIELDS(nodes, bonus, events, finished)
};

}  // namespace blossom_lab
