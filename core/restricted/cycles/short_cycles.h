// What branch and bound needs in order to forbid every cycle of at most k edges.
#pragma once

#include <vector>

#include "core/model/incidence.h"

namespace blossom_lab::cycles {

/// Cycles of at most `most` used edges, each as its sorted edges: at least one if there is any, and at most
/// one for each node. Linear time where no degree exceeds 2, and otherwise a search to depth most / 2 from
/// each node.
std::vector<std::vector<EdgeIndex>> findShort(const Graph& graph, const std::vector<Count>& counts,
                                              std::int32_t most);

/// The nodes that the edges meet, sorted.
std::vector<NodeIndex> nodesOf(const Graph& graph, const std::vector<EdgeIndex>& edges);

/// Every edge with both ends among the sorted nodes, sorted.
std::vector<EdgeIndex> edgesWithin(const Graph& graph, const Incidence& incidence,
                                   const std::vector<NodeIndex>& nodes);

}  // namespace blossom_lab::cycles
