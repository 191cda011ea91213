#include "core/restricted/bicliques/instance.h"

#include <algorithm>
#include <numeric>

#include "core/model/two_sides.h"
#include "core/restricted/conditions.h"

namespace blossom_lab::bicliques {
namespace {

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
  restricted::requirePapersShapes(problem);
  if (t < 2) notApplicable({"bicliques-forbid"});
  restricted::requireSimple(graph, incidence);
  std::vector<NodeIndex> nodes(graph.nodeCount);
  std::iota(nodes.begin(), nodes.end(), 0);
  isLeft = twoSides(graph, incidence, nodes);
  exact = checkDegrees(problem.factor, t);
  if (exact || problem.sizeFirst) goal = Goal::kSizeThenWeight;
  if (problem.cardinality) goal = Goal::kSize;
  checkHeadroom(graph);
}

}  // namespace blossom_lab::bicliques
