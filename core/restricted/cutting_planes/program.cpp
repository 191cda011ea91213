#include "core/restricted/cutting_planes/program.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace blossom_lab::cutting_planes {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// value × scale, to the nearest integer, without losing the fraction of a large value.
Integer scaled(double value, std::int64_t scale) {
  if (!(std::abs(value) < 1e18)) return 0;
  const double whole = std::floor(value);
  return Integer(std::llround(whole)) * scale + std::llround((value - whole) * static_cast<double>(scale));
}

}  // namespace

// Row (5) for each triangle, and row (1) for each node.
Program::Program(const Instance& instance) : instance_(instance) {
  for (std::size_t t = 0; t < instance.triangles.size(); ++t) {
    for (unsigned choice = 0; choice < kChoices; ++choice)
      rows_.addEntry(Instance::choiceColumn(t, choice), 1);
    rows_.endRow(1, 1);
  }
  for (NodeIndex v = 0; v < instance.graph.nodeCount; ++v) {
    std::map<std::int32_t, int> entries = {{instance.slackColumn(v), 1}};
    for (const EdgeIndex e : instance.incidence.at(v)) {
      instance.forColumnsOf(
          e, [&](std::int32_t column) { entries[column] += instance.graph.isLoop(e) ? 2 : 1; });
    }
    for (const auto& [column, coefficient] : entries) rows_.addEntry(column, coefficient);
    rows_.endRow(static_cast<double>(instance.b[v]), static_cast<double>(instance.b[v]));
  }
}

LpRows Program::rowsFrom(std::int32_t first) const {
  LpRows rows;
  for (std::int32_t row = first; row < rows_.size(); ++row) {
    for (auto i = rows_.first[row]; i < rows_.first[row + 1]; ++i)
      rows.addEntry(rows_.column[i], rows_.value[i]);
    rows.endRow(rows_.lower[row], rows_.upper[row]);
  }
  return rows;
}

std::vector<double> Program::uppers() const {
  std::vector<double> upper(instance_.columnCount, 1);
  for (NodeIndex v = 0; v < instance_.graph.nodeCount; ++v) {
    upper[instance_.slackColumn(v)] = static_cast<double>(instance_.slack[v]);
  }
  return upper;
}

std::vector<double> Program::costs(const std::vector<double>& weights) const {
  std::vector<double> cost(instance_.columnCount);
  for (EdgeIndex e = 0; e < instance_.graph.edgeCount(); ++e) {
    instance_.forColumnsOf(e, [&](std::int32_t column) { cost[column] += weights[e]; });
  }
  return cost;
}

// Row (8) says: the slack in S, plus the share of each triangle and other edge that leaves S by a number of
// edges of another parity than F does, is at least 1.
std::optional<double> Program::addCut(const OddCut& cut, const std::vector<double>& point) {
  if (!known_.emplace(cut.nodes, cut.edges).second) return std::nullopt;
  cuts_.push_back(cut);
  struct Crossing {
    unsigned leaving = 0;
    int inF = 0;
  };
  std::map<std::int32_t, Crossing> crossings;
  double constant = 0;
  for (const NodeIndex v : cut.nodes) {
    if (instance_.slack[v] > 0) rows_.addEntry(instance_.slackColumn(v), 1);
    for (const EdgeIndex e : instance_.incidence.at(v)) {
      if (std::binary_search(cut.nodes.begin(), cut.nodes.end(), instance_.graph.otherEnd(e, v))) continue;
      const int inF = std::binary_search(cut.edges.begin(), cut.edges.end(), e) ? 1 : 0;
      if (instance_.triangleOf[e] == kNone) {
        rows_.addEntry(instance_.edgeColumn[e], 1 - 2 * inF);
        constant += inF;
      } else {
        crossings[instance_.triangleOf[e]].leaving |= instance_.bitOf(e);
        crossings[instance_.triangleOf[e]].inF += inF;
      }
    }
  }
  for (const auto& [triangle, crossing] : crossings) {
    for (unsigned choice = 0; choice < kChoices; ++choice) {
      if ((std::popcount(choice & crossing.leaving) + crossing.inF) % 2 == 0) continue;
      rows_.addEntry(Instance::choiceColumn(triangle, choice), 1);
    }
  }
  double left = constant;
  for (std::size_t i = rows_.first.back(); i < rows_.column.size(); ++i)
    left += rows_.value[i] * point[rows_.column[i]];
  rows_.endRow(1 - constant, kInfinity);
  return left;
}

std::optional<LpPoint> Program::leastViolation(LpSolver& solver) const {
  std::vector<double> upper = uppers();
  std::vector<double> cost(upper.size());
  LpRows rows;
  const auto addExcuse = [&](double sign) {
    rows.addEntry(static_cast<std::int32_t>(cost.size()), sign);
    cost.push_back(-1);
    upper.push_back(kInfinity);
  };
  for (std::int32_t row = 0; row < rows_.size(); ++row) {
    for (auto i = rows_.first[row]; i < rows_.first[row + 1]; ++i)
      rows.addEntry(rows_.column[i], rows_.value[i]);
    if (row >= firstDegreeRow()) addExcuse(1);
    if (row >= firstDegreeRow() && row < firstCutRow()) addExcuse(-1);
    rows.endRow(rows_.lower[row], rows_.upper[row]);
  }
  solver.setColumns(cost, std::vector<double>(cost.size()), upper);
  solver.addRows(rows);
  return solver.solve();
}

// The Lagrangian bound: the degree and cut rows are priced, and each triangle, edge and slack then takes its
// best choice. It holds for any prices, so rounding them can only loosen it.
Integer Program::scaledBound(const std::vector<Integer>& duals, const std::vector<Weight>& weights,
                             const Integer& scale) const {
  std::vector<Integer> reduced(instance_.columnCount);
  for (EdgeIndex e = 0; e < instance_.graph.edgeCount(); ++e) {
    instance_.forColumnsOf(e, [&](std::int32_t column) { reduced[column] += scale * weights[e]; });
  }
  Integer bound;
  for (std::size_t row = firstDegreeRow(); row < duals.size(); ++row) {
    if (duals[row] == 0) continue;
    bound += duals[row] * std::llround(rows_.lower[row]);
    for (auto i = rows_.first[row]; i < rows_.first[row + 1]; ++i) {
      reduced[rows_.column[i]] -= duals[row] * std::llround(rows_.value[i]);
    }
  }
  for (std::size_t t = 0; t < instance_.triangles.size(); ++t) {
    const auto first = reduced.begin() + Instance::choiceColumn(t, 0);
    bound += *std::max_element(first, first + kChoices);
  }
  const std::vector<double> upper = uppers();
  for (std::int32_t column = instance_.slackColumn(0); column < instance_.columnCount; ++column) {
    if (reduced[column] > 0) bound += reduced[column] * std::llround(upper[column]);
  }
  return bound;
}

std::optional<CuttingPlanesCertificate> Program::certify(const std::vector<double>& duals,
                                                         const std::vector<Weight>& weights,
                                                         const Integer& limit) const {
  // The fewest decimal places that still prove it make the most readable certificate.
  for (const std::int64_t scale : {100LL, 10'000LL, 1'000'000LL, 1'000'000'000'000LL}) {
    std::vector<Integer> exact;
    exact.reserve(duals.size());
    for (std::size_t row = 0; row < duals.size(); ++row) {
      exact.push_back(scaled(row < firstCutRow() ? duals[row] : std::min(duals[row], 0.0), scale));
    }
    if (scaledBound(exact, weights, scale) >= limit * scale) continue;
    CuttingPlanesCertificate certificate;
    certificate.triangles = instance_.triangleEdges();
    certificate.scale = scale;
    certificate.nodeDuals.assign(exact.begin() + firstDegreeRow(), exact.begin() + firstCutRow());
    for (std::size_t row = firstCutRow(); row < exact.size(); ++row) {
      if (exact[row] == 0) continue;
      certificate.cuts.push_back(cuts_[row - firstCutRow()]);
      certificate.cutDuals.push_back(-exact[row]);
    }
    return certificate;
  }
  return std::nullopt;
}

}  // namespace blossom_lab::cutting_planes
