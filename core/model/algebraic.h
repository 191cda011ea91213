// The trace of the algebraic engine. web/library/methods/algebraic/solving.ts says what each part means.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/blossom_run.h"
#include "core/model/dual.h"

namespace blossom_lab {

/// Shared as ALGEBRAIC_TASKS.
enum class AlgebraicTask { kOptimum, kLargestMatching, kPerturbedWeights };

/// How the degrees of the polynomials are found. Shared as ALGEBRAIC_ROUTES.
enum class Route { kInterpolation, kLifting };

/// In place of a blossom, for an edge that the dual alone decides.
inline constexpr BlossomIndex kNotTight = -2;

/// Only the attempt that succeeded is kept. What it did not get to stays empty.
struct AlgebraicRun {
  static constexpr const char* kType = "algebraic";
  AlgebraicTask task = AlgebraicTask::kOptimum;
  Origin origin;
  FactorProblem problem;
  std::int32_t prime = 0;
  std::int32_t attempts = 0;

  // The graph of the matrix: the problem's nodes and then the hubs, and the edges that have entries.
  std::vector<std::int32_t> slots;
  std::vector<std::int32_t> right;
  std::vector<NodeIndex> source;
  std::vector<NodeIndex> target;
  std::vector<EdgeIndex> edgeOrigin;
  std::int32_t rank = 0;

  Route route = Route::kInterpolation;
  std::int32_t steps = 0;
  NodeIndex anchor = kNone;
  std::optional<Integer> optimum;
  std::vector<std::optional<Integer>> lowered;
  std::vector<std::optional<Integer>> raised;

  // The blossom forest and the assembly of the factor, on the graph of the matrix.
  std::vector<std::optional<Integer>> level;
  std::vector<std::optional<Integer>> edgeLevel;
  std::vector<BlossomIndex> parent;
  std::vector<BlossomIndex> home;
  std::vector<std::int32_t> owners;
  std::vector<std::int32_t> used;
  std::vector<BlossomIndex> decidedIn;

  bool feasible = false;
  std::vector<Count> counts;
  Dual dual;
  Barrier barrier;

  BLOSSOM_LAB_FIELDS(task, origin, problem, prime, attempts, slots, right, source, target, edgeOrigin, rank,
                     route, steps, anchor, optimum, lowered, raised, level, edgeLevel, parent, home, owners,
                     used, decidedIn, feasible, counts, dual, barrier)
};

}  // namespace blossom_lab
