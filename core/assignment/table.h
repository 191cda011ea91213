#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/problem.h"

namespace blossom_lab::assignment {

/// The edges of a dense bipartite graph, read in place as a table with no more rows than columns. Nodes
/// without edges are left out.
struct Table {
  const Graph& graph;
  std::vector<NodeIndex> rowNodes = {};
  std::vector<NodeIndex> columnNodes = {};
  /// The rows are the edges' targets.
  bool transposed = false;
  /// The edge of each cell, row by row, or kNone. Empty if the table is full and its edges come in order.
  std::vector<EdgeIndex> cells = {};
  /// A row may stay unmatched, which is as good as a cell of weight 0.
  bool optional = false;
  /// What an empty cell weighs. Unless rows are optional, it is so little that an optimum has the fewest.
  Weight empty = 0;

  std::int32_t rows() const { return static_cast<std::int32_t>(rowNodes.size()); }
  std::int32_t columns() const { return static_cast<std::int32_t>(columnNodes.size()); }

  EdgeIndex edge(std::int32_t row, std::int32_t column) const {
    if (!cells.empty()) return cells[row * columns() + column];
    return transposed ? column * rows() + row : row * columns() + column;
  }

  Weight weight(std::int32_t row, std::int32_t column) const {
    const EdgeIndex e = edge(row, column);
    return e == kNone || (optional && graph.weight[e] < 0) ? empty : graph.weight[e];
  }

  /// Calls visit(column, weight) for a stretch of a row, much faster than `weight` would.
  template <class Visit>
  void read(std::int32_t row, std::int32_t first, std::int32_t last, const Visit& visit) const {
    const Weight* weights = graph.weight.data();
    const bool clipped = optional;
    const auto pass = [&](std::int32_t column, const Weight& given) {
      visit(column, clipped && given < 0 ? Weight{0} : given);
    };
    if (cells.empty()) {
      const std::int32_t stride = edge(0, 1);
      weights += edge(row, 0);
      for (std::int32_t column = first; column < last; ++column) pass(column, weights[column * stride]);
    } else {
      const EdgeIndex* edges = &cells[row * columns()];
      for (std::int32_t column = first; column < last; ++column)
        pass(column, edges[column] == kNone ? empty : weights[edges[column]]);
    }
  }
};

/// Where a search starts. `spare` lists no column, or as many as stay unmatched, all at the lowest price.
struct Prices {
  std::vector<Weight> ofColumns;
  std::vector<std::int32_t> spare = {};
};

/// Absent unless the edges' sources and targets are two sides, a third of whose pairs have an edge, and the
/// problem is a matching in which no node, the smaller side, or both of two equal sides must be matched.
std::optional<Table> tableOf(const SubgraphProblem& problem);

}  // namespace blossom_lab::assignment
