// The shortcuts for large inputs, made to run on small ones, against exhaustive search and the plain engine.
// Those of branch and bound are in tests/core/search, and push-relabel is in tests/core/routes.
#include <algorithm>
#include <catch2/catch.hpp>
#include <map>
#include <utility>

#include "core/solve.h"
#include "tests/core/support/exhaustive.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::testing {
namespace {

using Optimum = std::optional<std::pair<Count, Weight>>;

Optimum optimumIn(const Verified& verified, bool sizeFirst) {
  if (!verified.totals) return std::nullopt;
  return std::pair(sizeFirst ? verified.totals->size.toInt64() : 0, toWeight(verified.totals->weight));
}

/// Leaves the ties in two cases of three. In the third, as with doubles, only the last of many bits breaks
/// them.
void lengthen(Graph& graph, Random& random) {
  if (!random.chance(33)) return;
  const Weight unit = Weight{1} << (random.chance(50) ? 44 : 80);
  for (Weight& weight : graph.weight) weight = weight * unit + random.between(-1, 1);
}

/// With empty cells, parallel edges and any order, or none of these, and with each demand that a table takes.
SubgraphProblem randomTable(Random& random, NodeIndex longest) {
  const auto height = static_cast<NodeIndex>(random.between(1, longest));
  const auto width = random.chance(40) ? height : static_cast<NodeIndex>(random.between(1, longest));
  SubgraphProblem problem{.sizeFirst = random.chance(40)};
  const bool rowsMust = height <= width && random.chance(40);
  const bool columnsMust = width <= height && random.chance(40);
  for (NodeIndex v = 0; v < height + width; ++v)
    problem.factor.addNode((v < height ? rowsMust : columnsMust) ? 1 : 0, 1);
  Graph& graph = problem.factor.graph;
  const int empty = random.chance(40) ? 0 : static_cast<int>(random.between(1, 55));
  const std::int64_t noise = random.chance(50) ? 2 : 1000;
  const std::int64_t product = random.between(-1, 1) * 9;
  // These rows have only the first two columns.
  const std::int64_t crowded = empty > 0 && random.chance(30) ? 3 : 0;
  for (NodeIndex row = 0; row < height; ++row) {
    for (NodeIndex column = 0; column < width; ++column) {
      if (random.chance(empty) || (row < crowded && column > 1)) continue;
      graph.addEdge(row, height + column, product * row * column + random.between(-noise, noise));
    }
  }
  for (int left = random.chance(20) ? 3 : 0; left > 0; --left) {
    const auto row = static_cast<NodeIndex>(random.between(0, height - 1));
    const auto column = static_cast<NodeIndex>(random.between(0, width - 1));
    graph.addEdge(row, height + column, random.between(-noise, noise), random.between(0, 2));
  }
  lengthen(graph, random);
  return problem;
}

/// Shortlists are so short that they miss, and every other table starts from the auction.
Verified solveAsTable(const SubgraphProblem& problem, int seed) {
  Context context;
  context.thresholds = {.tableEdges = 0, .shortlist = 1 + seed % 3, .misses = seed % 2 ? -1 : 1000};
  return solve(problem, Method::kAuto, context);
}

}  // namespace

TEST_CASE("tables of any shape, with or without empty cells, agree with exhaustive search") {
  std::map<Status, int> seen;
  for (int seed = 0; seed < fuzzRuns(3000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const SubgraphProblem problem = randomTable(random, 5);
    const Verified verified = solveAsTable(problem, seed);
    REQUIRE((optimumIn(verified, problem.sizeFirst) == bestFactor(problem.factor, problem.sizeFirst)));
    if (verified.outcome.method == Method::kHungarian) ++seen[verified.outcome.answer.status];
  }
  CHECK(seen[Status::kOptimal] > 2000);
  CHECK(seen[Status::kInfeasible] > 30);
}

TEST_CASE("larger tables agree with the blossom engine") {
  int tables = 0;
  for (int seed = 0; seed < fuzzRuns(3000) / 10; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    const SubgraphProblem problem = randomTable(random, 40);
    const Verified verified = solveAsTable(problem, seed);
    Context context;
    REQUIRE((optimumIn(verified, problem.sizeFirst) ==
             optimumIn(solve(problem, Method::kBlossom, context), problem.sizeFirst)));
    tables += verified.outcome.method == Method::kHungarian ? 1 : 0;
  }
  CHECK(tables > 250);
}

TEST_CASE("a matching that starts from the auction agrees with exhaustive search") {
  int auctions = 0;
  for (int seed = 0; seed < fuzzRuns(3000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    FactorProblem problem{randomGraph(random, {10, 22, 2, 5})};
    Graph& graph = problem.graph;
    std::vector<Weight> own;
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      problem.high.push_back(random.chance(5) ? 0 : 1);
      problem.low.push_back(random.chance(seed % 3 * 50) ? problem.high[v] : 0);
      own.push_back(random.between(-10, 50));
    }
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e)
      graph.weight[e] += own[graph.source[e]] + own[graph.target[e]];
    lengthen(graph, random);
    Context context;
    context.thresholds = {.patience = 0, .auctionTrees = 0};
    bool bid = false;
    context.report = [&](const Progress& progress) { bid = bid || progress.stage == "restarting"; };
    const Optimum expected = bestFactor(problem);
    REQUIRE((optimumIn(solve(SubgraphProblem{problem}, Method::kBlossom, context), false) == expected));
    auctions += bid && expected ? 1 : 0;
  }
  CHECK(auctions > 500);
}

TEST_CASE("a factor that starts from cost scaling or network simplex agrees with exhaustive search") {
  std::map<RelaxedStart, int> seen;
  for (int seed = 0; seed < fuzzRuns(3000); ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    FactorProblem problem = randomFactorProblem(random, {});
    lengthen(problem.graph, random);
    Context context;
    context.thresholds = {.patience = 0, .lackPerNode = 0, .scaledNodes = seed % 4 ? 0 : 100};
    const Verified verified = solve(SubgraphProblem{problem}, Method::kBlossom, context);
    REQUIRE((optimumIn(verified, false) == bestFactor(problem)));
    if (verified.outcome.startedFrom) ++seen[*verified.outcome.startedFrom];
  }
  CHECK(seen[RelaxedStart::kCostScaling] > 500);
  CHECK(seen[RelaxedStart::kNetworkSimplex] > 150);
}

TEST_CASE("pricing many parallel edges agrees with exhaustive search on the heaviest of each pair") {
  for (int seed = 0; seed < fuzzRuns(3000) / 30; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    FactorProblem problem;
    for (NodeIndex v = 0; v < 8; ++v) problem.addNode(seed % 2, 1);
    FactorProblem heaviest = problem;
    for (NodeIndex u = 0; u < 8; ++u) {
      for (NodeIndex v = 0; v < u; ++v) {
        const std::int64_t most = random.between(0, 9);
        for (int copy = 0; copy < 30; ++copy) problem.graph.addEdge(u, v, most - random.between(0, 30));
      }
    }
    lengthen(problem.graph, random);
    const Graph& graph = problem.graph;
    for (EdgeIndex e = 0; e < graph.edgeCount(); e += 30) {
      const auto first = graph.weight.begin() + e;
      heaviest.graph.addEdge(graph.source[e], graph.target[e], *std::max_element(first, first + 30));
    }
    Context context;
    REQUIRE((optimumIn(solve(SubgraphProblem{problem}, Method::kBlossom, context), false) ==
             bestFactor(heaviest)));
  }
}

TEST_CASE("the sweeps for a degree above 4 agree with exhaustive search") {
  for (int seed = 0; seed < fuzzRuns(3000) / 30; ++seed) {
    INFO("seed " << seed);
    Random random(seed);
    FactorProblem problem;
    for (NodeIndex v = 0; v < 4; ++v) problem.addNode(5, 5);
    for (NodeIndex e = 0; e < 14; ++e)
      problem.graph.addEdge(e % 4, (e + 1 + e / 4 % 3) % 4, random.between(-2, 3));
    lengthen(problem.graph, random);
    Context context;
    REQUIRE((optimumIn(solve(SubgraphProblem{problem}, Method::kBlossom, context), false) ==
             bestFactor(problem)));
  }
}

}  // namespace blossom_lab::testing
