#include "core/model/two_sides.h"

namespace blossom_lab {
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

}  // namespace

std::vector<std::uint8_t> twoSides(const Graph& graph, const Incidence& incidence,
                                   const std::vector<NodeIndex>& roots) {
  std::vector<std::uint8_t> isLeft(graph.nodeCount, kNoSide);
  std::vector<EdgeIndex> toParent(graph.nodeCount, kNone);
  std::vector<NodeIndex> queue;
  for (const NodeIndex root : roots) {
    if (isLeft[root] != kNoSide) continue;
    isLeft[root] = 1;
    queue.assign(1, root);
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const NodeIndex v = queue[i];
      for (const EdgeIndex e : incidence.at(v)) {
        const NodeIndex other = graph.otherEnd(e, v);
        if (isLeft[other] == isLeft[v]) notApplicable(oddCycle(graph, toParent, e));
        if (isLeft[other] != kNoSide) continue;
        isLeft[other] = 1 - isLeft[v];
        toParent[other] = e;
        queue.push_back(other);
      }
    }
  }
  return isLeft;
}

}  // namespace blossom_lab
