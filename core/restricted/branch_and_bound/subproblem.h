#pragma once

#include <vector>

#include "core/restricted/branch_and_bound/search.h"

namespace blossom_lab::branch_and_bound {

/// Some of a graph as a problem of its own: a few components, or a tile.
struct Subproblem {
  SubgraphProblem problem;
  /// The whole graph's number for each of its own nodes, and for each edge.
  std::vector<NodeIndex> nodes;
  Edges edges;

  NodeIndex takeNode(const FactorProblem& whole, NodeIndex v) {
    nodes.push_back(v);
    return problem.factor.addNode(whole.low[v], whole.high[v]);
  }

  /// The ends are numbered as here.
  EdgeIndex takeEdge(const Graph& whole, EdgeIndex e, NodeIndex a, NodeIndex b, const Weight& weight) {
    edges.push_back(e);
    return problem.factor.graph.addEdge(a, b, weight, whole.capacity[e]);
  }

  /// Forbids the same shapes as `whole`, but none of the subgraphs that it lists.
  void takeShapes(const Forbidden& whole) {
    problem.forbid = {whole.allTriangles, {}, whole.allSquares, whole.bicliques, {}, whole.cycles};
  }

  std::vector<Count> countsIn(const std::vector<Count>& whole) const {
    std::vector<Count> counts(edges.size());
    for (std::size_t e = 0; e < edges.size(); ++e) counts[e] = whole[edges[e]];
    return counts;
  }

  void putCounts(const std::vector<Count>& counts, std::vector<Count>& whole) const {
    for (std::size_t e = 0; e < counts.size(); ++e) whole[edges[e]] = counts[e];
  }

  /// Gives each edge the whole graph's number.
  void toWhole(Edges& list) const {
    for (EdgeIndex& e : list) e = edges[e];
  }

  void toWhole(SearchNode& node) const {
    if (node.without != kNone) node.without = edges[node.without];
    toWhole(node.branch);
    for (Penalty& penalty : node.penalties) toWhole(penalty.edges);
    if (node.dual) toWhole(node.dual->edges.item);
  }
};

}  // namespace blossom_lab::branch_and_bound
