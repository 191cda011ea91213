// Two ways to solve a split network that is feasible and bounded.
#pragma once

#include "core/flows/split.h"
#include "core/model/engine.h"

namespace blossom_lab::flows {

/// As a factor problem, in which a filler edge takes up what does not pass through a node.
SplitSolution solveAsFactor(const Split& split, Engine& engine);

/// Every edge must have a direction.
SplitSolution solveAsTransshipment(const Split& split);

}  // namespace blossom_lab::flows
