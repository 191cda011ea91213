// T-joins and the postman's walk, with their certificates.
#pragma once

#include <cstdint>
#include <vector>

#include "core/model/dual.h"

namespace blossom_lab {

/// The lightest set of edges whose nodes of odd degree, outside `boundary`, are exactly `terminals`. Weights
/// have the user's signs. An edge of capacity 0 is not there, and no other capacity plays a part.
struct JoinProblem {
  static constexpr const char* kType = "join";
  Graph graph;
  /// No node is listed twice, in one list or in both.
  std::vector<NodeIndex> terminals;
  std::vector<NodeIndex> boundary;
  /// Asks instead for the lightest closed walk over every edge. The lists are empty, and no weight is
  /// negative.
  bool postman = false;

  bool has(EdgeIndex e) const { return graph.capacity[e] > 0; }

  BLOSSOM_LAB_FIELDS(graph, terminals, boundary, postman)
};

/// Nested sets of nodes that every solution must leave, each with a width that is multiplied by `scale`.
/// docs/certificates.md has the conditions.
struct Moats {
  static constexpr const char* kType = "moats";
  using Proves = JoinProblem;
  Integer scale = 1;
  std::vector<Integer> width;
  std::vector<std::int32_t> parent;
  /// A node is listed at the smallest moat around it.
  Listing nodes;

  BLOSSOM_LAB_FIELDS(scale, width, parent, nodes)
};

/// Proves that there is no solution: one would have to leave these nodes, and no edge does.
struct Island {
  static constexpr const char* kType = "island";
  using Proves = JoinProblem;
  std::vector<NodeIndex> nodes;

  BLOSSOM_LAB_FIELDS(nodes)
};

}  // namespace blossom_lab
