#include "core/tour/pricing.h"

#include <bit>

namespace blossom_lab::tours {

Prices::Prices(const Instance& instance, const Pool& pool, const TourDual& dual)
    : instance_(instance), charge_(dual.nodeDuals) {
  for (const Integer& y : dual.nodeDuals) constant_ += y + y;
  std::size_t sets = 0;
  for (const CutIndex cut : dual.cuts) sets += 1 + pool.cuts()[cut].teeth.size();
  words_ = (sets + 63) / 64;
  holds_.resize(words_ * charge_.size());
  for (std::size_t i = 0; i < dual.cuts.size(); ++i) {
    const TourCut& cut = pool.cuts()[dual.cuts[i]];
    const Integer& lambda = dual.cutDuals[i];
    const auto addSet = [&](const std::vector<NodeIndex>& nodes) {
      const std::size_t set = refundOfSet_.size();
      refundOfSet_.push_back(lambda + lambda);
      for (const NodeIndex v : nodes) {
        charge_[v] += lambda;
        holds_[v * words_ + set / 64] |= std::uint64_t{1} << set % 64;
      }
    };
    constant_ += lambda * pool.rightSide(dual.cuts[i]);
    addSet(cut.nodes);
    for (const std::vector<NodeIndex>& tooth : cut.teeth) addSet(tooth);
    for (const EdgeIndex e : cut.edges) refundOfEdge_[e] += lambda + lambda;
  }
}

Integer Prices::estimate(EdgeIndex e) const {
  return instance_.length[e] - charge_[instance_.graph.source[e]] - charge_[instance_.graph.target[e]];
}

Integer Prices::reduced(EdgeIndex e) const {
  Integer sum = estimate(e);
  const std::size_t u = instance_.graph.source[e] * words_;
  const std::size_t v = instance_.graph.target[e] * words_;
  for (std::size_t word = 0; word < words_; ++word) {
    for (std::uint64_t both = holds_[u + word] & holds_[v + word]; both != 0; both &= both - 1)
      sum += refundOfSet_[64 * word + std::countr_zero(both)];
  }
  const auto listed = refundOfEdge_.find(e);
  return listed == refundOfEdge_.end() ? sum : sum + listed->second;
}

Prices::Bound Prices::bound(const std::vector<Decision>& decisions) const {
  Bound bound = {constant_, {}};
  for (EdgeIndex e = 0; e < instance_.graph.edgeCount(); ++e) {
    if (decisions[e] == Decision::kUsed) bound.value += reduced(e);
    if (decisions[e] != Decision::kOpen || estimate(e).sign() >= 0) continue;
    const Integer r = reduced(e);
    if (r.sign() >= 0) continue;
    bound.value += r;
    bound.negative.emplace_back(r, e);
  }
  return bound;
}

}  // namespace blossom_lab::tours
