// Far-apart places where the bound is not tight multiply the cases of one tree, and each case solves the
// whole graph. So a large graph is cut into tiles, whose trees add up. This is the Lagrangian decomposition
// of Guignard and Kim, "Lagrangean decomposition: a model yielding stronger Lagrangean bounds".
//
// An edge between two tiles belongs to both, and they share its weight. Whatever the shares, the tiles'
// optima add up to a bound. If the tiles agree on every such edge, and make nothing forbidden together, the
// bound is met. The root's dual tells where to cut and how to share so that most do agree. Those that do not
// are merged.
#pragma once

#include <optional>

#include "core/restricted/branch_and_bound/search.h"

namespace blossom_lab::branch_and_bound {

/// Requires whole.pricedRoot(). Gives `whole` an optimum, finishes it, and returns the proof, without a
/// bonus. Absent if the time runs out or one tile takes most of the graph, and the search can then go on as
/// it would have.
std::optional<BranchingCertificate> searchInTiles(const SubgraphProblem& problem, Search& whole,
                                                  Session& session);

}  // namespace blossom_lab::branch_and_bound
