#include <algorithm>
#include <catch2/catch.hpp>
#include <map>
#include <numeric>

#include "core/flows/cost_scaling.h"
#include "core/flows/solve.h"
#include "core/solve.h"
#include "tests/core/support/exhaustive.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::testing {
namespace {

PathsProblem toAllNodes(Graph graph) {
  PathsProblem problem{std::move(graph), 0, {}};
  problem.targets.resize(problem.graph.nodeCount);
  std::iota(problem.targets.begin(), problem.targets.end(), 0);
  return problem;
}

Answer answerTo(const Problem& problem, bool traced = false) {
  Context context;
  if (traced) context.trace.emplace();
  return solve(problem, Method::kBlossom, context).outcome.answer;
}

/// Lengthens negative cycles to zero until none is left, which makes many ties.
PathsProblem conservative(Graph graph) {
  PathsProblem problem = toAllNodes(std::move(graph));
  for (Answer answer = answerTo(problem); answer.status != Status::kOptimal; answer = answerTo(problem)) {
    const std::vector<EdgeIndex>& cycle = std::get<NegativeCycle>(answer.certificate).edges;
    Weight length = 0;
    for (const EdgeIndex e : cycle) length += problem.graph.weight[e];
    problem.graph.weight[cycle.front()] -= length;
  }
  return problem;
}

Verified solveAsIfLarge(const FlowProblem& problem) {
  Outcome outcome = flows::solveLarge(problem);
  verify::Verdict verdict = verify::check(problem, outcome.answer);
  REQUIRE(!verdict.flaw);
  return {std::move(outcome), std::move(verdict.totals)};
}

/// With the supplies of a hidden flow, which are sometimes disturbed. Many arcs cost nothing.
flows::Transshipment randomTransshipment(Random& random, const Shape& shape, Weight unit) {
  flows::Transshipment problem{randomGraph(random, shape), {}};
  Graph& arcs = problem.arcs;
  problem.supply.resize(arcs.nodeCount);
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    arcs.weight[e] = random.chance(30) ? 0 : arcs.weight[e] * unit + random.between(0, 1);
    const Count carried = random.between(0, arcs.capacity[e]) + (random.chance(3) ? 2 : 0);
    problem.supply[arcs.source[e]] += carried;
    problem.supply[arcs.target[e]] -= carried;
  }
  return problem;
}

}  // namespace

TEST_CASE("distances and negative cycles agree with exhaustive search") {
  int cycles = 0;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Graph graph = randomGraph(random, {9, 13});
    const PathsProblem problem = seed % 3 ? conservative(graph) : toAllNodes(graph);
    const auto expected = shortestPaths(problem);
    const Answer answer = answerTo(problem, seed % 2 == 0);
    REQUIRE(answer.status == (expected ? Status::kOptimal : Status::kNegativeCycle));
    cycles += expected ? 0 : 1;
    for (std::size_t i = 0; expected && i < answer.distances->node.size(); ++i) {
      REQUIRE((answer.distances->distance[i] == (*expected)[answer.distances->node[i]]));
    }
  }
  CHECK(cycles > 100);
}

TEST_CASE("larger shortest-path trees with zero cycles pass the verifier, with every path") {
  std::size_t cycles = 0;
  for (int seed = 0; seed < fuzzRuns(2000) / 10; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Answer answer = answerTo(conservative(randomGraph(random, {60, 90, 1, 5})));
    REQUIRE(answer.distances->target.size() == answer.distances->node.size());
    cycles += std::get<PathTree>(answer.certificate).node.size() - answer.distances->node.size();
  }
  CHECK(cycles > 1000);
}

TEST_CASE("flows agree with exhaustive search") {
  std::map<Status, int> seen;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const FlowProblem problem = randomFlowProblem(random, {5, 6, 2, 4}, seed % 2 == 0);
    Context context;
    const Verified verified = seed % 4 == 3
                                  ? solveAsIfLarge(problem)
                                  : solve(problem, seed % 4 == 1 ? Method::kAuto : Method::kBlossom, context);
    const Answer& answer = verified.outcome.answer;
    ++seen[answer.status];
    if (answer.status == Status::kUnbounded) {
      const auto& start = std::get<FlowRay>(answer.certificate).start;
      const Count cutOff = std::max<Count>(2, *std::max_element(start.begin(), start.end()));
      if (cutOff < 5) REQUIRE((bestFlow(problem, cutOff) != bestFlow(problem, cutOff + 4)));
      continue;
    }
    const bool large = answer.counts && std::any_of(answer.counts->begin(), answer.counts->end(),
                                                    [](Count x) { return x > 6; });
    if (large) continue;
    const auto expected = bestFlow(problem, 6);
    REQUIRE(expected.has_value() == (answer.status == Status::kOptimal));
    if (!expected) continue;
    REQUIRE((verified.totals->amount == expected->first &&
             (!problem.minCost || verified.totals->weight == expected->second)));
  }
  for (const Status status : {Status::kOptimal, Status::kInfeasible, Status::kUnbounded})
    CHECK(seen[status] > 20);
}

TEST_CASE("network simplex and the engine agree on larger networks with huge capacities") {
  for (int seed = 0; seed < fuzzRuns(2000) / 10; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const FlowProblem problem =
        randomFlowProblem(random, {20, 90, seed % 2 ? 1'000'000'000 : 9, 50}, seed % 3 == 0);
    Context context;
    const Verified fast = solve(problem, Method::kAuto, context);
    const Verified engine = solve(problem, Method::kBlossom, context);
    REQUIRE((seed % 3 == 0 || fast.outcome.method == Method::kNetworkSimplex));
    REQUIRE(fast.outcome.answer.status == engine.outcome.answer.status);
    if (!fast.totals) continue;
    REQUIRE((fast.totals->amount == engine.totals->amount &&
             (!problem.minCost || fast.totals->weight == engine.totals->weight)));
  }
}

TEST_CASE("push-relabel and network simplex agree, and find the same cut") {
  std::map<Method, int> ran;
  for (int seed = 0; seed < fuzzRuns(2000) / 2; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const FlowProblem problem = randomFlowProblem(random, {25, 120, seed % 2 ? 1'000'000'000 : 3, 9}, false);
    Context context;
    const Verified simplex = solve(problem, Method::kNetworkSimplex, context);
    const Verified pushed = solveAsIfLarge(problem);
    ++ran[pushed.outcome.method];
    REQUIRE(pushed.outcome.answer.status == simplex.outcome.answer.status);
    if (!pushed.totals) continue;
    REQUIRE((pushed.totals->amount == simplex.totals->amount &&
             (!problem.minCost || pushed.totals->weight == simplex.totals->weight)));
    const auto nearSide = [](const Verified& verified) {
      return std::get<FlowCertificate>(verified.outcome.answer.certificate).cut->sourceSide;
    };
    REQUIRE(nearSide(pushed) == nearSide(simplex));
  }
  CHECK(ran[Method::kPushRelabel] > 200);
}

TEST_CASE(
    "cost scaling agrees with network simplex, on ties and on costs that differ in the last of 80 bits") {
  int infeasible = 0;
  for (int seed = 0; seed < fuzzRuns(2000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const Shape shape = seed % 4 ? Shape{8, 14, 3, 4} : Shape{60, 200, 1'000'000'000, 1000};
    const flows::Transshipment problem = randomTransshipment(random, shape, seed % 3 ? 1 : Weight{1} << 80);
    const Graph& arcs = problem.arcs;
    REQUIRE(flows::canScaleCosts(problem));
    const auto scaled = flows::solveByCostScaling(problem);
    const auto simplex = flows::solveByNetworkSimplex(problem);
    REQUIRE(scaled.has_value() == simplex.has_value());
    infeasible += scaled ? 0 : 1;
    if (!scaled) continue;
    REQUIRE((totalWeight(arcs, scaled->flow) == totalWeight(arcs, simplex->flow)));
    std::vector<Count> left = problem.supply;
    bool proved = true;
    for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
      const Count flow = scaled->flow[e];
      const Weight reduced =
          arcs.weight[e] + scaled->potential[arcs.source[e]] - scaled->potential[arcs.target[e]];
      proved = proved && flow >= (reduced < 0 ? arcs.capacity[e] : 0) &&
               flow <= (reduced > 0 ? 0 : arcs.capacity[e]);
      left[arcs.source[e]] -= flow;
      left[arcs.target[e]] += flow;
    }
    REQUIRE((proved && left == std::vector<Count>(left.size())));
  }
  CHECK(infeasible > 50);
}

}  // namespace blossom_lab::testing
