#pragma once

#include <vector>

#include "core/model/cutting_planes.h"
#include "core/restricted/cutting_planes/instance.h"

namespace blossom_lab::cutting_planes {

/// How far a row may fall short, or a value lie from an integer, and still pass.
inline constexpr double kTolerance = 1e-6;

struct Separation {
  /// Cuts whose row (8) of Kobayashi's paper the point violates: at least one if there is any. The nodes and
  /// edges of each are sorted.
  std::vector<OddCut> cuts;
  /// For each of those, the cut of the star graph that it comes from.
  std::vector<OddCut> starCuts;
  /// For each node of the star graph, its parent in the Gomory-Hu tree of its component, or kNone.
  std::vector<NodeIndex> parents;
};

/// `point` has a value for each column of the instance.
Separation separate(const Instance& instance, const std::vector<double>& point);

}  // namespace blossom_lab::cutting_planes
