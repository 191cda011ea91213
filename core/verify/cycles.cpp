#include "core/verify/cycles.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/model/disjoint_sets.h"
#include "core/verify/flaw.h"

namespace blossom_lab::verify {
namespace {

using EdgesAt = std::map<NodeIndex, std::vector<EdgeIndex>>;

/// A loop comes twice at its node. Empty if an index is bad or repeated.
EdgesAt edgesAtNodes(const Graph& graph, std::span<const EdgeIndex> edges) {
  EdgesAt at;
  std::set<EdgeIndex> seen;
  for (const EdgeIndex e : edges) {
    if (!within(e, graph.edgeCount()) || !seen.insert(e).second) return {};
    at[graph.source[e]].push_back(e);
    at[graph.target[e]].push_back(e);
  }
  return at;
}

/// The nodes in order, or none unless the edges are exactly one cycle.
std::vector<NodeIndex> nodesAround(const Graph& graph, std::span<const EdgeIndex> edges) {
  const EdgesAt at = edgesAtNodes(graph, edges);
  if (at.empty() || std::any_of(at.begin(), at.end(), [](auto& node) { return node.second.size() != 2; }))
    return {};
  std::vector<NodeIndex> nodes;
  NodeIndex v = at.begin()->first;
  for (EdgeIndex e = kNone; nodes.empty() || v != nodes[0]; v = graph.otherEnd(e, v)) {
    nodes.push_back(v);
    const std::vector<EdgeIndex>& two = at.at(v);
    e = two[0] == e ? two[1] : two[0];
  }
  if (nodes.size() < edges.size()) nodes.clear();
  return nodes;
}

std::array<EdgeIndex, 4> sortedFour(const EdgeIndex* edges) {
  std::array<EdgeIndex, 4> four = {edges[0], edges[1], edges[2], edges[3]};
  std::sort(four.begin(), four.end());
  return four;
}

/// Adds the used edges one at a time. The last edge of a cycle finds its ends joined already.
void rejectShort(const Graph& graph, std::int32_t most, const std::vector<Count>& counts) {
  struct Visit {
    EdgeIndex search = kNone;
    EdgeIndex by = kNone;
    std::int32_t depth = 0;
  };
  DisjointSets joined(graph.nodeCount);
  std::vector<std::vector<EdgeIndex>> added(graph.nodeCount);
  std::vector<Visit> visit(graph.nodeCount);
  const auto rejectIfNear = [&](EdgeIndex last, NodeIndex from, NodeIndex to) {
    visit[from] = {last, last, 1};
    std::vector<NodeIndex> queue = {from};
    for (std::size_t i = 0; i < queue.size() && visit[queue[i]].depth < most; ++i) {
      for (const EdgeIndex e : added[queue[i]]) {
        const NodeIndex v = graph.otherEnd(e, queue[i]);
        if (visit[v].search == last) continue;
        visit[v] = {last, e, visit[queue[i]].depth + 1};
        queue.push_back(v);
      }
    }
    if (visit[to].search != last) return;
    std::vector<EdgeIndex> cycle = {visit[to].by};
    for (NodeIndex v = to; v != from; cycle.push_back(visit[v].by)) v = graph.otherEnd(visit[v].by, v);
    reject({"forbidden-cycle", nodesAround(graph, cycle), cycle});
  };
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] <= 0) continue;
    if (!joined.mergeInto(graph.source[e], graph.target[e]))
      rejectIfNear(e, graph.source[e], graph.target[e]);
    added[graph.source[e]].push_back(e);
    added[graph.target[e]].push_back(e);
  }
}

}  // namespace

void rejectCycles(const Graph& graph, const Forbidden& forbid, const std::vector<Count>& counts) {
  for (std::size_t i = 0; i + 3 < forbid.squares.size(); i += 4) {
    const std::span<const EdgeIndex> edges(&forbid.squares[i], 4);
    if (std::all_of(edges.begin(), edges.end(), [&](EdgeIndex e) { return counts[e] > 0; }))
      reject({"forbidden-square", nodesAround(graph, edges), {edges.begin(), edges.end()}});
  }
  if (forbid.cycles > 0) rejectShort(graph, forbid.cycles, counts);
}

ForbiddenCycles::ForbiddenCycles(const Graph& graph, const Forbidden& forbid)
    : graph_(graph), most_(forbid.cycles) {
  if (!forbid.hasCycles()) return;
  for (std::size_t i = 0; i + 3 < forbid.squares.size(); i += 4)
    listed_.push_back(sortedFour(&forbid.squares[i]));
  std::sort(listed_.begin(), listed_.end());
}

bool ForbiddenCycles::holds(std::span<const EdgeIndex> edges) const {
  if (nodesAround(graph_, edges).empty()) return false;
  return edges.size() <= most_ ||
         (edges.size() == 4 && std::binary_search(listed_.begin(), listed_.end(), sortedFour(edges.data())));
}

std::optional<Count> ForbiddenCycles::forestLimit(std::span<const EdgeIndex> edges) const {
  const std::size_t nodes = edgesAtNodes(graph_, edges).size();
  if (nodes == 0 || nodes > most_) return std::nullopt;
  return static_cast<Count>(nodes) - 1;
}

}  // namespace blossom_lab::verify
