// Finds cuts that a point violates. Every cut is valid, whatever the point.
#pragma once

#include <random>
#include <vector>

#include "core/tour/instance.h"

namespace blossom_lab::tours {

/// These two find a violated cut of their kind if there is one, provided that every degree is 2.
std::vector<TourCut> findSubtours(const Graph& graph, const Point& point);
std::vector<TourCut> findBlossoms(const Graph& graph, const Point& point);

/// A heuristic, which may find others when it is asked again.
std::vector<TourCut> findCombs(const Graph& graph, const Point& point, std::mt19937& random);

}  // namespace blossom_lab::tours
