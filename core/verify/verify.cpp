#include "core/verify/verify.h"

#include <algorithm>

#include "core/verify/bicliques.h"
#include "core/verify/branch_and_bound.h"
#include "core/verify/cutting_planes.h"
#include "core/verify/factor.h"
#include "core/verify/flaw.h"
#include "core/verify/flow.h"
#include "core/verify/forbidden.h"
#include "core/verify/half_edges.h"
#include "core/verify/paths.h"

namespace blossom_lab::verify {
namespace {

void expectStatus(const Answer& answer, Status status) {
  if (answer.status != status) reject({"wrong-certificate"});
}

Totals measure(const Problem& problem, const std::vector<Count>& counts) {
  if (const auto* flow = std::get_if<FlowProblem>(&problem)) return checkFlow(*flow, counts);
  const auto* subgraph = std::get_if<SubgraphProblem>(&problem);
  wellFormed(subgraph != nullptr);
  checkFeasible(subgraph->factor, counts);
  if (subgraph->forbid.any()) checkAllowed(subgraph->factor.graph, subgraph->forbid, counts);
  Totals totals{totalWeight(subgraph->factor.graph, counts), 0, 0};
  for (const Count count : counts) {
    if (count != 0) totals.size += count;
  }
  return totals;
}

/// A solution that is largest, and heaviest once every edge has a bonus, is heaviest among the largest.
void checkSizeFirst(FactorProblem factor, const std::vector<Count>& counts,
                    const DualCertificate& certificate) {
  if (!certificate.size) reject({"size-unproved"});
  std::vector<Weight> weights(counts.size(), 1);
  std::swap(weights, factor.graph.weight);
  if (scaledBound(factor, *certificate.size) != totalWeight(factor.graph, counts) * certificate.size->scale) {
    reject({"size-unproved"});
  }
  for (Weight& weight : weights) weight = toWeight(certificate.bonus + weight);
  factor.graph.weight = std::move(weights);
  checkTight(factor, counts, certificate.weight);
}

/// Picks the check for each pair of a problem and a certificate. Bounds and barriers that ignore forbidden
/// subgraphs hold all the more with them.
struct ProofChecker {
  const Answer& answer;
  const std::optional<Totals>& totals;

  void operator()(const SubgraphProblem& problem, const DualCertificate& certificate) const {
    expectStatus(answer, Status::kOptimal);
    if (problem.sizeFirst) return checkSizeFirst(problem.factor, *answer.counts, certificate);
    checkTight(problem.factor, *answer.counts, certificate.weight);
  }

  void operator()(const SubgraphProblem& problem, const OddSetCover& cover) const {
    expectStatus(answer, Status::kOptimal);
    checkCover(problem.factor, *answer.counts, cover);
  }

  void operator()(const SubgraphProblem& problem, const Barrier& barrier) const {
    expectStatus(answer, Status::kInfeasible);
    checkBarrier(problem.factor, barrier);
  }

  void operator()(const PathsProblem& problem, const PathTree& tree) const {
    expectStatus(answer, Status::kOptimal);
    wellFormed(answer.distances.has_value());
    checkDistances(problem, *answer.distances, tree);
  }

  void operator()(const PathsProblem& problem, const NegativeCycle& cycle) const {
    expectStatus(answer, Status::kNegativeCycle);
    checkNegativeCycle(problem, cycle);
    if (answer.cycle) checkOneCycle(problem, *answer.cycle);
  }

  void operator()(const FlowProblem& problem, const FlowCertificate& certificate) const {
    if (answer.status == Status::kInfeasible) return checkNoFlow(problem, certificate);
    expectStatus(answer, Status::kOptimal);
    checkFlowOptimal(problem, *totals, certificate);
  }

  void operator()(const FlowProblem& problem, const FlowRay& ray) const {
    expectStatus(answer, Status::kUnbounded);
    checkRay(problem, ray);
  }

  template <class AnyProblem, class AnyCertificate>
  void operator()(const AnyProblem& problem, const AnyCertificate& certificate) const {
    if constexpr (requires { checkProof(problem, answer, certificate); }) {
      if (answer.status == Status::kNegativeCycle || answer.status == Status::kUnbounded)
        reject({"wrong-certificate"});
      checkProof(problem, answer, certificate);
    } else {
      reject({"wrong-certificate"});
    }
  }
};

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
    if (answer.counts) totals = measure(problem, *answer.counts);
    std::visit(ProofChecker{answer, totals}, problem, answer.certificate);
  });
}

void requireJudged(const Verdict& verdict) {
  const bool overflowed = verdict.flaw && verdict.flaw->reason == "weights-overflow";
  require(!overflowed, RefusalCode::kTooLarge, "weights-overflow");
}

Verdict checkSolution(const Problem& problem, const std::vector<Count>& counts) {
  return judge([&](std::optional<Totals>& totals) { totals = measure(problem, counts); });
}

}  // namespace blossom_lab::verify
