#include "core/joins/solve.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/joins/euler_walk.h"
#include "core/joins/moats.h"
#include "core/model/disjoint_sets.h"

namespace blossom_lab::joins {
namespace {

/// For each node, one node of its component.
std::vector<NodeIndex> componentsOf(const JoinProblem& problem) {
  const Graph& graph = problem.graph;
  DisjointSets sets(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (problem.has(e)) sets.mergeInto(graph.source[e], graph.target[e]);
  }
  std::vector<NodeIndex> component(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) component[v] = sets.find(v);
  return component;
}

/// The smallest component that a solution would have to leave.
std::optional<Island> findIsland(const JoinProblem& problem, const std::vector<NodeIndex>& component) {
  const Graph& graph = problem.graph;
  std::vector<bool> mustLeave(graph.nodeCount);
  if (problem.postman) {
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      if (problem.has(e)) mustLeave[component[graph.source[e]]] = true;
    }
    if (std::count(mustLeave.begin(), mustLeave.end(), true) < 2) return std::nullopt;
  }
  for (const NodeIndex v : problem.terminals) mustLeave[component[v]].flip();
  for (const NodeIndex v : problem.boundary) mustLeave[component[v]] = false;

  std::vector<NodeIndex> size(graph.nodeCount);
  for (const NodeIndex c : component) ++size[c];
  NodeIndex smallest = kNone;
  for (const NodeIndex c : component) {
    if (mustLeave[c] && (smallest == kNone || size[c] < size[smallest])) smallest = c;
  }
  if (smallest == kNone) return std::nullopt;
  Island island;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (component[v] == smallest) island.nodes.push_back(v);
  }
  return island;
}

struct Reduction {
  FactorProblem factor;
  Origin origin = {"join"};
};

/// The nodes keep their numbers. `odd` says which of them need an odd degree.
Reduction reduce(const JoinProblem& problem, const std::vector<bool>& odd) {
  const Graph& graph = problem.graph;
  Reduction made;
  auto& [factor, origin] = made;
  factor.graph.reserveEdges(graph.source.size() + graph.nodeCount);
  std::vector<Count> degree(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.has(e) || graph.isLoop(e)) continue;
    factor.graph.addEdge(graph.source[e], graph.target[e], -magnitude(graph.weight[e]), kUnbounded);
    origin.edges.push_back(e);
    ++degree[graph.source[e]];
    ++degree[graph.target[e]];
  }
  // Some lightest join consists of paths that start at odd nodes, and none of them passes a node twice.
  const Count most = 2 * std::count(odd.begin(), odd.end(), true);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    const Count spared = std::min(degree[v], most) + 2;
    const Count exact = (spared % 2 == 1) == odd[v] ? spared : spared - 1;
    factor.addNode(exact, exact);
    factor.graph.addEdge(v, v, 0, kUnbounded);
    origin.nodes.push_back(v);
    origin.edges.push_back(kNone);
  }
  for (const NodeIndex v : problem.boundary) {
    factor.low[v] = 0;
    factor.high[v] += 2;
  }
  return made;
}

}  // namespace

Answer solve(const JoinProblem& problem, Engine& engine, Sides sides) {
  const Graph& graph = problem.graph;
  const std::vector<NodeIndex> component = componentsOf(problem);
  if (std::optional<Island> island = findIsland(problem, component))
    return {.status = Status::kInfeasible, .certificate = std::move(*island)};

  std::vector<Count> counts(graph.edgeCount());
  std::vector<bool> odd(graph.nodeCount);
  for (const NodeIndex v : problem.terminals) odd[v] = true;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.has(e) || !(problem.postman || graph.weight[e] < 0)) continue;
    counts[e] = 1;
    odd[graph.source[e]].flip();
    odd[graph.target[e]].flip();
  }
  for (const NodeIndex v : problem.boundary) odd[v] = false;

  const auto [factor, origin] = reduce(problem, odd);
  const FactorResult found = engine.solve(factor, origin);
  ensure(found.feasible, "a graph without an island has no join");
  for (EdgeIndex piece = 0; piece < factor.graph.edgeCount(); ++piece) {
    const EdgeIndex e = origin.edges[piece];
    if (e != kNone && found.counts[piece] % 2 == 1) counts[e] = problem.postman ? 2 : 1 - counts[e];
  }

  Moats moats = moatsOf(found.dual, odd);
  if (sides == Sides::kSmaller) moats = withSmallerSides(moats, component, problem.boundary);
  Answer answer = {.certificate = std::move(moats)};
  if (problem.postman) answer.walk = eulerWalk(graph, counts);
  answer.counts = std::move(counts);
  return answer;
}

}  // namespace blossom_lab::joins
