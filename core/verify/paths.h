#pragma once

#include "core/model/answer.h"
#include "core/model/problem.h"

namespace blossom_lab::verify {

/// Checks that no path is shorter than its distance, that the tree holds one of that length to every
/// reachable node, and that the listed paths are such paths. Throws a Flaw.
void checkDistances(const PathsProblem& problem, const Distances& distances, const PathTree& tree);

void checkNegativeCycle(const PathsProblem& problem, const NegativeCycle& cycle);

/// Checks that the edges, in this order, go once round one negative cycle.
void checkOneCycle(const PathsProblem& problem, const std::vector<EdgeIndex>& edges);

}  // namespace blossom_lab::verify
