#pragma once

#include <vector>

#include "core/model/graph.h"

namespace blossom_lab::joins {

/// A closed walk that takes each edge as often as `counts` says, by Hierholzer's method. The used edges must
/// be connected and give every node an even degree. The walk begins at the source of the first of them.
std::vector<EdgeIndex> eulerWalk(const Graph& graph, std::vector<Count> counts);

}  // namespace blossom_lab::joins
