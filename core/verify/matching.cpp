// How a weighted matching is checked, from top to bottom. The proof is Edmonds': a number y for each node,
// and nested sets S of nodes, the blossoms, each with a number z ≥ 0. Suppose that every edge uv is covered:
//
//     y(u) + y(v) + Σ { z(S) : u and v are in S }  ≥  w(uv).
//
// Add this up over any matching. It meets each node at most once and has at most ⌊|S| / 2⌋ edges inside S, so
// it weighs at most Σ y(v) + Σ z(S) ⌊|S| / 2⌋. A matching that weighs exactly that much is a heaviest one.
#include "core/verify/factor.h"
#include "core/verify/family.h"
#include "core/verify/flaw.h"
#include "core/verify/quick_cover.h"

namespace blossom_lab::verify {

// 1. Feasibility. No edge is used beyond its capacity, and every degree lies in its range.
void checkFeasible(const FactorProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  wellFormed(counts.size() == graph.source.size());
  for (EdgeIndex e = nextUsed(counts, 0); e < graph.edgeCount(); e = nextUsed(counts, e + 1)) {
    wellFormed(counts[e] >= 0);
    if (counts[e] > graph.capacity[e]) reject({"over-capacity", {}, {e}, {counts[e], graph.capacity[e]}});
  }
  const std::vector<Integer> degree = degrees(graph, counts);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (degree[v] > problem.high[v])
      reject({"degree-too-high", {v}, usedEdgesAt(graph, counts, v), {degree[v], problem.high[v]}});
  }
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (degree[v] < problem.low[v]) reject({"degree-too-low", {v}, {}, {degree[v], problem.low[v]}});
  }
}

void checkMatchingOptimal(const FactorProblem& problem, const std::vector<Count>& counts, const Dual& dual) {
  const Graph& graph = problem.graph;
  Integer bound;

  // 2. The dual constraints. No z is negative, and every edge is covered.
  for (BlossomIndex b = 0; b < dual.z.size(); ++b) {
    if (dual.z[b] < 0) reject({.reason = "blossom-dual-negative", .numbers = {b}});
  }
  const Family blossoms(dual.parent);
  std::vector<Integer> zAround = dual.z;  // The z of a blossom and of all that hold it.
  for (const BlossomIndex b : blossoms.order()) {
    if (dual.parent[b] != kNone) zAround[b] += zAround[dual.parent[b]];
  }
  std::vector<BlossomIndex> home(graph.nodeCount, kNone);  // The smallest blossom that holds a node.
  for (std::size_t i = 0; i < dual.nodes.size(); ++i) home[dual.nodes.item[i]] = dual.nodes.blossom[i];
  const QuickCover quick(dual);
  for (EdgeIndex e = quick.nextInDoubt(graph, 0); e < graph.edgeCount();
       e = quick.nextInDoubt(graph, e + 1)) {
    const NodeIndex u = graph.source[e];
    const NodeIndex v = graph.target[e];
    Integer uncovered = Integer(graph.weight[e]) * dual.scale - dual.y[u] - dual.y[v];
    if (uncovered.sign() <= 0) continue;
    if (const BlossomIndex both = blossoms.smallestCommon(home[u], home[v]); both != kNone)
      uncovered -= zAround[both];
    if (uncovered.sign() <= 0) continue;
    // The dual of the edge's capacity may make up the rest, at a cost to the bound.
    if (graph.capacity[e] == kUnbounded) reject({"edge-uncovered", {}, {e}, {uncovered, dual.scale}});
    bound += uncovered * graph.capacity[e];
  }

  // 3. The bound, which the matching must meet. A negative y counts only at a node that must be matched.
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (dual.y[v].sign() > 0 || problem.low[v] == 1) bound += dual.y[v];
  }
  std::vector<Count> size(dual.z.size());
  for (const BlossomIndex b : dual.nodes.blossom) ++size[b];
  for (auto b = blossoms.order().rbegin(); b != blossoms.order().rend(); ++b) {
    bound += dual.z[*b] * (size[*b] / 2);
    if (dual.parent[*b] != kNone) size[dual.parent[*b]] += size[*b];
  }
  if (bound != totalWeight(graph, counts) * dual.scale) explainGap(problem, counts, dual);
}

}  // namespace blossom_lab::verify
