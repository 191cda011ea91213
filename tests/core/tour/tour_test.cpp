// The parts of branch and cut that need no LP solver, against all tours of small graphs.
#include <algorithm>
#include <catch2/catch.hpp>
#include <numeric>

#include "core/model/lp_solver.h"
#include "core/solve.h"
#include "core/tour/heuristic.h"
#include "core/tour/pool.h"
#include "core/tour/separation.h"
#include "core/tour/tighten.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::tours {
namespace {

EdgeIndex edgeOf(NodeIndex a, NodeIndex b) {
  return std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b);
}

TourProblem complete(NodeIndex nodes, testing::Random& random) {
  TourProblem problem = {{.nodeCount = nodes}};
  for (NodeIndex v = 0; v < nodes; ++v) {
    for (NodeIndex u = 0; u < v; ++u) problem.graph.addEdge(u, v, random.between(-50, 20));
  }
  return problem;
}

std::vector<Point> allTours(NodeIndex nodes) {
  std::vector<NodeIndex> order(nodes);
  std::iota(order.begin(), order.end(), 0);
  std::vector<Point> tours;
  for (bool more = true; more; more = std::next_permutation(order.begin() + 1, order.end())) {
    if (order[1] > order.back()) continue;
    Point& tour = tours.emplace_back(Point{{}, std::vector<double>(nodes, 1)});
    for (NodeIndex i = 0; i < nodes; ++i) tour.edges.push_back(edgeOf(order[i], order[(i + 1) % nodes]));
  }
  return tours;
}

Integer weightOf(const Graph& graph, const std::vector<EdgeIndex>& edges) {
  Integer sum;
  for (const EdgeIndex e : edges) sum += graph.weight[e];
  return sum;
}

Integer heaviest(const Graph& graph, const std::vector<Point>& tours) {
  Integer most = weightOf(graph, tours[0].edges);
  for (const Point& tour : tours) most = std::max(most, weightOf(graph, tour.edges));
  return most;
}

/// Edges such as "01:2", whose weights are halves.
Point pointOf(const char* edges) {
  const Graph given = testing::parseFactorProblem(edges, "0 0 0 0 0 0 0 0").graph;
  Point point;
  for (EdgeIndex e = 0; e < given.edgeCount(); ++e) {
    point.edges.push_back(edgeOf(given.source[e], given.target[e]));
    point.x.push_back(static_cast<double>(given.weight[e]) / 2);
  }
  return point;
}

/// Gives any point within the bounds and any duals up to `largestDual`, and soon lets the time run out.
class WildSolver final : public LpSolver {
 public:
  WildSolver(testing::Random& random, Context& context, int largestDual)
      : random_(random), context_(context), largestDual_(largestDual) {}

  void setColumns(const std::vector<double>& /*cost*/, const std::vector<double>& /*lower*/,
                  const std::vector<double>& /*upper*/) override {}
  void addColumns(const std::vector<double>& /*cost*/, const LpRows& columns) override {
    // The slacks have no upper bound, and are left at 0.
    for (const double upper : columns.upper) bounds_.emplace_back(0, upper == 1 ? 1 : 0);
  }
  void setBounds(std::int32_t column, double lower, double upper) override {
    bounds_[column] = {lower, upper};
  }
  void addRows(const LpRows& rows) override { rows_ += rows.size(); }
  void removeRows(const std::vector<std::int32_t>& rows) override { rows_ -= rows.size(); }

  std::optional<LpPoint> solve() override {
    if (random_.chance(2)) context_.timeLimit = 0;
    LpPoint point = {{}, std::vector<double>(rows_)};
    for (const auto& [lower, upper] : bounds_)
      point.primal.push_back(std::clamp(static_cast<double>(random_.between(-1, 2)) / 2, lower, upper));
    for (double& y : point.dual) y = static_cast<double>(random_.between(-largestDual_, largestDual_));
    return point;
  }

 private:
  testing::Random& random_;
  Context& context_;
  int largestDual_;
  std::vector<std::pair<double, double>> bounds_;
  std::size_t rows_ = 0;
};

Answer solveWildly(const TourProblem& problem, testing::Random& random, int largestDual) {
  Context context;
  context.makeLp = [&] { return std::make_shared<WildSolver>(random, context, largestDual); };
  return solve(problem, Method::kAuto, context).outcome.answer;
}

}  // namespace

TEST_CASE("each kind of cut is found where no simpler one is violated") {
  testing::Random random(1);
  std::mt19937 shuffling(1);
  const Graph six = complete(6, random).graph;
  const Graph eight = complete(8, random).graph;
  const auto leastSurplus = [](const Graph& graph, const std::vector<TourCut>& cuts, const Point& point) {
    Pool pool(graph);
    double least = 0;
    for (const TourCut& cut : cuts) least = std::min(least, pool.surplus(pool.add(cut), point));
    return least;
  };
  const Point bridged = pointOf("01:1 02:2 12:2 34:1 35:2 45:2 03:1 14:1");
  CHECK(leastSurplus(six, findSubtours(six, bridged), bridged) == -1);

  const Point prism = pointOf("01:1 12:1 02:1 34:1 45:1 35:1 03:2 14:2 25:2");
  CHECK(leastSurplus(six, findSubtours(six, prism), prism) == 0);
  CHECK(leastSurplus(six, findBlossoms(six, prism), prism) == -1);

  // The prism with both ends of one rung split in two.
  const Point split = pointOf("06:2 01:1 26:1 12:1 37:2 34:1 57:1 45:1 03:1 67:1 14:2 25:2");
  CHECK(leastSurplus(eight, findSubtours(eight, split), split) == 0);
  CHECK(leastSurplus(eight, findBlossoms(eight, split), split) == 0);
  std::vector<TourCut> combs;
  for (int tries = 0; tries < 20 && combs.empty(); ++tries) combs = findCombs(eight, split, shuffling);
  CHECK(leastSurplus(eight, combs, split) == -1);

  const TourCut loose = {TourCut::Kind::kBlossom, {0, 1, 2}, {edgeOf(0, 3), edgeOf(1, 4), edgeOf(2, 5)}};
  CHECK(leastSurplus(eight, {loose}, split) == 0);
  CHECK(leastSurplus(eight, {tighten(loose, eight, Support(eight, split)).value()}, split) == -1);
}

TEST_CASE("a cut that the verifier accepts holds for every tour") {
  testing::Random random(2);
  const TourProblem problem = complete(7, random);
  const std::vector<Point> tours = allTours(7);
  std::map<TourCut::Kind, int> accepted;
  for (int round = 0; round < testing::fuzzRuns(6000); ++round) {
    TourCut cut = {static_cast<TourCut::Kind>(round % 3), {}};
    const auto node = [&](int least, int most) {
      return static_cast<NodeIndex>(random.between(least, most));
    };
    // Mostly as it should be, since few cuts would be accepted otherwise.
    for (NodeIndex v = 0; v < 7; ++v) {
      if (random.chance(v < 3 ? 90 : 10)) cut.nodes.push_back(v);
    }
    for (int t = node(1, 4); t-- > 0;) {
      const std::vector<NodeIndex> ends = {random.chance(80) ? t % 3 : node(0, 2),
                                           random.chance(80) ? 3 + t : node(3, 6)};
      if (cut.kind == TourCut::Kind::kBlossom) cut.edges.push_back(edgeOf(ends[0], ends[1]));
      if (cut.kind != TourCut::Kind::kComb) continue;
      cut.teeth.push_back(ends);
      if (random.chance(20)) cut.teeth.back().push_back(node(0, 6));
    }
    const TourCertificate proof = {1, {cut}, {{.dual = {std::vector<Integer>(7)}}}};
    if (verify::check(problem, {.status = Status::kStopped, .certificate = proof, .bound = 1000}).flaw)
      continue;
    ++accepted[cut.kind];
    Pool pool(problem.graph);
    pool.add(cut);
    REQUIRE(std::all_of(tours.begin(), tours.end(),
                        [&](const Point& tour) { return pool.surplus(0, tour) >= 0; }));
  }
  for (const int kind : {0, 1, 2}) CHECK(accepted[static_cast<TourCut::Kind>(kind)] > 50);
}

TEST_CASE("local search finds the best tour of small graphs") {
  testing::Random random(3);
  std::mt19937 kicking(3);
  for (NodeIndex nodes = 3; nodes <= 8; ++nodes) {
    const std::vector<Point> tours = allTours(nodes);
    for (int round = 0; round < 10; ++round) {
      const TourProblem problem = complete(nodes, random);
      const Instance instance(problem);
      Heuristic heuristic(instance, kicking);
      const auto tour = heuristic.find(heuristic.shortEdges(2), 50, [] { return false; });
      REQUIRE(weightOf(problem.graph, tour.value()) == heaviest(problem.graph, tours));
    }
  }
}

TEST_CASE("whatever the LP solver says, the search ends with a true bound") {
  testing::Random random(4);
  const std::vector<Point> tours = allTours(7);
  for (int round = 0; round < testing::fuzzRuns(30); ++round) {
    const TourProblem problem = complete(7, random);
    const Answer answer = solveWildly(problem, random, 2);
    const Integer bound = answer.bound.value_or(totalWeight(problem.graph, answer.counts.value()));
    REQUIRE(bound >= heaviest(problem.graph, tours));
  }
}

TEST_CASE("whatever its points are, the search cuts and branches to a tree that the verifier accepts") {
  // With no weights, duals of 0 look exact. Sides of unequal size leave no tour to end the search.
  TourProblem problem = {{.nodeCount = 13}};
  for (int pair = 0; pair < 6 * 7; ++pair) problem.graph.addEdge(pair % 6, 6 + pair / 6, 0);
  testing::Random random(5);
  std::size_t cases = 0;
  for (int round = 0; round < 20; ++round) {
    const Answer answer = solveWildly(problem, random, 0);
    REQUIRE(answer.status == Status::kStopped);
    cases = std::max(cases, std::get<TourCertificate>(answer.certificate).tree.size());
  }
  CHECK(cases > 3);
}

}  // namespace blossom_lab::tours
