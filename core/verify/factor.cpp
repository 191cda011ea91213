// Matchings and factors with any degrees and capacities. docs/certificates.md states each proof. Bounds and
// barriers that ignore forbidden subgraphs hold all the more with them.
#include "core/verify/factor.h"

#include <algorithm>
#include <utility>

#include "core/model/disjoint_sets.h"
#include "core/model/incidence.h"
#include "core/verify/blossom_sums.h"
#include "core/verify/claim.h"
#include "core/verify/family.h"
#include "core/verify/forbidden.h"
#include "core/verify/quick_cover.h"

namespace blossom_lab::verify {
namespace {

/// A dual's prices. Any solution x weighs  Σ x(e) w(e)  =  Σ x(e) excess(e) + what it pays at nodes and
/// blossoms, and each of those payments has a limit. The limits add up to the bound.
class Prices {
 public:
  Prices(const FactorProblem& problem, const Dual& dual, EdgeIndex negated)
      : problem_(problem), dual_(dual), negated_(negated) {
    wellFormed(dual.scale > 0 && dual.y.size() == problem.high.size());
    for (BlossomIndex b = 0; b < static_cast<BlossomIndex>(dual.z.size()); ++b) {
      if (dual.z[b] < 0) reject({.reason = "blossom-dual-negative", .numbers = {b}});
    }
    sums_ = sumBlossoms(problem, dual, negated);
  }

  /// By how much an edge's weight exceeds its price.
  Integer excess(EdgeIndex e) const {
    const Graph& graph = problem_.graph;
    Integer price = dual_.y[graph.source[e]] + dual_.y[graph.target[e]];
    if (!sums_.onEdge.empty()) price += sums_.onEdge[e];
    const Integer weight = Integer(graph.weight[e]) * dual_.scale;
    return e < negated_ ? weight + price : weight - price;
  }

  /// The same for leaving a unit of a node's degree unused, which weighs 0.
  Integer slackExcess(NodeIndex v) const {
    return -dual_.y[v] - (sums_.onSlack.empty() ? 0 : sums_.onSlack[v]);
  }

  Integer bound() const {
    const Graph& graph = problem_.graph;
    Integer total;
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      total += dual_.y[v] * problem_.high[v];
      if (problem_.low[v] == problem_.high[v]) continue;
      if (const Integer gain = slackExcess(v); gain > 0) total += gain * (problem_.high[v] - problem_.low[v]);
    }
    for (std::size_t b = 0; b < dual_.z.size(); ++b) total += dual_.z[b] * sums_.limit[b];
    const QuickCover quick(dual_);
    const bool nodesAlone = dual_.z.empty() && negated_ == 0;
    const auto next = [&](EdgeIndex e) { return nodesAlone ? quick.nextInDoubt(graph, e) : e; };
    for (EdgeIndex e = next(0); e < graph.edgeCount(); e = next(e + 1)) {
      const Integer gain = excess(e);
      if (gain.sign() <= 0) continue;
      if (graph.capacity[e] == kUnbounded) reject({"edge-uncovered", {}, {e}, {gain, dual_.scale}});
      total += gain * graph.capacity[e];
    }
    return total;
  }

 private:
  const FactorProblem& problem_;
  const Dual& dual_;
  EdgeIndex negated_;
  BlossomSums sums_;
};

/// Whether this is a matching problem, and a dual whose lists fit it and whose blossoms are nested node sets.
bool isTextbookMatching(const FactorProblem& problem, const Dual& dual) {
  std::vector<bool> listed(problem.graph.nodeCount);
  bool fits = dual.scale > 0 && dual.y.size() == listed.size() && dual.parent.size() == dual.z.size() &&
              dual.nodes.blossom.size() == dual.nodes.size() && dual.edges.blossom.empty() &&
              dual.lowNodes.blossom.empty() && dual.edges.size() + dual.lowNodes.size() == 0;
  for (std::size_t i = 0; fits && i < dual.nodes.size(); ++i) {
    const NodeIndex v = dual.nodes.item[i];
    fits = within(dual.nodes.blossom[i], dual.z.size()) && within(v, listed.size()) && !listed[v];
    if (fits) listed[v] = true;
  }
  return fits && std::all_of(problem.high.begin(), problem.high.end(), [](Count high) { return high == 1; });
}

}  // namespace

void explainGap(const FactorProblem& problem, const std::vector<Count>& counts, const Dual& dual) {
  const Prices prices(problem, dual, 0);
  const Graph& graph = problem.graph;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const Integer gain = prices.excess(e);
    if (gain > 0 && counts[e] < graph.capacity[e]) reject({"edge-uncovered", {}, {e}, {gain, dual.scale}});
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const Integer gain = prices.excess(e);
    if (gain < 0 && counts[e] > 0) reject({"edge-not-tight", {}, {e}, {-gain, dual.scale}});
  }
  const std::vector<Integer> degree = degrees(graph, counts);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    const int sign = prices.slackExcess(v).sign();
    if (sign < 0 && degree[v] < problem.high[v]) reject({"node-not-full", {v}, {}, {dual.y[v], dual.scale}});
    if (sign > 0 && degree[v] > problem.low[v]) reject({"node-dual-sign", {v}, {}, {dual.y[v], dual.scale}});
  }
  // Only a blossom is left to blame. No shortfall is negative, so halving the list finds the first that has
  // one.
  BlossomIndex first = 0;
  for (auto last = static_cast<BlossomIndex>(dual.z.size()); last - first > 1;) {
    const BlossomIndex middle = (first + last) / 2;
    Dual some = dual;
    std::fill(some.z.begin() + middle, some.z.end(), 0);
    const BlossomSums sums = sumBlossoms(problem, some, 0);
    Integer shortfall;
    for (BlossomIndex b = 0; b < middle; ++b) shortfall += some.z[b] * sums.limit[b];
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) shortfall -= sums.onEdge[e] * counts[e];
    for (NodeIndex v = 0; v < graph.nodeCount; ++v)
      shortfall -= sums.onSlack[v] * (problem.high[v] - degree[v]);
    (shortfall > 0 ? last : first) = middle;
  }
  Remark remark{.reason = "blossom-not-full", .numbers = {first}};
  const Family family(dual.parent);
  for (std::size_t i = 0; i < dual.nodes.size(); ++i) {
    if (family.holds(first, dual.nodes.blossom[i])) remark.nodes.push_back(dual.nodes.item[i]);
  }
  reject(remark);
}

std::vector<Integer> degrees(const Graph& graph, const std::vector<Count>& counts) {
  std::vector<Integer> degree(graph.nodeCount);
  for (EdgeIndex e = nextUsed(counts, 0); e < graph.edgeCount(); e = nextUsed(counts, e + 1)) {
    degree[graph.source[e]] += counts[e];
    degree[graph.target[e]] += counts[e];
  }
  return degree;
}

std::vector<EdgeIndex> usedEdgesAt(const Graph& graph, const std::vector<Count>& counts, NodeIndex v) {
  std::vector<EdgeIndex> edges = usedEdges(counts);
  std::erase_if(edges, [&](EdgeIndex e) { return graph.source[e] != v && graph.target[e] != v; });
  return edges;
}

Integer scaledBound(const FactorProblem& problem, const Dual& dual, EdgeIndex negated) {
  return Prices(problem, dual, negated).bound();
}

void checkTight(const FactorProblem& problem, const std::vector<Count>& counts, const Dual& dual) {
  if (isTextbookMatching(problem, dual)) return checkMatchingOptimal(problem, counts, dual);
  if (scaledBound(problem, dual) != totalWeight(problem.graph, counts) * dual.scale)
    explainGap(problem, counts, dual);
}

Totals measure(const SubgraphProblem& problem, const std::vector<Count>& counts) {
  checkFeasible(problem.factor, counts);
  if (problem.forbid.any()) checkAllowed(problem.factor.graph, problem.forbid, counts);
  Totals totals{totalWeight(problem.factor.graph, counts), 0, 0};
  for (EdgeIndex e = nextUsed(counts, 0); e < counts.size(); e = nextUsed(counts, e + 1))
    totals.size += counts[e];
  return totals;
}

void checkProof(const SubgraphProblem& problem, const Claim& claim, const DualCertificate& certificate) {
  claim.expect(Status::kOptimal);
  const std::vector<Count>& counts = *claim.answer.counts;
  if (!problem.sizeFirst) return checkTight(problem.factor, counts, certificate.weight);
  // A solution that is largest, and heaviest once every edge has a bonus, is heaviest among the largest.
  FactorProblem changed = problem.factor;
  std::fill(changed.graph.weight.begin(), changed.graph.weight.end(), 1);
  if (!certificate.size ||
      scaledBound(changed, *certificate.size) != claim.totals.size * certificate.size->scale)
    reject({"size-unproved"});
  for (EdgeIndex e = 0; e < changed.graph.edgeCount(); ++e)
    changed.graph.weight[e] = toWeight(certificate.bonus + problem.factor.graph.weight[e]);
  checkTight(changed, counts, certificate.weight);
}

// A matching has at most one edge at each listed node, and at most ⌊|S| / 2⌋ within each set S.
void checkProof(const SubgraphProblem& subgraph, const Claim& claim, const OddSetCover& cover) {
  claim.expect(Status::kOptimal);
  const FactorProblem& problem = subgraph.factor;
  const Graph& graph = problem.graph;
  if (std::any_of(problem.high.begin(), problem.high.end(), [](Count high) { return high > 1; }) ||
      std::any_of(graph.weight.begin(), graph.weight.end(), [](Weight weight) { return weight != 1; })) {
    reject({"wrong-certificate"});
  }
  wellFormed(cover.setCount >= 0);
  const Incidence incidence(graph);
  const Groups sets(cover.setCount, cover.sets.blossom, cover.sets.item);
  std::vector<bool> covered(graph.edgeCount());
  std::vector<std::int32_t> inSet(graph.nodeCount, kNone);
  const auto mark = [&](NodeIndex v, std::int32_t set) {
    wellFormed(within(v, inSet.size()));
    if (std::exchange(inSet[v], set) == set) reject({"blossom-node-twice", {v}});
  };
  Integer bound = static_cast<Count>(cover.nodes.size());
  for (const NodeIndex v : cover.nodes) {
    mark(v, cover.setCount);
    for (const EdgeIndex e : incidence.at(v)) covered[e] = true;
  }
  for (std::int32_t set = 0; set < cover.setCount; ++set) {
    bound += static_cast<Count>(sets[set].size() / 2);
    for (const NodeIndex v : sets[set]) {
      mark(v, set);
      for (const EdgeIndex e : incidence.at(v)) covered[e] = covered[e] || inSet[graph.otherEnd(e, v)] == set;
    }
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!covered[e] && !graph.isLoop(e) && graph.capacity[e] > 0) reject({"cover-misses-edge", {}, {e}});
  }
  if (bound != claim.totals.size)
    reject({.reason = "cover-too-large", .numbers = {bound, claim.totals.size}});
}

// T needs low(T) edge ends. S can supply high(S) of them, the other edges at T their capacity, and each odd
// component of the rest spoils one.
void checkBarrier(const FactorProblem& problem, const Barrier& barrier) {
  enum Side : char { kRest, kS, kT };
  const Graph& graph = problem.graph;
  std::vector<Side> side(graph.nodeCount, kRest);
  Integer shortage;
  for (const Side which : {kS, kT}) {
    for (const NodeIndex v : which == kS ? barrier.s : barrier.t) {
      wellFormed(within(v, side.size()));
      if (std::exchange(side[v], which) != kRest) reject({"barrier-node-twice", {v}});
      shortage += which == kS ? -problem.high[v] : problem.low[v];
    }
  }
  DisjointSets components(graph.nodeCount);
  std::vector<bool> odd(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    for (const NodeIndex a : {graph.source[e], graph.target[e]}) {
      const NodeIndex b = graph.otherEnd(e, a);
      if (graph.capacity[e] == 0 || side[b] == kS) continue;
      if (side[a] == kRest && side[b] == kRest) components.mergeInto(a, b);
      if (side[a] != kT) continue;
      if (graph.capacity[e] == kUnbounded) reject({"barrier-unbounded", {}, {e}});
      shortage -= graph.capacity[e];
      if (graph.capacity[e] % 2 != 0) odd[b].flip();
    }
  }
  std::vector<bool> oddComponent(graph.nodeCount);
  std::vector<bool> flexible(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (side[v] != kRest) continue;
    if (odd[v] != (problem.high[v] % 2 != 0)) oddComponent[components.find(v)].flip();
    if (problem.low[v] < problem.high[v]) flexible[components.find(v)] = true;
  }
  Count oddCount = 0;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) oddCount += oddComponent[v] && !flexible[v] ? 1 : 0;
  if (shortage + oddCount <= 0) reject({"barrier-too-weak", barrier.s, {}, {oddCount, -shortage}});
}

void checkProof(const SubgraphProblem& problem, const Claim& claim, const Barrier& barrier) {
  claim.expect(Status::kInfeasible);
  checkBarrier(problem.factor, barrier);
}

}  // namespace blossom_lab::verify
