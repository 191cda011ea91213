#include "core/blossom/pricing.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

namespace blossom_lab::blossom {
namespace {

/// The limit on weights when prices have this type. It leaves room for a dual along any path, and a
/// tie-break.
template <class Price>
constexpr Price kMostWeight = Price{1} << (8 * sizeof(Price) - 24);
constexpr int kRounds = 8;

/// The edges with the highest scores at each node.
template <class Price>
class Shortlists {
 public:
  Shortlists(NodeIndex nodes, int length)
      : length_(length), entries_(static_cast<std::size_t>(nodes) * length), worst_(nodes, Entry().score) {}

  void offer(const Graph& graph, EdgeIndex e, Price score) {
    // Ties are broken by a hash, or every node would pick the same few neighbours.
    const Entry entry{score * 256 + (static_cast<std::uint32_t>(e) * 2654435761U >> 24), e};
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      if (entry.score <= worst_[v]) continue;
      Entry* list = &entries_[static_cast<std::size_t>(v) * length_];
      int place = length_ - 1;
      for (; place > 0 && list[place - 1].score < entry.score; --place) list[place] = list[place - 1];
      list[place] = entry;
      worst_[v] = list[length_ - 1].score;
    }
  }

  /// Appends the listed edges that are not in `chosen` yet, and says whether there were any.
  bool addTo(std::vector<EdgeIndex>& edges, std::vector<bool>& chosen) const {
    const std::size_t before = edges.size();
    for (const Entry& entry : entries_) {
      if (entry.edge == kNone || chosen[entry.edge]) continue;
      chosen[entry.edge] = true;
      edges.push_back(entry.edge);
    }
    return edges.size() > before;
  }

 private:
  struct Entry {
    Price score = std::numeric_limits<Price>::min();
    EdgeIndex edge = kNone;
  };

  int length_;
  std::vector<Entry> entries_;
  std::vector<Price> worst_;
};

/// What the engine's dual charges an edge that is in no I. It lists each blossom's nodes in one stretch,
/// parents first, so the z that two nodes share is the least that any neighbours between them share.
template <class Price>
class Charges {
 public:
  explicit Charges(const Dual& dual) : position_(dual.y.size(), kNone), shared_(1) {
    for (const Integer& y : dual.y) y_.push_back(priceOf(y));
    std::vector<Price> around(dual.z.size());
    for (std::size_t b = 0; b < dual.z.size(); ++b) {
      around[b] = priceOf(dual.z[b]) + (dual.parent[b] == kNone ? 0 : around[dual.parent[b]]);
    }
    for (std::size_t i = 0; i < dual.nodes.size(); ++i) {
      position_[dual.nodes.item[i]] = static_cast<std::int32_t>(i);
      if (i == 0) continue;
      BlossomIndex a = dual.nodes.blossom[i - 1];
      for (BlossomIndex b = dual.nodes.blossom[i]; a != b;) (a > b ? a : b) = dual.parent[std::max(a, b)];
      shared_[0].push_back(a == kNone ? 0 : around[a]);
    }
    for (std::size_t span = 1; span < shared_.back().size(); span *= 2) {
      std::vector<Price> row(shared_.back().size() - span);
      for (std::size_t i = 0; i < row.size(); ++i)
        row[i] = std::min(shared_.back()[i], shared_.back()[i + span]);
      shared_.push_back(std::move(row));
    }
    for (std::size_t i = 0; i < dual.nodes.size(); ++i) atLoop_.push_back(around[dual.nodes.blossom[i]]);
  }

  /// By how much a scaled weight exceeds the charge, if it does; otherwise something that is not positive.
  Price excess(NodeIndex a, NodeIndex b, Price weight) const {
    const Price rest = weight - y_[a] - y_[b];
    if (rest <= 0 || position_[a] == kNone || position_[b] == kNone) return rest;
    if (a == b) return rest - atLoop_[position_[a]];
    const auto [first, last] = std::minmax(position_[a], position_[b]);
    const int row = static_cast<int>(std::bit_width(static_cast<std::uint32_t>(last - first))) - 1;
    return rest - std::min(shared_[row][first], shared_[row][last - (1 << row)]);
  }

 private:
  static Price priceOf(const Integer& value) {
    return sizeof(Price) == sizeof(std::int64_t) ? value.toInt64() : static_cast<Price>(value.toInt128());
  }

  std::vector<Price> y_;
  std::vector<std::int32_t> position_;
  /// Row k has the least over 2^k neighbouring pairs.
  std::vector<std::vector<Price>> shared_;
  std::vector<Price> atLoop_;
};

/// The edges that come nearest to the heaviest at both their ends.
template <class Price>
Shortlists<Price> promisingEdges(const Graph& graph, int length) {
  std::vector<Price> heaviest(graph.nodeCount, -kMostWeight<Price>);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      heaviest[v] = std::max(heaviest[v], static_cast<Price>(graph.weight[e]));
    }
  }
  Shortlists<Price> lists(graph.nodeCount, length);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    lists.offer(
        graph, e,
        2 * static_cast<Price>(graph.weight[e]) - heaviest[graph.source[e]] - heaviest[graph.target[e]]);
  }
  return lists;
}

FactorResult widen(FactorResult result, const std::vector<EdgeIndex>& edges, EdgeIndex edgeCount) {
  const std::vector<Count> counts = std::exchange(result.counts, std::vector<Count>(edgeCount));
  for (std::size_t i = 0; i < edges.size(); ++i) result.counts[edges[i]] = counts[i];
  for (EdgeIndex& e : result.dual.edges.item) e = edges[e];
  return result;
}

/// Each node lists `wanted` edges at first.
template <class Price>
std::optional<FactorResult> priceWith(const FactorProblem& problem, Count wanted,
                                      const std::function<FactorResult(const FactorProblem&)>& solve) {
  const Graph& graph = problem.graph;
  int length = static_cast<int>(wanted);
  std::vector<EdgeIndex> edges;
  std::vector<bool> chosen(graph.edgeCount());
  promisingEdges<Price>(graph, length).addTo(edges, chosen);
  FactorProblem part{{.nodeCount = graph.nodeCount}, problem.low, problem.high};
  for (int round = 0; round < kRounds && edges.size() < graph.source.size() / 4; ++round) {
    for (std::size_t i = part.graph.source.size(); i < edges.size(); ++i) {
      part.graph.addEdge(graph.source[edges[i]], graph.target[edges[i]], graph.weight[edges[i]],
                         graph.capacity[edges[i]]);
    }
    FactorResult result = solve(part);
    if (!result.feasible) {
      if (length > wanted) break;
      promisingEdges<Price>(graph, length *= 3).addTo(edges, chosen);
      continue;
    }
    const Charges<Price> charges(result.dual);
    Shortlists<Price> unpaid(graph.nodeCount, length);
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      const Price excess = charges.excess(graph.source[e], graph.target[e],
                                          BlossomRun::kScale * static_cast<Price>(graph.weight[e]));
      if (excess > 0 && !chosen[e]) unpaid.offer(graph, e, std::min(excess, kMostWeight<Price> << 8));
    }
    if (!unpaid.addTo(edges, chosen)) return widen(std::move(result), edges, graph.edgeCount());
  }
  return std::nullopt;
}

}  // namespace

std::optional<FactorResult> solveByPricing(const FactorProblem& problem,
                                           const std::function<FactorResult(const FactorProblem&)>& solve) {
  const Graph& graph = problem.graph;
  if (graph.nodeCount == 0 || graph.nodeCount > 1 << 16) return std::nullopt;
  const Count wanted = 6 + 2 * *std::max_element(problem.high.begin(), problem.high.end());
  if (graph.edgeCount() < 12 * wanted * graph.nodeCount) return std::nullopt;
  const Weight largest = largestMagnitude(graph.weight);
  if (largest == 0) return std::nullopt;
  if (largest < kMostWeight<std::int64_t>) return priceWith<std::int64_t>(problem, wanted, solve);
#if !defined(BLOSSOM_LAB_COMPACT) && !defined(BLOSSOM_LAB_WIDE)
  if (largest < kMostWeight<Int128>) return priceWith<Int128>(problem, wanted, solve);
#endif
  return std::nullopt;
}

}  // namespace blossom_lab::blossom
