#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/blossom/magnitude.h"
#include "core/blossom/network.h"

namespace blossom_lab::blossom {

/// Y for each vertex, and 0 for the ground.
template <class Num>
using Duals = std::vector<Num>;

/// The Y(v) at which an arc is tight.
template <class Num>
Num offerOf(const typename Network<Num>::Arc& arc, NodeIndex v, const Duals<Num>& y) {
  return arc.to == v ? arc.weight / 2 : arc.weight - y[arc.to];
}

/// The offers that a vertex has, each as often as its edge can be used.
template <class Num>
class Offers {
 public:
  struct Pair {
    Num last;
    Num next;
  };

  explicit Offers([[maybe_unused]] const Network<Num>& network) {
#ifndef BLOSSOM_LAB_COMPACT
    for (EdgeIndex e = 0; e < network.edgeCount() && single_; ++e)
      single_ = network.edge(e).capacity <= 1 && network.edge(e).end[0] != network.edge(e).end[1];
#endif
  }

  /// The k-th and (k+1)-th largest offer at v, which must have an edge. Past the end, the smallest stands in.
  Pair select(const Network<Num>& network, NodeIndex v, const Duals<Num>& y, Count k) {
    if (k <= kFew) return selectFew(network, v, y, static_cast<int>(k));
#ifndef BLOSSOM_LAB_COMPACT
    if (single_ && network.arcs(v).size() <= kSome && k < network.arcs(v).size())
      return selectNearDual(network, v, y, static_cast<int>(k));
#endif
    offers_.clear();
    Count total = 0;
    for (const auto& arc : network.arcs(v)) {
      const Count copies = std::min(k + 1, network.edge(edgeOf(arc.move)).capacity * (arc.to == v ? 2 : 1));
      offers_.push_back({offerOf(arc, v, y), copies});
      total = std::min(k + 1, total + copies);
    }
    const Num next = largest(total);
    Count above = 0;
    Num last = kNever<Num>;
    for (const Offer& offer : offers_) {
      if (offer.value <= next) continue;
      above += offer.copies;
      last = std::min(last, offer.value);
    }
    return {k > 0 && above == k ? last : next, next};
  }

 private:
  struct Offer {
    Num value;
    Count copies;
  };

  static constexpr int kFew = 4;
  static constexpr std::size_t kSome = 96;

  /// The same by insertion, which passes over most arcs with one comparison.
  static Pair selectFew(const Network<Num>& network, NodeIndex v, const Duals<Num>& y, int k) {
    std::array<Num, kFew + 1> top;
    top.fill(-kNever<Num>);
    for (const auto& arc : network.arcs(v)) {
      const Num offer = offerOf(arc, v, y);
      if (offer <= top[k]) continue;
      Count copies = network.edge(edgeOf(arc.move)).capacity * (arc.to == v ? 2 : 1);
      for (; copies > 0 && offer > top[k]; --copies) {
        Num sinking = offer;
        for (int i = 0; i <= k; ++i) {
          const Num held = top[i];
          top[i] = std::max(held, sinking);
          sinking = std::min(sinking, held);
        }
      }
    }
    for (int i = 1; i <= k; ++i) top[i] = top[i] == -kNever<Num> ? top[i - 1] : top[i];
    return {top[std::max(k - 1, 0)], top[k]};
  }

  /// The same without a branch that depends on an offer. About k offers exceed the dual that v has now, so
  /// after parting them there, a few passes of bubble sort put the two in their places.
  static Pair selectNearDual(const Network<Num>& network, NodeIndex v, const Duals<Num>& y, int k) {
    std::array<Num, kSome> offers;
    const auto size = static_cast<int>(network.arcs(v).size());
    int above = 0;
    int rest = size - 1;
    for (const auto& arc : network.arcs(v)) {
      const Num offer = arc.weight - y[arc.to];
      const int exceeds = offer > y[v] ? 1 : 0;
      offers[above] = offers[rest] = offer;
      above += exceeds;
      rest -= 1 - exceeds;
    }
    for (int place = above - 1; place >= k - 1; --place) {
      Num least = offers[0];
      for (int i = 1; i <= place; ++i) {
        const Num offer = offers[i];
        offers[i - 1] = offer > least ? offer : least;
        least = offer > least ? least : offer;
      }
      offers[place] = least;
    }
    for (int place = above; place <= k; ++place) {
      Num most = offers[size - 1];
      for (int i = size - 2; i >= place; --i) {
        const Num offer = offers[i];
        offers[i + 1] = offer < most ? offer : most;
        most = offer < most ? most : offer;
      }
      offers[place] = most;
    }
    return {offers[k - 1], offers[k]};
  }

  /// Quickselect with multiplicities.
  Num largest(Count rank) {
    auto first = offers_.begin();
    auto last = offers_.end();
    while (true) {
      seed_ = seed_ * 1664525 + 1013904223;
      const Num pivot = first[(static_cast<std::uint64_t>(seed_) * (last - first)) >> 32].value;
      const auto split = std::partition(first, last, [&](const Offer& offer) { return offer.value > pivot; });
      Count above = 0;
      for (auto it = first; it != split && above < rank; ++it) above += it->copies;
      if (above >= rank) {
        last = split;
        continue;
      }
      rank -= above;
      const auto rest = std::partition(split, last, [&](const Offer& offer) { return offer.value == pivot; });
      for (auto it = split; it != rest && rank > 0; ++it) rank -= it->copies;
      if (rank <= 0) return pivot;
      first = rest;
    }
  }

  /// Whether no edge is a loop or can be used twice.
  bool single_ = true;
  std::vector<Offer> offers_;
  std::uint32_t seed_ = 1;
};

}  // namespace blossom_lab::blossom
