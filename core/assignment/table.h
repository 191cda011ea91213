#pragma once

#include <algorithm>
#include <cstdint>

#include "core/model/graph.h"

namespace blossom_lab::assignment {

/// The edges of a complete bipartite graph, read in place as a table with no more rows than columns.
struct Table {
  const Graph& graph;
  std::int32_t rows;
  std::int32_t columns;
  /// The edges come column by column.
  bool transposed;
  /// A row may stay unmatched, which is as good as a cell of weight 0.
  bool optional;

  EdgeIndex edge(std::int32_t row, std::int32_t column) const {
    return transposed ? column * rows + row : row * columns + column;
  }
  NodeIndex rowNode(std::int32_t row) const {
    return (transposed ? graph.target : graph.source)[edge(row, 0)];
  }
  NodeIndex columnNode(std::int32_t column) const {
    return (transposed ? graph.source : graph.target)[edge(0, column)];
  }
  Weight weight(std::int32_t row, std::int32_t column) const {
    const Weight& given = graph.weight[edge(row, column)];
    return optional && given < 0 ? 0 : given;
  }
};

}  // namespace blossom_lab::assignment
