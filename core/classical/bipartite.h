// What Hopcroft-Karp and the Hungarian method share: a bipartite graph with a matching, and the two theorems
// that a largest matching yields, König's and Hall's.
#pragma once

#include <span>
#include <vector>

#include "core/model/context.h"
#include "core/model/incidence.h"

namespace blossom_lab::classical {

/// A matching that changes, in the graph of a problem. A question of the form "what if" closes some edges and
/// nodes, by a capacity or a degree of 0. Those are on no side and in no list here.
class BipartiteMatching {
 public:
  /// Starts empty. Refuses a problem that is not about matchings, and a graph with an odd cycle.
  BipartiteMatching(const SubgraphProblem& problem, const Context& context);

  std::vector<NodeIndex> left;
  std::vector<NodeIndex> right;

  bool mustBePerfect() const { return mustBePerfect_; }
  /// The open edges at a node, in the order of their indices.
  std::span<const EdgeIndex> edgesAt(NodeIndex v) const { return edgesAt_[v]; }
  NodeIndex across(EdgeIndex e, NodeIndex v) const { return problem_.graph.otherEnd(e, v); }

  bool isFree(NodeIndex v) const { return matched_[v] == kNone; }
  EdgeIndex matchedEdge(NodeIndex v) const { return matched_[v]; }
  NodeIndex mate(NodeIndex v) const { return across(matched_[v], v); }
  void match(EdgeIndex e) { matched_[problem_.graph.source[e]] = matched_[problem_.graph.target[e]] = e; }
  /// Swaps the matched and unmatched edges of a path that starts at a free node.
  void flip(const AlternatingPath& path);
  std::vector<Count> counts() const;

  /// What alternating paths reach from the free nodes of a side. If the matching is a largest one, each
  /// neighbour is matched into the set, so the set outnumbers its neighbours by its free nodes.
  HallSet hallSet(const std::vector<NodeIndex>& side) const;
  /// For a largest matching: one end of each matched edge, so chosen that every edge is met.
  std::vector<NodeIndex> vertexCover() const;

  /// The proof that no matching is perfect.
  Answer refutedBy(const HallSet& set) const;
  /// Potentials as a dual for the given weights. A closed node pays for its own edges, which costs nothing.
  Dual dualOf(std::vector<Integer> potentials, const std::vector<Integer>& weights) const;
  /// The vertex cover as a dual for weights of 1.
  Dual coverAsDual() const;
  bool hasClosedNodes() const { return left.size() + right.size() < matched_.size(); }

 private:
  bool isClosed(NodeIndex v) const { return problem_.high[v] == 0; }
  void checkDegrees();
  void findSides(const Graph& graph, const Context& context);

  const FactorProblem& problem_;
  bool mustBePerfect_ = false;
  std::vector<std::vector<EdgeIndex>> edgesAt_;
  std::vector<EdgeIndex> matched_;
};

}  // namespace blossom_lab::classical
