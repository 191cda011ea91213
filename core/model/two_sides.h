// Parts the nodes of a bipartite graph into its two sides, or finds the odd cycle that prevents it.
#pragma once

#include <cstdint>
#include <vector>

#include "core/model/incidence.h"
#include "core/model/refusal.h"

namespace blossom_lab {

/// 1 for the nodes on the left. Each of `roots` that is the first of its component is put there, and a node
/// that no root reaches gets kNoSide. Refuses an odd cycle as "not-bipartite", with the cycle in order.
std::vector<std::uint8_t> twoSides(const Graph& graph, const Incidence& incidence,
                                   const std::vector<NodeIndex>& roots);

inline constexpr std::uint8_t kNoSide = 2;

}  // namespace blossom_lab
