// Every solution lacks an edge of each forbidden subgraph, so it falls into one child of each branching: that
// of the first edge it lacks. It therefore reaches a leaf, whose dual bounds it or whose barrier rules it
// out. Two parts share the weight of an edge between them, so the weight of a solution is the sum of its
// weights in the parts.
#include <algorithm>
#include <optional>

#include "core/model/incidence.h"
#include "core/verify/claim.h"
#include "core/verify/cycles.h"
#include "core/verify/factor.h"
#include "core/verify/forbidden.h"

namespace blossom_lab::verify {
namespace {

/// The most times that a solution can use the edge.
Count usesOf(const FactorProblem& problem, EdgeIndex e) {
  return std::min(problem.graph.capacity[e], problem.high[problem.graph.source[e]]);
}

class TreeChecker {
 public:
  TreeChecker(const SubgraphProblem& problem, const BranchingCertificate& certificate)
      : problem_(problem),
        graph_(problem.factor.graph),
        bonus_(certificate.bonus),
        shapes_(graph_, problem.forbid),
        cycles_(graph_, problem.forbid),
        incidence_(graph_),
        placeOfNode_(graph_.nodeCount, kNone),
        placeOfEdge_(graph_.edgeCount(), kNone),
        state_(graph_.edgeCount(), State::kFree),
        shareOf_(graph_.edgeCount()) {
    wellFormed(certificate.shares.size() == certificate.borders.size());
    for (std::size_t i = 0; i < certificate.borders.size(); ++i) {
      const EdgeIndex e = certificate.borders[i];
      wellFormed(within(e, shareOf_.size()) && !shareOf_[e]);
      shareOf_[e] = &certificate.shares[i];
    }
  }

  /// No solution weighs more within the part. Absent if the part has no solution at all.
  std::optional<Integer> bound(const SearchPart& part) {
    enter(part.nodes);
    Integer least;
    for (const EdgeIndex e : edges_) least += std::min(Integer(), weightOf(e) * usesOf(problem_.factor, e));
    Integer most = least - 1;

    std::vector<Branching> path;
    wellFormed(!part.tree.empty() && part.tree[0].parent == kNone);
    for (std::size_t i = 0; i < part.tree.size(); ++i) {
      const SearchNode& node = part.tree[i];
      wellFormed((i == 0) == path.empty());
      wellFormed(int{node.dual.has_value()} + int{node.barrier.has_value()} + int{!node.branch.empty()} == 1);
      if (i > 0 && (node.parent != path.back().node || node.without != path.back().current())) {
        reject({"case-missing", {}, {path.back().current()}});
      }
      if (node.dual) most = std::max(most, leafBound(node));
      if (node.barrier) {
        checkOwn(node.barrier->s);
        checkOwn(node.barrier->t);
        checkBarrier(remaining(), *node.barrier);
      }
      if (!node.branch.empty()) path.push_back(branch(node, i));
      while (!path.empty() && !nextCase(path.back())) path.pop_back();
    }
    if (!path.empty()) reject({"case-missing", {}, {path.back().current()}});
    return most < least ? std::nullopt : std::optional(most);
  }

 private:
  enum class State : char { kFree, kUsed, kAvoided };

  struct Branching {
    std::int32_t node;
    std::vector<EdgeIndex> edges;
    std::size_t begun = 0;

    EdgeIndex current() const { return edges[begun - 1]; }
  };

  void enter(const std::vector<NodeIndex>& nodes) {
    nodes_ = nodes;
    edges_.clear();
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      wellFormed(within(nodes[i], graph_.nodeCount) && placeOfNode_[nodes[i]] == kNone);
      placeOfNode_[nodes[i]] = static_cast<NodeIndex>(i);
    }
    for (const NodeIndex v : nodes) {
      for (const EdgeIndex e : incidence_.at(v)) {
        if (isBorder(e) && !shareOf_[e]) reject({"edge-between-parts", {}, {e}});
        if (!isBorder(e) && graph_.source[e] != v) continue;
        placeOfEdge_[e] = static_cast<EdgeIndex>(edges_.size());
        edges_.push_back(e);
      }
    }
  }

  /// All the nodes of other parts are one last node, whose degree is free and whose dual is 0.
  NodeIndex outside() const { return static_cast<NodeIndex>(nodes_.size()); }
  NodeIndex placeInPart(NodeIndex v) const {
    return within(placeOfNode_[v], nodes_.size()) && nodes_[placeOfNode_[v]] == v ? placeOfNode_[v]
                                                                                  : outside();
  }
  bool isBorder(EdgeIndex e) const {
    return placeInPart(graph_.source[e]) == outside() || placeInPart(graph_.target[e]) == outside();
  }
  void checkOwn(const std::vector<NodeIndex>& places) const {
    for (const NodeIndex place : places) wellFormed(place != outside());
  }

  Integer weightOf(EdgeIndex e) const {
    Integer weight = bonus_ + graph_.weight[e];
    if (!isBorder(e)) return weight;
    return placeInPart(graph_.source[e]) == outside() ? weight - *shareOf_[e] : *shareOf_[e];
  }

  EdgeIndex placeOf(EdgeIndex e) const {
    wellFormed(within(e, graph_.edgeCount()) && within(placeOfEdge_[e], edges_.size()) &&
               edges_[placeOfEdge_[e]] == e);
    return placeOfEdge_[e];
  }

  /// The edges of a branching or a penalty must be within the part, and usable at most once.
  void checkListed(const std::vector<EdgeIndex>& edges) const {
    for (const EdgeIndex e : edges) wellFormed(graph_.capacity[edges_[placeOf(e)]] == 1 && !isBorder(e));
  }

  bool isForbidden(const std::vector<EdgeIndex>& edges) const {
    return shapes_.holds(edges) || (problem_.forbid.hasCycles() && cycles_.holds(edges));
  }

  Branching branch(const SearchNode& node, std::size_t index) const {
    checkListed(node.branch);
    if (!isForbidden(node.branch)) reject({"not-forbidden", {}, node.branch});
    Branching branching = {static_cast<std::int32_t>(index), {}};
    for (const EdgeIndex e : node.branch) {
      wellFormed(state_[e] != State::kAvoided);
      if (state_[e] == State::kFree) branching.edges.push_back(e);
    }
    return branching;
  }

  bool nextCase(Branching& branching) {
    if (branching.begun == branching.edges.size()) {
      for (const EdgeIndex e : branching.edges) state_[e] = State::kFree;
      return false;
    }
    if (branching.begun > 0) state_[branching.current()] = State::kUsed;
    state_[branching.edges[branching.begun++]] = State::kAvoided;
    return true;
  }

  /// What is left to choose in the current case, with no weights yet.
  FactorProblem remaining() const {
    FactorProblem rest;
    for (const NodeIndex v : nodes_) rest.addNode(problem_.factor.low[v], problem_.factor.high[v]);
    // A dual of 0 and a barrier read only that its degree is not fixed.
    rest.addNode(0, 1);
    for (const EdgeIndex e : edges_) {
      const NodeIndex u = placeInPart(graph_.source[e]);
      const NodeIndex v = placeInPart(graph_.target[e]);
      rest.graph.addEdge(u, v, 0, state_[e] == State::kFree ? graph_.capacity[e] : 0);
      if (state_[e] != State::kUsed) continue;
      for (const NodeIndex end : {u, v}) {
        rest.low[end] = std::max<Count>(rest.low[end] - 1, 0);
        wellFormed(--rest.high[end] >= 0);
      }
    }
    return rest;
  }

  /// The most of these edges that a solution can use.
  Count limitOf(const std::vector<EdgeIndex>& edges) const {
    checkListed(edges);
    if (problem_.forbid.hasCycles()) {
      if (const std::optional<Count> limit = cycles_.forestLimit(edges)) return *limit;
    }
    if (isForbidden(edges)) return static_cast<Count>(edges.size()) - 1;
    // Four edges on four nodes are a square, or else a triangle and a node of degree 3.
    const std::vector<NodeIndex> nodes = shapes_.nodesOfSimple(edges);
    const Forbidden& forbid = problem_.forbid;
    const bool thin =
        std::all_of(nodes.begin(), nodes.end(), [&](NodeIndex v) { return problem_.factor.high[v] <= 2; });
    if (nodes.size() == 4 && forbid.side() == 2 && (forbid.allTriangles || thin)) return 3;
    reject({"not-forbidden", {}, edges});
  }

  /// A solution loses nothing if it is charged a penalty's price for each of its edges and refunded it for as
  /// many as it could use.
  Integer leafBound(const SearchNode& leaf) const {
    Dual dual = *leaf.dual;
    const Integer scale = std::exchange(dual.scale, 1);
    wellFormed(scale > 0);
    checkOwn(dual.nodes.item);
    dual.y.emplace_back(0);
    for (EdgeIndex& e : dual.edges.item) e = placeOf(e);
    std::vector<Integer> weights;
    weights.reserve(edges_.size());
    for (const EdgeIndex e : edges_) weights.push_back(weightOf(e) * scale);
    Integer sum;
    for (const Penalty& penalty : leaf.penalties) {
      sum += penalty.price * limitOf(penalty.edges);
      if (penalty.price < 0) reject({"penalty-negative", {}, penalty.edges});
      for (const EdgeIndex e : penalty.edges) weights[placeOf(e)] -= penalty.price;
    }
    FactorProblem rest = remaining();
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (state_[edges_[i]] == State::kUsed) sum += weights[i];
      rest.graph.weight[i] = toWeight(weights[i]);
    }
    sum += scaledBound(rest, dual);
    // Weights are integers, so the bound is rounded down.
    return (sum < 0 ? sum - scale + 1 : sum) / scale;
  }

  const SubgraphProblem& problem_;
  const Graph& graph_;
  const Integer& bonus_;
  ForbiddenShapes shapes_;
  ForbiddenCycles cycles_;
  Incidence incidence_;
  /// The current part.
  std::vector<NodeIndex> nodes_;
  std::vector<EdgeIndex> edges_;
  std::vector<NodeIndex> placeOfNode_;
  std::vector<EdgeIndex> placeOfEdge_;
  std::vector<State> state_;
  std::vector<const Integer*> shareOf_;
};

void checkBonus(const SubgraphProblem& problem, const Integer& bonus) {
  if (!problem.sizeFirst) return wellFormed(bonus == 0);
  const Graph& graph = problem.factor.graph;
  Integer spread;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    spread += Integer(magnitude(graph.weight[e])) * usesOf(problem.factor, e);
  }
  if (bonus <= spread) reject({"search-bonus-too-small"});
}

}  // namespace

void checkProof(const SubgraphProblem& problem, const Claim& claim, const BranchingCertificate& certificate) {
  const Graph& graph = problem.factor.graph;
  const bool stopped = claim.is(Status::kStopped) && claim.answer.bound;
  if (!stopped && !claim.is(Status::kOptimal) && !claim.is(Status::kInfeasible))
    reject({"wrong-certificate"});
  checkBonus(problem, certificate.bonus);

  TreeChecker checker(problem, certificate);
  Integer bound;
  std::size_t covered = 0;
  for (const SearchPart& part : certificate.parts) {
    const std::optional<Integer> most = checker.bound(part);
    if (!most && claim.is(Status::kInfeasible)) return;
    if (!most) reject({"wrong-certificate"});
    bound += *most;
    covered += part.nodes.size();
  }
  if (claim.is(Status::kInfeasible)) reject({"search-allows-solution"});
  wellFormed(covered == graph.nodeCount);
  bound -= certificate.bonus * claim.totals.size;
  if (bound > (stopped ? *claim.answer.bound : claim.totals.weight)) {
    reject({"search-allows-better", {}, {}, {bound}});
  }
}

}  // namespace blossom_lab::verify
