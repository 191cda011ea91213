// The three searches of a residual network that augmenting paths are made of.
#pragma once

#include <functional>
#include <vector>

#include "core/classical/residual_network.h"

namespace blossom_lab::classical {

using NodeTest = std::function<bool(NodeIndex)>;

/// A path from one of some nodes to the nearest goal. No start may be a goal.
struct Search {
  /// Empty if there is none.
  std::vector<ResidualArc> path;
  /// If there is none: whether each node can be reached.
  std::vector<bool> reached;
};

/// Finds a path with the fewest arcs. With `against`, it follows each residual arc from head to tail.
Search breadthFirst(const ResidualNetwork& network, const std::vector<NodeIndex>& starts,
                    const NodeTest& isGoal, bool against = false);

/// Finds a path of the least reduced cost, and among those one with the fewest arcs. It then adds each node's
/// distance to its potential, so that the path's reduced costs are 0 and still none is negative.
Search dijkstra(const ResidualNetwork& network, const std::vector<NodeIndex>& starts, const NodeTest& isGoal,
                std::vector<Weight>& potentials);

/// Sets potentials under which no forward arc with at least `leastRoom` has a negative reduced cost, or else
/// returns a cycle of such arcs whose cost is negative.
std::vector<ResidualArc> bellmanFord(const ResidualNetwork& network, Count leastRoom,
                                     std::vector<Weight>& potentials);

inline Weight reducedCost(const ResidualNetwork& network, ResidualArc r,
                          const std::vector<Weight>& potentials) {
  return network.cost(r) + potentials[network.tail(r)] - potentials[network.head(r)];
}

}  // namespace blossom_lab::classical
