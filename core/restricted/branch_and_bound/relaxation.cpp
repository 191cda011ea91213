#include "core/restricted/branch_and_bound/relaxation.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/restricted/cycles/short_cycles.h"

namespace blossom_lab::branch_and_bound {
namespace {

/// Scaled weights and prices are kept below about this, which leaves 128 bits room for their sums. With wide
/// weights it leaves a double room for their squares.
constexpr double kMostScaled = kWideWeights ? 1e140 : 1e30;

}  // namespace

double toDouble(const Integer& value) { return std::clamp(static_cast<double>(value), -1e150, 1e150); }

double Relaxed::above(const Integer& weight) const {
  return toDouble(bound - weight * scale) / toDouble(scale);
}

Relaxation::Relaxation(const SubgraphProblem& problem, Engine& engine)
    : problem_(problem),
      graph_(problem.factor.graph),
      engine_(engine),
      incidence_(graph_),
      rest_(problem.factor),
      limitsAt_(graph_.edgeCount()) {
  for (const Weight& weight : graph_.weight) {
    if (weight < 0) least_ += weight;
    if (std::abs(static_cast<double>(weight)) * scale_ > kMostScaled) scale_ = 1;
  }
}

void Relaxation::use(EdgeIndex e) {
  avoid(e);
  used_.push_back(e);
  for (const NodeIndex v : {graph_.source[e], graph_.target[e]}) {
    rest_.low[v] = std::max<Count>(rest_.low[v] - 1, 0);
    --rest_.high[v];
  }
}

bool Relaxation::binds(const Limit& limit) const {
  const auto available = [&](EdgeIndex e) {
    return isFree(e) || std::count(used_.begin(), used_.end(), e) > 0;
  };
  return std::count_if(limit.edges.begin(), limit.edges.end(), available) > limit.most;
}

// Where four edges on a square's nodes are always forbidden, the limit of 3 covers its chords too. Without
// them, the three squares of a K4 share the price and the bound stays at 4.
Edges Relaxation::withChords(const Edges& square) const {
  std::set<NodeIndex> nodes;
  std::set<std::pair<NodeIndex, NodeIndex>> joined;
  for (const EdgeIndex e : square) {
    nodes.insert({graph_.source[e], graph_.target[e]});
    joined.insert(std::minmax(graph_.source[e], graph_.target[e]));
  }
  const auto thin = [&](NodeIndex v) { return problem_.factor.high[v] <= 2; };
  if (!problem_.forbid.allTriangles && !std::all_of(nodes.begin(), nodes.end(), thin)) return square;
  Edges edges = square;
  for (const NodeIndex v : nodes) {
    for (const EdgeIndex e : incidence_.at(v)) {
      const NodeIndex u = graph_.otherEnd(e, v);
      if (u > v && nodes.contains(u) && joined.emplace(v, u).second) edges.push_back(e);
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

// A set of nodes on which every cycle is forbidden holds a forest, whichever of its edges are used.
Limit Relaxation::widestLimit(const Edges& forbidden) const {
  const Forbidden& forbid = problem_.forbid;
  if (forbid.hasCycles()) {
    const std::vector<NodeIndex> nodes = cycles::nodesOf(graph_, forbidden);
    if (std::ssize(nodes) <= forbid.cycles)
      return {cycles::edgesWithin(graph_, incidence_, nodes), std::ssize(nodes) - 1};
  }
  const bool chorded = forbidden.size() == 4 && forbid.side() == 2;
  return {chorded ? withChords(forbidden) : forbidden, std::ssize(forbidden) - 1};
}

std::size_t Relaxation::limitOf(const Edges& forbidden) {
  if (const auto known = limitIndex_.find(forbidden); known != limitIndex_.end()) return known->second;
  return limitIndex_[forbidden] = indexOf(widestLimit(forbidden));
}

std::size_t Relaxation::indexOf(Limit limit) {
  const auto [entry, isNew] = limitIndex_.emplace(limit.edges, limits_.size());
  if (isNew) {
    for (const EdgeIndex e : limit.edges) limitsAt_[e].push_back(limits_.size());
    limits_.push_back(std::move(limit));
  }
  return entry->second;
}

Relaxed Relaxation::solve(const Prices& prices) {
  Relaxed relaxed;
  std::vector<Penalty>& penalties = relaxed.proof.penalties;
  for (std::size_t i = 0; i < prices.size(); ++i) {
    const double price = std::round(std::min(prices[i] * scale_, kMostScaled));
    if (!(price > 0) || !binds(limits_[i])) continue;
    penalties.push_back({limits_[i].edges, Integer::truncate(price)});
    relaxed.bound += penalties.back().price * limits_[i].most;
  }
  std::vector<Weight>& weights = rest_.graph.weight;
  weights = graph_.weight;
  if (!penalties.empty()) {
    relaxed.scale = scale_;
    for (Weight& weight : weights) weight *= scale_;
  }
  for (const Penalty& penalty : penalties) {
    for (const EdgeIndex e : penalty.edges) weights[e] -= toWeight(penalty.price);
  }

  FactorResult result = engine_.solve(rest_, {});
  if (!result.feasible) return {.proof = {.barrier = std::move(result.barrier)}};
  relaxed.feasible = true;
  relaxed.counts = std::move(result.counts);
  for (const EdgeIndex e : used_) relaxed.counts[e] = 1;
  for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
    if (relaxed.counts[e] > 0) relaxed.bound += Integer(weights[e]) * relaxed.counts[e];
  }
  relaxed.forbidden = findForbidden(graph_, problem_.forbid, relaxed.counts);
  for (Penalty& penalty : penalties) penalty.price *= result.dual.scale;
  result.dual.scale *= relaxed.scale;
  relaxed.proof.dual = std::move(result.dual);
  return relaxed;
}

}  // namespace blossom_lab::branch_and_bound
