// Random proofs, most of them wrong, against a second opinion.
#include <catch2/catch.hpp>

#include "core/solve.h"
#include "core/verify/factor.h"
#include "core/verify/flaw.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::soundness_tests {

using testing::Random;

TEST_CASE("the check for matchings accepts exactly the duals whose general bound is met") {
  int accepted = 0;
  int withBlossoms = 0;
  const int rounds = testing::fuzzRuns(2000);
  for (int seed = 0; seed < rounds; ++seed) {
    Random random(seed);
    FactorProblem problem = {testing::randomGraph(random, {9, 18, 2, 4})};
    problem.high.assign(problem.graph.nodeCount, 1);
    for (NodeIndex v = 0; v < problem.graph.nodeCount; ++v) problem.low.push_back(random.chance(20) ? 1 : 0);
    Context context;
    const Answer answer = solve(SubgraphProblem{problem}, Method::kBlossom, context).outcome.answer;
    if (!answer.counts || problem.graph.nodeCount == 0) continue;
    Dual dual = std::get<DualCertificate>(answer.certificate).weight;
    dual.edges = dual.lowNodes = {};
    for (int changes = seed % 3; changes > 0; --changes) {
      std::vector<Integer>& column = !dual.z.empty() && random.chance(30) ? dual.z : dual.y;
      Integer& value = column[random.between(0, static_cast<std::int64_t>(column.size()) - 1)];
      value += random.between(&column == &dual.z ? 0 : -2, 2);
    }
    bool passes = true;
    try {
      verify::checkMatchingOptimal(problem, *answer.counts, dual);
    } catch (const verify::Flaw&) {
      passes = false;
    }
    INFO("seed " << seed);
    REQUIRE(passes ==
            (verify::scaledBound(problem, dual) == totalWeight(problem.graph, *answer.counts) * dual.scale));
    accepted += passes ? 1 : 0;
    withBlossoms += passes && !dual.z.empty() ? 1 : 0;
  }
  CHECK(withBlossoms > rounds / 50);
  CHECK(accepted < rounds * 3 / 4);
}

TEST_CASE("no cut is violated in a network that has a flow") {
  int violated = 0;
  for (int seed = 0; seed < testing::fuzzRuns(600); ++seed) {
    Random random(seed);
    const Problem problem = testing::randomFlowProblem(random, {5, 8}, seed % 2 == 0);
    Context context;
    const bool hasFlow = solve(problem, Method::kAuto, context).outcome.answer.status != Status::kInfeasible;
    for (int attempt = 0; attempt < 32; ++attempt) {
      ViolatedCut cut;
      for (NodeIndex v = 0; v < std::get<FlowProblem>(problem).graph.nodeCount; ++v) {
        if (random.chance(40)) (random.chance(75) ? cut.nodes : cut.cutNodes).push_back(v);
      }
      if (verify::check(problem, {.status = Status::kInfeasible, .certificate = cut}).flaw) continue;
      INFO("seed " << seed);
      REQUIRE(!hasFlow);
      ++violated;
    }
  }
  CHECK(violated > 20);
}

}  // namespace blossom_lab::soundness_tests
