#include "core/restricted/bicliques/instance.h"

#include <algorithm>

#include "core/restricted/conditions.h"

namespace blossom_lab::bicliques {
namespace {

/// The cycle that an edge between two nodes of equal depth closes in a breadth-first tree.
Remark oddCycle(const Graph& graph, const std::vector<EdgeIndex>& toParent, EdgeIndex closing) {
  Remark cycle = {"not-bipartite"};
  Remark wayBack;
  NodeIndex a = graph.source[closing];
  NodeIndex b = graph.target[closing];
  while (a != b) {
    cycle.nodes.push_back(a);
    cycle.edges.push_back(toParent[a]);
    wayBack.nodes.push_back(b);
    wayBack.edges.push_back(toParent[b]);
    a = graph.otherEnd(toParent[a], a);
    b = graph.otherEnd(toParent[b], b);
  }
  cycle.nodes.push_back(a);
  cycle.nodes.insert(cycle.nodes.end(), wayBack.nodes.rbegin(), wayBack.nodes.rend());
  cycle.edges.insert(cycle.edges.end(), wayBack.edges.rbegin(), wayBack.edges.rend());
  cycle.edges.push_back(closing);
  return cycle;
}

/// Puts the first node of each component on the left.
std::vector<std::uint8_t> twoSides(const Graph& graph, const Incidence& incidence) {
  constexpr std::uint8_t kUnseen = 2;
  std::vector<std::uint8_t> isLeft(graph.nodeCount, kUnseen);
  std::vector<EdgeIndex> toParent(graph.nodeCount, kNone);
  std::vector<NodeIndex> queue;
  for (NodeIndex root = 0; root < graph.nodeCount; ++root) {
    if (isLeft[root] != kUnseen) continue;
    isLeft[root] = 1;
    queue.assign(1, root);
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const NodeIndex v = queue[i];
      for (const EdgeIndex e : incidence.at(v)) {
        const NodeIndex other = graph.otherEnd(e, v);
        if (isLeft[other] == isLeft[v]) notApplicable(oddCycle(graph, toParent, e));
        if (isLeft[other] != kUnseen) continue;
        isLeft[other] = 1 - isLeft[v];
        toParent[other] = e;
        queue.push_back(other);
      }
    }
  }
  return isLeft;
}

/// Whether the degrees are exact. If not, they all start at 0.
bool checkDegrees(const FactorProblem& problem, std::int32_t t) {
  NodeIndex exact = kNone;
  NodeIndex ranged = kNone;
  for (NodeIndex v = 0; v < problem.graph.nodeCount; ++v) {
    const Count low = problem.low[v];
    const Count high = problem.high[v];
    if (high > t || (low > 0 && low != high)) notApplicable({"bicliques-degree", {v}, {}, {low, high, t}});
    if (low > 0 && exact == kNone) exact = v;
    if (low < high && ranged == kNone) ranged = v;
  }
  if (exact != kNone && ranged != kNone) notApplicable({"bicliques-mixed-degrees", {exact, ranged}});
  return exact != kNone;
}

/// A dual is a sum of weights along a path, and the search adds up a few duals.
void checkHeadroom(const Graph& graph) {
  requireHeadroom(largestMagnitude(graph.weight), (Int128{1} << 123) / (graph.edgeCount() + 1));
}

}  // namespace

// A graph without squares holds no larger K_{t,t} either, and a bipartite one no triangle.
Instance::Instance(const SubgraphProblem& problem)
    : graph(problem.factor.graph), bound(problem.factor.high), incidence(graph), t(problem.forbid.side()) {
  if (t < 2) notApplicable({"bicliques-forbid"});
  restricted::requireSimple(graph, incidence);
  isLeft = twoSides(graph, incidence);
  exact = checkDegrees(problem.factor, t);
  if (exact || problem.sizeFirst) goal = Goal::kSizeThenWeight;
  if (problem.cardinality) goal = Goal::kSize;
  checkHeadroom(graph);
}

}  // namespace blossom_lab::bicliques
