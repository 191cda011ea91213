#pragma once

#include <optional>
#include <vector>

#include "core/model/graph.h"

namespace blossom_lab::layout {

struct GridDrawing {
  std::vector<std::int32_t> x;
  std::vector<std::int32_t> y;

  BLOSSOM_LAB_FIELDS(x, y)
};

/// Straight edges that do not cross, by LEMON's Schnyder drawing. Absent if the graph is not planar.
std::optional<GridDrawing> drawPlanar(const Graph& graph);

}  // namespace blossom_lab::layout
