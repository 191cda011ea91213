#include "core/restricted/cycles/short_cycles.h"

#include <algorithm>
#include <numeric>

namespace blossom_lab::cycles {
namespace {

using Edges = std::vector<EdgeIndex>;

template <class T>
void sortUnique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Searches from each node and then takes it out, with every node that this leaves on no cycle.
class CycleFinder {
 public:
  CycleFinder(const Graph& graph, const std::vector<Count>& counts, std::int32_t most)
      : most_(most), nodes_(graph.nodeCount) {
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      if (counts[e] == 0) continue;
      nodes_[graph.source[e]].arcs.push_back({graph.target[e], e});
      nodes_[graph.target[e]].arcs.push_back({graph.source[e], e});
    }
    for (Node& node : nodes_) node.degree = node.arcs.size();
  }

  std::vector<Edges> run() {
    std::vector<NodeIndex> order(nodes_.size());
    std::iota(order.begin(), order.end(), 0);
    for (const NodeIndex v : order) {
      if (nodes_[v].degree < 2) remove(v);
    }
    // Hubs go first, so that few searches walk through them.
    std::stable_sort(order.begin(), order.end(),
                     [&](NodeIndex u, NodeIndex v) { return nodes_[u].degree > nodes_[v].degree; });
    std::vector<Edges> found;
    for (const NodeIndex v : order) {
      if (nodes_[v].removed) continue;
      if (Edges cycle = searchFrom(v); !cycle.empty()) found.push_back(std::move(cycle));
      remove(v);
    }
    sortUnique(found);
    return found;
  }

 private:
  struct Arc {
    NodeIndex to = kNone;
    EdgeIndex edge = kNone;
  };

  struct Node {
    std::vector<Arc> arcs;
    /// Among the nodes that are left.
    std::size_t degree = 0;
    bool removed = false;
    /// The last search that came here, and how.
    NodeIndex root = kNone;
    std::int32_t depth = 0;
    Arc back;
  };

  void remove(NodeIndex first) {
    for (std::vector<NodeIndex> due = {first}; !due.empty();) {
      Node& node = nodes_[due.back()];
      due.pop_back();
      if (node.removed) continue;
      node.removed = true;
      for (const Arc& arc : node.arcs) {
        if (--nodes_[arc.to].degree < 2) due.push_back(arc.to);
      }
    }
  }

  /// A short cycle, breadth first. Empty only if none passes through the root.
  Edges searchFrom(NodeIndex root) {
    std::vector<NodeIndex> queue;
    const auto reach = [&](NodeIndex v, std::int32_t depth, Arc back) {
      nodes_[v].root = root;
      nodes_[v].depth = depth;
      nodes_[v].back = back;
      queue.push_back(v);
    };
    reach(root, 0, {});
    for (std::size_t next = 0; next < queue.size() && 2 * nodes_[queue[next]].depth < most_; ++next) {
      const NodeIndex u = queue[next];
      for (const auto& [v, e] : nodes_[u].arcs) {
        if (nodes_[v].removed || e == nodes_[u].back.edge) continue;
        if (nodes_[v].root != root) {
          reach(v, nodes_[u].depth + 1, {u, e});
        } else if (nodes_[u].depth + nodes_[v].depth < most_) {
          return closedBy(e, u, v);
        }
      }
    }
    return {};
  }

  /// The edge, and the search tree's path between its ends.
  Edges closedBy(EdgeIndex e, NodeIndex u, NodeIndex v) const {
    Edges cycle = {e};
    while (u != v) {
      NodeIndex& deeper = nodes_[u].depth > nodes_[v].depth ? u : v;
      cycle.push_back(nodes_[deeper].back.edge);
      deeper = nodes_[deeper].back.to;
    }
    std::sort(cycle.begin(), cycle.end());
    return cycle;
  }

  std::int32_t most_;
  std::vector<Node> nodes_;
};

}  // namespace

std::vector<Edges> findShort(const Graph& graph, const std::vector<Count>& counts, std::int32_t most) {
  return CycleFinder(graph, counts, most).run();
}

std::vector<NodeIndex> nodesOf(const Graph& graph, const Edges& edges) {
  std::vector<NodeIndex> nodes;
  for (const EdgeIndex e : edges) nodes.insert(nodes.end(), {graph.source[e], graph.target[e]});
  sortUnique(nodes);
  return nodes;
}

Edges edgesWithin(const Graph& graph, const Incidence& incidence, const std::vector<NodeIndex>& nodes) {
  Edges edges;
  for (const NodeIndex v : nodes) {
    for (const EdgeIndex e : incidence.at(v)) {
      if (graph.source[e] == v && std::binary_search(nodes.begin(), nodes.end(), graph.target[e]))
        edges.push_back(e);
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

}  // namespace blossom_lab::cycles
