#include "core/verify/forbidden.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/model/incidence.h"
#include "core/verify/cycles.h"
#include "core/verify/flaw.h"

namespace blossom_lab::verify {
namespace {

using Nodes = std::vector<NodeIndex>;

template <class T>
void sortUnique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// The used edges as a simple graph. Each subgraph is sought from its highest node, by degree, which keeps
/// the paths of two edges that are walked to O(m √m) (Chiba and Nishizeki).
class UsedGraph {
 public:
  UsedGraph(const Graph& graph, const std::vector<Count>& counts)
      : graph_(graph), counts_(counts), near_(graph.nodeCount) {
    const Incidence incidence(graph);
    neighbours_.resize(2 * graph.source.size());
    NodeIndex* next = neighbours_.data();
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      NodeIndex* first = next;
      for (const EdgeIndex e : incidence.at(v)) {
        if (counts[e] > 0 && !graph.isLoop(e)) *next++ = graph.otherEnd(e, v);
      }
      std::sort(first, next);
      near_[v] = {first, std::unique(first, next)};
    }
  }

  void rejectTriangles() const {
    Nodes seenFrom(near_.size(), kNone);
    for (NodeIndex top = 0; top < graph_.nodeCount; ++top) {
      for (const NodeIndex u : near_[top]) seenFrom[u] = top;
      for (const NodeIndex u : near_[top]) {
        if (!below(u, top)) continue;
        for (const NodeIndex v : near_[u]) {
          if (seenFrom[v] != top) continue;
          reject({"forbidden-triangle", {top, u, v}, edgesJoining({{top, u}, {u, v}, {v, top}})});
        }
      }
    }
  }

  void rejectBicliques(std::size_t t) const {
    std::vector<Nodes> shared(near_.size());
    Nodes reached;
    Nodes seenFrom(near_.size(), kNone);
    for (NodeIndex top = 0; top < graph_.nodeCount; ++top) {
      if (near_[top].size() < t) continue;
      bool closesSquare = false;
      forEachPathDown(top, t, [&](NodeIndex, NodeIndex v) {
        if (std::exchange(seenFrom[v], top) == top) closesSquare = true;
      });
      if (!closesSquare) continue;
      forEachPathDown(top, t, [&](NodeIndex u, NodeIndex v) {
        if (shared[v].empty()) reached.push_back(v);
        shared[v].push_back(u);
      });
      std::vector<Partner> partners;
      for (const NodeIndex v : reached) {
        if (shared[v].size() >= t) partners.push_back({v, shared[v]});
        shared[v].clear();
      }
      reached.clear();
      if (!partners.empty()) completeSide(top, std::move(partners), t);
    }
  }

 private:
  /// A node that could join a side, and the neighbours that it shares with all of that side.
  struct Partner {
    NodeIndex node;
    Nodes shared;
  };

  bool below(NodeIndex u, NodeIndex v) const {
    return std::pair(near_[u].size(), u) < std::pair(near_[v].size(), v);
  }

  /// The paths top, u, v that stay below `top`, and whose u has at least t neighbours.
  void forEachPathDown(NodeIndex top, std::size_t t, auto&& visit) const {
    for (const NodeIndex u : near_[top]) {
      if (!below(u, top) || near_[u].size() < t) continue;
      for (const NodeIndex v : near_[u]) {
        if (below(v, top)) visit(u, v);
      }
    }
  }

  /// Tries every way to add t - 1 of the partners to `top` that leaves t shared neighbours.
  void completeSide(NodeIndex top, std::vector<Partner> partners, std::size_t t) const {
    Nodes side = {top};
    std::vector<std::vector<Partner>> untried;
    untried.push_back(std::move(partners));
    while (!untried.empty()) {
      if (side.size() + untried.back().size() < t) {
        untried.pop_back();
        side.pop_back();
        continue;
      }
      const Partner chosen = std::move(untried.back().back());
      untried.back().pop_back();
      side.push_back(chosen.node);
      if (side.size() == t) rejectBiclique(side, chosen.shared);
      std::vector<Partner> rest;
      for (const Partner& other : untried.back()) {
        Nodes both;
        std::set_intersection(chosen.shared.begin(), chosen.shared.end(), other.shared.begin(),
                              other.shared.end(), std::back_inserter(both));
        if (both.size() >= t) rest.push_back({other.node, std::move(both)});
      }
      untried.push_back(std::move(rest));
    }
  }

  [[noreturn]] void rejectBiclique(const Nodes& a, const Nodes& b) const {
    const std::size_t t = a.size();
    if (t == 2) {
      reject({"forbidden-square",
              {a[0], b[0], a[1], b[1]},
              edgesJoining({{a[0], b[0]}, {b[0], a[1]}, {a[1], b[1]}, {b[1], a[0]}})});
    }
    Nodes nodes = a;
    std::vector<std::pair<NodeIndex, NodeIndex>> pairs;
    for (std::size_t i = 0; i < t; ++i) {
      nodes.push_back(b[i]);
      for (const NodeIndex u : a) pairs.emplace_back(u, b[i]);
    }
    reject({"forbidden-biclique", nodes, edgesJoining(pairs)});
  }

  /// One used edge for each pair.
  std::vector<EdgeIndex> edgesJoining(const std::vector<std::pair<NodeIndex, NodeIndex>>& pairs) const {
    std::vector<std::vector<EdgeIndex>> from(near_.size());
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (counts_[e] > 0) from[std::min(graph_.source[e], graph_.target[e])].push_back(e);
    }
    std::vector<EdgeIndex> edges;
    for (const auto& pair : pairs) {
      const NodeIndex u = std::min(pair.first, pair.second);
      const NodeIndex v = std::max(pair.first, pair.second);
      edges.push_back(*std::find_if(from[u].begin(), from[u].end(),
                                    [&](EdgeIndex e) { return graph_.otherEnd(e, u) == v; }));
    }
    return edges;
  }

  const Graph& graph_;
  const std::vector<Count>& counts_;
  Nodes neighbours_;
  /// Each node's stretch of `neighbours_`, sorted.
  std::vector<std::span<const NodeIndex>> near_;
};

std::array<EdgeIndex, 3> sortedTriple(const EdgeIndex* edges) {
  std::array<EdgeIndex, 3> triple = {edges[0], edges[1], edges[2]};
  std::sort(triple.begin(), triple.end());
  return triple;
}

}  // namespace

void checkAllowed(const Graph& graph, const Forbidden& forbid, const std::vector<Count>& counts) {
  for (std::size_t i = 0; i + 2 < forbid.triangles.size(); i += 3) {
    const EdgeIndex* edges = &forbid.triangles[i];
    if (counts[edges[0]] <= 0 || counts[edges[1]] <= 0 || counts[edges[2]] <= 0) continue;
    reject(
        {"forbidden-triangle", ForbiddenShapes(graph, forbid).nodesOfSimple({edges, 3}), {edges, edges + 3}});
  }
  if (forbid.hasCycles()) rejectCycles(graph, forbid, counts);
  if (!forbid.allTriangles && forbid.side() < 2) return;
  const UsedGraph used(graph, counts);
  if (forbid.allTriangles) used.rejectTriangles();
  // Every larger K_{t,t} holds a square.
  if (forbid.side() >= 2) used.rejectBicliques(forbid.side());
}

ForbiddenShapes::ForbiddenShapes(const Graph& graph, const Forbidden& forbid)
    : graph_(graph), forbid_(forbid) {
  for (std::size_t i = 0; i + 2 < forbid.triangles.size(); i += 3) {
    listed_.push_back(sortedTriple(&forbid.triangles[i]));
  }
  std::sort(listed_.begin(), listed_.end());
}

std::vector<NodeIndex> ForbiddenShapes::nodesOfSimple(std::span<const EdgeIndex> edges) const {
  Nodes nodes;
  std::vector<std::pair<NodeIndex, NodeIndex>> pairs;
  for (const EdgeIndex e : edges) {
    if (!within(e, graph_.edgeCount()) || graph_.isLoop(e)) return {};
    pairs.emplace_back(std::minmax(graph_.source[e], graph_.target[e]));
    nodes.insert(nodes.end(), {graph_.source[e], graph_.target[e]});
  }
  sortUnique(pairs);
  sortUnique(nodes);
  return pairs.size() == edges.size() ? nodes : Nodes();
}

bool ForbiddenShapes::holds(std::span<const EdgeIndex> edges) const {
  const Nodes nodes = nodesOfSimple(edges);
  if (nodes.size() == 3 && edges.size() == 3) {
    return forbid_.allTriangles ||
           std::binary_search(listed_.begin(), listed_.end(), sortedTriple(edges.data()));
  }
  const std::size_t t = nodes.size() / 2;
  if (t < 2 || nodes.size() != 2 * t || edges.size() != std::uint64_t{t} * t) return false;
  if (t != forbid_.bicliques && !(t == 2 && forbid_.allSquares)) return false;
  // t² different pairs of 2t nodes that all cross between two sides are a K_{t,t}.
  Nodes side;
  for (const EdgeIndex e : edges) {
    if (graph_.source[e] == nodes[0] || graph_.target[e] == nodes[0])
      side.push_back(graph_.otherEnd(e, nodes[0]));
  }
  sortUnique(side);
  const auto inSide = [&](NodeIndex v) { return std::binary_search(side.begin(), side.end(), v); };
  return std::all_of(edges.begin(), edges.end(),
                     [&](EdgeIndex e) { return inSide(graph_.source[e]) != inSide(graph_.target[e]); });
}

}  // namespace blossom_lab::verify
