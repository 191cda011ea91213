// Takazawa, "A Weighted K_{t,t}-Free t-Factor Algorithm for Bipartite Graphs". It finds a heaviest t-factor
// with no K_{t,t} in a simple bipartite graph whose weights are vertex-induced on each K_{t,t}. The same
// routine finds a largest or a heaviest such t-matching. Steps are numbered as in the algorithms of Sections
// 3 and 4, and `Solver::run` takes them in turn. The paper minimises; its p is −y on the left side U and y on
// the right side V.
//
// Invariants, which are (9) to (11) of Theorem 3.1. Only a shrunk K_{t,t}, a block, has a dual r, and r ≥ 0.
// No arc has a negative length. Every edge of a block is tight. Besides, the solution is always a
// K_{t,t}-free t-matching of the input graph.
//
// Cost. At most tn / 2 augmentations, with O(n) searches for a shortest path before each (Theorem 4.2). A
// binary heap makes that O(tn²m log n).
//
// Departures from the paper:
// - No graph is contracted. A block remembers its hole, the one edge that the solution lacks, in place of the
//   bounds b of (1) and (12). So expanding a block is forgetting it.
// - A heaviest t-matching stops the search once no path gains. The reduction of Section 5 is not used, as it
//   cannot fill a pair of nodes that both lack two edges: for a 6-cycle and a lone node on each side it gives
//   5, not 6.
// - Dual-Update moves no dual by more than the length of the path. Otherwise the free nodes of V would drift
//   apart, and their duals would not prove a matching optimal.
// - Step 0 starts from p = 0, which needs weights of one sign. Here V starts at the greatest weight.
// - Step 3 asks for the shortest path with the fewest edges. Keeping the earliest parent serves the same end,
//   Propositions 3.2 and 4.1, and lets one forest serve many searches.
// - Step 5 expands only blocks on its path (see releaseSpent), and the set Z is repaired (see minMaxSet).
// - Weights are tested only on the K_{t,t} that the search meets, since testing all of them is coNP-complete.
#include "core/restricted/bicliques/solve.h"

#include <algorithm>

#include "core/restricted/bicliques/search.h"
#include "core/restricted/conditions.h"

namespace blossom_lab::bicliques {
namespace {

using Kind = BicliqueEvent::Kind;

/// Step 0. The greatest gain, or 0 if that is greater: with y at this level on the right, no arc is negative.
Weight startLevel(const Instance& instance) {
  Weight level = 0;
  for (EdgeIndex e = 0; e < instance.graph.edgeCount(); ++e) level = std::max(level, instance.gain(e));
  return level;
}

std::size_t positionOf(const std::vector<NodeIndex>& side, NodeIndex v) {
  return std::find(side.begin(), side.end(), v) - side.begin();
}

class Solver {
 public:
  Solver(const SubgraphProblem& problem, Context& context)
      : problem_(problem),
        context_(context),
        instance_(problem),
        shrunk_(instance_),
        startLevel_(startLevel(instance_)),
        search_(instance_, shrunk_, startLevel_),
        column_(instance_.graph.nodeCount, kNone) {}

  Answer run() {
    // A free right node has y = startLevel - clock, which is what the next path would gain.
    const std::optional<Weight> deadline =
        instance_.goal == Goal::kWeight ? std::optional(startLevel_) : std::nullopt;
    while (true) {
      // Step 2, and the Dual-Update of Steps 3 to 5. Step 1 needs no test: a factor leaves no path.
      const Weight before = search_.clock();
      const std::vector<Arc>& path = search_.findPath(deadline);
      if (context_.trace) recordSearch(path, search_.clock() - before);
      if (path.empty()) return finish();
      if (expandCrossed(path)) continue;  // Step 3
      flip(path);
      if (std::optional<Block> closed = firstClosed(path)) {
        flip(path);
        shrink(std::move(*closed));  // Step 4
      } else {
        finishAugmenting(path);  // Step 5
      }
    }
  }

 private:
  void flip(const std::vector<Arc>& path) {
    for (const Arc& arc : path) shrunk_.flip(arc.edge);
  }

  void expand(BlockIndex b) {
    search_.uproot(shrunk_.block(b).holeLeft);
    search_.uproot(shrunk_.block(b).holeRight);
    shrunk_.expand(b);
  }

  /// Step 3. Expands the blocks that the path crosses, whose r is 0, and says whether there were any.
  bool expandCrossed(const std::vector<Arc>& path) {
    std::vector<BlockIndex> crossed;
    for (const Arc& arc : path) {
      if (shrunk_.inOneBlock(arc.from, arc.to)) crossed.push_back(shrunk_.blockOf(arc.from));
    }
    if (crossed.empty()) return false;
    for (const BlockIndex b : crossed) expand(b);
    if (context_.trace) record({.kind = Kind::kExpand, .blocks = crossed});
    return true;
  }

  /// Lists the nodes to which `v` has chosen edges, and says whether all are full and outside the blocks.
  bool listFullMates(NodeIndex v, std::vector<NodeIndex>& mates) const {
    mates.clear();
    for (const EdgeIndex e : instance_.incidence.at(v)) {
      if (!shrunk_.chosen(e)) continue;
      mates.push_back(instance_.graph.otherEnd(e, v));
      if (!fullAndUnshrunk(mates.back())) return false;
    }
    return true;
  }

  bool fullAndUnshrunk(NodeIndex v) const {
    return shrunk_.degree(v) == instance_.t && shrunk_.blockOf(v) == kNone;
  }

  /// Fills in the edges of a block, and says whether every chosen edge on its left leads to its right.
  bool listEdges(Block& block) {
    const std::int32_t t = instance_.t;
    for (std::int32_t j = 0; j < t; ++j) column_[block.right[j]] = j;
    block.edges.clear();
    bool complete = true;
    for (std::size_t i = 0; i < block.left.size() && complete; ++i) {
      block.edges.resize((i + 1) * t);
      for (const EdgeIndex e : instance_.incidence.at(block.left[i])) {
        if (!shrunk_.chosen(e)) continue;
        const std::int32_t j = column_[instance_.graph.otherEnd(e, block.left[i])];
        complete = complete && j != kNone;
        if (complete) block.edges[i * t + j] = e;
      }
    }
    for (const NodeIndex v : block.right) column_[v] = kNone;
    return complete;
  }

  /// The test of Step 4. The first K_{t,t} that a new edge of the flipped path lies in. As no degree exceeds
  /// t, a K_{t,t} of the solution is a whole component, so the mates of that edge's ends are its two sides.
  std::optional<Block> firstClosed(const std::vector<Arc>& path) {
    Block& block = candidate_;
    for (std::size_t i = 0; i < path.size(); i += 2) {
      const Arc& arc = path[i];
      if (!fullAndUnshrunk(arc.from) || !fullAndUnshrunk(arc.to)) continue;
      if (!listFullMates(arc.from, block.right) || !listFullMates(arc.to, block.left) || !listEdges(block))
        continue;
      block.hole = arc.edge;
      block.holeLeft = arc.from;
      block.holeRight = arc.to;
      return block;
    }
    return std::nullopt;
  }

  /// Step 4: Dual-Shrink(M, P). Raises y until every edge of the block is tight, which takes vertex-induced
  /// weights.
  void shrink(Block block) {
    const std::size_t t = instance_.t;
    const std::size_t row = positionOf(block.left, block.holeLeft);
    const std::size_t column = positionOf(block.right, block.holeRight);
    const auto edge = [&](std::size_t i, std::size_t j) { return block.edges[i * t + j]; };
    for (std::size_t i = 0; i < t; ++i) {
      for (std::size_t j = 0; j < t; ++j) {
        if (i == row || j == column || instance_.goal == Goal::kSize) continue;
        restricted::requireVertexInduced(instance_.graph,
                                         {block.holeLeft, block.holeRight, block.left[i], block.right[j]},
                                         {block.hole, edge(i, column), edge(i, j), edge(row, j)});
      }
    }
    for (const EdgeIndex e : block.edges) {
      ensure(shrunk_.chosen(e) == (e != block.hole), "a path closed a biclique with two new edges");
    }
    for (std::size_t i = 0; i < t; ++i) {
      search_.uproot(block.left[i]);
      search_.uproot(block.right[i]);
    }
    const Weight yLeft = search_.y(block.holeLeft);
    const Weight yRight = search_.y(block.holeRight);
    for (std::size_t i = 0; i < t; ++i) {
      search_.setY(block.left[i], instance_.gain(edge(i, column)) - yRight);
      search_.setY(block.right[i], instance_.gain(edge(row, i)) - yLeft);
    }
    fresh_.push_back(shrunk_.shrink(std::move(block)));
    if (context_.trace) recordShrink(fresh_.back());
  }

  /// Makes `v`, where the path added an edge, the hole's end on its side. The other side keeps its end: the
  /// node that lacks an edge must stay the one with the least y.
  void moveHole(NodeIndex v, BicliqueEvent& event) {
    const BlockIndex b = shrunk_.blockOf(v);
    if (b == kNone) return;
    Block& block = shrunk_.block(b);
    (instance_.isLeft[v] ? block.holeLeft : block.holeRight) = v;
    const EdgeIndex hole = block.edges[positionOf(block.left, block.holeLeft) * instance_.t +
                                       positionOf(block.right, block.holeRight)];
    if (hole == block.hole) return;
    shrunk_.flip(block.hole);
    shrunk_.flip(hole);
    if (context_.trace) {
      event.edges.insert(event.edges.end(), {block.hole, hole});
      event.blocks.push_back(b);
      event.holes.push_back(hole);
    }
    block.hole = hole;
  }

  /// Step 5. Mends the blocks along a path that has been flipped.
  void finishAugmenting(const std::vector<Arc>& path) {
    BicliqueEvent event = {.kind = Kind::kAugment};
    for (std::size_t i = 0; i < path.size(); ++i) {
      if (context_.trace) event.edges.push_back(path[i].edge);
      if (i % 2 != 0) continue;
      moveHole(path[i].from, event);
      moveHole(path[i].to, event);
    }
    const Arc& first = path.front();
    search_.uproot(shrunk_.isFree(shrunk_.partOf(first.from)) ? first.to : first.from);
    if (context_.trace) record(std::move(event));
    releaseSpent(path);
    if (++size_ % 1024 == 0) context_.report({"augmenting", static_cast<double>(size_)});
  }

  /// After an augmentation no block is fresh. Of those with r = 0, only the ones on its path are expanded:
  /// the next searches would shrink the others again, which on a grid takes most of the time.
  void releaseSpent(const std::vector<Arc>& path) {
    for (const BlockIndex b : std::exchange(fresh_, {})) {
      shrunk_.block(b).fresh = false;
      search_.reconsider(shrunk_.block(b).left.front());
    }
    std::vector<BlockIndex> released;
    for (const Arc& arc : path) {
      for (const NodeIndex v : {arc.from, arc.to}) {
        const BlockIndex b = shrunk_.blockOf(v);
        if (b == kNone || search_.r(shrunk_.block(b)) != 0) continue;
        expand(b);
        released.push_back(b);
      }
    }
    if (context_.trace && !released.empty()) record({.kind = Kind::kRelease, .blocks = released});
  }

  /// The set Z of Theorem 2.2, after a search has failed: the reached left nodes and the unreached right
  /// ones. The paper goes on from a minimal minimiser, and does not say how to find one. It is enough to take
  /// out the right side of each block that would otherwise not be a component by itself.
  std::vector<NodeIndex> minMaxSet() const {
    const auto joinsReachedNode = [&](const Block& block) {
      const auto edges = instance_.incidence.at(block.holeRight);
      return std::any_of(edges.begin(), edges.end(), [&](EdgeIndex e) {
        const NodeIndex mate = instance_.graph.otherEnd(e, block.holeRight);
        return shrunk_.chosen(e) && !shrunk_.inOneBlock(mate, block.holeRight) && search_.reached(mate);
      });
    };
    std::vector<NodeIndex> z;
    for (NodeIndex v = 0; v < instance_.graph.nodeCount; ++v) {
      if (search_.reached(v) != (instance_.isLeft[v] != 0)) continue;
      if (!instance_.isLeft[v] && shrunk_.blockOf(v) != kNone) {
        const Block& block = shrunk_.block(shrunk_.blockOf(v));
        if (search_.reached(block.holeLeft) && joinsReachedNode(block)) continue;
      }
      z.push_back(v);
    }
    return z;
  }

  std::vector<Integer> allY(Weight addedOnRight = 0) const {
    std::vector<Integer> y;
    y.reserve(instance_.graph.nodeCount);
    for (NodeIndex v = 0; v < instance_.graph.nodeCount; ++v) {
      y.emplace_back(search_.y(v) + (instance_.isLeft[v] ? 0 : addedOnRight));
    }
    return y;
  }

  /// A solution of the dual program (D_t). The verifier works out q. Where size comes first, the bonus is the
  /// one that brings y back to 0 at the free right nodes.
  BicliqueDual dual() const {
    const Weight bonus = instance_.exact ? 0 : search_.clock() - startLevel_;
    BicliqueDual result = {.y = allY(bonus), .bonus = bonus};
    for (BlockIndex b = 0; b < shrunk_.blockCount(); ++b) {
      const Block& block = shrunk_.block(b);
      if (block.expanded() || search_.r(block) == 0) continue;
      result.r.emplace_back(search_.r(block));
      result.left.insert(result.left.end(), block.left.begin(), block.left.end());
      result.right.insert(result.right.end(), block.right.begin(), block.right.end());
    }
    return result;
  }

  Answer finish() {
    bool feasible = true;
    for (NodeIndex v = 0; v < instance_.graph.nodeCount; ++v) {
      feasible = feasible && shrunk_.degree(v) >= problem_.factor.low[v];
    }
    BicliqueCertificate certificate;
    if (!feasible || problem_.cardinality || problem_.sizeFirst) certificate.z = minMaxSet();
    if (feasible && !problem_.cardinality) certificate.dual = dual();
    if (context_.trace) appendRun();
    if (!feasible) return {.status = Status::kInfeasible, .certificate = std::move(certificate)};
    std::vector<Count> counts(instance_.graph.edgeCount());
    for (EdgeIndex e = 0; e < instance_.graph.edgeCount(); ++e) counts[e] = shrunk_.chosen(e) ? 1 : 0;
    return {.counts = std::move(counts), .certificate = std::move(certificate)};
  }

  /// A long path or a copy of the duals counts as several events.
  void record(BicliqueEvent event) {
    traceSize_ += 1 + (event.y.size() + event.edges.size()) / 16;
    require(traceSize_ <= kMaxTraceEvents, RefusalCode::kTooLarge, "trace-too-long");
    events_.push_back(std::move(event));
  }

  void recordSearch(const std::vector<Arc>& path, Weight delta) {
    BicliqueEvent event = {.kind = path.empty() ? Kind::kStop : Kind::kSearch, .delta = delta};
    if (!path.empty()) {
      event.nodes = {shrunk_.openNode(shrunk_.partOf(path.front().from)),
                     shrunk_.openNode(shrunk_.partOf(path.back().to))};
    }
    for (const Arc& arc : path) event.edges.push_back(arc.edge);
    if (delta != 0) event.y = allY();
    record(std::move(event));
  }

  void recordShrink(BlockIndex b) {
    const Block& block = shrunk_.block(b);
    BicliqueEvent event = {Kind::kShrink, block.left, block.edges, {b}, {block.hole}};
    event.nodes.insert(event.nodes.end(), block.right.begin(), block.right.end());
    if (instance_.goal != Goal::kSize) event.y = allY();
    record(std::move(event));
  }

  void appendRun() {
    BicliqueRun run = {instance_.t, instance_.goal, {}, startLevel_, std::move(events_)};
    for (NodeIndex v = 0; v < instance_.graph.nodeCount; ++v) {
      if (instance_.isLeft[v]) run.left.push_back(v);
    }
    context_.trace->emplace_back(std::move(run));
  }

  const SubgraphProblem& problem_;
  Context& context_;
  Instance instance_;
  ShrunkGraph shrunk_;
  Weight startLevel_;
  Search search_;
  std::vector<BlockIndex> fresh_;
  Count size_ = 0;
  /// Scratch space for firstClosed: the block under test, and each node's position on its right side.
  Block candidate_;
  std::vector<std::int32_t> column_;
  std::vector<BicliqueEvent> events_;
  std::size_t traceSize_ = 0;
};

}  // namespace

Answer solve(const SubgraphProblem& problem, Context& context) { return Solver(problem, context).run(); }

}  // namespace blossom_lab::bicliques
