#pragma once

#include <optional>
#include <vector>

#include "core/model/blossom_run.h"
#include "core/model/dual.h"
#include "core/model/problem.h"

namespace blossom_lab {

/// An optimal factor with a tight dual, or a barrier.
struct FactorResult {
  bool feasible = false;
  std::vector<Count> counts;
  Dual dual;
  Barrier barrier;
};

/// The optimum of a problem with exact degrees, and the optima after one degree is changed.
struct Perturbation {
  /// Absent if there is no factor; the lists are then empty.
  std::optional<Integer> optimum;
  /// w(F_v) and w(F^v) in G+: the optimum with v's degree one lower, or one higher, once a new node of degree
  /// 1 is joined by edges of weight 0. Absent where that factor does not exist.
  std::vector<std::optional<Integer>> lowered;
  std::vector<std::optional<Integer>> raised;

  BLOSSOM_LAB_FIELDS(optimum, lowered, raised)
};

/// What the reductions need of an engine, so that each is written once for all engines.
class Engine {
 public:
  virtual ~Engine() = default;

  virtual FactorResult solve(const FactorProblem& problem, const Origin& origin) = 0;

  /// For a problem whose degrees are all 1 or all [0, 1]: a largest matching, as `counts`, and the
  /// Gallai-Edmonds set A(G) as `barrier.s`. `feasible` says whether that matching is perfect. Weights play
  /// no part.
  virtual FactorResult largestMatching(const FactorProblem& problem, const Origin& origin) = 0;

  /// The new node is joined to `anchor` alone, and then `raised` may be left empty, or to every node if that
  /// is kNone.
  virtual Perturbation perturb(const FactorProblem& problem, NodeIndex anchor, const Origin& origin) = 0;
};

}  // namespace blossom_lab
