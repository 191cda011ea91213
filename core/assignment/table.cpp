#include "core/assignment/table.h"

#include <algorithm>
#include <utility>

namespace blossom_lab::assignment {
namespace {

constexpr std::int64_t kMostCellsPerEdge = 3;

/// Whether each run of `width` edges has one source and the targets of the first run, with capacity for a
/// use.
bool comesRowByRow(const Graph& graph, EdgeIndex width) {
  if (graph.edgeCount() % width != 0) return false;
  for (EdgeIndex first = 0; first < graph.edgeCount(); first += width) {
    // With no branch, the loop takes several edges at once. The shift gives 0 for a capacity of 1 or more.
    Count differences = 0;
    for (EdgeIndex j = 0; j < width; ++j) {
      differences |= (graph.source[first + j] ^ graph.source[first]) |
                     (graph.target[first + j] ^ graph.target[j]) | (graph.capacity[first + j] - 1) >> 63;
    }
    if (differences != 0) return false;
  }
  return true;
}

/// Finds the sides of a full table whose edges come in order, if it is one.
bool readInOrder(Table& table) {
  const Graph& graph = table.graph;
  EdgeIndex width = 1;
  while (width < graph.edgeCount() && graph.source[width] == graph.source[0]) ++width;
  if (width + graph.edgeCount() / width > graph.nodeCount || !comesRowByRow(graph, width)) return false;
  table.columnNodes.assign(graph.target.begin(), graph.target.begin() + width);
  for (EdgeIndex e = 0; e < graph.edgeCount(); e += width) table.rowNodes.push_back(graph.source[e]);
  std::vector<bool> seen(graph.nodeCount);
  for (const auto* side : {&table.rowNodes, &table.columnNodes}) {
    for (const NodeIndex v : *side) seen[v] = true;
  }
  return std::count(seen.begin(), seen.end(), true) == table.rows() + table.columns();
}

/// Finds the sides whatever the order. False as soon as they overlap or have too many pairs.
bool readSides(Table& table) {
  enum Side : char { kUnseen, kSource, kTarget };
  const Graph& graph = table.graph;
  table.rowNodes.clear();
  table.columnNodes.clear();
  std::vector<Side> sideOf(graph.nodeCount, kUnseen);
  const auto admit = [&](NodeIndex v, Side side, std::vector<NodeIndex>& nodes) {
    if (sideOf[v] == side) return true;
    nodes.push_back(v);
    return std::exchange(sideOf[v], side) == kUnseen &&
           std::int64_t{table.rows()} * table.columns() <= kMostCellsPerEdge * graph.edgeCount();
  };
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!admit(graph.source[e], kSource, table.rowNodes) ||
        !admit(graph.target[e], kTarget, table.columnNodes))
      return false;
  }
  return true;
}

/// Of parallel edges, a cell gets the heaviest.
void fillCells(Table& table) {
  const Graph& graph = table.graph;
  std::vector<std::int32_t> offset(graph.nodeCount);
  for (std::int32_t row = 0; row < table.rows(); ++row) offset[table.rowNodes[row]] = row * table.columns();
  for (std::int32_t column = 0; column < table.columns(); ++column)
    offset[table.columnNodes[column]] = column;
  table.cells.assign(table.rowNodes.size() * table.columnNodes.size(), kNone);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    EdgeIndex& cell = table.cells[offset[graph.source[e]] + offset[graph.target[e]]];
    if (graph.capacity[e] > 0 && (cell == kNone || graph.weight[e] > graph.weight[cell])) cell = e;
  }
}

}  // namespace

std::optional<Table> tableOf(const SubgraphProblem& problem) {
  const auto& [graph, low, high] = problem.factor;
  if (graph.edgeCount() == 0 || std::count(high.begin(), high.end(), 1) < graph.nodeCount)
    return std::nullopt;
  Table table{graph};
  const bool inOrder = readInOrder(table);
  if (!inOrder && !readSides(table)) return std::nullopt;

  const auto demandOf = [&](const std::vector<NodeIndex>& side) {
    return std::count_if(side.begin(), side.end(), [&](NodeIndex v) { return problem.factor.low[v] == 1; });
  };
  table.transposed = table.rows() > table.columns();
  if (table.transposed) table.rowNodes.swap(table.columnNodes);
  const auto ofRows = demandOf(table.rowNodes);
  const auto ofColumns = demandOf(table.columnNodes);
  const auto demand = std::count(low.begin(), low.end(), 1);
  // In a square table, to match all of either side is to match both.
  const bool square = table.rows() == table.columns();
  const bool allRows =
      square ? std::max(ofRows, ofColumns) == table.rows() : ofRows == table.rows() && ofColumns == 0;
  if (demand != ofRows + ofColumns || (demand > 0 && !allRows)) return std::nullopt;
  if (ofColumns > ofRows) {
    table.transposed = true;
    table.rowNodes.swap(table.columnNodes);
  }
  table.optional = demand == 0 && !problem.sizeFirst;
  if (inOrder) return table;

  fillCells(table);
  if (table.optional) return table;
  const Weight widest = largestMagnitude(graph.weight);
  if (!hasHeadroom(widest, Int128{1} << 101)) return std::nullopt;
  table.empty = -(widest * (2 * table.rows()) + 1);
  return table;
}

}  // namespace blossom_lab::assignment
