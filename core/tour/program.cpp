#include "core/tour/program.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace blossom_lab::tours {
namespace {

constexpr double kNoLimit = std::numeric_limits<double>::infinity();
constexpr double kLargestCost = 1 << 20;
constexpr int kMostIdleSolves = 1;
/// Dropping rows costs the solver its factorisation, so it waits for this many.
constexpr std::size_t kRowsDroppedAtOnce = 10;

}  // namespace

Program::Program(const Instance& instance, const Pool& pool, std::shared_ptr<LpSolver> solver, TourDual base,
                 const Integer& unit)
    : instance_(instance),
      pool_(pool),
      solver_(std::move(solver)),
      base_(std::move(base)),
      basePrices_(instance, pool, base_),
      unit_(unit),
      penalty_(instance.spread * 2 + kScale),
      columnOf_(instance.graph.edgeCount(), kNone),
      decided_(instance.graph.edgeCount(), Decision::kOpen) {
  addSlacks();
  std::vector<Row> rows;
  rows.reserve(base_.cuts.size());
  for (std::size_t i = 0; i < base_.cuts.size(); ++i) rows.push_back({base_.cuts[i], base_.cutDuals[i]});
  addRows(rows);
}

/// The solver maximises.
double Program::costOf(const Integer& reduced) const {
  return -std::clamp(unit_.toDouble(reduced), -kLargestCost, kLargestCost);
}

void Program::addColumns(const std::vector<double>& costs, const LpRows& columns) {
  solver_->addColumns(costs, columns);
  costs_.insert(costs_.end(), costs.begin(), costs.end());
}

void Program::addSlacks() {
  std::vector<double> costs;
  LpRows degrees;
  for (const Integer& y : base_.nodeDuals) {
    for (const int sign : {1, -1}) {
      degrees.addEntry(static_cast<std::int32_t>(costs.size()), sign);
      costs.push_back(costOf(std::max<Integer>(penalty_ - y * sign, 0)));
    }
    degrees.endRow(2, 2);
  }
  Integer rest = penalty_;
  for (const Integer& lambda : base_.cutDuals) rest -= lambda;
  costs.push_back(costOf(std::max<Integer>(rest, 0)));
  for (const Integer& lambda : base_.cutDuals) costs.push_back(costOf(lambda));
  LpRows empty;
  while (empty.size() < costs.size()) empty.endRow(0, kNoLimit);
  addColumns(costs, empty);
  solver_->addRows(degrees);
}

void Program::addRows(const std::vector<Row>& rows) {
  const std::int32_t slack = 2 * instance_.graph.nodeCount;
  hasCut_.resize(pool_.size());
  timesAdded_.resize(pool_.size());
  LpRows added;
  for (const Row& row : rows) {
    const bool isEquation = row.base.sign() > 0;
    added.addEntry(slack, 1);
    // The equations come first and are never dropped.
    if (isEquation) added.addEntry(slack + 1 + static_cast<std::int32_t>(rows_.size()), -1);
    for (const EdgeIndex e : edges_) {
      if (const int a = pool_.coefficient(row.cut, e); a != 0) added.addEntry(columnOf_[e], a);
    }
    added.endRow(pool_.rightSide(row.cut), isEquation ? pool_.rightSide(row.cut) : kNoLimit);
    rows_.push_back(row);
    hasCut_[row.cut] = true;
    ++timesAdded_[row.cut];
  }
  solver_->addRows(added);
}

void Program::addCuts(const std::vector<CutIndex>& cuts) {
  std::vector<Row> rows;
  for (const CutIndex cut : cuts) {
    if (!hasCut(cut)) rows.push_back({cut});
  }
  addRows(rows);
}

void Program::addEdges(const std::vector<EdgeIndex>& edges) {
  const Graph& graph = instance_.graph;
  std::vector<double> costs;
  LpRows columns;
  for (const EdgeIndex e : edges) {
    if (hasEdge(e)) continue;
    columnOf_[e] = static_cast<std::int32_t>(costs_.size() + costs.size());
    edges_.push_back(e);
    costs.push_back(costOf(basePrices_.reduced(e)));
    columns.addEntry(graph.source[e], 1);
    columns.addEntry(graph.target[e], 1);
    for (std::int32_t i = 0; i < rows_.size(); ++i) {
      if (const int a = pool_.coefficient(rows_[i].cut, e); a != 0) columns.addEntry(graph.nodeCount + i, a);
    }
    columns.endRow(0, 1);
  }
  addColumns(costs, columns);
}

std::vector<CutIndex> Program::cuts() const {
  std::vector<CutIndex> cuts;
  cuts.reserve(rows_.size());
  for (const Row& row : rows_) cuts.push_back(row.cut);
  return cuts;
}

void Program::setBounds(EdgeIndex e, Decision decision) {
  if (std::exchange(decided_[e], decision) == decision) return;
  solver_->setBounds(columnOf_[e], decision == Decision::kUsed ? 1 : 0,
                     decision == Decision::kAvoided ? 0 : 1);
}

void Program::decide(const std::vector<Decision>& decisions) {
  for (const EdgeIndex e : edges_) setBounds(e, decisions[e]);
}

std::optional<Program::Optimum> Program::solve() {
  std::optional<LpPoint> found = solver_->solve();
  if (!found) return std::nullopt;
  primal_ = std::move(found->primal);
  point_ = {};
  for (const EdgeIndex e : edges_) {
    const double x = primal_[columnOf_[e]];
    if (x < kNoise) continue;
    point_.edges.push_back(e);
    point_.x.push_back(x > 1 - kNoise ? 1 : x);
  }
  TourDual dual = {base_.nodeDuals};
  const NodeIndex n = instance_.graph.nodeCount;
  for (NodeIndex v = 0; v < n; ++v) dual.nodeDuals[v] -= unit_.toExact(found->dual[v]);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const Integer lambda = rows_[i].base - unit_.toExact(found->dual[n + i]);
    if (lambda.sign() <= 0) continue;
    dual.cuts.push_back(rows_[i].cut);
    dual.cutDuals.push_back(lambda);
  }
  dropIdleRows();
  return Optimum{point_, std::move(dual)};
}

/// A cut is kept longer each time that it has come back, so the same points cannot recur for ever.
void Program::dropIdleRows() {
  const auto isStale = [&](const Row& row) { return row.idle > kMostIdleSolves + timesAdded_[row.cut]; };
  std::vector<std::int32_t> dropped;
  for (std::int32_t i = static_cast<std::int32_t>(base_.cuts.size()); i < rows_.size(); ++i) {
    Row& row = rows_[i];
    row.idle = pool_.surplus(row.cut, point_) > kLeastViolation ? row.idle + 1 : 0;
    if (isStale(row)) dropped.push_back(instance_.graph.nodeCount + i);
  }
  if (dropped.size() < kRowsDroppedAtOnce) return;
  solver_->removeRows(dropped);
  for (const Row& row : rows_) hasCut_[row.cut] = !isStale(row);
  std::erase_if(rows_, isStale);
}

double Program::valueOf(const std::vector<double>& primal) const {
  double sum = 0;
  for (std::size_t column = 0; column < primal.size(); ++column) sum -= costs_[column] * primal[column];
  return sum;
}

double Program::rise(EdgeIndex e, Decision decision) {
  setBounds(e, decision);
  const std::optional<LpPoint> found = solver_->solve();
  setBounds(e, Decision::kOpen);
  return found ? valueOf(found->primal) - valueOf(primal_) : 0;
}

Integer Program::largestError(const TourDual& dual, const Prices& prices) const {
  Integer largest;
  const auto note = [&](const Integer& reduced) { largest = std::max(largest, Instance::absolute(reduced)); };
  for (const EdgeIndex e : edges_) {
    if (decided_[e] != Decision::kOpen) continue;
    const Integer r = prices.reduced(e);
    const double x = primal_[columnOf_[e]];
    if (r.sign() > 0 ? x > kNoise : x < 1 - kNoise) note(r);
  }
  const NodeIndex n = instance_.graph.nodeCount;
  for (NodeIndex v = 0; v < n; ++v) {
    if (primal_[2 * v] > kNoise) note(penalty_ - dual.nodeDuals[v]);
    if (primal_[2 * v + 1] > kNoise) note(penalty_ + dual.nodeDuals[v]);
  }
  Integer rest = penalty_;
  for (std::size_t i = 0; i < dual.cuts.size(); ++i) {
    rest -= dual.cutDuals[i];
    if (pool_.surplus(dual.cuts[i], point_) > kLeastViolation) note(dual.cutDuals[i]);
  }
  if (primal_[2 * n] > kNoise) note(rest);
  return largest;
}

}  // namespace blossom_lab::tours
