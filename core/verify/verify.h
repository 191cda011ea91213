// The verifier. It includes the model and nothing else, so it shares no code with any solver.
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

  void fields(auto&& visit) {
    visit("weight", weight);
    visit("size", size);
    visit("amount", amount);
  }
};

struct Verdict {
  /// Absent if the answer is right and proved.
  std::optional<Remark> flaw;
  /// Present if the answer has counts and they are feasible.
  std::optional<Totals> totals;

  void fields(auto&& visit) {
    visit("flaw", flaw);
    visit("totals", totals);
  }
};

/// Checks feasibility first, then the proof. Safe on any answer; the problem must be well formed.
Verdict check(const Problem& problem, const Answer& answer);

/// A proof whose numbers outgrow Weight is not accepted, but may be right. This refuses such a verdict.
void requireJudged(const Verdict& verdict);

/// Checks feasibility alone.
Verdict checkSolution(const Problem& problem, const std::vector<Count>& counts);

}  // namespace blossom_lab::verify
