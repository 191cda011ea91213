// Integer flows of the greatest amount and then the least cost, in directed and bidirected networks, as
// factors. The idea is Section 4.4 of Gabow and Sankowski, "Algebraic Algorithms for b-Matching, Shortest
// Undirected Paths, and f-Factors": split each node in two (split.h), and let a filler edge between the
// halves take up what does not pass through (backends.h). Convex costs are one edge for each unit (Lemma 19).
//
// Invariant. Each stage starts from what the one before has proved: that the lower bounds can be met, that no
// direction improves without end, and which amount is the greatest.
//
// Cost. At most five solves of a network with 2n + 1 nodes, by the engine or by a method for directed
// networks.
//
// Departures from Section 4.4:
// - It gives the source a degree that is too small when an arc joins it to the sink. Here the ends at which
//   nothing is conserved go to one free node.
// - Its filler edges between source and sink let a cheapest flow carry nothing. Here the amount is found
//   first, and then fixed.
// - It assumes that no arc enters the source or leaves the sink, which loses flows once there are lower
//   bounds or negative costs.
#pragma once

#include "core/model/engine.h"
#include "core/model/method.h"

namespace blossom_lab::flows {

bool isDirected(const FlowProblem& problem);

/// Whether the network is little more than a long chain, on which each pivot of network simplex takes linear
/// time.
bool isLongAndThin(const FlowProblem& problem);

/// By the engine, or by network simplex if there is none, which refuses a problem that is not directed.
Answer solve(const FlowProblem& problem, Engine* engine);

/// Whether it pays to call solveLarge.
bool isLarge(const FlowProblem& problem);

/// Whether push-relabel alone solves a directed problem: it has neither costs nor lower bounds.
bool needsOnlyPushes(const FlowProblem& problem);

/// For a directed problem: the amount by push-relabel, and the other stages by network simplex. The outcome
/// names the method of the last stage.
Outcome solveLarge(const FlowProblem& problem);

}  // namespace blossom_lab::flows
