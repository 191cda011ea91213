#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "core/model/fields.h"
#include "core/model/weight.h"

namespace blossom_lab {

using NodeIndex = std::int32_t;
using EdgeIndex = std::int32_t;
/// A degree, a capacity, or how many times an edge is used.
using Count = std::int64_t;

/// No node, edge or blossom.
inline constexpr std::int32_t kNone = -1;
inline constexpr Count kUnbounded = std::numeric_limits<Count>::max();

/// A multigraph, as one column for each property of its edges. Loops and parallel edges are legal.
struct Graph {
  NodeIndex nodeCount = 0;
  std::vector<NodeIndex> source;
  std::vector<NodeIndex> target;
  std::vector<Weight> weight;
  std::vector<Count> capacity;

  EdgeIndex edgeCount() const { return static_cast<EdgeIndex>(source.size()); }
  NodeIndex otherEnd(EdgeIndex e, NodeIndex v) const { return source[e] ^ target[e] ^ v; }
  bool isLoop(EdgeIndex e) const { return source[e] == target[e]; }

  void reserveEdges(std::size_t count) {
    source.reserve(count);
    target.reserve(count);
    weight.reserve(count);
    capacity.reserve(count);
  }

  EdgeIndex addEdge(NodeIndex a, NodeIndex b, Weight w = 1, Count c = 1) {
    source.push_back(a);
    target.push_back(b);
    weight.push_back(w);
    capacity.push_back(c);
    return edgeCount() - 1;
  }

  BLOSSOM_LAB_FIELDS(nodeCount, source, target, weight, capacity)
};

/// The first edge from `first` on whose count is not 0, or the number of edges.
inline EdgeIndex nextUsed(const std::vector<Count>& counts, EdgeIndex first) {
  const Count* next = counts.data() + first;
  const Count* end = counts.data() + counts.size();
  // In a dense graph nearly all are 0.
  while (end - next >= 4 && (next[0] | next[1] | next[2] | next[3]) == 0) next += 4;
  while (next != end && *next == 0) ++next;
  return static_cast<EdgeIndex>(next - counts.data());
}

inline Integer totalWeight(const Graph& graph, const std::vector<Count>& counts) {
  Integer total;
  for (EdgeIndex e = nextUsed(counts, 0); e < graph.edgeCount(); e = nextUsed(counts, e + 1))
    total += Integer(graph.weight[e]) * counts[e];
  return total;
}

/// The edges that a solution uses.
inline std::vector<EdgeIndex> usedEdges(const std::vector<Count>& counts) {
  std::vector<EdgeIndex> used;
  for (std::size_t e = 0; e < counts.size(); ++e) {
    if (counts[e] > 0) used.push_back(static_cast<EdgeIndex>(e));
  }
  return used;
}

}  // namespace blossom_lab
