#pragma once

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/model/cutting_planes.h"
#include "core/model/lp_solver.h"
#include "core/restricted/cutting_planes/instance.h"

namespace blossom_lab::cutting_planes {

/// The rows of the extended formulation so far: one for each triangle, one for each node, then the cuts.
class Program {
 public:
  explicit Program(const Instance& instance);

  const LpRows& rows() const { return rows_; }
  /// A copy of the rows from this one on.
  LpRows rowsFrom(std::int32_t first) const;
  /// The upper bounds of the columns. Their lower bounds are 0.
  std::vector<double> uppers() const;
  /// The columns' costs for these weights of the edges.
  std::vector<double> costs(const std::vector<double>& weights) const;

  /// Adds the cut's row, unless it is there already, and gives its left side at the point.
  std::optional<double> addCut(const OddCut& cut, const std::vector<double>& point);

  /// Solves for the least total violation of the degrees and cuts, in an empty `solver`.
  std::optional<LpPoint> leastViolation(LpSolver& solver) const;

  /// The duals as an exact certificate, if they prove that every solution weighs less than `limit`. The rows
  /// may have grown since they were found.
  std::optional<CuttingPlanesCertificate> certify(const std::vector<double>& duals,
                                                  const std::vector<Weight>& weights,
                                                  const Integer& limit) const;

 private:
  std::int32_t firstDegreeRow() const { return static_cast<std::int32_t>(instance_.triangles.size()); }
  std::int32_t firstCutRow() const { return firstDegreeRow() + instance_.graph.nodeCount; }
  Integer scaledBound(const std::vector<Integer>& duals, const std::vector<Weight>& weights,
                      const Integer& scale) const;

  const Instance& instance_;
  LpRows rows_;
  std::vector<OddCut> cuts_;
  std::set<std::pair<std::vector<NodeIndex>, std::vector<EdgeIndex>>> known_;
};

}  // namespace blossom_lab::cutting_planes
