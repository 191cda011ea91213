// The cost scaling of Goldberg and Tarjan, "Finding minimum-cost circulations by successive approximation",
// with the global price updates of Goldberg, "An efficient implementation of a scaling minimum-cost flow
// algorithm", and the short augmentations of Király and Kovács, "Efficient implementations of minimum-cost
// flow algorithms".
//
// Invariant. No arc with room has a reduced cost below −ε. Each phase divides ε by a constant. Costs are
// multiplied by more than n, so a flow is optimal once ε is 1.
//
// Cost. O(n²m log nC) at worst for costs up to C. On the double covers of large bidirected networks, its time
// grows far more slowly than that of network simplex.
#pragma once

#include <optional>

#include "core/flows/network_simplex.h"

namespace blossom_lab::flows {

/// Whether the numbers leave cost scaling the room that it needs.
bool canScaleCosts(const Transshipment& problem);

/// Requires canScaleCosts(). Absent if the supplies cannot be sent.
std::optional<Shipment> solveByCostScaling(const Transshipment& problem);

}  // namespace blossom_lab::flows
