#pragma once

#include "core/model/answer.h"
#include "core/model/context.h"
#include "core/model/problem.h"

namespace blossom_lab::branch_and_bound {

/// Throws a method-not-applicable Refusal, with a witness, if the method's conditions do not hold.
Answer solve(const SubgraphProblem& problem, Context& context);

}  // namespace blossom_lab::branch_and_bound
