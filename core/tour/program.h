#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/model/lp_solver.h"
#include "core/tour/pricing.h"

namespace blossom_lab::tours {

/// The linear program on some of the edges and some of the cuts.
///
/// Its costs are not the lengths but the reduced lengths under an exact `base` dual, in multiples of a `unit`
/// and clamped, and its duals are added to the base. So a program that is based on another's optimum finds
/// the digits that doubles could not hold: Gleixner, Steffy and Wolter, "Iterative refinement for linear
/// programming". Any row may be broken at a price that no tour is worth, so there is always an optimum.
class Program {
 public:
  Program(const Instance& instance, const Pool& pool, std::shared_ptr<LpSolver> solver, TourDual base,
          const Integer& unit);

  /// These two pass over what is there already.
  void addEdges(const std::vector<EdgeIndex>& edges);
  void addCuts(const std::vector<CutIndex>& cuts);
  bool hasEdge(EdgeIndex e) const { return columnOf_[e] != kNone; }
  bool hasCut(CutIndex cut) const { return cut < hasCut_.size() && hasCut_[cut]; }
  const std::vector<EdgeIndex>& edges() const { return edges_; }
  std::vector<CutIndex> cuts() const;

  /// Every edge that is decided to be used must be in the program.
  void decide(const std::vector<Decision>& decisions);

  struct Optimum {
    Point point;
    TourDual dual;
  };
  /// Absent if the solver fails. Cuts that have long had room to spare are then dropped.
  std::optional<Optimum> solve();
  /// How much the last optimum would rise if this open edge were so decided, in the program's own units.
  double rise(EdgeIndex e, Decision decision);
  /// The largest reduced cost that speaks against the last point, which an exact optimum would make 0.
  Integer largestError(const TourDual& dual, const Prices& prices) const;

 private:
  struct Row {
    CutIndex cut;
    /// Its λ in the base. If that is positive, the row is an equation with a column for its surplus.
    Integer base = 0;
    /// For how many solves it has had room to spare.
    int idle = 0;
  };

  double costOf(const Integer& reduced) const;
  void addColumns(const std::vector<double>& costs, const LpRows& columns);
  void addRows(const std::vector<Row>& rows);
  void addSlacks();
  void setBounds(EdgeIndex e, Decision decision);
  void dropIdleRows();
  double valueOf(const std::vector<double>& primal) const;

  const Instance& instance_;
  const Pool& pool_;
  std::shared_ptr<LpSolver> solver_;
  TourDual base_;
  Prices basePrices_;
  Unit unit_;
  Integer penalty_;
  /// The solver has a row for each node's degree, and then these.
  std::vector<Row> rows_;
  std::vector<bool> hasCut_;
  std::vector<int> timesAdded_;
  /// The solver's columns: two slacks for each node, one for all cuts, the surpluses, and then these edges.
  std::vector<EdgeIndex> edges_;
  std::vector<std::int32_t> columnOf_;
  std::vector<double> costs_;
  std::vector<Decision> decided_;
  std::vector<double> primal_;
  Point point_;
};

}  // namespace blossom_lab::tours
