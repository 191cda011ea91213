// Sections 4.3 and 13: perturbed weights as degrees of polynomials. F_v and F^v are the heaviest factors with
// v's degree one lower and one higher. They exist in G⁺, the graph with one more node s of degree 1 that is
// joined to all. Each edge's terms in the Tutte matrix are multiplied by z^weight, so a degree in z is a
// weight (Corollaries 15 and 49).
//
// Departures:
// - Algorithms 7 and 8 (Lemmas 50 and 51) each build a larger matrix. Here one linear system on G's own
//   matrix gives both kinds of weight, at a fraction of the cost: the edges at s are its right side.
// - The Pfaffian stands in for its square, the determinant, which halves the degrees.
// - Sections 5 and 7 print G⁺ with a loop at every node, which would change the optimum. Only s has one.
#pragma once

#include <optional>
#include <vector>

#include "core/algebraic/polynomial_system.h"
#include "core/algebraic/tutte.h"

namespace blossom_lab::algebraic {

/// How the degrees will be found, decided before any matrix is built.
struct Plan {
  Route route = Route::kInterpolation;
  Window window;
  /// The only node that s is joined to, or kNone for all.
  NodeIndex anchor = kNone;
  /// The nodes whose raised weight needs an equation of its own, since it does not follow from lowered ones.
  std::vector<NodeIndex> raisedNodes;
};

/// Picks the route with the lower estimated cost, unless one is given. Refuses if that cost is over the
/// limit.
Plan makePlan(const ExactGraph& graph, NodeIndex anchor, const Field& field, std::optional<Route> route);

/// w(F_v) and w(F^v) less the optimum, or kAbsent. With an anchor there are only lowered weights, and in a
/// bipartite graph only those of the right side.
struct PerturbedWeights {
  std::vector<Exponent> lowered;
  std::vector<Exponent> raised;
  int steps = 0;
};

/// For a graph that has a factor. Bad luck gives nothing, or wrong weights.
std::optional<PerturbedWeights> findPerturbedWeights(const TutteMatrix& matrix, const Plan& plan,
                                                     Workspace& workspace);

}  // namespace blossom_lab::algebraic
