#include "core/joins/euler_walk.h"

#include <algorithm>

#include "core/model/incidence.h"

namespace blossom_lab::joins {

std::vector<EdgeIndex> eulerWalk(const Graph& graph, std::vector<Count> counts) {
  const auto first = std::find_if(counts.begin(), counts.end(), [](Count count) { return count > 0; });
  if (first == counts.end()) return {};
  const Incidence incidence(graph);
  // A node offers each of its edges once before it offers any again.
  std::vector<std::size_t> turn(graph.nodeCount);
  std::vector<EdgeIndex> trail;
  std::vector<EdgeIndex> walk;
  const Count rounds = *std::max_element(counts.begin(), counts.end());
  const auto nextEdge = [&](NodeIndex v) {
    const auto edges = incidence.at(v);
    while (turn[v] < rounds * edges.size()) {
      const EdgeIndex e = edges[turn[v]++ % edges.size()];
      if (counts[e] > 0) return e;
    }
    return kNone;
  };
  for (NodeIndex at = graph.source[first - counts.begin()];;) {
    EdgeIndex e = nextEdge(at);
    if (e != kNone) {
      --counts[e];
      trail.push_back(e);
    } else if (trail.empty()) {
      break;
    } else {
      e = walk.emplace_back(trail.back());
      trail.pop_back();
    }
    at = graph.otherEnd(e, at);
  }
  std::reverse(walk.begin(), walk.end());
  return walk;
}

}  // namespace blossom_lab::joins
