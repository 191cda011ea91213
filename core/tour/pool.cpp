#include "core/tour/pool.h"

#include <algorithm>

namespace blossom_lab::tours {

CutIndex Pool::add(TourCut cut) {
  // A set and its complement give the same row. The smaller is easier to read and quicker to price.
  const NodeIndex n = graph_.nodeCount;
  Places places(n);
  for (const NodeIndex v : cut.nodes) places[v] = 1;
  const bool flip = 2 * cut.nodes.size() > n || (2 * cut.nodes.size() == n && places[0] == 0);
  cut.nodes.clear();
  for (NodeIndex v = 0; v < n; ++v) {
    if (flip) places[v] ^= 1;
    if (places[v] == 1) cut.nodes.push_back(v);
  }
  std::sort(cut.edges.begin(), cut.edges.end());
  for (std::vector<NodeIndex>& tooth : cut.teeth) std::sort(tooth.begin(), tooth.end());
  std::sort(cut.teeth.begin(), cut.teeth.end());
  for (std::size_t t = 0; t < cut.teeth.size(); ++t) {
    for (const NodeIndex v : cut.teeth[t]) places[v] += 2 * (t + 1);
  }
  const auto [entry, isNew] = known_.try_emplace({std::move(places), cut.edges}, size());
  if (isNew) {
    places_.push_back(entry->first.first.data());
    cuts_.push_back(std::move(cut));
  }
  return entry->second;
}

int Pool::coefficient(CutIndex cut, EdgeIndex e) const {
  const int a = places_[cut][graph_.source[e]];
  const int b = places_[cut][graph_.target[e]];
  if (a == b) return 0;
  const std::vector<EdgeIndex>& listed = cuts_[cut].edges;
  if (std::binary_search(listed.begin(), listed.end(), e)) return -1;
  const int teethLeft = a / 2 == b / 2 ? 0 : int{a > 1} + int{b > 1};
  return ((a ^ b) & 1) + teethLeft;
}

int Pool::rightSide(CutIndex cut) const {
  const TourCut& row = cuts_[cut];
  if (row.kind == TourCut::Kind::kSubtour) return 2;
  return row.kind == TourCut::Kind::kBlossom ? 1 - static_cast<int>(row.edges.size())
                                             : 3 * static_cast<int>(row.teeth.size()) + 1;
}

double Pool::surplus(CutIndex cut, const Point& point) const {
  double sum = -rightSide(cut);
  for (std::size_t i = 0; i < point.edges.size(); ++i) sum += coefficient(cut, point.edges[i]) * point.x[i];
  return sum;
}

}  // namespace blossom_lab::tours
