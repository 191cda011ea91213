// A start for matchings on which the search is slow. Where weights largely belong to the nodes, as a sum or a
// difference does, nearly all edges end up nearly tight. Trees then span the graph, and each augmentation
// dissolves one that must be scanned again. An auction has no trees. This is that of Bertsekas, "The auction
// algorithm: a distributed relaxation method for the assignment problem", with ε-scaling, on the bipartite
// double cover: each vertex bids for a neighbour, or by its slack edge for itself. The mean of a vertex's
// gain and its price is then nearly its dual in the problem without blossoms.
//
// An auction can be slow too, and does not end if there is no solution. So it runs in turns with the search.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/blossom/offers.h"

namespace blossom_lab::blossom {

/// For degrees up to 1. It keeps its own copy of the arcs, so the search may go on meanwhile.
template <class Num>
class Auction {
 public:
  explicit Auction(const Network<Num>& network) : price_(network.size()), owner_(network.size()) {
    for (NodeIndex v = 0; v < network.size(); ++v) {
      for (const auto& arc : network.arcs(v)) {
        if (arc.to == v || network.problem().high[v] == 0) continue;
        const NodeIndex lot = arc.to == network.ground() ? v : arc.to;
        if (network.problem().high[lot] == 0) continue;
        // The caller's bound on weights leaves room for this much, but not for sums of them.
        lots_.push_back({arc.weight * (1 << kFinerBits), lot});
        widest_ = std::max({widest_, lots_.back().weight, -lots_.back().weight});
      }
      first_.push_back(static_cast<std::int32_t>(lots_.size()));
    }
    overflown_ = widest_ > kMagnitude<Num>;
    step_ = widest_;
  }

  /// Goes on until it has looked at `work` arcs in all. True once it has ended.
  bool runUntil(std::int64_t work) {
    std::vector<NodeIndex> round;
    while (work_ < work && !overflown_) {
      if (bidders_.empty() && step_ <= 1) return true;
      if (bidders_.empty()) beginPhase();
      round.swap(bidders_);
      bidders_.clear();
      for (std::size_t i = 0; i < round.size() && !overflown_; ++i) bid(round[i]);
    }
    return false;
  }

  /// Even duals, under which no edge of `network` has a negative slack. Rounding them to the nearest restores
  /// the ties that the bids have blurred.
  Duals<Num> duals(const Network<Num>& network) const {
    Duals<Num> y(network.size() + 1);
    for (NodeIndex v = 0; v < network.size(); ++v) {
      if (first_[v] == first_[v + 1]) continue;
      y[v] = ((bestFor(v).gain + price_[v] + (2 << kFinerBits)) >> (kFinerBits + 2)) * 2;
    }
    // A vertex that may have no edge comes first, so that it raises no other.
    for (const Count high : {0, 1}) {
      for (NodeIndex v = 0; v < network.size(); ++v) {
        if (network.problem().high[v] != high) continue;
        for (const auto& arc : network.arcs(v)) y[v] = std::max(y[v], offerOf(arc, v, y));
      }
    }
    return y;
  }

 private:
  /// Prices have so many more bits than duals.
  static constexpr int kFinerBits = 4;
  static constexpr int kBitsPerPhase = 3;

  struct Lot {
    Num weight;
    NodeIndex vertex;
  };

  struct Best {
    Num gain = -kNever<Num>;
    Num second = -kNever<Num>;
    NodeIndex vertex = kNone;
  };

  void beginPhase() {
    step_ = std::max<Num>(1, step_ >> kBitsPerPhase);
    std::fill(owner_.begin(), owner_.end(), kNone);
    for (NodeIndex v = 0; v < std::ssize(owner_); ++v) {
      if (first_[v] < first_[v + 1]) bidders_.push_back(v);
    }
  }

  Best bestFor(NodeIndex v) const {
    Best best;
    for (std::int32_t i = first_[v], last = first_[v + 1]; i < last; ++i) {
      const Num gain = lots_[i].weight - price_[lots_[i].vertex];
      const bool better = gain > best.gain;
      const Num beaten = better ? best.gain : gain;
      best.second = beaten > best.second ? beaten : best.second;
      best.vertex = better ? lots_[i].vertex : best.vertex;
      best.gain = better ? gain : best.gain;
    }
    return best;
  }

  /// Outbids the owner of the best lot, by a step more than makes the second as good.
  void bid(NodeIndex v) {
    const Best best = bestFor(v);
    work_ += first_[v + 1] - first_[v] + 1;
    price_[best.vertex] += std::min<Num>(best.gain - best.second, widest_) + step_;
    overflown_ = price_[best.vertex] > kMagnitude<Num>;
    if (const NodeIndex outbid = std::exchange(owner_[best.vertex], v); outbid != kNone)
      bidders_.push_back(outbid);
  }

  /// What each vertex can bid for.
  std::vector<Lot> lots_;
  std::vector<std::int32_t> first_ = {0};
  std::vector<Num> price_;
  std::vector<NodeIndex> owner_;
  std::vector<NodeIndex> bidders_;
  Num widest_ = 0;
  /// ε.
  Num step_ = 0;
  std::int64_t work_ = 0;
  bool overflown_ = false;
};

}  // namespace blossom_lab::blossom
