// The tightening of Applegate, Bixby, Chvátal and Cook: move single nodes into or out of the handle and the
// teeth. Moves that gain come first, and those that change nothing are made in the hope of more.
#include "core/tour/tighten.h"

#include <array>

namespace blossom_lab::tours {
namespace {

/// A comb that stays one. Set 0 is the handle, and the teeth are numbered from 1.
class Comb {
 public:
  Comb(NodeIndex nodeCount, const std::vector<NodeIndex>& handle, std::size_t teeth)
      : inHandle_(nodeCount), tooth_(nodeCount), sides_(teeth + 1) {
    for (const NodeIndex v : handle) inHandle_[v] = true;
  }

  int toothOf(NodeIndex v) const { return tooth_[v]; }
  bool holds(int set, NodeIndex v) const { return set == 0 ? inHandle_[v] : tooth_[v] == set; }

  /// Teeth stay disjoint, and keep a node on each side of the handle.
  bool mayMove(int set, NodeIndex v) const {
    return tooth_[v] == 0 || ((set == 0 || set == tooth_[v]) && sides_[tooth_[v]][inHandle_[v]] > 1);
  }

  void move(int set, NodeIndex v) {
    --sides_[tooth_[v]][inHandle_[v]];
    if (set == 0) {
      inHandle_[v] = !inHandle_[v];
    } else {
      tooth_[v] = tooth_[v] == set ? 0 : set;
    }
    ++sides_[tooth_[v]][inHandle_[v]];
  }

  TourCut cut() const {
    TourCut cut = {TourCut::Kind::kComb, {}, {}, std::vector<std::vector<NodeIndex>>(sides_.size() - 1)};
    for (NodeIndex v = 0; v < tooth_.size(); ++v) {
      if (inHandle_[v]) cut.nodes.push_back(v);
      if (tooth_[v] > 0) cut.teeth[tooth_[v] - 1].push_back(v);
    }
    return cut;
  }

 private:
  std::vector<bool> inHandle_;
  std::vector<int> tooth_;
  /// How many nodes each tooth has outside the handle and inside it.
  std::vector<std::array<int, 2>> sides_;
};

class Tightener {
 public:
  Tightener(const Comb& comb, const Support& support, NodeIndex nodeCount)
      : comb_(comb), support_(support), idleMoves_(nodeCount) {
    for (NodeIndex v = 0; v < nodeCount; ++v) examine(v);
  }

  std::optional<TourCut> run() {
    std::optional<Comb> best;
    for (int rank = 0; rank < kRanks;) {
      if (waiting_[rank].empty()) {
        ++rank;
        continue;
      }
      const auto [set, v] = waiting_[rank].back();
      waiting_[rank].pop_back();
      if (rankOf(set, v) != rank) continue;
      comb_.move(set, v);
      if (rank == kGains) best = comb_;
      if (rank != kGains) ++idleMoves_[v];
      examine(v);
      for (const auto& link : support_.neighbours(v)) examine(link.first);
      rank = 0;
    }
    return best ? std::optional(best->cut()) : std::nullopt;
  }

 private:
  enum Rank { kGains, kEntersFreely, kLeavesFreely, kRanks };
  static constexpr int kMostIdleMoves = 2;

  /// kRanks for a move that is not to be made.
  Rank rankOf(int set, NodeIndex v) const {
    if (!comb_.mayMove(set, v)) return kRanks;
    const bool inside = comb_.holds(set, v);
    double change = 0;
    for (const auto& [other, x] : support_.neighbours(v))
      change += comb_.holds(set, other) == inside ? x : -x;
    if (change < -10 * kNoise) return kGains;
    if (change > 10 * kNoise || idleMoves_[v] == kMostIdleMoves) return kRanks;
    return inside ? kLeavesFreely : kEntersFreely;
  }

  void examine(NodeIndex v) {
    const auto consider = [&](int set) {
      if (const Rank rank = rankOf(set, v); rank != kRanks) waiting_[rank].emplace_back(set, v);
    };
    consider(0);
    if (comb_.toothOf(v) > 0) return consider(comb_.toothOf(v));
    for (const auto& link : support_.neighbours(v)) {
      if (comb_.toothOf(link.first) > 0) consider(comb_.toothOf(link.first));
    }
  }

  Comb comb_;
  const Support& support_;
  std::vector<int> idleMoves_;
  std::array<std::vector<std::pair<int, NodeIndex>>, kRanks> waiting_;
};

}  // namespace

std::optional<TourCut> tighten(const TourCut& cut, const Graph& graph, const Support& support) {
  std::vector<std::vector<NodeIndex>> teeth = cut.teeth;
  for (const EdgeIndex e : cut.edges) teeth.push_back({graph.source[e], graph.target[e]});
  if (teeth.size() < 3) return std::nullopt;
  Comb comb(graph.nodeCount, cut.nodes, teeth.size());
  for (int t = 0; t < teeth.size(); ++t) {
    for (const NodeIndex v : teeth[t]) {
      // A blossom's edges may share an end.
      if (comb.toothOf(v) > 0) return std::nullopt;
      comb.move(t + 1, v);
    }
  }
  return Tightener(comb, support, graph.nodeCount).run();
}

}  // namespace blossom_lab::tours
