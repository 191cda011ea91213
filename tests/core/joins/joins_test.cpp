// T-joins and postmen against a search through every set of edges.
#include <algorithm>
#include <catch2/catch.hpp>
#include <optional>
#include <string>

#include "core/model/disjoint_sets.h"
#include "core/solve.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::join_tests {
namespace {

JoinProblem randomProblem(testing::Random& random, const testing::Shape& shape) {
  JoinProblem problem = {.graph = testing::randomGraph(random, shape), .postman = random.chance(30)};
  const int boundaryShare = random.chance(50) ? 15 : 0;
  for (NodeIndex v = 0; v < problem.graph.nodeCount && !problem.postman; ++v) {
    if (random.chance(boundaryShare)) {
      problem.boundary.push_back(v);
    } else if (random.chance(50)) {
      problem.terminals.push_back(v);
    }
  }
  if (problem.boundary.empty() && problem.terminals.size() % 2 == 1 && random.chance(80))
    problem.terminals.pop_back();
  if (problem.postman || random.chance(50)) {
    for (Weight& weight : problem.graph.weight) weight = magnitude(weight);
  }
  return problem;
}

/// The postman takes each edge of a set twice and the others once.
std::optional<Integer> searchAll(const JoinProblem& problem) {
  const Graph& graph = problem.graph;
  unsigned wanted = 0;
  unsigned free = 0;
  for (const NodeIndex v : problem.terminals) wanted |= 1U << v;
  for (const NodeIndex v : problem.boundary) free |= 1U << v;
  DisjointSets pieces(graph.nodeCount);
  const std::vector<EdgeIndex> edges = usedEdges(graph.capacity);
  for (const EdgeIndex e : edges) pieces.mergeInto(graph.source[e], graph.target[e]);
  const auto isApart = [&](EdgeIndex e) {
    return pieces.find(graph.source[e]) != pieces.find(graph.source[edges[0]]);
  };
  if (problem.postman && std::any_of(edges.begin(), edges.end(), isApart)) return std::nullopt;
  std::optional<Weight> best;
  for (unsigned set = 0; set < 1U << edges.size(); ++set) {
    unsigned odd = 0;
    Weight weight = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const unsigned count = (set >> i & 1) + (problem.postman ? 1 : 0);
      weight += graph.weight[edges[i]] * static_cast<int>(count);
      if (count == 1) odd ^= 1U << graph.source[edges[i]] ^ 1U << graph.target[edges[i]];
    }
    if ((odd & ~free) == wanted && (!best || weight < *best)) best = weight;
  }
  return best;
}

std::optional<Integer> optimumBy(Method method, const JoinProblem& problem, bool traced = false) {
  Context context;
  if (traced) context.trace.emplace();
  const Verified verified = solve(problem, method, context);
  REQUIRE(verified.outcome.answer.walk.has_value() == (problem.postman && verified.totals));
  return verified.totals ? std::optional(verified.totals->weight) : std::nullopt;
}

}  // namespace

TEST_CASE("both engines find the lightest join and the lightest walk") {
  testing::Random random(17);
  for (int round = 0; round < testing::fuzzRuns(1500); ++round) {
    const JoinProblem problem = randomProblem(random, {});
    const std::optional<Integer> best = searchAll(problem);
    CAPTURE(round);
    REQUIRE(optimumBy(Method::kAuto, problem) == best);
    REQUIRE(optimumBy(Method::kBlossom, problem, true) == best);
    if (round % 3 == 0) REQUIRE(optimumBy(Method::kAlgebraic, problem) == best);
  }
}

TEST_CASE("the moats of larger graphs pass the verifier, whichever side they are on") {
  testing::Random random(18);
  for (int round = 0; round < testing::fuzzRuns(300); ++round) {
    const JoinProblem problem = randomProblem(random, {.nodes = 60, .edges = 200, .weight = 20});
    CAPTURE(round);
    REQUIRE(optimumBy(Method::kBlossom, problem) == optimumBy(Method::kBlossom, problem, true));
  }
}

TEST_CASE("no changed width or answer proves a join that is not the lightest") {
  testing::Random random(19);
  int refuted = 0;
  for (int round = 0; round < testing::fuzzRuns(3000); ++round) {
    const JoinProblem problem = randomProblem(random, {.nodes = 4, .edges = 6});
    Context context;
    const auto [outcome, best] = solve(problem, Method::kAuto, context);
    Answer answer = outcome.answer;
    auto* moats = std::get_if<Moats>(&answer.certificate);
    if (!moats || moats->width.empty()) continue;
    answer.walk.reset();
    for (Count& count : *answer.counts) count = random.between(0, 1) + (problem.postman ? 1 : 0);
    const std::optional<verify::Totals> worth = verify::checkSolution(problem, *answer.counts).totals;
    if (!worth || worth->weight == best->weight) continue;
    // The widths add up to the worse answer, so another condition must give way.
    moats->width[random.between(0, std::ssize(moats->width) - 1)] +=
        (worth->weight - best->weight) * moats->scale;
    CAPTURE(round);
    const std::optional<Remark> flaw = verify::check(problem, answer).flaw;
    REQUIRE(std::string(flaw ? flaw->reason.c_str() : "") == "moats-overfill-edge");
    ++refuted;
  }
  CHECK(refuted > 20);
}

}  // namespace blossom_lab::join_tests
