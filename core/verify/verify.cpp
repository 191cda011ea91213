#include "core/verify/verify.h"

#include "core/verify/claim.h"

namespace blossom_lab::verify {

// These two declare the function that they call, so that a new kind or certificate needs no line here.
template <class Kind>
Totals measureKind(const Kind& problem, const std::vector<Count>& counts) {
  Totals measure(const Kind&, const std::vector<Count>&);
  return measure(problem, counts);
}

template <class Proof>
void checkCertificate(const Problem& problem, const Claim& claim, const Proof& certificate) {
  void checkProof(const typename Proof::Proves&, const Claim&, const Proof&);
  const auto* proved = std::get_if<typename Proof::Proves>(&problem);
  if (!proved) reject({"wrong-certificate"});
  checkProof(*proved, claim, certificate);
}

namespace {

Totals measureAny(const Problem& problem, const std::vector<Count>& counts) {
  return std::visit([&](const auto& kind) { return measureKind(kind, counts); }, problem);
}

template <class Check>
Verdict judge(Check&& check) {
  Verdict verdict;
  try {
    check(verdict.totals);
  } catch (const Flaw& flaw) {
    verdict.flaw = flaw.remark;
  } catch (const Refusal& overflow) {
    verdict.flaw = overflow.remark;
  }
  return verdict;
}

}  // namespace

Verdict check(const Problem& problem, const Answer& answer) {
  return judge([&](std::optional<Totals>& totals) {
    const bool needsCounts =
        answer.status == Status::kOptimal && !std::holds_alternative<PathsProblem>(problem);
    wellFormed(answer.status >= Status::kOptimal && answer.status <= Status::kStopped);
    wellFormed(answer.status == Status::kStopped || needsCounts == answer.counts.has_value());
    if (answer.counts) totals = measureAny(problem, *answer.counts);
    const Totals worth = totals.value_or(Totals());
    std::visit([&](const auto& proof) { checkCertificate(problem, {answer, worth}, proof); },
               answer.certificate);
  });
}

void requireJudged(const Verdict& verdict) {
  const bool overflowed = verdict.flaw && verdict.flaw->reason == "weights-overflow";
  require(!overflowed, RefusalCode::kTooLarge, "weights-overflow");
}

Verdict checkSolution(const Problem& problem, const std::vector<Count>& counts) {
  return judge([&](std::optional<Totals>& totals) { totals = measureAny(problem, counts); });
}

}  // namespace blossom_lab::verify
