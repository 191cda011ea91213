// With degree 2 everywhere and a free loop at every node, a factor is a set of disjoint cycles. Lowering the
// degree of the source and of one other node adds a path between them, so distances are perturbed weights.
#include "core/paths/solve.h"

#include <algorithm>
#include <utility>

#include "core/model/disjoint_sets.h"
#include "core/model/incidence.h"
#include "core/paths/reader.h"
#include "core/paths/tree.h"

namespace blossom_lab::paths {
namespace {

constexpr std::size_t kMaxPathEdges = 20'000'000;

/// The source's component, with negated weights and the loops.
struct Reduction {
  FactorProblem factor;
  Origin origin;
  NodeIndex source = kNone;

  explicit Reduction(const PathsProblem& problem) {
    origin.purpose = "distances";
    const Graph& graph = problem.graph;
    DisjointSets components(graph.nodeCount);
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) components.mergeInto(graph.source[e], graph.target[e]);
    std::vector<NodeIndex> index(graph.nodeCount, kNone);
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      if (components.find(v) != components.find(problem.source)) continue;
      index[v] = factor.addNode(2, 2);
      origin.nodes.push_back(v);
    }
    source = index[problem.source];
    factor.graph.reserveEdges(graph.edgeCount() + graph.nodeCount);
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      if (index[graph.source[e]] == kNone) continue;
      factor.graph.addEdge(index[graph.source[e]], index[graph.target[e]], -graph.weight[e]);
      origin.edges.push_back(e);
    }
    for (NodeIndex v = 0; v < factor.graph.nodeCount; ++v) factor.graph.addEdge(v, v, 0);
    origin.edges.resize(factor.graph.edgeCount(), kNone);
  }
};

/// The most negative cycle of a factor that has one, in order.
NegativeCycle worstCycle(const Reduction& reduction, std::vector<Count> counts) {
  const Graph& graph = reduction.factor.graph;
  const Incidence incidence(graph);
  NegativeCycle worst;
  Weight best = 0;
  for (NodeIndex start = 0; start < graph.nodeCount; ++start) {
    NegativeCycle cycle;
    Weight gain = 0;
    for (NodeIndex v = start;;) {
      const auto edges = incidence.at(v);
      const auto next = std::find_if(edges.begin(), edges.end(), [&](EdgeIndex e) { return counts[e] > 0; });
      if (next == edges.end()) break;
      counts[*next] = 0;
      gain += graph.weight[*next];
      cycle.edges.push_back(reduction.origin.edges[*next]);
      v = graph.otherEnd(*next, v);
    }
    if (gain <= best) continue;
    best = gain;
    worst = std::move(cycle);
  }
  return worst;
}

void addPaths(const PathsProblem& problem, const PathTree& tree, Distances& distances) {
  if (problem.targets.empty()) return;
  const PathReader reader(problem.graph, tree);
  for (const NodeIndex target : problem.targets) {
    if (!reader.reaches(target)) continue;
    const std::vector<EdgeIndex> path = reader.pathTo(target);
    distances.target.push_back(target);
    distances.edges.insert(distances.edges.end(), path.begin(), path.end());
    distances.firstEdge.push_back(static_cast<std::int32_t>(distances.edges.size()));
    require(distances.edges.size() <= kMaxPathEdges, RefusalCode::kTooLarge, "paths-too-long");
  }
}

}  // namespace

Answer solve(const PathsProblem& problem, Engine& engine) {
  Reduction reduction(problem);
  const Perturbation perturbed = engine.perturb(reduction.factor, reduction.source, reduction.origin);
  ensure(perturbed.optimum.has_value(), "the loops are no factor");
  if (*perturbed.optimum > 0) {
    reduction.origin.purpose = "cycle";
    const FactorResult best = engine.solve(reduction.factor, reduction.origin);
    return {.status = Status::kNegativeCycle, .certificate = worstCycle(reduction, best.counts)};
  }
  Distances distances{.node = reduction.origin.nodes};
  std::vector<Weight> distance(problem.graph.nodeCount);
  for (NodeIndex v = 0; v < reduction.factor.graph.nodeCount; ++v) {
    ensure(v == reduction.source || perturbed.lowered[v].has_value(), "a connected node has no distance");
    distances.distance.push_back(v == reduction.source ? 0 : -*perturbed.lowered[v]);
    distance[distances.node[v]] = toWeight(distances.distance.back());
  }
  PathTree tree = buildTree(problem, distances.node, distance);
  addPaths(problem, tree, distances);
  return {.status = Status::kOptimal, .certificate = std::move(tree), .distances = std::move(distances)};
}

}  // namespace blossom_lab::paths
