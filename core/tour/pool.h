#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "core/tour/instance.h"

namespace blossom_lab::tours {

using CutIndex = std::int32_t;

/// Every cut that has been found, once, as a row a·x ≥ b. All of them hold in every case of the search.
class Pool {
 public:
  explicit Pool(const Graph& graph) : graph_(graph) {}

  /// Gives the index that it had before, if it is known.
  CutIndex add(TourCut cut);

  CutIndex size() const { return static_cast<CutIndex>(cuts_.size()); }
  const std::vector<TourCut>& cuts() const { return cuts_; }
  int coefficient(CutIndex cut, EdgeIndex e) const;
  int rightSide(CutIndex cut) const;
  /// a·x − b, which is negative if the point violates the cut.
  double surplus(CutIndex cut, const Point& point) const;

 private:
  /// For each node: 1 if it is in the handle, plus twice the number of its tooth, counted from 1.
  using Places = std::vector<std::uint16_t>;

  const Graph& graph_;
  std::vector<TourCut> cuts_;
  std::map<std::pair<Places, std::vector<EdgeIndex>>, CutIndex> known_;
  /// These point into the keys of `known_`.
  std::vector<const std::uint16_t*> places_;
};

}  // namespace blossom_lab::tours
