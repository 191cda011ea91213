// The blossom engine: a heaviest subgraph of a multigraph in which every degree lies in a given range, with a
// dual that proves it, or else a barrier. For a matching it is the primal-dual algorithm of Edmonds, "Maximum
// matching and a polyhedron with 0,1-vertices". For larger degrees it has the light and heavy blossoms and
// the base edge η of Gabow, "Data structures for weighted matching and extensions to b-matching and
// f-factors".
//
// Invariants. The counts need not meet the degrees, but the duals are always feasible for them: no move,
// which is one use more or less of an edge, has a negative slack, and the moves of every tree and of every
// blossom's cycle have slack 0. No blossom has a negative dual. So once no vertex is deficient, the counts
// are optimal.
//
// Cost. A step scans only the parts whose label it changes, and a dual change takes constant time. From a
// cold start the number of augmentations grows with the sum of the degrees; from the relaxation it is at most
// 2n. No bound on the whole is proved. docs/performance.md has measurements.
//
// Where to read:
//
//     search.h     grow, shrink, augment, expand and the dual change
//     forest.h     blossoms, labels and duals, and the one formula for slack
//     route.h      the way through a blossom, for augmenting and expanding
//     schedule.h   which event comes next
//     proof.h      the dual or the barrier, read off the finished search
//     starts.h, auction.h, relaxation.h, pricing.h    starts that are nearer to the optimum
//
// Departures from the papers, which were worked out for this project and are not proved there:
// - A range of degrees is a slack edge to a ground vertex, so no gadget hides the user's graph from a trace.
// - One rule, by the signs of a move's ends, finds every event, in place of a case for each pair of labels.
// - Trees that an augmentation does not touch are kept, as are blossoms whose dual is 0. That saves finding
//   them again.
// - Weights are multiplied by 4, which keeps every dual an integer.
// - The priority queue is a plain heap, not the structure that gives Gabow's time bound. It is far simpler.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/model/context.h"
#include "core/model/engine.h"

namespace blossom_lab::blossom {

/// The engine keeps a reference to `context`, and appends a run to its trace for each call.
std::unique_ptr<Engine> makeEngine(Context& context);

/// Where to start, from a caller that knows the graph's structure. Any guess leads to an optimum, and a good
/// one saves search.
struct Guess {
  std::vector<std::int64_t> duals;
  /// Each is used once, so none may have capacity 0.
  std::vector<EdgeIndex> edges;
};

/// Like `Engine::solve`. A traced run starts from nothing all the same.
FactorResult solveFrom(const Guess& guess, const FactorProblem& problem, const Origin& origin,
                       Context& context);

}  // namespace blossom_lab::blossom
