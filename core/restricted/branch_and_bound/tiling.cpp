#include "core/restricted/branch_and_bound/tiling.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/model/disjoint_sets.h"
#include "core/restricted/branch_and_bound/subproblem.h"

namespace blossom_lab::branch_and_bound {
namespace {

/// Its own nodes come first. Each border edge then ends at a stub, a node that has no other edge and is never
/// full.
struct Tile : Subproblem {
  std::vector<PricedLimit> prices;
  /// Filled by its search.
  std::vector<Count> counts;
  std::vector<SearchNode> tree;
  std::size_t stored = 0;

  /// A stub's dual is 0 or might as well be, no blossom holds it, and a barrier is no weaker without it.
  SearchPart takeProof() {
    const auto isStub = [&](NodeIndex v) { return v >= std::ssize(nodes); };
    for (SearchNode& node : tree) {
      toWhole(node);
      if (node.dual) node.dual->y.resize(nodes.size());
      if (!node.barrier) continue;
      std::erase_if(node.barrier->s, isStub);
      std::erase_if(node.barrier->t, isStub);
    }
    return {std::move(nodes), std::move(tree)};
  }
};

class Tiling {
 public:
  Tiling(const SubgraphProblem& problem, Search& whole, Session& session)
      : problem_(problem),
        graph_(problem.factor.graph),
        whole_(whole),
        session_(session),
        root_(*whole.pricedRoot()),
        sets_(graph_.nodeCount),
        size_(graph_.nodeCount, 1),
        placeOfEdge_(graph_.edgeCount()) {}

  std::optional<BranchingCertificate> run() {
    cut(session_.context.thresholds.tileNodes);
    do {
      if (2 * *std::max_element(size_.begin(), size_.end()) > graph_.nodeCount) return std::nullopt;
      const std::vector<Tile*> fresh = makeTiles();
      const bool finished =
          std::all_of(fresh.begin(), fresh.end(), [&](Tile* tile) { return search(*tile); });
      improveWhole();
      if (!finished) return std::nullopt;
    } while (mergeQuarrels());
    BranchingCertificate certificate;
    for (auto& [leader, tile] : tiles_) certificate.parts.push_back(tile.takeProof());
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (!isBorder(e)) continue;
      certificate.borders.push_back(e);
      certificate.shares.push_back(shareOf(e));
    }
    return certificate;
  }

 private:
  NodeIndex leaderAt(EdgeIndex e) { return sets_.find(graph_.source[e]); }
  bool isBorder(EdgeIndex e) { return leaderAt(e) != sets_.find(graph_.target[e]); }

  void join(NodeIndex a, NodeIndex b) {
    a = sets_.find(a);
    b = sets_.find(b);
    if (a == b) return;
    sets_.mergeInto(a, b);
    size_[a] = size_[b] = size_[a] + size_[b];
    tiles_.erase(a);
    tiles_.erase(b);
  }

  void joinEnds(EdgeIndex e) { join(graph_.source[e], graph_.target[e]); }

  /// What a blossom or a price ties together stays together. Tiles then grow along the edges that the dual is
  /// least sure of, so that their borders are edges which no optimum is likely to change.
  void cut(NodeIndex tileNodes) {
    const Dual& dual = root_.dual;
    DisjointSets trees(static_cast<std::int32_t>(dual.z.size()));
    for (BlossomIndex b = 0; b < std::ssize(dual.z); ++b) {
      if (dual.parent[b] != kNone) trees.mergeInto(b, dual.parent[b]);
    }
    std::vector<NodeIndex> member(dual.z.size(), kNone);
    for (std::size_t i = 0; i < dual.nodes.size(); ++i) {
      NodeIndex& first = member[trees.find(dual.nodes.blossom[i])];
      if (first == kNone) first = dual.nodes.item[i];
      join(first, dual.nodes.item[i]);
    }
    for (const EdgeIndex e : dual.edges.item) joinEnds(e);
    for (const PricedLimit& priced : root_.prices) {
      for (const EdgeIndex e : priced.limit.edges) joinEnds(e);
    }
    std::vector<std::pair<double, EdgeIndex>> bySlack;
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const Integer slack =
          dual.scale * graph_.weight[e] - dual.y[graph_.source[e]] - dual.y[graph_.target[e]];
      if (graph_.capacity[e] > 0) bySlack.emplace_back(std::abs(toDouble(slack)) / toDouble(dual.scale), e);
    }
    std::sort(bySlack.begin(), bySlack.end());
    for (const auto& [slack, e] : bySlack) {
      // Shares are whole numbers, so a slack below 1 cannot be halved.
      if (slack < 1 || size_[leaderAt(e)] + size_[sets_.find(graph_.target[e])] <= tileNodes) joinEnds(e);
    }
  }

  /// For the tile of the edge's source: that end's dual and half of the slack, to the nearest whole number.
  Integer shareOf(EdgeIndex e) const {
    const Dual& dual = root_.dual;
    const Integer twice = dual.scale * graph_.weight[e] + dual.y[graph_.source[e]] - dual.y[graph_.target[e]];
    return (twice + dual.scale * twice.sign()) / (dual.scale * 2);
  }

  /// Makes those that are new, or were merged, since the last time.
  std::vector<Tile*> makeTiles() {
    std::vector<Tile*> fresh;
    std::vector<Tile*> tileAt(graph_.nodeCount);
    std::vector<NodeIndex> place(graph_.nodeCount);
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      Tile& tile = tiles_[sets_.find(v)];
      if (!tile.tree.empty()) continue;
      if (tile.nodes.empty()) fresh.push_back(&tile);
      tileAt[v] = &tile;
      place[v] = tile.takeNode(problem_.factor, v);
    }
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const NodeIndex u = graph_.source[e];
      const NodeIndex v = graph_.target[e];
      if (tileAt[u] == tileAt[v]) {
        if (tileAt[u]) placeOfEdge_[e] = tileAt[u]->takeEdge(graph_, e, place[u], place[v], graph_.weight[e]);
        continue;
      }
      const Weight share = toWeight(shareOf(e));
      for (const NodeIndex end : {u, v}) {
        if (!tileAt[end]) continue;
        const NodeIndex stub = tileAt[end]->problem.factor.addNode(0, 2);
        tileAt[end]->takeEdge(graph_, e, place[end], stub, end == u ? share : graph_.weight[e] - share);
      }
    }
    handDownLimits(fresh, tileAt);
    return fresh;
  }

  /// Gives each fresh tile the listed subgraphs and the prices that lie within it.
  void handDownLimits(const std::vector<Tile*>& fresh, const std::vector<Tile*>& tileAt) {
    for (Tile* tile : fresh) tile->takeShapes(problem_.forbid);
    for (const auto& [list, size] :
         {std::pair(&Forbidden::triangles, 3), std::pair(&Forbidden::squares, 4)}) {
      const Edges& listed = problem_.forbid.*list;
      for (auto edges = listed.begin(); edges != listed.end(); edges += size) {
        Tile* tile = tileAt[graph_.source[*edges]];
        if (!tile || std::any_of(edges, edges + size, [&](EdgeIndex e) { return isBorder(e); })) continue;
        for (int i = 0; i < size; ++i) (tile->problem.forbid.*list).push_back(placeOfEdge_[edges[i]]);
      }
    }
    for (const PricedLimit& priced : root_.prices) {
      Tile* tile = tileAt[graph_.source[priced.limit.edges[0]]];
      if (!tile) continue;
      for (EdgeIndex& e : tile->prices.emplace_back(priced).limit.edges) e = placeOfEdge_[e];
    }
  }

  /// False if it was stopped.
  bool search(Tile& tile) {
    Session session{session_.context, session_.engine, session_.stopwatch,
                    [&](bool) { session_.report(false); }};
    for (const auto& [leader, other] : tiles_) session.stored += other.stored;
    const std::size_t storedBefore = session.stored;
    Search search(tile.problem, session);
    search.startFrom(tile.countsIn(*whole_.incumbent().counts()));
    search.startPriced(tile.prices, root_.stride);
    while (!search.finished() && !session.exhausted()) search.step();
    session_.cases += session.cases;
    tile.counts = *search.incumbent().counts();
    if (!search.finished()) return false;
    tile.stored = session.stored - storedBefore;
    tile.tree = search.takeTree();
    return true;
  }

  /// A tile's solution fits into the best one if it leaves the border as it is.
  void improveWhole() {
    std::vector<Count> counts = *whole_.incumbent().counts();
    for (const auto& [leader, tile] : tiles_) {
      bool fits = true;
      for (std::size_t i = 0; i < tile.counts.size(); ++i)
        fits = fits && (tile.counts[i] == counts[tile.edges[i]] || !isBorder(tile.edges[i]));
      if (fits) tile.putCounts(tile.counts, counts);
    }
    whole_.combineWith(counts);
  }

  /// Merges tiles that differ on an edge or make something forbidden together. If none do, the whole is
  /// finished.
  bool mergeQuarrels() {
    std::vector<Count> counts(graph_.edgeCount(), kNone);
    Edges quarrels;
    for (const auto& [leader, tile] : tiles_) {
      for (std::size_t i = 0; i < tile.edges.size(); ++i) {
        Count& count = counts[tile.edges[i]];
        if (count != kNone && count != tile.counts[i]) quarrels.push_back(tile.edges[i]);
        count = count == kNone ? tile.counts[i] : std::min(count, tile.counts[i]);
      }
    }
    for (const Edges& edges : findForbidden(graph_, problem_.forbid, counts))
      quarrels.insert(quarrels.end(), edges.begin(), edges.end());
    if (quarrels.empty()) whole_.finishWith(counts);
    for (const EdgeIndex e : quarrels) joinEnds(e);
    return !quarrels.empty();
  }

  const SubgraphProblem& problem_;
  const Graph& graph_;
  Search& whole_;
  Session& session_;
  PricedRoot root_;
  DisjointSets sets_;
  /// The nodes in each set, at its leader.
  std::vector<NodeIndex> size_;
  /// By leader.
  std::map<NodeIndex, Tile> tiles_;
  /// For an edge within a tile: its number there.
  Edges placeOfEdge_;
};

}  // namespace

std::optional<BranchingCertificate> searchInTiles(const SubgraphProblem& problem, Search& whole,
                                                  Session& session) {
  return Tiling(problem, whole, session).run();
}

}  // namespace blossom_lab::branch_and_bound
