#include "core/restricted/branch_and_bound/incumbent.h"

#include <algorithm>

#include "core/model/disjoint_sets.h"

namespace blossom_lab::branch_and_bound {

std::vector<Count> degreesOf(const Graph& graph, const std::vector<Count>& counts) {
  std::vector<Count> degree(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    degree[graph.source[e]] += counts[e];
    degree[graph.target[e]] += counts[e];
  }
  return degree;
}

std::vector<NodeIndex> componentsOf(const Graph& graph, const std::vector<bool>& joins) {
  DisjointSets components(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!joins[e]) continue;
    const NodeIndex u = components.find(graph.source[e]);
    const NodeIndex v = components.find(graph.target[e]);
    components.mergeInto(std::max(u, v), std::min(u, v));
  }
  std::vector<NodeIndex> leader(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) leader[v] = components.find(v);
  return leader;
}

bool Incumbent::offer(const std::vector<Count>& counts) {
  const Integer weight = totalWeight(graph_, counts);
  if (counts_ && weight <= weight_) return false;
  counts_ = counts;
  weight_ = weight;
  return true;
}

bool Incumbent::repair(std::vector<Count> counts) {
  std::vector<Count> degree = degreesOf(graph_, counts);
  const auto spare = [&](NodeIndex v) { return degree[v] - problem_.factor.low[v]; };
  for (;;) {
    const std::vector<Edges> found = findForbidden(graph_, problem_.forbid, counts);
    if (found.empty()) return offer(counts);
    for (const Edges& edges : found) {
      if (std::any_of(edges.begin(), edges.end(), [&](EdgeIndex e) { return counts[e] == 0; })) continue;
      EdgeIndex lightest = kNone;
      for (const EdgeIndex e : edges) {
        if (std::min(spare(graph_.source[e]), spare(graph_.target[e])) < (graph_.isLoop(e) ? 2 : 1)) continue;
        if (lightest == kNone || graph_.weight[e] < graph_.weight[lightest]) lightest = e;
      }
      if (lightest == kNone) return false;
      counts[lightest] = 0;
      --degree[graph_.source[lightest]];
      --degree[graph_.target[lightest]];
    }
  }
}

bool Incumbent::combine(const std::vector<Count>& counts) {
  if (!counts_) return false;
  const std::vector<Count>& best = *counts_;
  std::vector<bool> differs(counts.size());
  for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) differs[e] = counts[e] != best[e];
  const std::vector<NodeIndex> piece = componentsOf(graph_, differs);
  std::vector<Integer> gain(graph_.nodeCount);
  const auto gainAt = [&](EdgeIndex e) -> Integer& { return gain[piece[graph_.source[e]]]; };
  for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
    if (differs[e]) gainAt(e) += Integer(graph_.weight[e]) * (counts[e] - best[e]);
  }
  while (std::any_of(gain.begin(), gain.end(), [](const Integer& x) { return x > 0; })) {
    std::vector<Count> mixed = best;
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (differs[e] && gainAt(e) > 0) mixed[e] = counts[e];
    }
    const std::vector<Edges> found = findForbidden(graph_, problem_.forbid, mixed);
    if (found.empty()) return offer(mixed);
    for (const Edges& edges : found) {
      for (const EdgeIndex e : edges) {
        if (best[e] == 0) gainAt(e) = 0;
      }
    }
  }
  return false;
}

}  // namespace blossom_lab::branch_and_bound
