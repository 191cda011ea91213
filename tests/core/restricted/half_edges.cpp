#include <catch2/catch.hpp>
#include <map>

#include "core/restricted/choose.h"
#include "core/restricted/half_edges/gadgets.h"
#include "core/restricted/half_edges/guess.h"
#include "core/restricted/half_edges/solve.h"
#include "tests/core/restricted/helpers.h"

namespace blossom_lab::restricted_tests {
namespace {

const Forbidden kTriangles = {.allTriangles = true};
const Forbidden kSquares = {.allSquares = true};
const Forbidden kBoth = {.allTriangles = true, .allSquares = true};

/// Edges such as "01:5 02:1", on nodes and with weights of one digit. "01-5" has the weight -5.
SubgraphProblem twoMatching(const std::string& edges, const Forbidden& forbid) {
  SubgraphProblem problem = {.forbid = forbid};
  for (std::size_t i = 0; i < edges.size(); i += 5) {
    const int u = edges[i] - '0';
    const int v = edges[i + 1] - '0';
    while (problem.factor.graph.nodeCount <= std::max(u, v)) problem.factor.addNode(0, 2);
    problem.factor.graph.addEdge(u, v, (edges[i + 2] == '-' ? -1 : 1) * (edges[i + 3] - '0'));
  }
  return problem;
}

constexpr const char* kPrism = "01:3 12:3 02:3 34:3 45:3 35:3 03:1 14:1 25:1";
constexpr const char* kDiamond = "02:4 03:3 12:2 13:1 23:5";
constexpr const char* kDomino = "01:2 12:2 23:2 03:2 24:1 45:0 35:1";
constexpr const char* kK4 = "01:1 02:1 03:1 12:1 13:1 23:1";

/// Small shapes, joined at random. Edges inside a shape are heavier, and vertex-induced on its squares.
SubgraphProblem randomSubcubic(Dice& dice, int shapes) {
  static const std::vector<std::string> kShapes = {"01 12 02",
                                                   "01 12 23 03",
                                                   "02 03 12 13 23",
                                                   "01 12 23 03 24 45 35",
                                                   "02 12 03 13 04 14",
                                                   "02 12 03 13 04 14 23",
                                                   "01 12 23 03 04 14",
                                                   "01 02 03 12 13 23",
                                                   "01",
                                                   "02 03 12 13 23"};
  SubgraphProblem problem = {.forbid = std::array{kTriangles, kSquares, kBoth}[dice.below(3)]};
  Graph& graph = problem.factor.graph;
  const int range = 1 + dice.below(dice.below(2) > 0 ? 3 : 12);
  std::vector<int> potential;
  std::vector<int> degree;
  const auto join = [&](int u, int v, int weight) {
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      if (std::minmax(u, v) == std::minmax(graph.source[e], graph.target[e])) return;
    }
    if (u == v || degree[u] == 3 || degree[v] == 3) return;
    ++degree[u], ++degree[v];
    graph.addEdge(u, v, weight);
  };
  for (int k = 0; k < shapes; ++k) {
    const std::string& shape = kShapes[dice.below(static_cast<int>(kShapes.size()))];
    const int first = graph.nodeCount;
    while (graph.nodeCount <= first + *std::max_element(shape.begin(), shape.end()) - '0') {
      problem.factor.addNode(0, 2);
      potential.push_back(dice.below(range));
      degree.push_back(0);
    }
    for (std::size_t i = 0; i < shape.size(); i += 3) {
      const int u = first + shape[i] - '0';
      const int v = first + shape[i + 1] - '0';
      const bool isFree = !problem.forbid.allSquares ||
                          (shape.size() != 11 && shape.size() != 20 && shape.substr(i, 2) == "23");
      join(u, v, isFree && dice.below(2) > 0 ? dice.below(3 * range) - 1 : potential[u] + potential[v]);
    }
  }
  for (int k = dice.below(2 * graph.nodeCount); k > 0; --k) {
    const int u = dice.below(graph.nodeCount);
    const int v = dice.below(graph.nodeCount);
    join(u, v, dice.below(2) > 0 ? potential[u] + potential[v] : dice.below(range + 1) - 1);
  }
  return relabelled(problem, dice);
}

Answer solve(const SubgraphProblem& problem) {
  Context context;
  return half_edges::solve(problem, context);
}

bool applies(const SubgraphProblem& problem) {
  const auto sortCycles = [](const SubgraphProblem& given, Context&) {
    half_edges::findCycles(half_edges::Subcubic(given));
  };
  return refusalOf(sortCycles, problem).reason.empty();
}

HalfEdgesCertificate& halfEdgesOf(Answer& answer) {
  return std::get<HalfEdgesCertificate>(answer.certificate);
}

}  // namespace

TEST_CASE("half-edges solve the instances that exercise each gadget") {
  // Without triangles, without squares, without both.
  const std::vector<std::pair<std::string, std::array<int, 3>>> cases = {
      {"01:5 02:1 12:1", {6, 7, 6}},
      {"01:2 02:2 12:3", {5, 7, 5}},
      {"01:1 12:1 02-5", {2, 2, 2}},
      {"01:3 12:3 23:3 03:3 04:1 15:1 26:1 37:1", {12, 11, 11}},
      {kDiamond, {10, 12, 10}},
      {"02:4 03:3 12:2 13:1 23:0 04:9 15:9", {24, 24, 24}},
      {"02:3 12:4 03:2 13:3 04:0 14:1", {12, 10, 10}},
      {"02:4 12:3 03:2 13:1 23:0 04:4 14:3", {14, 12, 12}},
      {kDomino, {8, 8, 8}},
      {kK4, {4, 3, 3}},
      {"03:1 04:1 05:1 13:1 14:1 15:1 23:1 24:1 25:1", {6, 6, 6}},
      {"01:1 12:1 23:1 03:1 45:1 56:1 67:1 47:1 04:1 15:1 26:1 37:1", {8, 8, 8}},
      {"", {0, 0, 0}},
  };
  Dice dice(1);
  for (const auto& each : cases) {
    for (int round = 0; round < 30; ++round) {
      CAPTURE(each.first, round);
      const auto problem =
          relabelled(twoMatching(each.first, std::array{kTriangles, kSquares, kBoth}[round % 3]), dice);
      const Answer answer = solve(problem);
      REQUIRE(flawOf(problem, answer).empty());
      REQUIRE(scoreOf(problem, *answer.counts).second == each.second[round % 3]);
    }
  }
}

TEST_CASE("only problematic cycles get a gadget") {
  using Kinds = std::vector<std::int32_t>;
  const auto kinds = [](const std::string& edges, const Forbidden& forbid) {
    Answer answer = solve(twoMatching(edges, forbid));
    return halfEdgesOf(answer).gadgets.kinds;
  };
  CHECK(kinds(kPrism, kTriangles) == Kinds{GadgetList::kTriangle, GadgetList::kTriangle});
  CHECK(kinds(kDiamond, kTriangles) == Kinds{GadgetList::kTriangle});
  CHECK(kinds(kDiamond, kBoth) == Kinds{GadgetList::kDoubleTriangle});
  CHECK(kinds("02:1 03:1 12:1 13:1 23:1", kBoth) == Kinds{GadgetList::kSquare});
  CHECK(kinds("02:4 12:3 03:2 13:1 23:0 04:4 14:3", kBoth) == Kinds{GadgetList::kSquare});
  CHECK(kinds(kK4, kSquares) == Kinds{GadgetList::kK4});
  CHECK(kinds(kDomino, kSquares).empty());
}

TEST_CASE("half-edges agree with exhaustive search, and larger answers are proved") {
  Dice dice(2);
  std::map<int, int> gadgets;
  for (int round = 0; round < 2500; ++round) {
    const SubgraphProblem problem = randomSubcubic(dice, round < 500 ? 1 + round % 2 : 8);
    if (!applies(problem)) continue;
    CAPTURE(round);
    Answer answer = solve(problem);
    REQUIRE(flawOf(problem, answer).empty());
    if (round < 500) REQUIRE((scoreOf(problem, answer) == Exhaustive(problem).best));
    for (const int kind : halfEdgesOf(answer).gadgets.kinds) ++gadgets[kind];
  }
  for (int kind = 0; kind < 4; ++kind) CHECK(gadgets[kind] > 50);
}

TEST_CASE("the guess gives each inner node of a gadget one edge, which its duals allow") {
  Dice dice(4);
  int innerNodes = 0;
  for (int round = 0; round < 1000; ++round) {
    const SubgraphProblem problem = randomSubcubic(dice, 4);
    if (!applies(problem)) continue;
    CAPTURE(round);
    const half_edges::Subcubic subcubic(problem);
    const auto gadgets = half_edges::findCycles(subcubic).gadgets;
    const half_edges::GadgetGraph built = half_edges::buildGadgetGraph(subcubic, gadgets);
    const Graph& graph = built.problem.graph;
    const auto guess = half_edges::guessOptimum(subcubic, gadgets, built).value_or(blossom::Guess());
    std::vector<int> degree(graph.nodeCount);
    for (const EdgeIndex e : guess.edges) {
      ++degree[graph.source[e]], ++degree[graph.target[e]];
      REQUIRE((guess.duals[graph.source[e]] + guess.duals[graph.target[e]] <= graph.weight[e]));
    }
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      if (built.problem.low[v] == 0) continue;
      REQUIRE(degree[v] == 1);
      ++innerNodes;
    }
  }
  CHECK(innerNodes > 2000);
}

TEST_CASE("half-edges find the same optimum with a trace, and on both sides of the guess's largest weight") {
  Dice dice(5);
  for (int round = 0; round < 400; ++round) {
    SubgraphProblem problem = randomSubcubic(dice, 4);
    if (!applies(problem)) continue;
    CAPTURE(round);
    Context traced;
    traced.trace.emplace();
    const auto best = scoreOf(problem, *half_edges::solve(problem, traced).counts);
    SubgraphProblem scaled = problem;
    for (Weight& weight : scaled.factor.graph.weight) weight *= Weight{1} << (44 + round % 24);
    const Answer answer = solve(scaled);
    REQUIRE(flawOf(scaled, answer).empty());
    REQUIRE((scoreOf(problem, *answer.counts).second == best.second));
  }
}

// After an optimal solve only ties leave a spared cycle whole, so the clean-up is also given 2-matchings that
// are full of them.
TEST_CASE("one pass of the clean-up, in any order, opens every spared cycle and loses nothing") {
  Dice dice(3);
  std::map<std::size_t, int> exchanges;
  for (int round = 0; round < 3000; ++round) {
    const SubgraphProblem problem = randomSubcubic(dice, 3);
    if (!applies(problem)) continue;
    const Graph& graph = problem.factor.graph;
    const half_edges::Subcubic subcubic(problem);
    half_edges::Cycles cycles = half_edges::findCycles(subcubic);
    std::vector<Count> counts(graph.edgeCount());
    std::vector<int> degree(graph.nodeCount);
    std::vector<bool> barred(graph.nodeCount);
    for (const auto& gadget : cycles.gadgets) barred[gadget.cycle.nodes[1]] = true;
    const auto take = [&](EdgeIndex e) {
      const std::array ends = {graph.source[e], graph.target[e]};
      const auto full = [&](NodeIndex v) { return degree[v] == (barred[v] ? 1 : 2); };
      if (counts[e] > 0 || graph.weight[e] < 0 || full(ends[0]) || full(ends[1])) return;
      counts[e] = 1, ++degree[ends[0]], ++degree[ends[1]];
    };
    for (const auto& gadget : cycles.gadgets) barred[gadget.cycle.nodes[2]] = true;
    dice.shuffle(cycles.spared);
    for (const auto& spared : cycles.spared) {
      for (const EdgeIndex e : spared.cycle.edgeList()) take(e);
    }
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) take(e);
    dice.shuffle(cycles.spared);
    const Score before = scoreOf(problem, counts);
    for (const auto& exchange : half_edges::cleanUp(subcubic, cycles.spared, counts))
      ++exchanges[exchange.added.size()];
    CAPTURE(round);
    REQUIRE(!verify::checkSolution(problem, counts).flaw);
    REQUIRE(scoreOf(problem, counts).second >= before.second);
  }
  CHECK(exchanges[1] > 100);
  CHECK(exchanges[2] > 100);
}

TEST_CASE("half-edges refuse with a witness") {
  const auto refusal = [](const SubgraphProblem& problem) { return refusalOf(half_edges::solve, problem); };
  using List = std::vector<std::int32_t>;
  CHECK(refusal(twoMatching(kPrism, kSquares)).reason == Reason("not-vertex-induced"));
  // Neither square of this domino gets a gadget, and the answer would still be wrong.
  CHECK(refusal(twoMatching("01:2 12:2 23:2 03:2 24:0 45:0 35:0", kSquares)).edges == List{2, 6, 5, 4});
  CHECK(refusal(twoMatching("10:1 12:1 13:1 14:1", kTriangles)).nodes == List{1});
  CHECK(refusal(twoMatching("01:1 10:1", kTriangles)).reason == Reason("not-simple"));
  CHECK(refusal(twoMatching(kPrism, {.triangles = {0, 1, 2}})).reason == Reason("half-edges-forbid"));
  SubgraphProblem problem = twoMatching(kPrism, kTriangles);
  problem.factor.low[4] = 2;
  CHECK(refusal(problem).reason == Reason("half-edges-degree"));
  problem.sizeFirst = true;
  CHECK(refusal(problem).reason == Reason("half-edges-size-first"));
}

TEST_CASE("a tampered half-edge certificate is rejected") {
  const SubgraphProblem prism = twoMatching(kPrism, kTriangles);
  const Answer honest = solve(prism);
  const auto flawAfter = [&](auto change) {
    SubgraphProblem problem = prism;
    Answer answer = honest;
    change(halfEdgesOf(answer), problem);
    return flawOf(problem, answer);
  };
  CHECK(flawAfter([](auto&, auto&) {}).empty());
  CHECK(flawAfter([](auto& c, auto&) { c.dual.y[0] += 1000; }) == "gadget-dual-not-tight");
  CHECK(flawAfter([](auto& c, auto&) { c.dual.addBlossom(-1); }) == "gadget-dual-invalid");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets = {}; }) == "gadget-dual-invalid");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets.nodes[4] = c.gadgets.nodes[0]; }) == "gadgets-overlap");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets.nodes[0] = 5; }) == "gadget-misshapen");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets.nodes[0] = 6; }) == "malformed-certificate");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets.kinds[0] = 4; }) == "malformed-certificate");
  CHECK(flawAfter([](auto& c, auto&) { c.gadgets.nodes.pop_back(); }) == "malformed-certificate");
  CHECK(flawAfter([](auto& c, auto&) { c.dual.scale = 0; }) == "malformed-certificate");

  // The same proof, offered for problems with better solutions.
  CHECK(flawAfter([](auto&, auto& p) { p.forbid = {.bicliques = 3}; }) == "gadget-not-forbidden");
  CHECK(flawAfter([](auto&, auto& p) { p.factor.high[0] = 3; }) == "gadgets-do-not-apply");
  CHECK(flawAfter([](auto&, auto& p) { p.sizeFirst = true; }) == "wrong-certificate");
  CHECK(flawAfter([](auto& c, auto& p) {
          p.forbid = kBoth;
          c.gadgets = {{GadgetList::kSquare}, {0, 1, 4, 3}};
        }) == "gadget-not-vertex-induced");
}

TEST_CASE("a gadget for four nodes must have the edges of its kind") {
  const auto flawAs = [](const std::string& edges, const Forbidden& forbid, int kind,
                         std::vector<NodeIndex> nodes) {
    const SubgraphProblem problem = twoMatching(edges, forbid);
    const std::vector<Count> none(problem.factor.graph.edgeCount());
    return flawOf(problem, {Status::kOptimal, none, HalfEdgesCertificate{{{kind}, std::move(nodes)}}});
  };
  CHECK(flawAs(kDiamond, kBoth, GadgetList::kK4, {0, 2, 1, 3}) == "gadget-misshapen");
  CHECK(flawAs(kDiamond, kBoth, GadgetList::kDoubleTriangle, {2, 1, 3, 0}) == "gadget-misshapen");
  CHECK(flawAs(kK4, kBoth, GadgetList::kDoubleTriangle, {0, 1, 2, 3}) == "gadget-misshapen");
  CHECK(flawAs(kDiamond, kTriangles, GadgetList::kDoubleTriangle, {0, 2, 1, 3}) == "gadget-not-forbidden");
  CHECK(flawAs("01:1 12:1 02-5", kBoth, GadgetList::kTriangle, {0, 1, 2, kNone}) == "gadget-misshapen");
}

TEST_CASE("auto takes a paper's method where one applies, and says why it did not") {
  const auto why = [](const SubgraphProblem& problem, Context context = {}) {
    context.trace.emplace();
    const Outcome outcome = restricted::solveByBestMethod(problem, context);
    REQUIRE(flawOf(problem, outcome.answer).empty());
    REQUIRE(std::holds_alternative<BranchingRun>(context.trace->at(0)) ==
            (outcome.method == Method::kBranchAndBound));
    return std::string(outcome.why.reason.c_str());
  };
  const std::string bowTie = "01:1 12:1 02:1 23:1 34:1 24:1";
  CHECK(why(twoMatching(std::string(kDomino) + " 26:1", kBoth)) == "auto-biclique-shrinking");
  CHECK(why(twoMatching(kDiamond, kSquares)) == "auto-half-edges");
  CHECK(why(twoMatching("01:1 12:1 23:1 03:2", kSquares)) == "auto-not-vertex-induced");
  CHECK(why(twoMatching(bowTie, kSquares)) == "auto-not-bipartite");
  CHECK(why(twoMatching(std::string(kK4) + " 04:1", kTriangles)) == "auto-triangles-overlap");
  CHECK(why(twoMatching("01:1 02:1 03:1 04:1", kTriangles)) == "auto-no-triangle");

  SubgraphProblem disjoint = twoMatching(bowTie, kTriangles);
  CHECK_THROWS_WITH(why(disjoint), "needs-lp");
  Context withoutLp;
  withoutLp.lpMissing = true;
  CHECK(why(disjoint, withoutLp) == "auto-needs-lp");
  CHECK(why(disjoint, {.timeLimit = 0.0}) == "auto-lp-slow");
  disjoint.factor.graph.weight[0] = Weight{1} << 90;
  CHECK(why(disjoint) == "auto-lp-weights-too-large");
}

}  // namespace blossom_lab::restricted_tests
