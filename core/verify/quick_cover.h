#pragma once

#include <vector>

#include "core/model/dual.h"

namespace blossom_lab::verify {

/// Passes over the edges that their two nodes cover alone, which is nearly all, without a big integer.
class QuickCover {
 public:
  explicit QuickCover(const Dual& dual) {
    if (!kWorthItsSize || (dual.scale != 1 && dual.scale != 4)) return;
    const Integer most = Int128{1} << 123;
    const Integer least = -most;
    for (const Integer& y : dual.y) {
      if (y < least || y > most) return;
    }
    quarters_.reserve(dual.y.size());
    for (const Integer& y : dual.y) quarters_.push_back(dual.scale == 1 ? y.toInt128() * 4 : y.toInt128());
  }

  /// The first edge from `e` on that needs a closer look, or the number of edges.
  EdgeIndex nextInDoubt(const Graph& graph, EdgeIndex e) const {
    if (!kWorthItsSize || quarters_.empty()) return e;
    const EdgeIndex end = graph.edgeCount();
    while (e < end && graph.weight[e] <= (quarters_[graph.source[e]] + quarters_[graph.target[e]]) >> 2) ++e;
    return e;
  }

 private:
#ifdef BLOSSOM_LAB_COMPACT
  static constexpr bool kWorthItsSize = false;
#else
  static constexpr bool kWorthItsSize = !kWideWeights;
#endif

  /// Each y in quarters, or nothing if they do not fit.
  std::vector<Int128> quarters_;
};

}  // namespace blossom_lab::verify
