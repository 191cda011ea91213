// The model is plain data. Each struct lists its members in `fields`, which is all that a binding needs to
// carry it in or out; the alternatives of a variant also have a `kType`.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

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

  void fields(auto&& visit) {
    visit("nodeCount", nodeCount);
    visit("source", source);
    visit("target", target);
    visit("weight", weight);
    visit("capacity", capacity);
  }
};

}  // namespace blossom_lab
