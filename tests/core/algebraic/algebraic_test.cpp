#include <array>
#include <catch2/catch.hpp>

#include "core/algebraic/engine.h"
#include "core/blossom/engine.h"
#include "core/verify/factor.h"
#include "tests/core/algebraic/kernel_checks.h"
#include "tests/core/support/random_problems.h"

using namespace blossom_lab;

namespace {

using Weights = std::vector<std::optional<Integer>>;

const unsigned kRounds = testing::fuzzRuns(5000);

struct Shape {
  int nodes = 7;
  int degree = 3;
  int weight = 4;
  bool ranges = false;
  bool bipartite = false;
};

/// Loops, parallel edges, ties, nodes of degree 0 and bounds that bind nothing. Most have a planted solution.
FactorProblem randomProblem(unsigned seed, const Shape& shape) {
  testing::Random random(seed);
  const auto upTo = [&](int most) { return static_cast<int>(random.between(0, most)); };
  FactorProblem problem;
  const int nodes = 2 + upTo(shape.nodes - 2);
  for (int v = 0; v < nodes; ++v) problem.addNode(0, 0);
  const int offset = upTo(2) * upTo(shape.weight);
  const int unit = upTo(3) == 0 ? 6 : 1;
  const bool simple = upTo(1) == 0;
  for (int left = upTo(3 * nodes); left > 0; --left) {
    const int u = upTo(nodes - 1);
    const int v = upTo(nodes - 1);
    if (shape.bipartite && (u + v) % 2 == 0) continue;
    const Count capacity = simple ? 1 : upTo(7) == 0 ? kUnbounded : upTo(3);
    problem.graph.addEdge(u, v, unit * (upTo(shape.weight) - offset), capacity);
    const Count used = std::min<Count>(capacity, upTo(2));
    if (std::max(problem.high[u], problem.high[v]) + (u == v ? 2 : 1) * used > shape.degree) continue;
    problem.high[u] += used;
    problem.high[v] += used;
  }
  const bool spoilt = upTo(3) == 0;
  for (int v = 0; v < nodes; ++v) {
    if (spoilt && upTo(2) == 0) problem.high[v] = upTo(shape.degree + 2);
    problem.low[v] = problem.high[v];
    if (!shape.ranges || upTo(2) == 0) continue;
    problem.low[v] -= upTo(static_cast<int>(problem.low[v]));
    problem.high[v] += upTo(7) == 0 ? 9 : upTo(1);
  }
  return problem;
}

Shape mixedShape(unsigned seed) {
  return {7, 1 + static_cast<int>(seed % 3), 4, seed % 2 == 0, seed % 5 == 0};
}

/// An engine, and the trace of what it did.
struct Traced {
  Context context;
  std::unique_ptr<Engine> engine;

  explicit Traced(const algebraic::Options& options = {}, unsigned seed = 1) {
    context.trace.emplace();
    context.seed = seed;
    engine = algebraic::makeEngine(context, options);
  }
  Engine* operator->() const { return engine.get(); }
  const AlgebraicRun& run() const { return std::get<AlgebraicRun>(context.trace->back()); }
};

std::optional<Integer> checkedValue(const FactorProblem& problem, const FactorResult& result) {
  if (!result.feasible) {
    verify::checkBarrier(problem, result.barrier);
    return std::nullopt;
  }
  verify::checkFeasible(problem, result.counts);
  verify::checkTight(problem, result.counts, result.dual);
  return totalWeight(problem.graph, result.counts);
}

bool same(const Perturbation& a, const Perturbation& b) {
  return a.optimum == b.optimum && a.lowered == b.lowered && a.raised == b.raised;
}

FactorProblem uniform(int nodes, Count low, Count high, const std::vector<std::array<int, 3>>& edges) {
  FactorProblem problem;
  for (int v = 0; v < nodes; ++v) problem.addNode(low, high);
  for (const auto& edge : edges) problem.graph.addEdge(edge[0], edge[1], edge[2]);
  return problem;
}

std::string refusalOf(const FactorProblem& problem, const algebraic::Options& options = {}) {
  try {
    Traced(options)->solve(problem, {});
  } catch (const Refusal& refusal) {
    return refusal.remark.reason;
  }
  return "";
}

}  // namespace

TEST_CASE("the kernels and eliminations agree with plain loops") {
  for (const unsigned prime : {algebraic::kPrime, 257U, 3U})
    CHECK(algebraic::checks::countFailures(prime) == 0);
}

TEST_CASE("both engines find the same optimum, and the algebraic one at its first attempt") {
  Context context;
  const auto blossoms = blossom::makeEngine(context);
  int infeasible = 0;
  int withEdgeSets = 0;
  int withLowNodes = 0;
  int withOverlappingTrees = 0;
  for (unsigned seed = 0; seed < kRounds; ++seed) {
    CAPTURE(seed);
    Shape shape = mixedShape(seed);
    if (seed % 7 == 0) shape = {20, shape.degree, 12, shape.ranges, shape.bipartite};
    const FactorProblem problem = randomProblem(seed, shape);
    Traced engine({}, seed);
    const FactorResult result = engine->solve(problem, {});
    REQUIRE(checkedValue(problem, result) == checkedValue(problem, blossoms->solve(problem, {})));
    REQUIRE(engine.run().attempts <= 1);
    infeasible += result.feasible ? 0 : 1;
    withEdgeSets += result.dual.edges.size() > 0 ? 1 : 0;
    withLowNodes += result.dual.lowNodes.size() > 0 ? 1 : 0;
    withOverlappingTrees += result.dual.nodes.size() > problem.low.size() ? 1 : 0;
  }
  CHECK(infeasible > 100);
  CHECK(withEdgeSets > 100);
  CHECK(withLowNodes > 20);
  CHECK(withOverlappingTrees > 0);
}

TEST_CASE("lifting, interpolation and the blossom engine give the same perturbed weights") {
  Context context;
  const auto blossoms = blossom::makeEngine(context);
  for (unsigned seed = 0; seed < kRounds / 5; ++seed) {
    CAPTURE(seed);
    const FactorProblem problem =
        randomProblem(seed, {8, 1 + static_cast<int>(seed % 4), 9, false, seed % 5 == 0});
    const NodeIndex anchor = seed % 3 == 0 ? 0 : kNone;
    Perturbation expected = blossoms->perturb(problem, anchor, {});
    if (anchor != kNone) expected.raised.clear();
    for (const Route route : {Route::kInterpolation, Route::kLifting}) {
      Traced engine({.route = route});
      REQUIRE(same(engine->perturb(problem, anchor, {}), expected));
      if (expected.optimum) REQUIRE((engine.run().route == route && engine.run().attempts == 1));
    }
  }
}

TEST_CASE("each route solves ranges and bipartite graphs") {
  for (unsigned seed = 0; seed < kRounds / 5; ++seed) {
    CAPTURE(seed);
    const FactorProblem problem = randomProblem(seed, {7, seed % 5 == 0 ? 8 : 3, 9, true, seed % 2 == 0});
    Traced lifting({.route = Route::kLifting, .attempts = 1});
    Traced interpolating({.route = Route::kInterpolation, .attempts = 1});
    REQUIRE(checkedValue(problem, lifting->solve(problem, {})) ==
            checkedValue(problem, interpolating->solve(problem, {})));
    REQUIRE(lifting.run().lowered == interpolating.run().lowered);
    REQUIRE(lifting.run().raised == interpolating.run().raised);
    if (seed % 2 == 0 && lifting.run().feasible) REQUIRE_FALSE(lifting.run().right.empty());
  }
}

TEST_CASE("a loop's vectors span all slots of its node") {
  FactorProblem problem = uniform(2, 3, 3, {{0, 0, 5}, {1, 1, -1}});
  problem.graph.addEdge(0, 1, 1, 3);
  CHECK(same(Traced()->perturb(problem, kNone, {}), {5, Weights{4, 6}, Weights{7, 5}}));
}

TEST_CASE("matrices wider than a batch of updates give factors") {
  for (const bool bipartite : {false, true}) {
    FactorProblem problem = uniform(100, 3, 3, {});
    for (int v = 0; v < 100; ++v) {
      for (const int step : {1, 7, 19, bipartite ? 31 : 30}) problem.graph.addEdge(v, (v + step) % 100, 1);
    }
    CHECK(checkedValue(problem, Traced({.attempts = 1})->solve(problem, {})) == Integer(150));
  }
}

TEST_CASE("a matching gets the textbook dual, and the Gallai-Edmonds set") {
  Context context;
  const auto blossoms = blossom::makeEngine(context);
  for (unsigned seed = 0; seed < kRounds / 5; ++seed) {
    CAPTURE(seed);
    FactorProblem problem = randomProblem(seed, {12, 1, 9, false, seed % 4 == 0});
    problem.low.assign(problem.low.size(), 0);
    problem.high.assign(problem.high.size(), 1);
    Traced engine({.attempts = 1});
    const Dual dual = engine->solve(problem, {}).dual;
    REQUIRE(std::all_of(dual.y.begin(), dual.y.end(), [](const Integer& y) { return y.sign() >= 0; }));
    REQUIRE(dual.edges.size() + dual.lowNodes.size() == 0);

    const FactorResult largest = engine->largestMatching(problem, {});
    FactorResult expected = blossoms->largestMatching(problem, {});
    std::sort(expected.barrier.s.begin(), expected.barrier.s.end());
    verify::checkFeasible(problem, largest.counts);
    REQUIRE(std::count(largest.counts.begin(), largest.counts.end(), 1) ==
            std::count(expected.counts.begin(), expected.counts.end(), 1));
    REQUIRE(largest.barrier.s == expected.barrier.s);
    REQUIRE(largest.feasible == expected.feasible);
  }
}

TEST_CASE("a tiny prime forces retries and changes no answer") {
  int retried = 0;
  for (unsigned seed = 0; seed < kRounds / 5; ++seed) {
    CAPTURE(seed);
    Shape shape = mixedShape(seed);
    shape.weight = 2;
    const FactorProblem problem = randomProblem(seed, shape);
    const Route route = seed % 4 < 2 ? Route::kLifting : Route::kInterpolation;
    Traced unlucky({257, route, 200}, seed);
    REQUIRE(checkedValue(problem, unlucky->solve(problem, {})) ==
            checkedValue(problem, Traced()->solve(problem, {})));
    retried += unlucky.run().attempts > 1 ? 1 : 0;
  }
  CHECK(retried > 20);
}

TEST_CASE("retries are bounded") {
  // Modulo 3, one of the 60 blocks or pivots is all but sure to vanish.
  FactorProblem problem = uniform(60, 2, 2, {});
  for (int v = 0; v < 60; ++v) problem.graph.addEdge(v, (v + 1) % 60, 1);
  CHECK(refusalOf(problem, {.prime = 3, .attempts = 3}) == "algebraic-unlucky");
}

TEST_CASE("a seed repeats a run") {
  FactorProblem problem = uniform(8, 1, 1, {});
  for (int v = 0; v < 64; ++v) problem.graph.addEdge(v / 8, v % 8, v % 3);
  std::vector<int> attempts[2];
  for (std::vector<int>& list : attempts) {
    for (unsigned seed = 0; seed < 40; ++seed) {
      Traced engine({.prime = 97, .attempts = 100}, seed);
      engine->solve(problem, {});
      list.push_back(engine.run().attempts);
    }
  }
  CHECK(attempts[0] == attempts[1]);
  CHECK(std::count(attempts[0].begin(), attempts[0].end(), attempts[0][0]) < 40);
}

TEST_CASE("only what is really large is refused") {
  FactorProblem problem = uniform(2, 100'000'000, 100'000'000, {{0, 1, 1}});
  CHECK_FALSE(checkedValue(problem, Traced()->solve(problem, {})));
  problem.graph.capacity[0] = kUnbounded;
  CHECK(refusalOf(problem) == "algebraic-order");

  problem = uniform(3, 1, 1'000'000'000, {{0, 1, -2}, {1, 2, -3}, {0, 2, 4}});
  CHECK(checkedValue(problem, Traced()->solve(problem, {})) == Integer(2));

  problem = uniform(4, 1, 1, {{0, 1, 1}, {1, 2, 2}, {2, 3, 3}, {0, 3, 5}, {0, 2, 1}});
  const Weight huge = Weight{1} << 90;
  for (Weight& weight : problem.graph.weight) weight = weight * huge + 7;
  CHECK(checkedValue(problem, Traced()->solve(problem, {})) == Integer(7 * huge + 14));
  problem.graph.weight[0] += 1;
  CHECK(refusalOf(problem) == "algebraic-weights");

  problem = uniform(500, 0, 1, {});
  for (int v = 0; v < 500; ++v) problem.graph.addEdge(v, (v + 1) % 500, v * v);
  CHECK(refusalOf(problem) == "algebraic-cost");
}
