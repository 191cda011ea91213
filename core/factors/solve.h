// Matchings and factors with nothing forbidden. Most are one call of an engine. A largest matching is proved
// by the odd-set cover of Edmonds, "Paths, trees, and flowers", and size before weight takes one call for
// each.
#pragma once

#include "core/model/answer.h"
#include "core/model/engine.h"

namespace blossom_lab::factors {

/// How the bonus that puts size before weight is chosen.
enum class Bonus {
  /// Large enough at once, for one solve.
  kSafe,
  /// Doubled until it is large enough, for an engine whose cost grows with the weights.
  kSmall
};

/// Matchings and factors with nothing forbidden, by either engine.
Answer solve(const SubgraphProblem& problem, Engine& engine, Bonus bonus);

}  // namespace blossom_lab::factors
