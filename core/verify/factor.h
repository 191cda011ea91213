// Feasibility, bounds and barriers for degree-constrained subgraphs. Every check throws a Flaw.
#pragma once

#include <vector>

#include "core/model/dual.h"
#include "core/model/problem.h"

namespace blossom_lab::verify {

std::vector<Integer> degrees(const Graph& graph, const std::vector<Count>& counts);
std::vector<EdgeIndex> usedEdgesAt(const Graph& graph, const std::vector<Count>& counts, NodeIndex v);

/// Checks that the counts respect the capacities and the degrees.
void checkFeasible(const FactorProblem& problem, const std::vector<Count>& counts);

/// Checks that the dual's bound is exactly the weight of `counts`, which are feasible.
void checkTight(const FactorProblem& problem, const std::vector<Count>& counts, const Dual& dual);

/// The part of checkTight that runs where every degree is at most 1 and the blossoms are nested sets of
/// nodes.
void checkMatchingOptimal(const FactorProblem& problem, const std::vector<Count>& counts, const Dual& dual);

/// The bound that a dual proves on the weight of every solution, multiplied by dual.scale. The first
/// `negated` edges count −1 towards the degrees at their ends, which is how flows are conserved.
Integer scaledBound(const FactorProblem& problem, const Dual& dual, EdgeIndex negated = 0);

/// A bound above the weight breaks complementary slackness somewhere. This rejects the proof, and says where.
[[noreturn]] void explainGap(const FactorProblem& problem, const std::vector<Count>& counts,
                             const Dual& dual);

void checkBarrier(const FactorProblem& problem, const Barrier& barrier);

}  // namespace blossom_lab::verify
