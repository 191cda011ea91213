#pragma once

#include <map>
#include <vector>

#include "core/tour/pool.h"

namespace blossom_lab::tours {

/// The exact reduced lengths of all edges under a dual: r(uv) = length(uv) − y(u) − y(v) − Σ λ a(uv).
class Prices {
 public:
  Prices(const Instance& instance, const Pool& pool, const TourDual& dual);

  Integer reduced(EdgeIndex e) const;

  struct Bound {
    /// No tour of the case is shorter. It is multiplied by kScale.
    Integer value;
    /// The open edges with r < 0, each after its r.
    std::vector<std::pair<Integer, EdgeIndex>> negative;
  };
  Bound bound(const std::vector<Decision>& decisions) const;

 private:
  /// At most `reduced(e)`, and quick.
  Integer estimate(EdgeIndex e) const;

  const Instance& instance_;
  /// 2 Σ y + Σ λ b.
  Integer constant_;
  /// A node's y, and the λ of every handle and tooth that holds it.
  std::vector<Integer> charge_;
  /// Those sets, as one bit each in `words_` words for each node.
  std::vector<std::uint64_t> holds_;
  std::size_t words_ = 0;
  /// 2λ for each set, which an edge within it gets back, and the same for the edges of blossoms.
  std::vector<Integer> refundOfSet_;
  std::map<EdgeIndex, Integer> refundOfEdge_;
};

}  // namespace blossom_lab::tours
