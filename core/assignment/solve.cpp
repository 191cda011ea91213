#include "core/assignment/solve.h"

#include <algorithm>
#include <utility>

#include "core/assignment/auction.h"
#include "core/assignment/search.h"

namespace blossom_lab::assignment {
namespace {

/// The rows and columns that alternating paths reach from the rows that got only an empty cell. Those rows
/// have no other columns, and outnumber them by as many as are unmatched.
Barrier crowdOf(const Table& table, const Assignment& found) {
  std::vector<std::int32_t> rowOf(table.columns(), kNone);
  std::vector<std::int32_t> rows;
  for (std::int32_t row = 0; row < table.rows(); ++row) {
    if (table.edge(row, found.columnOf[row]) == kNone) {
      rows.push_back(row);
    } else {
      rowOf[found.columnOf[row]] = row;
    }
  }
  Barrier crowd;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    crowd.t.push_back(table.rowNodes[rows[i]]);
    for (std::int32_t column = 0; column < table.columns(); ++column) {
      if (rowOf[column] == kNone || table.edge(rows[i], column) == kNone) continue;
      crowd.s.push_back(table.columnNodes[column]);
      rows.push_back(std::exchange(rowOf[column], kNone));
    }
  }
  std::sort(crowd.s.begin(), crowd.s.end());
  std::sort(crowd.t.begin(), crowd.t.end());
  return crowd;
}

/// König's cover: the crowd's columns, and the other rows.
Dual coverOf(const Table& table, const Barrier& crowd) {
  Dual cover{.y = std::vector<Integer>(table.graph.nodeCount)};
  for (const NodeIndex v : table.rowNodes) cover.y[v] = 1;
  for (const NodeIndex v : crowd.t) cover.y[v] = 0;
  for (const NodeIndex v : crowd.s) cover.y[v] = 1;
  return cover;
}

/// The cheapest column gets the potential 0. If the most edges come first, a bonus on every edge lifts the
/// poorest row to 0 too.
Answer answerOf(const SubgraphProblem& problem, const Table& table, const Assignment& found) {
  const std::vector<Count>& low = problem.factor.low;
  Barrier crowd = table.optional ? Barrier() : crowdOf(table, found);
  if (!crowd.t.empty() && low[crowd.t[0]] == 1) {
    // In a perfect matching each of those rows is an odd component by itself, which is Tutte's form.
    if (std::find(low.begin(), low.end(), 0) == low.end()) crowd.t.clear();
    return {.status = Status::kInfeasible, .certificate = std::move(crowd)};
  }
  const Weight cheapest = *std::min_element(found.price.begin(), found.price.end());
  std::vector<Count> counts(table.graph.edgeCount());
  DualCertificate certificate;
  std::vector<Integer>& y = certificate.weight.y;
  y.resize(table.graph.nodeCount);
  for (std::int32_t column = 0; column < table.columns(); ++column)
    y[table.columnNodes[column]] = found.price[column] - cheapest;
  for (std::int32_t row = 0; row < table.rows(); ++row) {
    const std::int32_t column = found.columnOf[row];
    const EdgeIndex e = table.edge(row, column);
    if (e != kNone && (!table.optional || table.graph.weight[e] > 0)) counts[e] = 1;
    y[table.rowNodes[row]] = table.weight(row, column) - found.price[column] + cheapest;
  }
  if (problem.sizeFirst) {
    for (const NodeIndex v : table.rowNodes) certificate.bonus = std::max(certificate.bonus, -y[v]);
    for (const NodeIndex v : table.rowNodes) y[v] += certificate.bonus;
    certificate.size = coverOf(table, crowd);
  }
  return {Status::kOptimal, std::move(counts), std::move(certificate)};
}

}  // namespace

std::optional<Answer> solve(const SubgraphProblem& problem, Context& context) {
  if (problem.cardinality || problem.factor.graph.edgeCount() < context.thresholds.tableEdges)
    return std::nullopt;
  const std::optional<Table> table = tableOf(problem);
  if (!table) return std::nullopt;
  std::optional<Assignment> found =
      search(*table, {std::vector<Weight>(table->columns())}, Patience::kLittle, context);
  if (!found) found = search(*table, auctionPrices(*table), Patience::kMuch, context);
  if (!found) return std::nullopt;
  return answerOf(problem, *table, *found);
}

}  // namespace blossom_lab::assignment
