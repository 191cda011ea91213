// Each answer here has passed the verifier, so it is right. What is left to check is that every kind of
// answer occurs, and that the certificates are the textbook's. tests/library/classical replays the traces.
#include <algorithm>
#include <catch2/catch.hpp>
#include <map>

#include "core/solve.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::testing {
namespace {

Answer answerBy(Method method, const Problem& problem, bool traced = false) {
  Context context;
  if (traced) context.trace.emplace();
  return solve(problem, method, context).outcome.answer;
}

Remark refusalBy(Method method, const Problem& problem) {
  try {
    answerBy(method, problem);
  } catch (const Refusal& refusal) {
    return refusal.remark;
  }
  return {};
}

/// With parallel edges and lone nodes, and now and then an edge or a node that a "what if" has closed.
SubgraphProblem randomBipartite(Random& random, std::int64_t leastWeight, std::int64_t mostWeight) {
  SubgraphProblem problem;
  const bool perfect = random.chance(40);
  const auto rows = static_cast<NodeIndex>(random.between(1, 8));
  const auto columns = perfect && random.chance(90) ? rows : static_cast<NodeIndex>(random.between(1, 8));
  for (NodeIndex v = 0; v < rows + columns; ++v) {
    const Count high = random.chance(2) ? 0 : 1;
    problem.factor.addNode(perfect ? high : 0, high);
  }
  for (std::int64_t left = random.between(0, std::int64_t{2} * rows * columns); left > 0; --left) {
    const auto row = static_cast<NodeIndex>(random.between(0, rows - 1));
    const auto column = static_cast<NodeIndex>(random.between(rows, rows + columns - 1));
    const Weight weight = random.between(leastWeight, mostWeight);
    problem.factor.graph.addEdge(row, column, weight, random.chance(2) ? 0 : 1);
  }
  problem.sizeFirst = !perfect && random.chance(50);
  return problem;
}

}  // namespace

TEST_CASE("Hopcroft-Karp ends on a vertex cover or a Hall set") {
  int covers = 0;
  int hallSets = 0;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Answer answer = answerBy(Method::kHopcroftKarp, randomBipartite(random, 1, 1), seed % 2 == 0);
    if (const auto* cover = std::get_if<OddSetCover>(&answer.certificate)) covers += cover->setCount == 0;
    if (const auto* barrier = std::get_if<Barrier>(&answer.certificate)) hallSets += !barrier->t.empty();
  }
  CHECK(covers > 1000);
  CHECK(hallSets > 200);
}

TEST_CASE("the Hungarian method needs neither blossoms nor fractions") {
  int optimal = 0;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const SubgraphProblem problem = randomBipartite(random, seed % 3 == 0 ? 0 : -20, seed % 3 == 1 ? 0 : 20);
    const Answer answer = answerBy(Method::kHungarian, problem, seed % 2 == 0);
    if (answer.status != Status::kOptimal) continue;
    ++optimal;
    const Dual& dual = std::get<DualCertificate>(answer.certificate).weight;
    REQUIRE((dual.scale == 1 && dual.z.empty()));
  }
  CHECK((optimal > 1000 && optimal < fuzzRuns(2000)));
}

TEST_CASE("augmenting paths prove optimal, infeasible and unbounded flows") {
  std::map<Status, int> seen;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Shape shape = seed % 10 == 0 ? Shape{20, 90, 1'000'000'000, 50} : Shape{7, 14, 4, 6};
    ++seen[answerBy(Method::kAugmentingPaths, randomFlowProblem(random, shape, false), seed % 4 == 0).status];
  }
  for (const Status status : {Status::kOptimal, Status::kInfeasible, Status::kUnbounded})
    CHECK(seen[status] > 20);
}

TEST_CASE("the bipartite methods refuse an odd cycle, and name it") {
  const SubgraphProblem problem{parseFactorProblem("01:1 12:1 23:1 31:1", "1 1 1 1")};
  for (const Method method : {Method::kHopcroftKarp, Method::kHungarian}) {
    Remark remark = refusalBy(method, problem);
    std::sort(remark.edges.begin(), remark.edges.end());
    CHECK((remark.reason == "not-bipartite" && remark.edges == std::vector<EdgeIndex>{1, 2, 3}));
  }
}

}  // namespace blossom_lab::testing
