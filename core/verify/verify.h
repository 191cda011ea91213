// The verifier. It includes the model and nothing else, so it shares no code with any solver; the build
// gives it no other headers. Start reading at matching.cpp. claim.h says how a certificate finds its check.
#pragma once

#include <optional>

#include "core/model/answer.h"
#include "core/model/problem.h"

namespace blossom_lab::verify {

/// What an answer is worth, computed from its counts.
struct Totals {
  /// The weight of a subgraph, or the cost of a flow.
  Integer weight;
  Integer size;
  Integer amount;

  BLOSSOM_LAB_FIELDS(weight, size, amount)
};

struct Verdict {
  /// Absent if the answer is right and proved.
  std::optional<Remark> flaw;
  /// Present if the answer has counts and they are feasible.
  std::optional<Totals> totals;

  BLOSSOM_LAB_FIELDS(flaw, totals)
};

/// Checks feasibility first, then the proof. Safe on any answer; the problem must be well formed.
Verdict check(const Problem& problem, const Answer& answer);

/// A proof whose numbers outgrow Weight is not accepted, but may be right. This refuses such a verdict.
void requireJudged(const Verdict& verdict);

/// Checks feasibility alone.
Verdict checkSolution(const Problem& problem, const std::vector<Count>& counts);

}  // namespace blossom_lab::verify
