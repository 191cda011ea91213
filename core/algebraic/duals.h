// From perturbed weights to an optimal dual, and from that to an optimal factor.
#pragma once

#include <optional>
#include <vector>

#include "core/algebraic/blossom_forest.h"

namespace blossom_lab::algebraic {

/// A dual of an ExactGraph. y and z are doubled, and every blossom is odd and has z > 0.
struct ExactDual {
  std::vector<Exponent> y;
  std::vector<Exponent> z;
  Nesting nesting;
  /// The blossom of the forest that each one is.
  std::vector<BlossomIndex> inForest;
};

/// Theorem 13 and Lemma 14: y = −w(F_v) on the right, and on the left the least y that leaves at most f edges
/// underrated.
ExactDual bipartiteDual(const Reduction& reduction, const PerturbedWeights& weights);

/// y(v) = −w(F_v), and z(B) is the level of B less that of its parent (Section 8.1). That is a dual of G⁺. To
/// drop s, the blossoms around it become even, and their z is shared out among their nodes.
ExactDual generalDual(const ExactGraph& graph, const PerturbedWeights& weights, const BlossomForest& forest);

struct Assembly {
  std::vector<int> counts;
  /// For each edge, the blossom whose unweighted problem decided it, kNone for the outermost problem, or
  /// kNotTight.
  std::vector<BlossomIndex> decidedIn;
};

/// Section 8.3, and Lemma 12 for a bipartite graph. Solves one unweighted problem on the tight edges for each
/// blossom, from the outside in. Nothing if the dual is not optimal, or by bad luck.
std::optional<Assembly> assembleFactor(const ExactGraph& graph, const ExactDual& dual, Workspace& workspace);

/// The same dual for the problem itself: in its weights, and with the hubs as the ground.
Dual restoreDual(const FactorProblem& problem, const Reduction& reduction, ExactDual dual);

}  // namespace blossom_lab::algebraic
