#include <algorithm>
#include <array>
#include <bit>
#include <catch2/catch.hpp>
#include <optional>
#include <random>
#include <string>

#include "core/restricted/branch_and_bound/finder.h"
#include "core/restricted/branch_and_bound/solve.h"
#include "core/verify/flaw.h"
#include "core/verify/forbidden.h"
#include "core/verify/verify.h"

using namespace blossom_lab;

namespace {

using Counts = std::vector<Count>;

/// Up to 7 nodes and 15 edges: half are dense simple graphs, the others have loops and parallel edges.
SubgraphProblem randomProblem(std::mt19937& random) {
  const auto below = [&](int count) { return static_cast<int>(random() % count); };
  SubgraphProblem problem;
  Graph& graph = problem.factor.graph;
  const int n = 4 + below(4);
  const int degree = 2 + below(3);
  const int style = below(4);
  for (int v = 0; v < n; ++v)
    problem.factor.addNode(style == 0 ? 2 : style == 1 ? below(3) : 0, style == 0 ? 2 : degree);
  const Weight unit = below(8) == 0 ? Weight{1} << 90 : 1;
  const int spread = below(2) == 0 ? 2 : 40;
  const auto add = [&](int u, int v) { graph.addEdge(u, v, unit * (below(spread) - spread / 5) + 1); };
  const bool simple = below(2) == 0;
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < u && graph.edgeCount() < 15; ++v) {
      if (simple ? below(8) > 0 : below(2) > 0) add(simple ? u : below(n), simple ? v : below(n));
    }
  }
  while (!simple && graph.edgeCount() < 12) add(below(n), below(n));
  Forbidden& forbid = problem.forbid;
  const int kind = below(6);
  forbid.allTriangles = kind == 0 || kind == 1;
  forbid.allSquares = kind == 1 || kind == 2;
  forbid.bicliques = kind == 3 ? 2 + below(2) : 0;
  const Forbidden every = {.allTriangles = true};
  const verify::ForbiddenShapes shapes(graph, every);
  for (int tries = 0; kind >= 4 && tries < 150; ++tries) {
    const std::vector<EdgeIndex> edges = {below(15), below(15), below(15)};
    if (shapes.holds(edges)) forbid.triangles.insert(forbid.triangles.end(), edges.begin(), edges.end());
  }
  problem.sizeFirst = below(4) == 0;
  return problem;
}

/// By the definition, over all sets of nodes.
bool holdsForbidden(const Graph& graph, const Forbidden& forbid, const Counts& counts) {
  for (std::size_t i = 0; i < forbid.triangles.size(); i += 3) {
    if (counts[forbid.triangles[i]] && counts[forbid.triangles[i + 1]] && counts[forbid.triangles[i + 2]])
      return true;
  }
  std::vector<unsigned> near(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] == 0 || graph.isLoop(e)) continue;
    near[graph.source[e]] |= 1U << graph.target[e];
    near[graph.target[e]] |= 1U << graph.source[e];
  }
  for (unsigned side = 1; side < 1U << graph.nodeCount; ++side) {
    const int t = std::popcount(side);
    unsigned common = ~0U;
    for (unsigned rest = side; rest != 0; rest &= rest - 1) common &= near[std::countr_zero(rest)];
    if (t == 2 && forbid.allTriangles && common != 0 && (near[std::countr_zero(side)] & side) != 0)
      return true;
    if ((t == forbid.bicliques || (t == 2 && forbid.allSquares)) && std::popcount(common) >= t) return true;
  }
  return false;
}

using Score = std::pair<Count, Weight>;

Score scoreOf(const SubgraphProblem& problem, const Counts& counts) {
  Score score;
  for (std::size_t e = 0; e < counts.size(); ++e) {
    score.first += problem.sizeFirst ? counts[e] : 0;
    score.second += problem.factor.graph.weight[e] * counts[e];
  }
  return score;
}

/// Each solution that beat all before it in Gray code order, so the last is optimal and no other is.
std::vector<Counts> exhaustive(const SubgraphProblem& problem) {
  const FactorProblem& factor = problem.factor;
  const Graph& graph = factor.graph;
  Counts counts(graph.edgeCount());
  Counts degree(graph.nodeCount);
  const auto wrongAt = [&](NodeIndex v) {
    return degree[v] < factor.low[v] || degree[v] > factor.high[v] ? 1 : 0;
  };
  int wrong = 0;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) wrong += wrongAt(v);
  std::vector<Counts> records;
  Score score;
  Score best;
  for (unsigned step = 1;; ++step) {
    if (wrong == 0 && (records.empty() || score > best) && !holdsForbidden(graph, problem.forbid, counts)) {
      records.push_back(counts);
      best = score;
    }
    const int e = std::countr_zero(step);
    if (e == graph.edgeCount()) return records;
    const Count change = 1 - 2 * counts[e];
    counts[e] += change;
    score = {score.first + (problem.sizeFirst ? change : 0), score.second + change * graph.weight[e]};
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      wrong -= wrongAt(v);
      degree[v] += change;
      wrong += wrongAt(v);
    }
  }
}

Answer search(const SubgraphProblem& problem, Context context = {}) {
  return branch_and_bound::solve(problem, context);
}

std::string flawOf(const SubgraphProblem& problem, const Answer& answer) {
  const verify::Verdict verdict = verify::check(problem, answer);
  return verdict.flaw ? verdict.flaw->reason.c_str() : "";
}

std::vector<SearchPart>& partsOf(Answer& answer) {
  return std::get<BranchingCertificate>(answer.certificate).parts;
}

bool isPriced(Answer& answer) {
  const std::vector<SearchNode>& tree = partsOf(answer)[0].tree;
  return std::any_of(tree.begin(), tree.end(),
                     [](const SearchNode& node) { return !node.penalties.empty(); });
}

void addCopy(SubgraphProblem& to, const SubgraphProblem& from) {
  const Graph& graph = from.factor.graph;
  const NodeIndex first = to.factor.graph.nodeCount;
  for (const EdgeIndex e : from.forbid.triangles)
    to.forbid.triangles.push_back(e + to.factor.graph.edgeCount());
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) to.factor.addNode(from.factor.low[v], from.factor.high[v]);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    to.factor.graph.addEdge(first + graph.source[e], first + graph.target[e], graph.weight[e]);
  }
}

/// Blocks in a row, each joined to the next by one edge, which lies on no cycle.
struct Chain {
  SubgraphProblem problem;
  /// By exhaustive search of each block, with and without the edges at its two ends.
  Weight optimum = 0;
};

Chain randomChain(std::mt19937& random) {
  const Forbidden forbid = {.allTriangles = true, .allSquares = random() % 4 > 0};
  const Weight unit = random() % 4 == 0 ? Weight{1} << 70 : 1;
  const int spread = random() % 3 == 0 ? 4 : 60;
  const auto draw = [&] { return unit * (spread + random() % spread) + random() % 2; };
  Chain chain = {{.forbid = forbid}};
  Graph& graph = chain.problem.factor.graph;
  // The best so far that leaves the next joining edge out, and that takes it.
  std::array<Weight, 2> best = {0, 0};
  Weight joining = 0;
  for (int left = 6; left > 0; --left) {
    SubgraphProblem block = {.forbid = forbid};
    const int size = 4 + static_cast<int>(random() % 2);
    for (int u = 0; u < size; ++u) {
      block.factor.addNode(0, 2 + random() % 2);
      for (int v = 0; v < u; ++v) block.factor.graph.addEdge(u, v, draw());
    }
    const NodeIndex first = graph.nodeCount;
    addCopy(chain.problem, block);
    if (first > 0) graph.addEdge(first - 1, first, joining);
    std::array<Weight, 2> next = {0, 0};
    for (int ends = 0; ends < 4; ++ends) {
      SubgraphProblem rest = block;
      rest.factor.high.front() -= ends % 2;
      rest.factor.high.back() -= ends / 2;
      const Weight within = scoreOf(rest, exhaustive(rest).back()).second;
      next[ends / 2] = std::max(next[ends / 2], best[ends % 2] + within);
    }
    joining = draw() * (random() % 3);
    best = {next[0], next[1] + joining};
  }
  chain.optimum = best[0];
  return chain;
}

/// A triangular lattice of 196 nodes, with ties or without, and with each way to forbid.
SubgraphProblem randomLattice(std::mt19937& random) {
  constexpr int kSide = 14;
  SubgraphProblem problem;
  Graph& graph = problem.factor.graph;
  const bool exact = random() % 5 == 0;
  for (int v = 0; v < kSide * kSide; ++v) problem.factor.addNode(exact ? 2 : 0, 2);
  const Weight unit = random() % 8 == 0 ? Weight{1} << 70 : 1;
  const int spread = random() % 3 == 0 ? 12 : 1000;
  for (int v = 0; v < kSide * kSide; ++v) {
    for (const int step : {1, kSide, kSide + 1}) {
      if (v + step >= kSide * kSide || (step != kSide && v % kSide == kSide - 1)) continue;
      graph.addEdge(v, v + step, unit * (static_cast<int>(random() % spread) - 3) + random() % 2);
    }
  }
  const auto kind = random() % 4;
  problem.forbid = {.allTriangles = kind < 2, .allSquares = kind == 1, .cycles = kind == 2 ? 5 : 0};
  const Forbidden every = {.allTriangles = true};
  const verify::ForbiddenShapes shapes(graph, every);
  for (EdgeIndex e = 0; kind == 3 && e + 1 < graph.edgeCount(); ++e) {
    for (EdgeIndex f = e + 2; f < std::min(e + 4 * kSide, graph.edgeCount()); ++f) {
      for (const std::vector<EdgeIndex>& edges : {std::vector{e, e + 1, f}, std::vector{e, e + 2, f}}) {
        if (shapes.holds(edges))
          problem.forbid.triangles.insert(problem.forbid.triangles.end(), edges.begin(), edges.end());
      }
    }
  }
  problem.sizeFirst = random() % 8 == 0;
  return problem;
}

/// Changes one thing in a certificate, mostly towards a lower bound.
void tamper(Answer& answer, std::mt19937& random) {
  const auto pick = [&](auto& list) -> auto& { return list[random() % list.size()]; };
  const auto anyIndex = [&] { return static_cast<std::int32_t>(random() % 18) - 1; };
  SearchPart& part = pick(partsOf(answer));
  SearchNode& node = pick(part.tree);
  const auto kind = random() % 9;
  if (kind == 0) part.tree.erase(part.tree.begin() + (&node - part.tree.data()));
  if (kind == 1) pick(part.nodes) = anyIndex();
  if (kind == 2 && !node.branch.empty()) pick(node.branch) = anyIndex();
  if (kind == 3) node = {node.parent, node.without, {}, {}, {}, Barrier()};
  if (kind == 4) std::get<BranchingCertificate>(answer.certificate).bonus = 0;
  if (kind < 5 || !node.dual) return;
  if (kind == 5) pick(node.dual->y) -= node.dual->scale * 20;
  if (kind == 6) node.dual->scale *= anyIndex();
  if (kind == 7)
    node.penalties.push_back({{anyIndex(), anyIndex(), anyIndex()}, node.dual->scale * (anyIndex() - 8)});
  if (kind == 8 && !node.penalties.empty()) pick(node.penalties).edges.push_back(anyIndex());
}

}  // namespace

TEST_CASE("the verifier and the solver find a forbidden subgraph exactly when there is one") {
  std::mt19937 random(1);
  int bicliques = 0;
  for (int round = 0; round < 3000; ++round) {
    SubgraphProblem problem = randomProblem(random);
    Graph& graph = problem.factor.graph;
    if (round % 3 == 0) {
      problem.forbid = {.bicliques = 3 + round % 2};
      graph.nodeCount = 9;
      for (int more = 0; more < 45; ++more) graph.addEdge(random() % 9, random() % 9);
    }
    Counts counts(graph.edgeCount());
    for (Count& count : counts) count = random() % 3 > 0 ? 1 : 0;
    std::vector<std::vector<EdgeIndex>> found =
        branch_and_bound::findForbidden(graph, problem.forbid, counts);
    const bool expected = holdsForbidden(graph, problem.forbid, counts);
    REQUIRE(!found.empty() == expected);
    bool rejected = false;
    try {
      verify::checkAllowed(graph, problem.forbid, counts);
    } catch (const verify::Flaw& flaw) {
      rejected = true;
      found.push_back(flaw.remark.edges);
      bicliques += flaw.remark.reason == "forbidden-biclique" ? 1 : 0;
    }
    REQUIRE(rejected == expected);
    for (const std::vector<EdgeIndex>& edges : found) {
      REQUIRE(verify::ForbiddenShapes(graph, problem.forbid).holds(edges));
      REQUIRE(std::all_of(edges.begin(), edges.end(), [&](EdgeIndex e) { return counts[e] == 1; }));
    }
  }
  CHECK(bicliques > 100);
}

TEST_CASE("a prism has the nodes, edges and degrees of a K_{3,3} and is not one") {
  Graph prism = {6};
  for (int v = 0; v < 6; ++v) prism.addEdge(v, v / 3 * 3 + (v + 1) % 3);
  for (int v = 0; v < 3; ++v) prism.addEdge(v, v + 3);
  const Forbidden forbid = {.bicliques = 3};
  CHECK(!verify::ForbiddenShapes(prism, forbid).holds(std::vector<EdgeIndex>{0, 1, 2, 3, 4, 5, 6, 7, 8}));
}

TEST_CASE("the search agrees with exhaustive search, and no tampering proves a wrong answer") {
  std::mt19937 random(2);
  int priced = 0;
  int branched = 0;
  int infeasible = 0;
  for (int round = 0; round < 700; ++round) {
    CAPTURE(round);
    const SubgraphProblem problem = randomProblem(random);
    const std::vector<Counts> records = exhaustive(problem);
    Answer answer = search(problem);
    REQUIRE(flawOf(problem, answer).empty());
    REQUIRE(answer.status == (records.empty() ? Status::kInfeasible : Status::kOptimal));
    priced += isPriced(answer) ? 1 : 0;
    branched += partsOf(answer)[0].tree.size() > 1 ? 1 : 0;
    infeasible += records.empty() ? 1 : 0;
    if (records.empty()) continue;
    REQUIRE((scoreOf(problem, *answer.counts) == scoreOf(problem, records.back())));
    for (int attempt = 0; attempt < 20; ++attempt) {
      Answer wrong = {Status::kInfeasible, std::nullopt, answer.certificate};
      if (records.size() > 1 && attempt % 4 > 0)
        wrong = {Status::kOptimal, records[records.size() - 2], answer.certificate};
      if (attempt > 1) tamper(wrong, random);
      REQUIRE(!flawOf(problem, wrong).empty());
    }
  }
  CHECK(std::min({priced, branched, infeasible}) > 30);
}

TEST_CASE("a search that is stopped at any moment proves its bound and keeps the best that it reported") {
  std::mt19937 random(3);
  int stopped = 0;
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    SubgraphProblem problem = randomProblem(random);
    if (round % 2 == 0) addCopy(problem, SubgraphProblem(problem));
    Context context;
    std::optional<Counts> reported;
    context.report = [&, patience = random() % 12](const Progress& progress) mutable {
      if (patience-- == 0) context.timeLimit = 0;
      if (progress.best) reported = progress.best;
    };
    const Answer answer = branch_and_bound::solve(problem, context);
    REQUIRE(flawOf(problem, answer).empty());
    if (answer.status != Status::kInfeasible) REQUIRE(reported == answer.counts);
    if (answer.status != Status::kStopped) continue;
    ++stopped;
    const Answer full = search(problem);
    if (full.counts) REQUIRE(Integer(scoreOf(problem, *full.counts).second) <= *answer.bound);
    Answer boast = answer;
    *boast.bound -= 1;
    REQUIRE(flawOf(problem, boast) == "search-allows-better");
  }
  CHECK(stopped > 50);
}

TEST_CASE("the trees of components add up, and one without a solution decides") {
  SubgraphProblem clique;
  for (int u = 0; u < 4; ++u) {
    clique.factor.addNode(0, 2);
    for (int v = 0; v < u; ++v) clique.factor.graph.addEdge(u, v);
  }
  SubgraphProblem problem = {.forbid = {.allTriangles = true, .allSquares = true}};
  for (int copy = 0; copy < 50; ++copy) addCopy(problem, clique);
  Answer answer = search(problem);
  CHECK(flawOf(problem, answer).empty());
  CHECK(scoreOf(problem, *answer.counts).second == 150);
  CHECK(partsOf(answer).size() == 50);

  SubgraphProblem lonely = {clique.factor, false, false, problem.forbid};
  for (int v = 0; v < 20; ++v) lonely.factor.addNode(0, 2);
  Answer parted = search(lonely);
  CHECK(flawOf(lonely, parted).empty());
  CHECK(partsOf(parted)[0].nodes.size() == 4);

  Answer partial = answer;
  partsOf(partial).pop_back();
  CHECK(flawOf(problem, partial) == "malformed-certificate");
  SubgraphProblem linked = problem;
  linked.factor.graph.addEdge(0, 4);
  answer.counts->push_back(0);
  CHECK(flawOf(linked, answer) == "edge-between-parts");

  std::fill(problem.factor.low.end() - 4, problem.factor.low.end(), 2);
  Answer none = search(problem);
  CHECK(none.status == Status::kInfeasible);
  CHECK(flawOf(problem, none).empty());
  CHECK(partsOf(none).size() == 1);
}

TEST_CASE("tiles agree with exhaustive search, on ties and on weights that differ in the last of 70 bits") {
  std::mt19937 random(5);
  int tiled = 0;
  for (int round = 0; round < 100; ++round) {
    CAPTURE(round);
    const auto [problem, optimum] = randomChain(random);
    Context context;
    context.thresholds.tileNodes = 1 + round % 4;
    const Answer answer = search(problem, context);
    REQUIRE(flawOf(problem, answer).empty());
    REQUIRE((answer.status == Status::kOptimal && scoreOf(problem, *answer.counts).second == optimum));
    tiled += std::get<BranchingCertificate>(answer.certificate).borders.empty() ? 0 : 1;
  }
  CHECK(tiled > 10);
}

TEST_CASE("tiles find what one tree finds, and no change of their shares proves a lighter answer") {
  std::mt19937 random(4);
  int tiled = 0;
  for (int round = 0; round < 60; ++round) {
    CAPTURE(round);
    const SubgraphProblem problem = randomLattice(random);
    Context context;
    context.thresholds.tileNodes = 2 + round % 30;
    const Answer answer = search(problem, context);
    const Answer whole = search(problem);
    REQUIRE(flawOf(problem, answer).empty());
    REQUIRE((scoreOf(problem, *answer.counts) == scoreOf(problem, *whole.counts)));
    if (std::get<BranchingCertificate>(answer.certificate).borders.empty()) continue;
    ++tiled;
    for (int attempt = 0; attempt < 10; ++attempt) {
      const Integer weight = totalWeight(problem.factor.graph, *answer.counts);
      Answer boast = {Status::kStopped, answer.counts, answer.certificate, weight - 1};
      auto& shares = std::get<BranchingCertificate>(boast.certificate).shares;
      shares[random() % shares.size()] += static_cast<int>(random() % 2001) - 1000;
      REQUIRE(flawOf(problem, boast) == "search-allows-better");
    }
    Answer unshared = answer;
    std::get<BranchingCertificate>(unshared.certificate).borders.pop_back();
    std::get<BranchingCertificate>(unshared.certificate).shares.pop_back();
    REQUIRE(flawOf(problem, unshared) == "edge-between-parts");
  }
  CHECK(tiled > 4);
}

TEST_CASE("a part's proof cannot lean on the nodes outside it") {
  SubgraphProblem path = {.forbid = {.allTriangles = true}};
  for (int v = 0; v < 3; ++v) path.factor.addNode(v == 0 ? 2 : 0, 2);
  for (int v = 1; v < 3; ++v) path.factor.graph.addEdge(0, v);
  const auto flawOfLeaf = [&](const SearchNode& leaf) {
    return flawOf(
        path, {Status::kInfeasible, std::nullopt, BranchingCertificate{{{{0}, {leaf}}}, 0, {0, 1}, {1, 1}}});
  };
  CHECK(flawOfLeaf({.barrier = Barrier{{}, {0}}}) == "barrier-too-weak");
  CHECK(flawOfLeaf({.barrier = Barrier{{1}, {0}}}) == "malformed-certificate");
  CHECK(flawOfLeaf({.dual = Dual{.y = {-5, 6}}}) == "malformed-certificate");
}

TEST_CASE("a square's chords count towards its limit only where four edges are always forbidden") {
  SubgraphProblem problem = {.forbid = {.allSquares = true}};
  for (int u = 0; u < 4; ++u) {
    problem.factor.addNode(0, 2);
    for (int v = 0; v < u; ++v) problem.factor.graph.addEdge(u, v);
  }
  const SearchNode leaf = {.dual = Dual{.y = {0, 0, 0, 0}}, .penalties = {{{0, 1, 2, 3, 4, 5}, 1}}};
  const Answer answer = {Status::kOptimal, Counts{1, 1, 1, 0, 0, 0},
                         BranchingCertificate{{{{0, 1, 2, 3}, {leaf}}}}};
  CHECK(flawOf(problem, answer).empty());
  problem.factor.high[0] = 3;
  CHECK(flawOf(problem, answer) == "not-forbidden");
}
