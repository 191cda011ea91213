// From the dual of the factor problem to moats.
#pragma once

#include <vector>

#include "core/model/joins.h"

namespace blossom_lab::joins {

/// The blossoms with a positive z and an odd number of `odd` nodes. Parents come before their children.
Moats moatsOf(const Dual& dual, const std::vector<bool>& odd);

/// Replaces each moat that holds more than half of a component without boundary by the rest of that
/// component. They still nest, and the same edges cross them. Each moat must lie within one component.
Moats withSmallerSides(const Moats& moats, const std::vector<NodeIndex>& component,
                       const std::vector<NodeIndex>& boundary);

}  // namespace blossom_lab::joins
