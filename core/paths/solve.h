// Shortest simple paths in an undirected graph whose lengths may be negative, after Sections 6 and 9 of Gabow
// and Sankowski, "Algebraic Algorithms for b-Matching, Shortest Undirected Paths, and f-Factors". Their sink
// t is the source here.
//
//     1. Distances, as perturbed weights of a 2-factor    solve         solve.cpp
//     2. The generalised shortest-path tree, 6.1 and 9    buildTree     tree.h
//     3. The paths, read out of the tree, 6.1             PathReader    reader.h
//
// Invariant. No cycle that the source can reach is negative, once step 1 has passed. Bellman's inequalities
// still do not hold, and the tree is the proof in their place.
//
// Cost. One call of the engine, and O(m log m) for the tree.
//
// Departures from the paper:
// - It assumes that there is no negative cycle, and gives t the degree 1, which would hide one through t.
//   Here every degree is 2, so the same call finds any.
// - Section 10 finds distances by a matching in a larger graph. The blossom engine needs no such graph, and
//   Lemma 45 there fails if a negative edge is a bridge.
#pragma once

#include "core/model/answer.h"
#include "core/model/engine.h"

namespace blossom_lab::paths {

/// All distances from one call of the engine, with their tree, or a negative cycle.
Answer solve(const PathsProblem& problem, Engine& engine);

}  // namespace blossom_lab::paths
