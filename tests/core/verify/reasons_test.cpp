// One wrong answer for each way in which the verifier can reject one.
#include <catch2/catch.hpp>
#include <set>
#include <string>

#include "core/solve.h"
#include "tests/core/support/random_problems.h"

namespace blossom_lab::reason_tests {
namespace {

using Counts = std::vector<Count>;
using Indices = std::vector<std::int32_t>;

struct Wrong {
  Reason reason;
  Problem problem;
  Answer answer;
};

/// Edges such as "01:3 12:2", and the same degree at each of the nodes.
SubgraphProblem subgraph(const char* edges, int nodes, const std::string& degree, Forbidden forbid = {}) {
  std::string degrees;
  for (int v = 0; v < nodes; ++v) degrees += degree + " ";
  return {.factor = testing::parseFactorProblem(edges, degrees), .forbid = std::move(forbid)};
}

Graph graphOf(const char* edges, int nodes) { return subgraph(edges, nodes, "0").factor.graph; }

/// Directed edges, from node 0 to node 2.
FlowProblem network(const char* edges, int nodes = 3) {
  const Graph graph = graphOf(edges, nodes);
  const std::size_t m = graph.source.size();
  return {
      graph, Counts(m), Indices(m, FlowProblem::kEntersTarget), Indices(m + 1), {}, Counts(nodes, kUnbounded),
      0,     2};
}

template <class T>
T with(T value, const auto& change) {
  change(value);
  return value;
}

struct Blossom {
  Integer z;
  Indices nodes;
  BlossomIndex parent = kNone;
  Indices edges = {};
  Indices lowNodes = {};
};

Dual dual(std::vector<Integer> y, const std::vector<Blossom>& blossoms = {}) {
  Dual made{.y = std::move(y)};
  for (const Blossom& blossom : blossoms) {
    const BlossomIndex b = made.addBlossom(blossom.z, blossom.parent);
    for (const NodeIndex v : blossom.nodes) made.nodes.add(b, v);
    for (const EdgeIndex e : blossom.edges) made.edges.add(b, e);
    for (const NodeIndex v : blossom.lowNodes) made.lowNodes.add(b, v);
  }
  return made;
}

Answer optimal(Counts counts, Certificate proof) {
  return {Status::kOptimal, std::move(counts), std::move(proof)};
}
Answer optimal(Counts counts, Dual proof) {
  return optimal(std::move(counts), DualCertificate{std::move(proof)});
}
Answer infeasible(Certificate proof) {
  return {.status = Status::kInfeasible, .certificate = std::move(proof)};
}

/// The solver's own answer, which the verifier has accepted, after a change to it and its certificate.
template <class Proof>
Answer tampered(const Problem& problem, Method method, const auto& change) {
  Context context;
  Answer answer = solve(problem, method, context).outcome.answer;
  change(answer, std::get<Proof>(answer.certificate));
  return answer;
}

std::vector<Wrong> aboutFactors() {
  const SubgraphProblem path = subgraph("01:2 12:3 23:2", 4, "0-1");
  const SubgraphProblem triangle = subgraph("01:1 12:1 02:1 23:0", 4, "0-1");
  const SubgraphProblem claw = subgraph("01:1 02:1 03:1", 4, "1");
  const SubgraphProblem wide =
      with(subgraph("01:1", 2, "3"), [](auto& p) { p.factor.graph.capacity[0] = kUnbounded; });
  const SubgraphProblem unit = subgraph("01:1 12:1 02:1 23:1", 4, "0-1");
  const auto blossoms = [](const std::vector<Blossom>& list) {
    return optimal({1, 0, 0, 0}, dual({0, 0, 0, 0}, list));
  };
  const Listing firstThree = {{0, 0, 0}, {0, 1, 2}};
  return {
      {"malformed-certificate", path, optimal({1, 0, 1}, dual({1, 1, 1}))},
      {"malformed-certificate", triangle, blossoms({{1, {0, 1, 4}}})},
      {"wrong-certificate", path, infeasible(DualCertificate{dual({0, 2, 2, 0})})},
      {"wrong-certificate", path, optimal({1, 0, 1}, FlowCertificate{})},
      {"over-capacity", path, optimal({2, 0, 0}, Dual())},
      {"degree-too-high", path, optimal({1, 1, 0}, Dual())},
      {"degree-too-low", claw, optimal({1, 0, 0}, Dual())},
      {"edge-uncovered", path, optimal({0, 1, 0}, dual({0, 1, 2, 0}))},
      {"edge-uncovered", wide, optimal({3}, dual({0, 0}))},
      {"edge-not-tight", path, optimal({1, 0, 1}, dual({0, 3, 2, 0}))},
      {"node-not-full", path, optimal({0, 1, 0}, dual({1, 1, 2, 0}))},
      {"node-dual-sign", subgraph("01:1", 2, "0-1"), optimal({1}, dual({2, -1}))},
      {"blossom-not-full", triangle, optimal({0, 0, 0, 0}, dual({0, 0, 0, 0}, {{1, {0, 1, 2}}}))},
      {"blossom-dual-negative", triangle, blossoms({{-1, {0, 1, 2}}})},
      {"blossom-cycle", triangle, blossoms({{1, {0}, 1}, {1, {1}, 0}})},
      {"blossom-node-twice", triangle, blossoms({{1, {0, 1, 2}}, {0, {0}, 0}})},
      {"blossom-edge-not-leaving", triangle, blossoms({{1, {0, 1, 2}, kNone, {0}}})},
      {"blossom-edge-twice", triangle, blossoms({{1, {0, 1, 2}, kNone, {3, 3}}})},
      {"blossom-low-node-outside", triangle, blossoms({{1, {0, 1, 2}, kNone, {}, {3}}})},
      {"blossom-unbounded", wide, optimal({3}, dual({0, 0}, {{1, {0}, kNone, {0}}}))},
      {"size-unproved", with(path, [](auto& p) { p.sizeFirst = true; }),
       optimal({0, 1, 0}, DualCertificate{dual({0, 2, 2, 0}), dual({0, 1, 1, 0})})},
      {"cover-misses-edge", unit, optimal({1, 0, 0, 0}, OddSetCover{{}, 1, firstThree})},
      {"cover-too-large", unit, optimal({1, 0, 0, 0}, OddSetCover{{3}, 1, firstThree})},
      {"barrier-too-weak", claw, infeasible(Barrier{{1}, {}})},
      {"barrier-node-twice", claw, infeasible(Barrier{{0}, {0}})},
      {"barrier-unbounded", wide, infeasible(Barrier{{}, {0}})},
  };
}

std::vector<Wrong> aboutPaths() {
  const PathsProblem paths = {graphOf("01:1 12:2 13:3 23:-4 34:1 56:-1 56:-1", 7), 0, {2}};
  const PathsProblem twoCycles = {graphOf("01:-1 12:-1 23:-1 30:-1 04:-1 45:-1 50:-1", 6), 0, {}};
  const PathsProblem positive = {graphOf("01:1 12:2 02:4", 3), 0, {2}};
  const auto tree = [&](const auto& change) {
    return tampered<PathTree>(paths, Method::kBlossom,
                              [&](Answer& a, PathTree& t) { change(*a.distances, t); });
  };
  const Answer honest = tree([](auto&, auto&) {});
  const auto leaf = [](const PathTree& t) {
    return std::find(t.node.begin(), t.node.end(), 4) - t.node.begin();
  };
  const auto along = [&](const Indices& edges) {
    return tree([&](Distances& d, auto&) {
      d.edges = edges;
      d.firstEdge.back() = static_cast<std::int32_t>(edges.size());
    });
  };
  const auto cycle = [](const Indices& edges) {
    return Answer{.status = Status::kNegativeCycle, .certificate = NegativeCycle{edges}, .cycle = edges};
  };
  const auto potentials = [](std::vector<Integer> y, Distances distances = {{2}, {3}, {2}, {0, 2}, {0, 1}}) {
    return Answer{.certificate = Potentials{1, std::move(y)}, .distances = std::move(distances)};
  };
  return {
      {"distance-missing", paths,
       tree([](Distances& d, auto&) { d.node.pop_back(), d.distance.pop_back(); })},
      {"distance-unreachable", paths,
       tree([](Distances& d, auto&) { d.node.push_back(5), d.distance.emplace_back(1); })},
      {"distance-unproved", paths, tree([](Distances& d, auto&) { d.distance.back() -= 1; })},
      {"path-dual-positive", paths, tree([&](auto&, PathTree& t) { t.z[leaf(t)] = 1; })},
      {"path-tree-broken", paths, tree([&](auto&, PathTree& t) { t.exit[leaf(t)] = 0; })},
      {"path-edge-too-short", with(paths, [](auto& p) { p.graph.weight[4] = 0; }), honest},
      {"path-edge-not-tight", with(paths, [](auto& p) { p.graph.weight[4] = 2; }), honest},
      {"path-broken", paths, along({2, 3})},
      {"path-repeats-node", paths, along({0, 2, 3, 3, 3})},
      {"path-length", paths, along({0, 1})},
      {"path-missing", with(paths, [](auto& p) { p.targets.push_back(3); }), honest},
      {"cycle-repeats-edge", paths, cycle({3, 3})},
      {"cycle-unreachable", paths, cycle({5, 6})},
      {"cycle-open", paths, cycle({1, 3})},
      {"cycle-not-negative", paths, cycle({1, 2, 3})},
      {"cycle-out-of-order", twoCycles, cycle({0, 2, 1, 3})},
      {"cycle-repeats-node", twoCycles, cycle({0, 1, 2, 3, 4, 5, 6})},
      {"edge-violated", positive, potentials({0, 0, 3})},
      {"bound-not-tight", positive, potentials({0, 1, 2})},
      {"distance-missing", positive, potentials({0, 1, 3}, {})},
      {"path-missing", positive, potentials({0, 1, 2}, {{2}, {2}})},
  };
}

std::vector<Wrong> aboutFlows() {
  const FlowProblem open =
      with(network("01:1 01:2 12:1 13:0", 4), [](auto& p) { p.graph.capacity[3] = kUnbounded; });
  const FlowProblem narrow = with(network("01:0x2 12:0x2"), [](auto& p) { p.nodeCapacity[1] = 1; });
  const FlowProblem cheapest = with(network("01:1 01:2 12:1"), [](auto& p) { p.minCost = true; });
  const FlowProblem bidirected = with(network("01:0 12:0"), [](auto& p) { p.entering[1] = 0; });
  const auto required = [](Count lower) {
    return with(network("01:0x2 12:0"), [&](auto& p) { p.lower[0] = lower; });
  };
  const auto cut = [](const Indices& side, const Indices& through = {}) {
    return FlowCertificate{.cut = FlowCut{side, through}};
  };
  const auto ray = [](const Counts& direction) {
    return Answer{.status = Status::kUnbounded, .certificate = FlowRay{{0, 0, 0, 0}, direction}};
  };
  const auto carrying = [](const FlowProblem& problem, std::optional<Counts> counts) {
    return tampered<FlowCertificate>(problem, Method::kBlossom, [&](Answer& a, auto&) { a.counts = counts; });
  };
  return {
      {"under-lower-bound", required(1), optimal({0, 0}, cut({0}))},
      {"flow-not-conserved", open, optimal({1, 1, 1, 0}, cut({0}))},
      {"node-over-capacity", narrow, optimal({2, 2}, cut({0}))},
      {"cut-node-twice", narrow, optimal({1, 1}, cut({0, 1}, {1}))},
      {"cut-not-separating", narrow, optimal({0, 0}, cut({0, 1, 2}))},
      {"cut-unbounded", open, optimal({1, 0, 1, 0}, cut({0, 1}))},
      {"cut-too-large", open, optimal({0, 0, 0, 0}, cut({0, 1, 3}))},
      {"amount-unproved", bidirected, carrying(bidirected, Counts{0, 0})},
      {"cost-unproved", cheapest, carrying(cheapest, Counts{0, 1, 1})},
      {"no-flow-unproved", required(1), carrying(required(2), std::nullopt)},
      {"ray-bounded", open, ray({1, 0, 1, 0})},
      {"ray-no-gain", open, ray({0, 0, 0, 0})},
      {"cut-separating", required(2), infeasible(ViolatedCut{{0, 1}, {}})},
      {"cut-not-violated", required(1), infeasible(ViolatedCut{{1}, {}})},
      {"cut-node-twice", narrow, infeasible(ViolatedCut{{1}, {1}})},
      {"cut-unbounded", required(2), infeasible(ViolatedCut{{}, {1}})},
  };
}

SubgraphProblem forbiddenTriangle() { return subgraph("01:5 02:1 12:1", 3, "0-2", {.allTriangles = true}); }
SubgraphProblem forbiddenSquare() { return subgraph("02:1 03:2 12:3 13:4", 4, "0-2", {.allSquares = true}); }

std::vector<Wrong> aboutSearchTrees() {
  const SubgraphProblem triangle = forbiddenTriangle();
  const SubgraphProblem k33 =
      subgraph("03:1 04:1 05:1 13:1 14:1 15:1 23:1 24:1 25:1", 6, "3", {.bicliques = 3});
  const auto root = [](const SearchNode& node, const Indices& nodes = {0, 1, 2}) {
    return BranchingCertificate{{{nodes, {node}}}};
  };
  const SearchNode leaf = {.dual = dual({0, 0, 0})};
  return {
      {"forbidden-triangle", triangle, optimal({1, 1, 1}, Dual())},
      {"forbidden-square", forbiddenSquare(), optimal({1, 1, 1, 1}, Dual())},
      {"forbidden-cycle", with(k33, [](auto& p) { p.forbid = {.cycles = 5}; }),
       optimal(Counts(9, 1), Dual())},
      {"forbidden-biclique", k33, optimal(Counts(9, 1), Dual())},
      {"not-forbidden", triangle, optimal({1, 1, 0}, root({.branch = {0, 1}}))},
      {"case-missing", triangle, optimal({1, 1, 0}, root({.branch = {0, 1, 2}}))},
      {"edge-between-parts", triangle, optimal({1, 1, 0}, root(leaf, {0, 1}))},
      {"penalty-negative", triangle,
       optimal({1, 1, 0}, root({.dual = leaf.dual, .penalties = {{{0, 1, 2}, -1}}}))},
      {"search-bonus-too-small", with(triangle, [](auto& p) { p.sizeFirst = true; }),
       optimal({1, 1, 0}, root(leaf))},
      {"search-allows-solution", triangle, infeasible(root(leaf))},
      {"search-allows-better", triangle, optimal({1, 1, 0}, root(leaf))},
  };
}

std::vector<Wrong> aboutBicliques() {
  const SubgraphProblem square = forbiddenSquare();
  const auto changed = [&](const auto& change) {
    return tampered<BicliqueCertificate>(square, Method::kBicliqueShrinking,
                                         [&](auto&, auto& c) { change(*c.dual); });
  };
  const BicliqueCertificate everyNode = {Indices{0, 1, 2, 3}};
  return {
      {"not-a-biclique", square, changed([](auto& d) { std::swap(d.left[0], d.right[0]); })},
      {"biclique-negative-dual", square, changed([](auto& d) { d.r[0] = -1; })},
      {"biclique-dual-not-tight", square, changed([](auto& d) { d.r[0] += 1; })},
      {"biclique-set-missing", with(square, [](auto& p) { p.sizeFirst = true; }), changed([](auto&) {})},
      {"biclique-dual-missing", square, optimal({0, 1, 1, 1}, everyNode)},
      {"biclique-set-not-tight", square, optimal({0, 0, 1, 1}, everyNode)},
      {"biclique-set-leaves-room", square, infeasible(everyNode)},
  };
}

std::vector<Wrong> aboutGadgets() {
  const SubgraphProblem triangle = forbiddenTriangle();
  const SubgraphProblem uneven = with(forbiddenSquare(), [](auto& p) { p.factor.graph.weight[0] = 9; });
  const auto changed = [&](const auto& change) {
    return tampered<HalfEdgesCertificate>(triangle, Method::kHalfEdges, [&](auto&, auto& c) { change(c); });
  };
  const Answer honest = changed([](auto&) {});
  const auto squareOn = [](const Indices& nodes) {
    return optimal({0, 0, 0, 0}, HalfEdgesCertificate{{{GadgetList::kSquare}, nodes}, {}});
  };
  return {
      {"gadgets-do-not-apply", with(triangle, [](auto& p) { p.factor.high[0] = 3; }), honest},
      {"gadget-not-forbidden", with(triangle, [](auto& p) { p.forbid = {.allSquares = true}; }), honest},
      {"gadgets-overlap", triangle, changed([](auto& c) { c.gadgets.nodes[1] = c.gadgets.nodes[0]; })},
      {"gadget-dual-invalid", triangle, changed([](auto& c) { c.dual.addBlossom(-1); })},
      {"gadget-dual-not-tight", triangle, changed([](auto& c) { c.dual.y[0] += 1000; })},
      {"gadget-misshapen", uneven, squareOn({0, 1, 2, 3})},
      {"gadget-not-vertex-induced", uneven, squareOn({0, 2, 1, 3})},
  };
}

std::vector<Wrong> aboutCuts() {
  const SubgraphProblem triangle = forbiddenTriangle();
  const CuttingPlanesCertificate bare = {.triangles = {0, 1, 2}, .nodeDuals = {0, 0, 0}};
  const auto cut = [&](const OddCut& odd, const Integer& price) {
    return optimal({1, 1, 0}, CuttingPlanesCertificate{bare.triangles, 1, bare.nodeDuals, {odd}, {price}});
  };
  return {
      {"blocks-overlap", triangle,
       optimal({1, 1, 0}, with(bare, [](auto& c) { c.triangles = {0, 1, 2, 2, 1, 0}; }))},
      {"cut-edge-not-leaving", triangle, cut({{0, 1}, {0}}, 1)},
      {"cut-not-odd", triangle, cut({{0}, {}}, 1)},
      {"cut-dual-negative", triangle, cut({{0}, {0}}, -1)},
      {"cuts-allow-solution", triangle, infeasible(bare)},
      {"cuts-allow-better", triangle, optimal({1, 0, 0}, bare)},
  };
}

Moats moats(const std::vector<Blossom>& sets) {
  const Dual listed = dual({}, sets);
  return {1, listed.z, listed.parent, listed.nodes};
}

std::vector<Wrong> aboutJoins() {
  const JoinProblem path = {graphOf("01:1 12:2 02:4", 3), {0, 2}};
  const JoinProblem barred = with(path, [](auto& p) { p.graph.capacity[0] = 0; });
  const JoinProblem shore = {path.graph, {0}, {2}};
  const JoinProblem round = {.graph = graphOf("01:1 12:1 23:1 03:1", 4), .postman = true};
  const JoinProblem apart = {.graph = graphOf("01:1 22:1", 3), .postman = true};
  const auto proved = [](const std::vector<Blossom>& sets) { return optimal({1, 1, 0}, moats(sets)); };
  const auto walked = [](Indices walk) {
    return with(optimal({1, 1, 1, 1}, Moats{}), [&](Answer& answer) { answer.walk = walk; });
  };
  return {
      {"join-uses-barred-edge", barred, proved({})},
      {"join-repeats-edge", path, optimal({3, 1, 0}, Moats{})},
      {"join-terminal-even", path, optimal({0, 0, 0}, Moats{})},
      {"join-node-odd", path, optimal({1, 0, 0}, Moats{})},
      {"postman-misses-edge", round, optimal({2, 2, 2, 0}, Moats{})},
      {"postman-stuck", round, optimal({2, 1, 1, 1}, Moats{})},
      {"postman-cut-off", apart, optimal({2, 1}, Moats{})},
      {"moat-negative", path, proved({{4, {0}}, {-1, {2}}})},
      {"moat-node-twice", path, proved({{1, {0}}, {2, {0, 1}}})},
      {"moat-holds-boundary", shore, proved({{3, {0, 1, 2}}})},
      {"moat-not-odd", path, proved({{3, {0, 1, 2}}})},
      {"moats-overfill-edge", path, proved({{3, {0}}})},
      {"moats-overfill-edge", path, optimal({0, 0, 1}, moats({{2, {1}}, {1, {0}, 0}, {1, {2}}}))},
      {"moats-too-narrow", path, proved({{1, {0}}})},
      {"island-has-exit", path, infeasible(Island{{0}})},
      {"island-needs-no-exit", path, infeasible(Island{{0, 1, 2}})},
      {"island-needs-no-exit", shore, infeasible(Island{{0, 1, 2}})},
      {"island-needs-no-exit", round, infeasible(Island{{0, 1, 2, 3}})},
      {"walk-broken", round, walked({0, 2, 1, 3})},
      {"walk-miscounted", round, walked({0, 0})},
  };
}

std::vector<Wrong> aboutTours() {
  const TourProblem prism = {graphOf("01:0 12:0 02:0 34:0 45:0 35:0 03:1 14:1 25:1", 6)};
  const Counts tour = {1, 0, 1, 1, 0, 1, 0, 1, 1};
  const TourCase leaf = {.dual = {std::vector<Integer>(6)}};
  const auto cut = [&](TourCut inequality, int dual = 1) {
    const TourCase priced = {.dual = {std::vector<Integer>(6), {0}, {dual}}};
    return optimal(tour, TourCertificate{2, {std::move(inequality)}, {priced}});
  };
  const auto blossom = [](Indices edges) {
    return TourCut{TourCut::Kind::kBlossom, {0, 1, 2}, std::move(edges)};
  };
  const TourCertificate bare = {1, {}, {leaf}};
  return {
      {"tour-too-few-nodes", TourProblem{graphOf("01:1 01:1", 2)}, optimal({1, 1}, TourCertificate())},
      {"tour-edge-repeated", prism, optimal({0, 0, 0, 0, 0, 0, 2, 2, 2}, bare)},
      {"over-capacity", with(prism, [](auto& p) { p.graph.capacity[0] = 0; }), optimal(tour, bare)},
      {"tour-degree", prism, optimal(Counts(9, 1), bare)},
      {"tour-subtour", prism, optimal({1, 1, 1, 1, 1, 1, 0, 0, 0}, bare)},
      {"tour-set-improper", prism, cut({TourCut::Kind::kSubtour, {}})},
      {"tour-teeth-overlap", prism, cut(blossom({6, 7, 7}))},
      {"tour-tooth-one-sided", prism, cut(blossom({6, 7, 0}))},
      {"tour-teeth-count", prism, cut(blossom({6, 7}))},
      {"tour-dual-negative", prism, cut(blossom({6, 7, 8}), -1)},
      {"tour-case-missing", prism, optimal(tour, TourCertificate{1, {}, {{6, 1, 2}, leaf}})},
      {"tour-not-ruled-out", prism, infeasible(bare)},
      {"tour-bound-too-weak", prism, optimal(tour, bare)},
  };
}

std::vector<Wrong> everyWrongAnswer() {
  std::vector<Wrong> all;
  for (const auto list : {aboutFactors, aboutPaths, aboutFlows, aboutSearchTrees, aboutBicliques,
                          aboutGadgets, aboutCuts, aboutJoins, aboutTours}) {
    for (Wrong& wrong : list()) all.push_back(std::move(wrong));
  }
  return all;
}

std::string flawOf(const Problem& problem, const Answer& answer) {
  const verify::Verdict verdict = verify::check(problem, answer);
  return verdict.flaw ? verdict.flaw->reason.c_str() : "";
}

}  // namespace

TEST_CASE("each wrong answer is rejected for its own reason") {
  for (const Wrong& wrong : everyWrongAnswer())
    CHECK(flawOf(wrong.problem, wrong.answer) == wrong.reason.c_str());
}

TEST_CASE("every reason in the catalogue has a wrong answer here") {
  std::set<std::string> untested(std::begin(kFlaws), std::end(kFlaws));
  for (const Wrong& wrong : everyWrongAnswer()) untested.erase(wrong.reason.c_str());
  CAPTURE(untested);
  CHECK(untested.empty());
}

TEST_CASE("the proofs that only people write are accepted") {
  const PathsProblem paths = {graphOf("01:1 12:2 02:4 34:-1", 5), 0, {2, 3}};
  const Distances toTarget = {{2}, {3}, {2}, {0, 2}, {0, 1}};
  CHECK(flawOf(paths, {.certificate = Potentials{2, {1, 3, 7, 0, 0}}, .distances = toTarget}).empty());

  const FlowProblem overloaded = with(network("01:0x2 12:0"), [](auto& p) { p.lower[0] = 2; });
  CHECK(flawOf(overloaded, infeasible(ViolatedCut{{1}, {}})).empty());
  CHECK(flawOf(overloaded, infeasible(ViolatedCut{{0, 2}, {}})).empty());
}

}  // namespace blossom_lab::reason_tests
