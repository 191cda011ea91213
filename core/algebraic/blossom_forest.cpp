#include "core/algebraic/blossom_forest.h"

#include <algorithm>
#include <utility>

#include "core/model/disjoint_sets.h"

namespace blossom_lab::algebraic {
namespace {

/// The 2-edge-connected components of a graph that gains edges. They are the nodes of a forest of bridges.
class TwoEdgeComponents {
 public:
  explicit TwoEdgeComponents(int nodes)
      : components_(nodes), trees_(nodes), up_(nodes, kNone), visit_(nodes) {}

  int find(NodeIndex v) { return components_.find(v); }

  /// Whether the edge closes a cycle of components.
  bool add(NodeIndex u, NodeIndex v) {
    const int a = find(u);
    const int b = find(v);
    if (a == b) return false;
    if (trees_.find(a) != trees_.find(b)) {
      trees_.mergeInto(a, b);
      for (int at = a, below = b; at != kNone;) {
        const int next = above(at);
        up_[at] = below;
        below = std::exchange(at, next);
      }
      return false;
    }
    ++visits_;
    for (int at = a; at != kNone; at = above(at)) visit_[at] = visits_;
    int meeting = b;
    while (visit_[meeting] != visits_) meeting = above(meeting);
    for (int at : {a, b}) {
      while (at != meeting) components_.mergeInto(std::exchange(at, above(at)), meeting);
    }
    return true;
  }

 private:
  int above(int component) { return up_[component] == kNone ? kNone : find(up_[component]); }

  DisjointSets components_;
  DisjointSets trees_;
  std::vector<int> up_;
  std::vector<int> visit_;
  int visits_ = 0;
};

class Grower {
 public:
  Grower(const ExactGraph& graph, const PerturbedWeights& weights)
      : graph_(graph),
        s_(graph.nodeCount()),
        lowered_(weights.lowered),
        raised_(weights.raised),
        components_(s_ + 1),
        outermost_(s_ + 1, kNone) {
    // F_s is the optimum, and F^s is some F_v with a second edge at s.
    raised_.push_back(lowered_.empty() ? 0 : *std::max_element(lowered_.begin(), lowered_.end()));
    lowered_.push_back(0);
    forest_.nesting.home = outermost_;
    forest_.nesting.owners.resize(graph.edgeCount());
  }

  std::optional<BlossomForest> run() {
    std::vector<Exponent>& levels = forest_.edgeLevel;
    for (EdgeIndex e = 0; e < graph_.edgeCount() + s_; ++e) {
      const ExactEdge edge = edgeOf(e);
      levels.push_back(graph_.degree[edge.u] == 0 ? kAbsent : std::min(lowerLevel(edge), upperLevel(edge)));
    }
    const std::vector<int> ascending = sortedIndices(levels);
    std::vector<NodeIndex> onCycles;
    for (auto next = ascending.rbegin(); next != ascending.rend() && levels[*next] != kAbsent;) {
      const Exponent level = levels[*next];
      onCycles.clear();
      for (; next != ascending.rend() && levels[*next] == level; ++next) {
        const ExactEdge edge = edgeOf(*next);
        bool cycle = edge.u == edge.v && outermost_[edge.u] == kNone;
        for (int copy = 0; copy < std::min(edge.copies, 2); ++copy) cycle |= components_.add(edge.u, edge.v);
        if (cycle) onCycles.push_back(edge.u);
      }
      if (!onCycles.empty() && !(shrink(onCycles, level) && assignOwners(level))) return std::nullopt;
    }
    return std::move(forest_);
  }

 private:
  ExactEdge edgeOf(EdgeIndex e) const {
    return e < graph_.edgeCount() ? graph_.edges[e] : ExactEdge{e - graph_.edgeCount(), s_, 2};
  }

  // ζ_v, ζ_uv and ζ^uv of Section 8.1. G(ζ) has the edges for which both of the last two are at least ζ.
  Exponent nodeLevel(NodeIndex v) const { return lowered_[v] + raised_[v]; }
  Exponent lowerLevel(const ExactEdge& edge) const {
    return lowered_[edge.u] + lowered_[edge.v] + edge.weight;
  }
  Exponent upperLevel(const ExactEdge& edge) const { return raised_[edge.u] + raised_[edge.v] - edge.weight; }

  /// Section 8.1, Lemma 39: the sets V(B) are the 2-edge-connected components of G(ζ). Makes a blossom of
  /// each component that has gained a cycle. A node must enter its first one at its own level.
  bool shrink(const std::vector<NodeIndex>& onCycles, Exponent level) {
    Nesting& nesting = forest_.nesting;
    firstNew_ = nesting.size();
    std::vector<BlossomIndex> blossomOf(s_ + 1, kNone);
    for (const NodeIndex v : onCycles) {
      BlossomIndex& blossom = blossomOf[components_.find(v)];
      if (blossom != kNone) continue;
      blossom = nesting.size();
      nesting.parent.push_back(kNone);
      forest_.level.push_back(level);
    }
    for (NodeIndex v = 0; v <= s_; ++v) {
      const BlossomIndex blossom = blossomOf[components_.find(v)];
      if (blossom == kNone) continue;
      if (outermost_[v] == kNone && nodeLevel(v) != level) return false;
      (outermost_[v] == kNone ? nesting.home[v] : nesting.parent[outermost_[v]]) = blossom;
      outermost_[v] = blossom;
    }
    return true;
  }

  /// Section 8.2, Lemma 40: the sets I₀(y). Decides, for good, which edges the nodes that have just entered a
  /// blossom own.
  bool assignOwners(Exponent level) {
    Nesting& nesting = forest_.nesting;
    std::vector<int> parity(nesting.size());
    for (NodeIndex v = 0; v <= s_; ++v) {
      if (outermost_[v] != kNone) parity[outermost_[v]] ^= v == s_ ? 1 : graph_.degree[v] % 2;
    }
    std::vector<EdgeIndex> undecided;
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const ExactEdge& edge = graph_.edges[e];
      if (graph_.unlimited(edge) || outermost_[edge.u] == outermost_[edge.v]) continue;
      const bool tied = lowerLevel(edge) == level;
      if (tied && nodeLevel(edge.u) == level && nodeLevel(edge.v) == level) {
        if (outermost_[edge.u] == kNone || outermost_[edge.v] == kNone) return false;
        undecided.push_back(e);
        continue;
      }
      for (const Owners end : {kOwnedByU, kOwnedByV}) {
        const NodeIndex v = end == kOwnedByU ? edge.u : edge.v;
        if (nesting.home[v] >= firstNew_ && (tied || level > upperLevel(edge))) nesting.owners[e] |= end;
        if ((nesting.owners[e] & end) != 0) parity[outermost_[v]] ^= edge.copies % 2;
      }
    }
    return peelBridges(undecided, parity);
  }

  /// Section 8.2, Lemma 41: the rest of I(y) lies in the set IE. The undecided edges are a forest of bridges,
  /// each owned by one end, and f(B) + |I(B)| has to become odd.
  bool peelBridges(const std::vector<EdgeIndex>& bridges, std::vector<int>& parity) {
    // The exclusive or of a blossom's bridges is its only one once it is a leaf.
    std::vector<int> count(parity.size());
    std::vector<EdgeIndex> combined(parity.size());
    const auto tally = [&](EdgeIndex e, int change) {
      for (const NodeIndex v : {graph_.edges[e].u, graph_.edges[e].v}) {
        count[outermost_[v]] += change;
        combined[outermost_[v]] ^= e;
      }
    };
    for (const EdgeIndex e : bridges) tally(e, 1);
    for (BlossomIndex start = firstNew_; start < forest_.nesting.size(); ++start) {
      for (BlossomIndex leaf = start; count[leaf] == 1;) {
        const EdgeIndex e = combined[leaf];
        const ExactEdge& edge = graph_.edges[e];
        const BlossomIndex other = outermost_[edge.u] ^ outermost_[edge.v] ^ leaf;
        const BlossomIndex owner = parity[leaf] == 0 ? leaf : other;
        forest_.nesting.owners[e] = outermost_[edge.u] == owner ? kOwnedByU : kOwnedByV;
        parity[owner] ^= 1;
        tally(e, -1);
        leaf = other;
      }
    }
    return std::find(parity.begin() + firstNew_, parity.end(), 0) == parity.end();
  }

  const ExactGraph& graph_;
  NodeIndex s_;
  std::vector<Exponent> lowered_;
  std::vector<Exponent> raised_;
  TwoEdgeComponents components_;
  std::vector<BlossomIndex> outermost_;
  BlossomIndex firstNew_ = 0;
  BlossomForest forest_;
};

}  // namespace

BlossomIndex Nesting::common(BlossomIndex a, BlossomIndex b) const {
  while (a != b && a != kNone && b != kNone) {
    BlossomIndex& inner = a < b ? a : b;
    inner = parent[inner];
  }
  return a == b ? a : kNone;
}

std::optional<BlossomForest> growForest(const ExactGraph& graph, const PerturbedWeights& weights) {
  return Grower(graph, weights).run();
}

}  // namespace blossom_lab::algebraic
