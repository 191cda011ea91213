#pragma once

#include <map>
#include <vector>

#include "core/model/branch_and_bound.h"
#include "core/model/engine.h"
#include "core/model/incidence.h"
#include "core/restricted/branch_and_bound/finder.h"

namespace blossom_lab::branch_and_bound {

/// No solution uses more than `most` of these edges.
struct Limit {
  Edges edges;
  Count most = 0;
};

/// For each limit in turn, what using one of its edges costs, in units of weight. The list may be short.
using Prices = std::vector<double>;

/// The optimum of a case when nothing is forbidden, only priced.
struct Relaxed {
  bool feasible = false;
  std::vector<Count> counts;
  /// The forbidden subgraphs in it.
  std::vector<Edges> forbidden;
  /// No solution of the case weighs more than bound / scale.
  Integer bound;
  Integer scale = 1;
  /// The proof of that, or of there being no solution, as a leaf.
  SearchNode proof;

  /// Weights are integers, so the bound may be rounded down.
  Integer floor() const { return scale == 1 ? bound : (bound < 0 ? bound - scale + 1 : bound) / scale; }
  /// How far the bound lies above a weight.
  double above(const Integer& weight) const;
};

/// One case of a problem at a time, solved by the engine.
class Relaxation {
 public:
  Relaxation(const SubgraphProblem& problem, Engine& engine);

  /// Goes back to the whole problem.
  void reset() {
    rest_ = problem_.factor;
    used_.clear();
  }
  void use(EdgeIndex e);
  void avoid(EdgeIndex e) { rest_.graph.capacity[e] = 0; }
  /// Takes back `avoid`.
  void allow(EdgeIndex e) { rest_.graph.capacity[e] = 1; }
  bool isFree(EdgeIndex e) const { return rest_.graph.capacity[e] > 0; }

  Relaxed solve(const Prices& prices);

  /// One for each forbidden subgraph that has appeared in any case.
  const std::vector<Limit>& limits() const { return limits_; }
  const std::vector<std::size_t>& limitsAt(EdgeIndex e) const { return limitsAt_[e]; }
  /// The index of a forbidden subgraph's limit, which is added if it is new.
  std::size_t limitOf(const Edges& forbidden);
  /// The same for a limit itself.
  std::size_t indexOf(Limit limit);
  /// Whether the case leaves so many of the limit's edges that it could be broken.
  bool binds(const Limit& limit) const;
  /// No solution weighs less.
  const Integer& leastWeight() const { return least_; }

 private:
  Edges withChords(const Edges& square) const;
  Limit widestLimit(const Edges& forbidden) const;

  const SubgraphProblem& problem_;
  const Graph& graph_;
  Engine& engine_;
  Incidence incidence_;
  FactorProblem rest_;
  Edges used_;
  std::vector<Limit> limits_;
  std::map<Edges, std::size_t> limitIndex_;
  std::vector<std::vector<std::size_t>> limitsAt_;
  Integer least_;
  /// Prices are rounded to multiples of 1 / scale_.
  std::int32_t scale_ = 100;
};

/// Doubles only guide the search, so a huge value may be cut off where arithmetic on it stays finite.
double toDouble(const Integer& value);

}  // namespace blossom_lab::branch_and_bound
