// A tour either avoids an edge or uses it, so it falls into one leaf of the tree. There, with a(e) a cut's
// coefficient and b its right side, let r(uv) = length(uv) − y(u) − y(v) − Σ λ a(uv). The tour has two edges
// at each node and obeys each cut, so its length is at least 2 Σ y + Σ λ b plus the r of its edges. Those add
// up to at least the r of the edges that the leaf uses, plus every negative r of an edge that it leaves open.
#include <algorithm>
#include <optional>

#include "core/model/disjoint_sets.h"
#include "core/verify/claim.h"
#include "core/verify/walk.h"

namespace blossom_lab::verify {
namespace tour_proof {
namespace {

/// For each node, whether it is in the set, which must name none twice.
std::vector<bool> distinctMembers(const std::vector<NodeIndex>& nodes, const Graph& graph) {
  std::vector<bool> inside = membersOf(nodes, graph.nodeCount);
  wellFormed(std::count(inside.begin(), inside.end(), true) == nodes.size());
  return inside;
}

/// A tour crosses into the handle as often as out of it. So if it uses all of an odd number of the edges
/// that leave, it uses one more.
void checkBlossom(const TourCut& cut, const std::vector<bool>& inHandle, const Graph& graph) {
  std::vector<EdgeIndex> edges = cut.edges;
  std::sort(edges.begin(), edges.end());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const EdgeIndex e = edges[i];
    wellFormed(within(e, graph.edgeCount()));
    if (i > 0 && edges[i - 1] == e) reject({"tour-teeth-overlap", {}, {e}});
    if (inHandle[graph.source[e]] == inHandle[graph.target[e]]) reject({"tour-tooth-one-sided", {}, {e}});
  }
  if (edges.size() % 2 == 0) reject({"tour-teeth-count", cut.nodes});
}

void checkComb(const TourCut& cut, const std::vector<bool>& inHandle, const Graph& graph) {
  std::vector<bool> taken(graph.nodeCount);
  for (const std::vector<NodeIndex>& tooth : cut.teeth) {
    std::size_t shared = 0;
    for (const NodeIndex v : tooth) {
      wellFormed(within(v, graph.nodeCount));
      if (taken[v]) reject({"tour-teeth-overlap", {v}});
      taken[v] = true;
      if (inHandle[v]) ++shared;
    }
    if (shared == 0 || shared == tooth.size()) reject({"tour-tooth-one-sided", tooth});
  }
  if (cut.teeth.size() < 3 || cut.teeth.size() % 2 == 0) reject({"tour-teeth-count", cut.nodes});
}

/// Checks that every tour obeys the cut, and gives its right side.
Count rightSide(const TourCut& cut, const Graph& graph) {
  const std::vector<bool> inside = distinctMembers(cut.nodes, graph);
  wellFormed(cut.edges.empty() || cut.kind == TourCut::Kind::kBlossom);
  wellFormed(cut.teeth.empty() || cut.kind == TourCut::Kind::kComb);
  switch (cut.kind) {
    case TourCut::Kind::kSubtour:
      if (cut.nodes.empty() || cut.nodes.size() == graph.nodeCount) reject({"tour-set-improper"});
      return 2;
    case TourCut::Kind::kBlossom:
      checkBlossom(cut, inside, graph);
      return 1 - static_cast<Count>(cut.edges.size());
    case TourCut::Kind::kComb:
      checkComb(cut, inside, graph);
      return 3 * static_cast<Count>(cut.teeth.size()) + 1;
  }
  reject({"malformed-certificate"});
}

/// What the duals of a leaf charge an edge. Each set of a cut charges both ends, and gives both charges back
/// if the edge lies within it.
class Charges {
 public:
  explicit Charges(const std::vector<Integer>& nodeDuals) : atNode_(nodeDuals), setsAt_(nodeDuals.size()) {}

  void addSet(const std::vector<NodeIndex>& nodes, const Integer& dual) {
    for (const NodeIndex v : nodes) {
      atNode_[v] += dual;
      setsAt_[v].push_back(refunds_.size());
    }
    refunds_.push_back(dual + dual);
  }

  Integer beforeRefunds(NodeIndex u, NodeIndex v) const { return atNode_[u] + atNode_[v]; }

  Integer refund(NodeIndex u, NodeIndex v) const {
    Integer sum;
    auto other = setsAt_[v].begin();
    for (const std::size_t set : setsAt_[u]) {
      while (other != setsAt_[v].end() && *other < set) ++other;
      if (other != setsAt_[v].end() && *other == set) sum += refunds_[set];
    }
    return sum;
  }

 private:
  std::vector<Integer> atNode_;
  std::vector<std::vector<std::size_t>> setsAt_;
  std::vector<Integer> refunds_;
};

class Checker {
 public:
  Checker(const TourProblem& problem, const TourCertificate& certificate)
      : problem_(problem),
        graph_(problem.graph),
        certificate_(certificate),
        state_(graph_.edgeCount(), State::kOpen) {
    wellFormed(certificate.scale > 0);
    for (const TourCut& cut : certificate.cuts) rightSides_.push_back(rightSide(cut, graph_));
    for (const Weight& weight : graph_.weight) lengths_.push_back(-(certificate.scale * weight));
  }

  /// No tour is shorter than this. Lengths are integers, so the least bound of a leaf is rounded up.
  Integer bound() {
    struct Visit {
      std::int32_t node;
      /// The decision that leads to the case. A visit with no node takes it back.
      EdgeIndex edge;
      State state;
    };
    const std::vector<TourCase>& tree = certificate_.tree;
    if (tree.empty()) reject({"tour-case-missing"});
    std::optional<Integer> least;
    std::vector<bool> seen(tree.size());
    for (std::vector<Visit> stack = {{0, kNone, State::kOpen}}; !stack.empty();) {
      const Visit visit = stack.back();
      stack.pop_back();
      if (visit.edge != kNone) state_[visit.edge] = visit.state;
      if (visit.node == kNone) continue;
      wellFormed(!seen[visit.node]);
      seen[visit.node] = true;
      const TourCase& node = tree[visit.node];
      if (node.branch == kNone) {
        const Integer leaf = leafBound(node.dual);
        if (!least || leaf < *least) least = leaf;
        continue;
      }
      wellFormed(within(node.branch, graph_.edgeCount()) && state_[node.branch] == State::kOpen);
      if (!within(node.without, tree.size()) || !within(node.with, tree.size()))
        reject({"tour-case-missing", {}, {node.branch}});
      stack.push_back({kNone, node.branch, State::kOpen});
      stack.push_back({node.with, node.branch, State::kUsed});
      stack.push_back({node.without, node.branch, State::kAvoided});
    }
    const Integer& scale = certificate_.scale;
    return (*least > 0 ? *least + scale - 1 : *least) / scale;
  }

 private:
  enum class State : char { kOpen, kUsed, kAvoided };

  Integer leafBound(const TourDual& dual) const {
    wellFormed(dual.nodeDuals.size() == graph_.nodeCount && dual.cuts.size() == dual.cutDuals.size());
    Integer sum;
    for (const Integer& y : dual.nodeDuals) sum += y + y;
    Charges charges(dual.nodeDuals);
    std::vector<Integer> lengths = lengths_;
    for (std::size_t i = 0; i < dual.cuts.size(); ++i) {
      wellFormed(within(dual.cuts[i], rightSides_.size()));
      const TourCut& cut = certificate_.cuts[dual.cuts[i]];
      const Integer& lambda = dual.cutDuals[i];
      if (lambda < 0) reject({"tour-dual-negative", cut.nodes});
      sum += lambda * rightSides_[dual.cuts[i]];
      charges.addSet(cut.nodes, lambda);
      for (const std::vector<NodeIndex>& tooth : cut.teeth) charges.addSet(tooth, lambda);
      // The handle has charged these λ, but their coefficient is −1.
      for (const EdgeIndex e : cut.edges) lengths[e] += lambda + lambda;
    }
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (!problem_.mayUse(e) || state_[e] == State::kAvoided) continue;
      const bool used = state_[e] == State::kUsed;
      Integer reduced = lengths[e] - charges.beforeRefunds(graph_.source[e], graph_.target[e]);
      // No refund is negative, so most edges are settled without it.
      if (!used && reduced.sign() >= 0) continue;
      reduced += charges.refund(graph_.source[e], graph_.target[e]);
      if (used || reduced.sign() < 0) sum += reduced;
    }
    return sum;
  }

  const TourProblem& problem_;
  const Graph& graph_;
  const TourCertificate& certificate_;
  std::vector<Count> rightSides_;
  /// Multiplied by the scale.
  std::vector<Integer> lengths_;
  std::vector<State> state_;
};

}  // namespace
}  // namespace tour_proof

Totals measure(const TourProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  wellFormed(counts.size() == graph.edgeCount());
  if (graph.nodeCount < 3) reject({"tour-too-few-nodes"});
  std::vector<Count> degree(graph.nodeCount);
  DisjointSets cycles(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    wellFormed(counts[e] >= 0);
    if (counts[e] == 0) continue;
    if (counts[e] > 1) reject({"tour-edge-repeated", {}, {e}});
    if (graph.capacity[e] == 0) reject({"over-capacity", {}, {e}, {1, 0}});
    ++degree[graph.source[e]];
    ++degree[graph.target[e]];
    cycles.mergeInto(graph.source[e], graph.target[e]);
  }
  std::vector<NodeIndex> first;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (degree[v] != 2) reject({"tour-degree", {v}, {}, {degree[v]}});
    if (cycles.find(v) == cycles.find(0)) first.push_back(v);
  }
  if (first.size() < graph.nodeCount) reject({"tour-subtour", first});
  return {totalWeight(graph, counts), graph.nodeCount, 0};
}

void checkProof(const TourProblem& problem, const Claim& claim, const TourCertificate& certificate) {
  const Graph& graph = problem.graph;
  if (graph.nodeCount < 3) return claim.expect(Status::kInfeasible);
  checkWalk(graph, claim.answer);
  const Integer heaviest = -tour_proof::Checker(problem, certificate).bound();
  if (claim.is(Status::kInfeasible)) {
    Integer lightest;
    for (const Weight& weight : graph.weight) lightest += std::min<Integer>(weight, 0);
    if (heaviest >= lightest) reject({"tour-not-ruled-out"});
    return;
  }
  const bool stopped = claim.is(Status::kStopped) && claim.answer.bound;
  if (!stopped) claim.expect(Status::kOptimal);
  if (heaviest > (stopped ? *claim.answer.bound : claim.totals.weight))
    reject({"tour-bound-too-weak", {}, {}, {heaviest}});
}

}  // namespace blossom_lab::verify
