// Where the search starts. Any even duals will do, once each edge with Y(a) + Y(b) < w is full and each with
// > is empty.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <deque>
#include <vector>

#include "core/blossom/engine.h"
#include "core/blossom/magnitude.h"
#include "core/blossom/network.h"
#include "core/blossom/offers.h"

namespace blossom_lab::blossom {

/// Whether the deficiencies add up to more than `limit`.
template <class Num>
bool lacksMoreThan(const Network<Num>& network, Count limit) {
  for (NodeIndex v = 0; v < network.size() && limit >= 0; ++v) limit -= std::abs(network.deficiency(v));
  return limit < 0;
}

/// Fills and empties the edges that the duals decide.
template <class Num>
void obeyDuals(Network<Num>& network, const Duals<Num>& y) {
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) {
    const auto& edge = network.edge(e);
    const Num slack = y[edge.end[0]] + y[edge.end[1]] - edge.weight;
    if (slack < 0) network.setCount(e, edge.capacity);
    if (slack > 0 && edge.count > 0) network.setCount(e, 0);
  }
}

/// Greedily, and first between vertices that cannot fall back on a tight slack edge.
template <class Num>
void takeTightEdges(Network<Num>& network, const Duals<Num>& y) {
  const auto take = [&](EdgeIndex e) {
    const NodeIndex a = network.edge(e).end[0];
    const NodeIndex b = network.edge(e).end[1];
    Count amount = std::min(network.room(increase(e)), network.deficiency(a) / (a == b ? 2 : 1));
    if (b != network.ground()) amount = std::min(amount, network.deficiency(b));
    if (amount > 0) network.apply(increase(e), amount);
  };
  const auto needy = [&](NodeIndex v) {
    return v != network.ground() && (y[v] != 0 || network.problem().low[v] == network.problem().high[v]);
  };
  std::vector<EdgeIndex> later;
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) {
    const auto& edge = network.edge(e);
    if (y[edge.end[0]] + y[edge.end[1]] != edge.weight || edge.capacity == 0) continue;
    needy(edge.end[0]) && needy(edge.end[1]) ? take(e) : later.push_back(e);
  }
  for (const EdgeIndex e : later) take(e);
}

/// The textbook's start: nothing is used, and every dual is half the largest weight.
template <class Num>
Duals<Num> coldStart(const Network<Num>& network) {
  Num largest = 0;
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) largest = std::max(largest, network.edge(e).weight);
  Duals<Num> y(network.size(), largest / 2);
  y.push_back(0);
  return y;
}

/// Each dual is half the largest weight at its own vertex.
template <class Num>
Duals<Num> localDuals(const Network<Num>& network) {
  Duals<Num> y(network.size() + 1);
  for (NodeIndex v = 0; v < network.size(); ++v) {
    Num largest = network.arcs(v).empty() ? 0 : -kNever<Num>;
    for (const auto& arc : network.arcs(v)) largest = std::max(largest, arc.weight);
    y[v] = largest / 2;
  }
  return y;
}

/// For degrees up to 1: each free vertex lowers its dual until an edge is tight, and takes it if it can. No
/// edge may be in use, or have a negative slack under `y`.
template <class Num>
Duals<Num> greedyStart(Network<Num>& network, Duals<Num> y) {
  for (NodeIndex v = 0; v < network.size(); ++v) {
    if (network.deficiency(v) == 0 || network.arcs(v).empty()) continue;
    Num best = -kNever<Num>;
    Move chosen = kNoMove;
    for (const auto& arc : network.arcs(v)) {
      const Num offer = offerOf(arc, v, y);
      if (offer < best || (offer == best && chosen != kNoMove)) continue;
      best = offer;
      const bool available = arc.to == network.ground() || (arc.to != v && network.deficiency(arc.to) > 0);
      chosen = available ? arc.move : kNoMove;
    }
    y[v] = best;
    if (chosen != kNoMove) network.apply(chosen, 1);
  }
  return y;
}

/// For larger degrees: a few rounds in which each vertex prices itself so as to attract just its degree.
template <class Num>
Duals<Num> sweepStart(Network<Num>& network, Count largestDegree) {
  Duals<Num> y = localDuals(network);
  Offers<Num> offers(network);
  const int rounds =
      std::min(16, 1 + static_cast<int>(std::bit_width(static_cast<std::uint64_t>(largestDegree - 1))));
  for (int round = 0; round <= rounds; ++round) {
    for (NodeIndex v = 0; v < network.size(); ++v) {
      if (network.arcs(v).empty()) continue;
      const auto pair = offers.select(network, v, y, network.problem().high[v]);
      // The last round only raises duals, which leaves no vertex overfull.
      y[v] = round < rounds ? ((pair.last + pair.next) >> 2) * 2 : std::max(y[v], pair.next);
      if (y[v] > kMagnitude<Num> || y[v] < -kMagnitude<Num>) throw Overflow();
    }
  }
  obeyDuals(network, y);
  takeTightEdges(network, y);
  return y;
}

/// The guessed edges stay where the guessed duals allow them.
template <class Num>
Duals<Num> guessedStart(Network<Num>& network, const Guess& guess) {
  Duals<Num> y(network.size() + 1);
  for (NodeIndex v = 0; v < network.size(); ++v) {
    if (guess.duals[v] > kMagnitude<Num> / 4 || guess.duals[v] < -kMagnitude<Num> / 4) throw Overflow();
    y[v] = static_cast<Num>(guess.duals[v]) * 4;
  }
  for (const EdgeIndex e : guess.edges) network.setCount(e, 1);
  obeyDuals(network, y);
  takeTightEdges(network, y);
  return y;
}

/// Starts from given counts, with duals under which they are tight. Where there are none, because an
/// alternating cycle or path of the same size is heavier, some of the given edges are dropped.
template <class Num>
Duals<Num> givenStart(Network<Num>& network, const std::vector<Count>& counts, bool matching) {
  constexpr int kPatience = 64;
  const FactorProblem& problem = network.problem();
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) network.setCount(e, counts[e]);
  // Bellman-Ford on the double cover: Y is the mean of a value that only rises and one that only falls.
  Duals<Num> y = coldStart(network);
  Duals<Num> rising(y.size());
  Duals<Num> falling = y;
  for (Num& value : falling) value *= 2;
  std::vector<int> visits(network.size());
  std::vector<bool> queued(network.size(), true);
  std::deque<NodeIndex> queue;
  for (NodeIndex v = 0; v < network.size(); ++v) queue.push_back(v);
  for (; !queue.empty(); queue.pop_front()) {
    const NodeIndex v = queue.front();
    queued[v] = false;
    const bool negative = falling[v] < 0 && problem.high[v] - network.deficiency(v) > problem.low[v];
    if (++visits[v] > kPatience || negative) {
      while (!network.usedArcs(v).empty()) network.setCount(edgeOf(network.usedArcs(v).front().move), 0);
    }
    if (network.usedArcs(v).empty()) continue;
    for (const auto& arc : network.arcs(v)) {
      if (arc.to == network.ground() || network.usedArcs(arc.to).empty()) continue;
      const bool raise = (matching || network.room(arc.move) > 0) && rising[arc.to] + falling[v] < arc.weight;
      if (raise) rising[arc.to] = arc.weight - falling[v];
      const bool lower = network.room(negated(arc.move)) > 0 && rising[v] + falling[arc.to] > arc.weight;
      if (lower) falling[arc.to] = arc.weight - rising[v];
      if (rising[arc.to] > kMagnitude<Num>) throw Overflow();
      if ((raise || lower) && !queued[arc.to]) queue.push_back(arc.to);
      if (raise || lower) queued[arc.to] = true;
    }
  }
  // The free vertices share one dual, as in the textbook, high enough for all their edges.
  Num free = y.front();
  for (NodeIndex v = 0; v < network.size(); ++v) y[v] = (rising[v] + falling[v]) / 2;
  for (NodeIndex v = 0; v < network.size(); ++v) {
    if (!network.usedArcs(v).empty()) continue;
    for (const auto& arc : network.arcs(v)) {
      if (arc.to != network.ground() && !network.usedArcs(arc.to).empty())
        free = std::max(free, offerOf(arc, v, y));
    }
  }
  for (NodeIndex v = 0; v < network.size(); ++v) {
    if (network.usedArcs(v).empty()) y[v] = free;
  }
  obeyDuals(network, y);
  return y;
}

}  // namespace blossom_lab::blossom
