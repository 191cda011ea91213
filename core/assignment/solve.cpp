#include "core/assignment/solve.h"

#include <algorithm>
#include <utility>

#include "core/assignment/auction.h"
#include "core/assignment/search.h"

namespace blossom_lab::assignment {
namespace {

/// On smaller tables the blossom engine takes about a millisecond.
constexpr EdgeIndex kFewestCells = 10'000;

bool allAre(const std::vector<Count>& values, Count wanted) {
  return std::all_of(values.begin(), values.end(), [&](Count value) { return value == wanted; });
}

/// Whether each run of `width` edges has one source and the targets of the first run, with capacity for a
/// use.
bool comesRowByRow(const Graph& graph, EdgeIndex width) {
  for (EdgeIndex first = 0; first < graph.edgeCount(); first += width) {
    NodeIndex differences = 0;
    for (EdgeIndex j = 0; j < width; ++j)
      differences |=
          (graph.source[first + j] ^ graph.source[first]) | (graph.target[first + j] ^ graph.target[j]);
    if (differences != 0) return false;
  }
  return std::find(graph.capacity.begin(), graph.capacity.end(), 0) == graph.capacity.end();
}

std::optional<Table> tableOf(const SubgraphProblem& problem) {
  const auto& [graph, low, high] = problem.factor;
  if (graph.edgeCount() < kFewestCells || problem.cardinality || !allAre(high, 1)) return std::nullopt;
  EdgeIndex width = 1;
  while (width < graph.edgeCount() && graph.source[width] == graph.source[0]) ++width;
  const EdgeIndex height = graph.edgeCount() / width;
  const bool perfect = height == width && allAre(low, 1);
  if (height * width != graph.edgeCount() || height + width != graph.nodeCount) return std::nullopt;
  if (!(perfect || allAre(low, 0)) || !comesRowByRow(graph, width)) return std::nullopt;
  const Table table{graph, std::min(height, width), std::max(height, width), height > width,
                    !perfect && !problem.sizeFirst};
  std::vector<bool> seen(graph.nodeCount);
  for (std::int32_t row = 0; row < table.rows; ++row) seen[table.rowNode(row)] = true;
  for (std::int32_t column = 0; column < table.columns; ++column) seen[table.columnNode(column)] = true;
  return std::find(seen.begin(), seen.end(), false) == seen.end() ? std::optional(table) : std::nullopt;
}

/// The cheapest column gets the potential 0. If the most edges come first, a bonus on every edge lifts the
/// poorest row to 0 too, and the rows cover all edges.
Answer answerOf(const Table& table, const Assignment& found, bool sizeFirst) {
  const Weight cheapest = *std::min_element(found.price.begin(), found.price.end());
  std::vector<Count> counts(table.graph.edgeCount());
  std::vector<Integer> y(table.graph.nodeCount);
  Integer bonus;
  for (std::int32_t column = 0; column < table.columns; ++column)
    y[table.columnNode(column)] = found.price[column] - cheapest;
  for (std::int32_t row = 0; row < table.rows; ++row) {
    const std::int32_t column = found.columnOf[row];
    const EdgeIndex e = table.edge(row, column);
    counts[e] = table.optional && table.graph.weight[e] <= 0 ? 0 : 1;
    y[table.rowNode(row)] = table.weight(row, column) - found.price[column] + cheapest;
    if (sizeFirst) bonus = std::max(bonus, -y[table.rowNode(row)]);
  }
  DualCertificate certificate{.bonus = bonus};
  if (sizeFirst) {
    certificate.size = Dual{.y = std::vector<Integer>(y.size())};
    for (std::int32_t row = 0; row < table.rows; ++row) {
      y[table.rowNode(row)] += bonus;
      certificate.size->y[table.rowNode(row)] = 1;
    }
  }
  certificate.weight.y = std::move(y);
  return {Status::kOptimal, std::move(counts), std::move(certificate)};
}

}  // namespace

std::optional<Answer> solve(const SubgraphProblem& problem, Context& context) {
  const std::optional<Table> table = tableOf(problem);
  if (!table) return std::nullopt;
  // A column that stays free must have the lowest price, which only a square table need not care about.
  const bool square = table->rows == table->columns;
  std::optional<Assignment> found = search(*table, std::vector<Weight>(table->columns),
                                           square ? Patience::kLittle : Patience::kMuch, context);
  if (!found && square) found = search(*table, auctionPrices(*table), Patience::kMuch, context);
  if (!found) return std::nullopt;
  return answerOf(*table, *found, problem.sizeFirst);
}

}  // namespace blossom_lab::assignment
