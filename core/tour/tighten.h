#pragma once

#include <optional>

#include "core/tour/support.h"

namespace blossom_lab::tours {

/// A comb near to this comb or blossom whose left side is smaller at the point, if a local search finds one.
/// `support` is that of the point, with nothing shrunk.
std::optional<TourCut> tighten(const TourCut& cut, const Graph& graph, const Support& support);

}  // namespace blossom_lab::tours
