#include <catch2/catch.hpp>
#include <map>
#include <set>

#include "core/restricted/bicliques/solve.h"
#include "tests/core/restricted/helpers.h"

namespace blossom_lab::restricted_tests {
namespace {

using Kind = BicliqueEvent::Kind;

enum class Mode { kLargest, kHeaviest, kLightestFactor, kSizeFirst };

SubgraphProblem emptyProblem(int t, Mode mode, int nodes) {
  SubgraphProblem problem = {.cardinality = mode == Mode::kLargest, .sizeFirst = mode == Mode::kSizeFirst};
  problem.forbid.bicliques = t;
  for (int v = 0; v < nodes; ++v) problem.factor.addNode(mode == Mode::kLightestFactor ? t : 0, t);
  return problem;
}

void addEdge(SubgraphProblem& problem, Mode mode, int u, int v, int weight) {
  problem.factor.graph.addEdge(u, v,
                               mode == Mode::kLargest          ? 1
                               : mode == Mode::kLightestFactor ? -weight
                                                               : weight);
}

/// A digit for each edge and a dot for none. The rows are the first nodes, and the columns the rest.
SubgraphProblem fromMatrix(int t, Mode mode, const std::vector<std::string>& rows) {
  const int height = static_cast<int>(rows.size());
  const int width = static_cast<int>(rows[0].size());
  SubgraphProblem problem = emptyProblem(t, mode, height + width);
  for (int i = 0; i < height * width; ++i) {
    const char entry = rows[i / width][i % width];
    if (entry != '.') addEdge(problem, mode, i / width, height + i % width, entry - '0');
  }
  return problem;
}

/// Planted K_{t,t} that are better than the edges between them. Where they overlap or new ones arise, the
/// weights need not be vertex-induced.
SubgraphProblem randomProblem(Dice& dice, int t, int mostExtra) {
  const auto mode = static_cast<Mode>(dice.below(4));
  const int height = t + dice.below(mostExtra + 1);
  const int width = dice.below(3) > 0 ? height : t + dice.below(mostExtra + 1);
  SubgraphProblem problem = emptyProblem(t, mode, height + width);
  const int range = 1 + dice.below(dice.below(2) > 0 ? 3 : 20);
  const int noise = (dice.below(5) > 0 ? 1 : 0) * (mode == Mode::kLightestFactor ? -1 : 1);
  std::vector<int> potential(height + width);
  for (int& value : potential) value = dice.below(range) - range / 4;
  std::set<std::pair<int, int>> joined;
  const auto join = [&](int u, int v, int extra) {
    if (joined.emplace(u, v).second)
      addEdge(problem, mode, u, v, potential[u] + potential[v] + noise * extra);
  };
  for (int k = 0, planted = 1 + dice.below(1 + mostExtra / 2); k < planted; ++k) {
    const int top = dice.below(3) > 0 ? k * t : dice.below(height);
    const int left = dice.below(3) > 0 ? k * t : dice.below(width);
    const int extra = dice.below(2 * range);
    for (int i = 0; i < t * t; ++i) join((top + i / t) % height, height + (left + i % t) % width, extra);
  }
  for (int k = dice.below(3 * height); k > 0; --k) {
    const int u = dice.below(height);
    const int v = height + dice.below(width);
    join(u, v, -dice.below(2 * range));
  }
  for (int k = dice.below(4) == 0 ? 2 : 0; k > 0; --k) {
    const int v = dice.below(height + width);
    problem.factor.high[v] = dice.below(t);
    problem.factor.low[v] = mode == Mode::kLightestFactor ? problem.factor.high[v] : 0;
  }
  return relabelled(problem, dice);
}

struct Traced {
  Answer answer;
  std::map<Kind, int> seen;
};

Traced solveTraced(const SubgraphProblem& problem) {
  Context context;
  context.trace.emplace();
  Traced traced = {bicliques::solve(problem, context)};
  for (const BicliqueEvent& event : std::get<BicliqueRun>(context.trace->at(0)).events)
    ++traced.seen[event.kind];
  return traced;
}

/// Nothing if the method refuses, and then its witness must be a square whose opposite edges differ.
std::optional<Traced> solveOrRefuse(const SubgraphProblem& problem) {
  try {
    return solveTraced(problem);
  } catch (const Refusal& refusal) {
    const Graph& graph = problem.factor.graph;
    const Remark& square = refusal.remark;
    REQUIRE(square.reason == Reason("not-vertex-induced"));
    bool closed = true;
    for (int i = 0; i < 4; ++i)
      closed = closed && graph.otherEnd(square.edges[i], square.nodes[i]) == square.nodes[(i + 1) % 4];
    const auto w = [&](int i) { return graph.weight[square.edges[i]]; };
    REQUIRE((closed && w(0) + w(2) != w(1) + w(3)));
    return std::nullopt;
  }
}

BicliqueCertificate& certificateOf(Answer& answer) {
  return std::get<BicliqueCertificate>(answer.certificate);
}

}  // namespace

TEST_CASE("biclique shrinking solves the instances that force each of its steps") {
  struct Case {
    int t;
    Mode mode;
    std::vector<std::string> rows;
    std::optional<int> value;
    Kind forced;
  };
  const std::vector<Case> cases = {
      {2, Mode::kLargest, {"11", "11"}, 3, Kind::kShrink},
      {3, Mode::kLargest, {"111", "111", "111"}, 8, Kind::kShrink},
      {2, Mode::kLightestFactor, {"11", "11"}, std::nullopt, Kind::kShrink},
      {2, Mode::kHeaviest, {"12", "34"}, 9, Kind::kShrink},
      {2, Mode::kLightestFactor, {".01", "201", "31."}, -8, Kind::kShrink},
      {2, Mode::kLightestFactor, {"001", "001", "11."}, -4, Kind::kExpand},
      {2, Mode::kHeaviest, {"..22", "2233", "..44"}, 15, Kind::kExpand},
      {2, Mode::kHeaviest, {"1...", "25..", "25..", "..22", "2.22"}, 20, Kind::kShrink},
      // The nodes that the last search reaches are not a set Z that proves this one.
      {2, Mode::kLightestFactor, {"00", "00", "1."}, std::nullopt, Kind::kShrink},
      {3, Mode::kLightestFactor, {"0001", "111.", "0001", "0001"}, -6, Kind::kExpand},
      {3, Mode::kHeaviest, {"3.33", "2.2.", "3233", "3233"}, 29, Kind::kExpand},
      // The paper's reduction of matchings to factors gives 5.
      {2, Mode::kHeaviest, {"11..", ".11.", "1.1.", "...."}, 6, Kind::kAugment},
  };
  Dice dice(1);
  for (const Case& each : cases) {
    CAPTURE(each.t, each.rows);
    int forced = 0;
    for (int round = 0; round < 40; ++round) {
      const SubgraphProblem problem = relabelled(fromMatrix(each.t, each.mode, each.rows), dice);
      Traced traced = solveTraced(problem);
      REQUIRE(flawOf(problem, traced.answer).empty());
      REQUIRE((scoreOf(problem, traced.answer) ==
               (each.value ? std::optional(Score(0, *each.value)) : std::nullopt)));
      forced += traced.seen[each.forced];
    }
    CHECK(forced > 0);
  }
}

TEST_CASE("a ring of bicliques keeps a block for each") {
  for (const auto& [t, count] : {std::pair(2, 3), {2, 7}, {3, 2}, {3, 5}, {12, 40}}) {
    const int side = t * count;
    SubgraphProblem problem = emptyProblem(t, Mode::kLightestFactor, 2 * side);
    for (int k = 0; k < count; ++k) {
      for (int i = 0; i < t * t; ++i) problem.factor.graph.addEdge(k * t + i / t, side + k * t + i % t, 0);
      problem.factor.graph.addEdge(k * t, side + (k + 1) % count * t, -1);
    }
    Answer answer = solveTraced(problem).answer;
    REQUIRE(flawOf(problem, answer).empty());
    CHECK(scoreOf(problem, *answer.counts).second == -count);
    CHECK(!certificateOf(answer).dual->r.empty());
  }
}

TEST_CASE("biclique shrinking agrees with exhaustive search") {
  Dice dice(2);
  int answered = 0;
  for (int round = 0; round < 500; ++round) {
    const int t = 2 + round % 2;
    const SubgraphProblem problem = randomProblem(dice, t, t == 2 ? 3 : 1);
    const std::optional<Traced> traced = solveOrRefuse(problem);
    if (!traced) continue;
    CAPTURE(round);
    REQUIRE(flawOf(problem, traced->answer).empty());
    REQUIRE((scoreOf(problem, traced->answer) == Exhaustive(problem).best));
    ++answered;
  }
  CHECK(answered > 400);
}

TEST_CASE("on any weights, biclique shrinking ends with a proof or a witness") {
  Dice dice(3);
  std::map<Kind, int> seen;
  int refused = 0;
  for (int round = 0; round < 8000; ++round) {
    const SubgraphProblem problem = randomProblem(dice, 2 + round % 5 / 2, 10);
    const std::optional<Traced> traced = solveOrRefuse(problem);
    refused += traced ? 0 : 1;
    if (!traced) continue;
    CAPTURE(round);
    REQUIRE(flawOf(problem, traced->answer).empty());
    for (const auto& [kind, count] : traced->seen) seen[kind] += count;
  }
  CHECK(refused > 50);
  CHECK(seen[Kind::kExpand] > 50);
  CHECK(seen[Kind::kRelease] > 50);
}

TEST_CASE("biclique shrinking is exact with weights of 30 digits") {
  SubgraphProblem problem = fromMatrix(2, Mode::kLightestFactor, {".01", "201", "31."});
  const Weight unit = Integer::parse("100000000000000000000000000000").toInt128();
  for (Weight& weight : problem.factor.graph.weight) weight = weight * unit + 1;
  const verify::Verdict verdict = verify::check(problem, solveTraced(problem).answer);
  REQUIRE(!verdict.flaw);
  CHECK((verdict.totals->weight == Integer(6 - 8 * unit)));
}

TEST_CASE("biclique shrinking refuses with a witness") {
  const SubgraphProblem square = fromMatrix(2, Mode::kHeaviest, {"11", "11"});
  const auto refusalAfter = [&](auto change) {
    SubgraphProblem problem = square;
    change(problem);
    return refusalOf(bicliques::solve, problem);
  };
  using List = std::vector<std::int32_t>;
  CHECK(refusalAfter([](auto& p) { p.factor.graph.weight[3] = 2; }).reason == Reason("not-vertex-induced"));
  CHECK(refusalAfter([](auto& p) { p.forbid = {.allTriangles = true}; }).reason ==
        Reason("bicliques-forbid"));
  CHECK(refusalAfter([](auto& p) { p.factor.graph.addEdge(1, 1); }).edges == List{4});
  CHECK(refusalAfter([](auto& p) { p.factor.graph.addEdge(3, 0); }).edges == List{1, 4});
  CHECK(refusalAfter([](auto& p) { p.factor.high[2] = 3; }).nodes == List{2});
  CHECK(refusalAfter([](auto& p) { p.factor.low[2] = 1; }).reason == Reason("bicliques-degree"));
  CHECK(refusalAfter([](auto& p) { p.factor.low[2] = 2; }).reason == Reason("bicliques-mixed-degrees"));
  const Remark cycle = refusalAfter([](auto& p) { p.factor.graph.addEdge(2, 3); });
  CHECK(cycle.reason == Reason("not-bipartite"));
  CHECK((cycle.nodes == List{2, 0, 3} && cycle.edges == List{0, 1, 4}));
}

TEST_CASE("a tampered biclique dual is rejected") {
  const SubgraphProblem problem = fromMatrix(2, Mode::kHeaviest, {"12.", "341"});
  const Answer honest = solveTraced(problem).answer;
  const auto flawAfter = [&](auto change) {
    Answer answer = honest;
    change(*certificateOf(answer).dual);
    return flawOf(problem, answer);
  };
  CHECK(flawAfter([](auto&) {}).empty());
  CHECK(flawAfter([](auto& d) { d.y[4] += 1; }) == "biclique-dual-not-tight");
  CHECK(flawAfter([](auto& d) { d.r[0] = 0; }) == "biclique-dual-not-tight");
  CHECK(flawAfter([](auto& d) { d.r[0] = -1; }) == "biclique-negative-dual");
  CHECK(flawAfter([](auto& d) { d.right[0] = 4; }) == "not-a-biclique");
  CHECK(flawAfter([](auto& d) { d.left[0] = d.left[1]; }) == "not-a-biclique");
  CHECK(flawAfter([](auto& d) { d.left[0] = 5; }) == "malformed-certificate");
  CHECK(flawAfter([](auto& d) { d.left.pop_back(); }) == "malformed-certificate");
  CHECK(flawAfter([](auto& d) { d.y.clear(); }) == "malformed-certificate");
  CHECK(flawAfter([](auto& d) { d.scale = 0; }) == "malformed-certificate");
  CHECK(flawAfter([](auto& d) { d.bonus = 1; }) == "malformed-certificate");

  SubgraphProblem other = problem;
  other.sizeFirst = true;
  CHECK(flawOf(other, honest) == "biclique-set-missing");
  other.forbid = {};
  CHECK(flawOf(other, honest) == "wrong-certificate");
}

TEST_CASE("a set Z proves only what it bounds") {
  const auto claim = [](std::optional<std::vector<Count>> counts, std::vector<NodeIndex> z) {
    return Answer{counts ? Status::kOptimal : Status::kInfeasible, std::move(counts),
                  BicliqueCertificate{std::move(z)}};
  };
  const Answer three = claim({{1, 1, 1, 0}}, {0, 1, 2, 3});
  SubgraphProblem square = fromMatrix(2, Mode::kLargest, {"11", "11"});
  CHECK(flawOf(square, three).empty());
  CHECK(flawOf(square, claim({{1, 1, 0, 0}}, {0, 1, 2, 3})) == "biclique-set-not-tight");
  CHECK(flawOf(square, claim({{1, 1, 1, 0}}, {0, 1, 2, 2})) == "biclique-set-not-tight");
  CHECK(flawOf(square, claim({{1, 1, 1, 0}}, {-1})) == "malformed-certificate");
  CHECK(flawOf(square, claim({}, {0, 1, 2, 3})) == "biclique-set-leaves-room");
  CHECK(flawOf(fromMatrix(2, Mode::kHeaviest, {"12", "34"}), three) == "biclique-dual-missing");

  // Components with the degrees of a K_{t,t} that are none: a prism, and a hexagon with three edges doubled.
  for (const auto& ends : {std::string("011220344553031425"), std::string("010112232334454550")}) {
    SubgraphProblem cubic = emptyProblem(3, Mode::kLightestFactor, 6);
    for (std::size_t i = 0; i < ends.size(); i += 2)
      cubic.factor.graph.addEdge(ends[i] - '0', ends[i + 1] - '0');
    CHECK(flawOf(cubic, claim({}, {0, 1, 2, 3, 4, 5})) == "biclique-set-leaves-room");
  }
}

TEST_CASE("no biclique certificate, however changed, proves a worse solution optimal") {
  Dice dice(4);
  int tried = 0;
  for (int round = 0; round < 1500; ++round) {
    const SubgraphProblem problem = randomProblem(dice, 2, 2);
    std::optional<Traced> traced = solveOrRefuse(problem);
    if (!traced || !traced->answer.counts) continue;
    Answer& answer = traced->answer;
    const Score best = scoreOf(problem, *answer.counts);
    (*answer.counts)[dice.below(problem.factor.graph.edgeCount())] = 0;
    if (scoreOf(problem, *answer.counts) == best) continue;
    const int n = problem.factor.graph.nodeCount;
    BicliqueCertificate& certificate = certificateOf(answer);
    for (int change = 0; change < 6; ++change, ++tried) {
      if (certificate.z) certificate.z->push_back(dice.below(n));
      if (certificate.dual) certificate.dual->y[dice.below(n)] += dice.below(3) - 1;
      if (certificate.dual && !certificate.dual->r.empty()) certificate.dual->r[0] += dice.below(3) - 1;
      REQUIRE(!flawOf(problem, answer).empty());
    }
  }
  CHECK(tried > 1000);
}

}  // namespace blossom_lab::restricted_tests
