#include "core/algebraic/duals.h"

#include <algorithm>
#include <utility>

namespace blossom_lab::algebraic {
namespace {

NodeIndex endOf(const ExactEdge& edge, Owners end) { return end == kOwnedByU ? edge.u : edge.v; }

/// An optimal factor respects every blossom (Lemma 34): the edges by which it leaves B differ from I(B) in
/// exactly one copy.
class Assembler {
 public:
  Assembler(const ExactGraph& graph, const ExactDual& dual)
      : graph_(graph),
        dual_(dual),
        nesting_(dual.nesting),
        missing_(graph.degree),
        deviations_(nesting_.size()),
        tight_(nesting_.size() + 1),
        assembly_{std::vector<int>(graph.edgeCount()),
                  std::vector<BlossomIndex>(graph.edgeCount(), kNotTight)} {}

  std::optional<Assembly> run(Workspace& workspace) {
    // The sum of z over a blossom and its ancestors.
    std::vector<Exponent> sums(nesting_.size() + 1);
    for (BlossomIndex b = nesting_.size() - 1; b >= 0; --b)
      sums[b + 1] = dual_.z[b] + sums[nesting_.parent[b] + 1];
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const ExactEdge& edge = graph_.edges[e];
      const BlossomIndex around = nesting_.common(nesting_.home[edge.u], nesting_.home[edge.v]);
      Exponent excess = 2 * edge.weight - dual_.y[edge.u] - dual_.y[edge.v] - sums[around + 1];
      for (const Owners end : {kOwnedByU, kOwnedByV}) {
        if (owns(e, end)) excess -= sums[nesting_.home[endOf(edge, end)] + 1] - sums[around + 1];
      }
      // The step "Strictly underrated edges" takes all their copies. Lemma 12 must be read in the same way.
      if (excess == 0) tight_[around + 1].push_back(e);
      if (excess != 0) fix(e, excess > 0 ? edge.copies : 0, around);
    }
    if (!solveWithin(kNone, workspace)) return std::nullopt;
    for (BlossomIndex b = nesting_.size() - 1; b >= 0; --b) {
      if (!solveWithin(b, workspace)) return std::nullopt;
    }
    return std::move(assembly_);
  }

 private:
  bool owns(EdgeIndex e, Owners end) const { return (nesting_.owners[e] & end) != 0; }

  void fix(EdgeIndex e, int count, BlossomIndex around) {
    const ExactEdge& edge = graph_.edges[e];
    assembly_.counts[e] = count;
    for (const Owners end : {kOwnedByU, kOwnedByV}) {
      const NodeIndex v = endOf(edge, end);
      missing_[v] -= count;
      const int deviation = owns(e, end) ? edge.copies - count : count;
      for (BlossomIndex b = nesting_.home[v]; deviation > 0 && b != around; b = nesting_.parent[b]) {
        deviations_[b] += deviation;
      }
    }
  }

  /// The step "Edges of blossoms": chooses among the tight edges that join different children of a blossom.
  /// The whole graph is treated as one more blossom, which does the work of the step "Edges of 𝒯".
  ///
  /// A child blossom becomes one node, whose degree is the deviation that it may still have. An edge of its I
  /// ends instead at a node of its own, which wants all copies but can do without one by taking that
  /// deviation.
  bool solveWithin(BlossomIndex blossom, Workspace& workspace) {
    ExactGraph part;
    std::vector<NodeIndex> standIn(graph_.nodeCount(), kNone);
    std::vector<NodeIndex> ofChild(nesting_.size(), kNone);
    for (BlossomIndex b = nesting_.size() - 1; b >= 0; --b) {
      const BlossomIndex parent = nesting_.parent[b];
      if (parent == blossom) ofChild[b] = part.addNode(1 - deviations_[b]);
      if (parent != blossom && parent != kNone) ofChild[b] = ofChild[parent];
    }
    for (NodeIndex v = 0; v < graph_.nodeCount(); ++v) {
      const BlossomIndex home = nesting_.home[v];
      if (home == blossom) standIn[v] = part.addNode(missing_[v]);
      if (home != blossom && home != kNone) standIn[v] = ofChild[home];
    }
    if (std::any_of(part.degree.begin(), part.degree.end(), [](int degree) { return degree < 0; }))
      return false;

    const auto attach = [&](EdgeIndex e, Owners end) {
      const NodeIndex v = endOf(graph_.edges[e], end);
      if (nesting_.home[v] == blossom || !owns(e, end)) return standIn[v];
      const NodeIndex own = part.addNode(graph_.edges[e].copies);
      part.addEdge(own, standIn[v], 1);
      return own;
    };
    for (const EdgeIndex e : tight_[blossom + 1]) {
      const NodeIndex u = attach(e, kOwnedByU);
      const NodeIndex v = attach(e, kOwnedByV);
      part.addEdge(u, v, graph_.edges[e].copies, 0, e);
      assembly_.decidedIn[e] = blossom;
    }
    const std::optional<std::vector<int>> counts = findFactor(part, workspace);
    for (EdgeIndex e = 0; counts && e < part.edgeCount(); ++e) {
      if (part.edges[e].origin != kNone) fix(part.edges[e].origin, (*counts)[e], blossom);
    }
    return counts.has_value();
  }

  const ExactGraph& graph_;
  const ExactDual& dual_;
  const Nesting& nesting_;
  std::vector<int> missing_;
  std::vector<int> deviations_;
  /// By the smallest blossom around the edge, plus 1.
  std::vector<std::vector<EdgeIndex>> tight_;
  Assembly assembly_;
};

/// The ground lies in no blossom, so each blossom around the hub is replaced by its complement, which under
/// exact degrees is the same constraint. The complements nest the other way round.
class Grounding {
 public:
  Grounding(const Reduction& reduction, const ExactDual& dual)
      : graph_(reduction.graph),
        hub_(reduction.firstHub),
        nesting_(dual.nesting),
        depth_(nesting_.size(), kNone) {
    const BlossomIndex first = hub_ < graph_.nodeCount() ? nesting_.home[hub_] : kNone;
    for (BlossomIndex b = first; b != kNone; b = nesting_.parent[b]) {
      depth_[b] = static_cast<int>(chain_.size());
      chain_.push_back(b);
    }
    for (BlossomIndex b = nesting_.size() - 1; b >= 0; --b) {
      if (depth_[b] == kNone) depth_[b] = depth(nesting_.parent[b]);
    }
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const Listings listings = listingsOf(e);
      laminar_ = laminar_ && (listings.far == kNone || !listings.crosses || listings.complement != kNone);
    }
  }

  void moveDuals(ExactDual& dual) const {
    for (NodeIndex v = 0; v < hub_; ++v) {
      for (const BlossomIndex b : chain_)
        dual.y[v] += (depth(nesting_.home[v]) <= depth_[b] ? 1 : -1) * dual.z[b] / 2;
    }
  }

  void listBlossoms(Dual& dual) const {
    for (BlossomIndex b = 0; b < nesting_.size(); ++b) {
      const BlossomIndex parent = kept(nesting_.parent[b]);
      dual.parent[b] = parent == kNone && (laminar_ || kept(b) == kNone) ? complementAround(b) : parent;
    }
    for (NodeIndex v = 0; v < hub_; ++v) {
      if (graph_.degree[v] == 0) continue;
      const BlossomIndex home = kept(nesting_.home[v]);
      const BlossomIndex complement = complementAround(nesting_.home[v]);
      if (home != kNone) dual.nodes.add(home, v);
      if (complement != kNone && (home == kNone || !laminar_)) dual.nodes.add(complement, v);
    }
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const ExactEdge& edge = graph_.edges[e];
      const Listings listings = listingsOf(e);
      const bool inherited = laminar_ && listings.far != kNone;
      for (const BlossomIndex b : {listings.near, listings.far, inherited ? kNone : listings.complement}) {
        if (b == kNone) continue;
        if (edge.origin == kNone) dual.lowNodes.add(b, edge.u);
        if (edge.origin != kNone) dual.edges.add(b, edge.origin);
      }
    }
  }

 private:
  /// The smallest blossoms that have an edge in I: at its end nearer to the hub, at the other, and among the
  /// complements, which hold the far end but have the edge in I if the near end owns it.
  struct Listings {
    BlossomIndex near = kNone;
    BlossomIndex far = kNone;
    BlossomIndex complement = kNone;
    bool crosses = false;
  };

  /// How many blossoms around the hub do not hold b.
  int depth(BlossomIndex b) const { return b == kNone ? static_cast<int>(chain_.size()) : depth_[b]; }
  BlossomIndex complementAround(BlossomIndex b) const { return depth(b) == 0 ? kNone : chain_[depth(b) - 1]; }
  /// b, unless it holds the hub.
  BlossomIndex kept(BlossomIndex b) const {
    return depth(b) < static_cast<int>(chain_.size()) && chain_[depth(b)] == b ? kNone : b;
  }

  Listings listingsOf(EdgeIndex e) const {
    const ExactEdge& edge = graph_.edges[e];
    const Owners nearEnd =
        depth(nesting_.home[edge.u]) < depth(nesting_.home[edge.v]) ? kOwnedByU : kOwnedByV;
    const Owners farEnd = kOwnedByU + kOwnedByV - nearEnd;
    const BlossomIndex near = nesting_.home[endOf(edge, nearEnd)];
    const BlossomIndex far = nesting_.home[endOf(edge, farEnd)];
    const bool nearOwns = (nesting_.owners[e] & nearEnd) != 0;
    const bool crosses = depth(near) != depth(far);
    return {nearOwns ? kept(near) : kNone, (nesting_.owners[e] & farEnd) != 0 ? kept(far) : kNone,
            nearOwns && crosses ? complementAround(far) : kNone, crosses};
  }

  const ExactGraph& graph_;
  NodeIndex hub_;
  const Nesting& nesting_;
  /// The blossoms around the hub, smallest first.
  std::vector<BlossomIndex> chain_;
  std::vector<int> depth_;
  /// Whether the complements can be parents of the other blossoms without inheriting an edge that is not
  /// theirs.
  bool laminar_ = true;
};

/// A node of degree 0 was left out with its edges. Its y costs nothing, so it pays for all of them.
void coverUnusedNodes(const FactorProblem& problem, Dual& dual) {
  const Graph& graph = problem.graph;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (problem.high[v] == 0) dual.y[v] = 0;
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const NodeIndex v = problem.high[graph.source[e]] == 0 ? graph.source[e] : graph.target[e];
    if (problem.high[v] != 0) continue;
    const Integer unpaid = dual.scale * graph.weight[e] - dual.y[v] - dual.y[graph.otherEnd(e, v)];
    if (unpaid.sign() > 0) dual.y[v] += unpaid;
  }
}

}  // namespace

ExactDual bipartiteDual(const Reduction& reduction, const PerturbedWeights& weights) {
  const ExactGraph& graph = reduction.graph;
  ExactDual dual;
  dual.y.resize(graph.nodeCount());
  dual.nesting.home.resize(graph.nodeCount(), kNone);
  dual.nesting.owners.resize(graph.edgeCount());
  // Any constant may move from one side to the other. This one gives the hubs y = 0.
  Exponent constant = 0;
  for (NodeIndex hub = reduction.firstHub; hub < graph.nodeCount(); ++hub) {
    if (graph.right[hub]) constant = weights.lowered[hub];
  }
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) {
    if (weights.lowered[v] != kAbsent) dual.y[v] = 2 * (constant - weights.lowered[v]);
  }
  std::vector<Exponent> shortfalls(graph.edgeCount());
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    shortfalls[e] = dual.y[graph.edges[e].v] - 2 * graph.edges[e].weight;
  }
  std::vector<int> missing = graph.degree;
  for (const EdgeIndex e : sortedIndices(shortfalls)) {
    const NodeIndex u = graph.edges[e].u;
    if (missing[u] <= 0) continue;
    dual.y[u] = -shortfalls[e];
    missing[u] -= graph.edges[e].copies;
  }
  return dual;
}

ExactDual generalDual(const ExactGraph& graph, const PerturbedWeights& weights, const BlossomForest& forest) {
  const Nesting& all = forest.nesting;
  const BlossomIndex atS = all.home.back();
  ExactDual dual = {std::vector<Exponent>(graph.nodeCount()), {}, {{}, all.home, all.owners}, {}};
  // By index plus 1, so that kNone stays kNone.
  std::vector<BlossomIndex> renamed(all.size() + 1, kNone);
  for (BlossomIndex b = 0; b < all.size(); ++b) {
    if (all.common(b, atS) == b) continue;
    renamed[b + 1] = static_cast<BlossomIndex>(dual.inForest.size());
    dual.inForest.push_back(b);
    dual.z.push_back(2 * (forest.level[b] - forest.level[all.parent[b]]));
  }
  for (const BlossomIndex b : dual.inForest) dual.nesting.parent.push_back(renamed[all.parent[b] + 1]);
  for (BlossomIndex& home : dual.nesting.home) home = renamed[home + 1];
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) {
    if (graph.degree[v] > 0) dual.y[v] = forest.level[all.common(all.home[v], atS)] - 2 * weights.lowered[v];
  }
  return dual;
}

std::optional<Assembly> assembleFactor(const ExactGraph& graph, const ExactDual& dual, Workspace& workspace) {
  return Assembler(graph, dual).run(workspace);
}

Dual restoreDual(const FactorProblem& problem, const Reduction& reduction, ExactDual dual) {
  const Grounding grounding(reduction, dual);
  grounding.moveDuals(dual);
  Dual restored;
  restored.scale = 2;
  const Integer unit = reduction.unit;
  restored.y.resize(reduction.firstHub);
  for (NodeIndex v = 0; v < reduction.firstHub; ++v) restored.y[v] = unit * dual.y[v] + reduction.shift;
  for (const Exponent z : dual.z) restored.addBlossom(unit * z);
  grounding.listBlossoms(restored);
  coverUnusedNodes(problem, restored);
  return restored;
}

}  // namespace blossom_lab::algebraic
