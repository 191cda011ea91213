#pragma once

#include <cstdint>
#include <vector>

#include "core/model/graph.h"

namespace blossom_lab {

/// Use each edge between 0 and `capacity` times, so that every degree lies between `low` and `high` and the
/// total weight is greatest. A loop adds 2 to its node's degree. To minimise, negate the weights.
struct FactorProblem {
  Graph graph;
  std::vector<Count> low;
  std::vector<Count> high;

  NodeIndex addNode(Count least, Count most) {
    low.push_back(least);
    high.push_back(most);
    return graph.nodeCount++;
  }

  BLOSSOM_LAB_FIELDS(graph, low, high)
};

/// Subgraphs that an answer must not hold. Every capacity is 1 if there are any.
struct Forbidden {
  bool allTriangles = false;
  /// Three edges for each listed triangle. One that was given by its nodes appears once for each choice among
  /// parallel edges.
  std::vector<EdgeIndex> triangles;
  bool allSquares = false;
  /// The t of K_{t,t}, or 0.
  std::int32_t bicliques = 0;
  /// Four edges for each listed square, as for triangles.
  std::vector<EdgeIndex> squares;
  /// Every cycle of at most this many edges. A loop is a cycle of 1, and two parallel edges are one of 2.
  std::int32_t cycles = 0;

  bool any() const {
    return allTriangles || !triangles.empty() || allSquares || bicliques > 0 || hasCycles();
  }
  /// Whether `squares` or `cycles` forbid anything. The compact solver refuses them, and so drops their code.
#ifdef BLOSSOM_LAB_COMPACT
  static constexpr bool hasCycles() { return false; }
#else
  bool hasCycles() const { return !squares.empty() || cycles > 0; }
#endif
  /// The t of the smallest forbidden K_{t,t}, or 0. A square is a K_{2,2}, and every larger one holds it.
  std::int32_t side() const { return allSquares ? 2 : bicliques; }

  BLOSSOM_LAB_FIELDS(allTriangles, triangles, allSquares, bicliques, squares, cycles)
};

/// A matching or factor problem as a user states it.
struct SubgraphProblem {
  static constexpr const char* kType = "subgraph";
  FactorProblem factor;
  /// The objective is the number of edges, and every weight is 1.
  bool cardinality = false;
  /// The best weight among the solutions with the most edges.
  bool sizeFirst = false;
  Forbidden forbid;

  BLOSSOM_LAB_FIELDS(factor, cardinality, sizeFirst, forbid)
};

/// Shortest simple paths from `source` in an undirected graph, whose weights are lengths of either sign.
struct PathsProblem {
  static constexpr const char* kType = "paths";
  Graph graph;
  NodeIndex source = 0;
  std::vector<NodeIndex> targets;

  BLOSSOM_LAB_FIELDS(graph, source, targets)
};

/// An integer flow of the greatest amount, and of the least cost among those if `minCost`.
struct FlowProblem {
  static constexpr const char* kType = "flow";
  /// Bits of `entering`: a unit on the edge enters its source, or its target. Otherwise it leaves that node.
  static constexpr std::int32_t kEntersSource = 1;
  static constexpr std::int32_t kEntersTarget = 2;

  /// A weight is the cost of one unit, unless the edge has `costs`.
  Graph graph;
  std::vector<Count> lower;
  std::vector<std::int32_t> entering;
  /// Edge e's units cost costs[firstCost[e]] up to costs[firstCost[e + 1] - 1] in turn, if there are any.
  std::vector<std::int32_t> firstCost;
  std::vector<Weight> costs;
  std::vector<Count> nodeCapacity;
  NodeIndex source = 0;
  NodeIndex sink = 0;
  bool minCost = false;

  NodeIndex end(EdgeIndex e, int side) const { return side == 0 ? graph.source[e] : graph.target[e]; }
  bool enters(EdgeIndex e, int side) const { return (entering[e] >> side & 1) != 0; }
  bool isDirected(EdgeIndex e) const { return enters(e, 0) != enters(e, 1); }
  bool hasCosts(EdgeIndex e) const { return firstCost[e] < firstCost[e + 1]; }

  BLOSSOM_LAB_FIELDS(graph, lower, entering, firstCost, costs, nodeCapacity, source, sink, minCost)
};

}  // namespace blossom_lab
