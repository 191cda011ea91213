#pragma once

#include "core/model/answer.h"
#include "core/model/context.h"
#include "core/model/problem.h"

namespace blossom_lab::branch_and_bound {

/// Throws a method-not-applicable Refusal, with a witness, if the method's conditions do not hold.
/// Without a trace, a graph of five times `tileNodes` or more is searched in tiles of about that many nodes.
Answer solve(const SubgraphProblem& problem, Context& context, NodeIndex tileNodes = 128);

}  // namespace blossom_lab::branch_and_bound
