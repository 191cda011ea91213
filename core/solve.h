// The one entry point of the core.
#pragma once

#include "core/model/context.h"
#include "core/model/engine.h"
#include "core/model/method.h"
#include "core/model/problem.h"
#include "core/verify/verify.h"

namespace blossom_lab {

struct Verified {
  Outcome outcome;
  /// Present if the answer has counts.
  std::optional<verify::Totals> totals;

  BLOSSOM_LAB_FIELDS(outcome, totals)
};

/// Runs the method and has its answer verified. Throws a Refusal if the method does not apply, if the problem
/// is too large for it, or, as an internal error, if the verifier rejects the answer.
Verified solve(const Problem& problem, Method method, Context& context);

/// The same without the verifier, for measuring a method alone.
Outcome solveUnverified(const Problem& problem, Method method, Context& context);

/// The perturbed weights of a problem with exact degrees, by kBlossom or kAlgebraic.
Perturbation perturb(const FactorProblem& problem, Method method, Context& context);

}  // namespace blossom_lab
