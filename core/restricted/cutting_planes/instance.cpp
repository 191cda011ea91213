#include "core/restricted/cutting_planes/instance.h"

#include <algorithm>
#include <utility>

#include "core/model/refusal.h"
#include "core/restricted/conditions.h"

namespace blossom_lab::cutting_planes {
namespace {

void checkConditions(const SubgraphProblem& problem) {
  const FactorProblem& factor = problem.factor;
  restricted::requirePapersShapes(problem);
  if (problem.forbid.side() > 0) notApplicable({"lp-triangles-only"});
  if (problem.sizeFirst) notApplicable({"lp-size-first"});
  for (EdgeIndex e = 0; e < factor.graph.edgeCount(); ++e) {
    if (factor.graph.capacity[e] != 1) notApplicable({"lp-capacity", {}, {e}});
  }
  for (NodeIndex v = 0; v < factor.graph.nodeCount; ++v) {
    if (factor.low[v] == 0 || factor.low[v] == factor.high[v]) continue;
    notApplicable({"lp-degree-range", {v}, {}, {factor.low[v], factor.high[v]}});
  }
}

void addTriangle(Instance& instance, std::array<EdgeIndex, 3> edges) {
  const Graph& graph = instance.graph;
  std::sort(edges.begin(), edges.end());
  for (const EdgeIndex shared : edges) {
    if (instance.triangleOf[shared] == kNone) continue;
    const Triangle& other = instance.triangles[instance.triangleOf[shared]];
    if (other.edges == edges) return;
    Remark overlap = {"triangles-overlap", {other.corners.begin(), other.corners.end()}, {shared}};
    for (const auto& list : {other.edges, edges}) {
      for (const EdgeIndex e : list) {
        if (std::count(overlap.edges.begin(), overlap.edges.end(), e) == 0) overlap.edges.push_back(e);
        for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
          if (std::count(overlap.nodes.begin(), overlap.nodes.end(), v) == 0) overlap.nodes.push_back(v);
        }
      }
    }
    notApplicable(std::move(overlap));
  }
  Triangle triangle = {edges, {}};
  for (int i = 0; i < 3; ++i) {
    const EdgeIndex e = edges[i];
    const EdgeIndex next = edges[(i + 1) % 3];
    const bool atSource = graph.source[next] == graph.source[e] || graph.source[next] == graph.target[e];
    triangle.corners[i] = atSource ? graph.target[next] : graph.source[next];
    instance.triangleOf[e] = static_cast<std::int32_t>(instance.triangles.size());
  }
  instance.triangles.push_back(triangle);
}

/// Lists each triangle from its lowest corner by degree. The first overlap ends the search, so there are
/// never more triangles than edges.
void addEveryTriangle(Instance& instance) {
  const Graph& graph = instance.graph;
  const auto rank = [&](NodeIndex v) { return std::pair(instance.incidence.at(v).size(), v); };
  std::vector<std::vector<EdgeIndex>> upward(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const NodeIndex u = graph.source[e];
    const NodeIndex v = graph.target[e];
    if (u != v) upward[rank(u) < rank(v) ? u : v].push_back(e);
  }
  std::vector<std::vector<EdgeIndex>> closing(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    for (const EdgeIndex e : upward[v]) closing[graph.otherEnd(e, v)].push_back(e);
    for (const EdgeIndex first : upward[v]) {
      const NodeIndex u = graph.otherEnd(first, v);
      for (const EdgeIndex second : upward[u]) {
        for (const EdgeIndex third : closing[graph.otherEnd(second, u)]) {
          addTriangle(instance, {first, second, third});
        }
      }
    }
    for (const EdgeIndex e : upward[v]) closing[graph.otherEnd(e, v)].clear();
  }
}

}  // namespace

Instance::Instance(const SubgraphProblem& problem)
    : graph(problem.factor.graph),
      incidence(graph),
      triangleOf(graph.edgeCount(), kNone),
      edgeColumn(graph.edgeCount(), kNone) {
  checkConditions(problem);
  const std::vector<EdgeIndex>& listed = problem.forbid.triangles;
  for (std::size_t i = 0; i < listed.size(); i += 3)
    addTriangle(*this, {listed[i], listed[i + 1], listed[i + 2]});
  if (problem.forbid.allTriangles) addEveryTriangle(*this);

  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    Count degree = 0;
    for (const EdgeIndex e : incidence.at(v)) degree += graph.isLoop(e) ? 2 : 1;
    b.push_back(std::clamp(degree, problem.factor.low[v], problem.factor.high[v]));
    slack.push_back(b[v] - problem.factor.low[v]);
  }
  columnCount = slackColumn(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (triangleOf[e] == kNone) edgeColumn[e] = columnCount++;
  }
}

std::vector<EdgeIndex> Instance::triangleEdges() const {
  std::vector<EdgeIndex> edges;
  for (const Triangle& triangle : triangles)
    edges.insert(edges.end(), triangle.edges.begin(), triangle.edges.end());
  return edges;
}

}  // namespace blossom_lab::cutting_planes
