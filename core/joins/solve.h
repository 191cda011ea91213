// T-joins and the postman's walk, after Edmonds and Johnson, "Matching, Euler tours and the Chinese postman".
//
// Some edges are taken to begin with: the negative ones of a join, or all of them for the postman. What is
// left is a join with the lengths |w| for the nodes whose parity is then wrong. That is one factor problem on
// the graph itself, with no table of distances: every edge is unbounded, and every node has an exact degree
// of the right parity and a loop of weight 0 that takes up what it does not need. The counts modulo 2 are the
// join.
//
// Each degree has two units to spare, so some optimum uses every loop. Then 2y(v) + Σz = 0 at every node, the
// node duals cancel, and each blossom is a moat of width z / 2. A boundary node may have any degree, so it
// has y = 0 and lies in no blossom.
#pragma once

#include "core/model/answer.h"
#include "core/model/engine.h"

namespace blossom_lab::joins {

/// A moat and the rest of its component prove the same. `kAsFound` keeps the sides that a trace shows. The
/// algebraic engine needs it too, because its blossoms may reach over several components.
enum class Sides { kSmaller, kAsFound };

Answer solve(const JoinProblem& problem, Engine& engine, Sides sides);

}  // namespace blossom_lab::joins
