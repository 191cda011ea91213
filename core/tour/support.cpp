#include "core/tour/support.h"

// clang-format off
#include "core/lemon_compat.h"
#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>
// clang-format on

#include "core/model/disjoint_sets.h"

namespace blossom_lab::tours {
namespace {

/// Gomory–Hu trees are computed in integers, with this many for 1.
constexpr double kWholeEdge = 1e9;

/// `links` name nodes by their places in `nodes`.
void addTreeCuts(const std::vector<NodeIndex>& nodes, const std::vector<Link>& links, double limit,
                 std::vector<std::vector<NodeIndex>>& sides) {
  using Network = lemon::SmartGraph;
  using Capacities = Network::EdgeMap<long long>;
  const int size = static_cast<int>(nodes.size());
  Network network;
  Capacities capacity(network);
  for (int i = 0; i < size; ++i) network.addNode();
  for (const Link& link : links) {
    const Network::Edge edge = network.addEdge(Network::nodeFromId(link.from), Network::nodeFromId(link.to));
    capacity[edge] = static_cast<long long>(link.x * kWholeEdge);
  }
  lemon::GomoryHu<Network, Capacities> tree(network, capacity);
  tree.run();
  std::vector<std::vector<int>> children(size);
  std::vector<int> small;
  for (int i = 0; i < size; ++i) {
    const Network::Node node = Network::nodeFromId(i);
    if (tree.predNode(node) == lemon::INVALID) continue;
    children[Network::id(tree.predNode(node))].push_back(i);
    if (static_cast<double>(tree.predValue(node)) < limit * kWholeEdge) small.push_back(i);
  }
  for (const int top : small) {
    std::vector<NodeIndex> below = {top};
    for (std::size_t i = 0; i < below.size(); ++i)
      below.insert(below.end(), children[below[i]].begin(), children[below[i]].end());
    for (NodeIndex& place : below) place = nodes[place];
    sides.push_back(std::move(below));
  }
}

}  // namespace

Support::Support(const Graph& graph, const Point& point)
    : members_(graph.nodeCount), neighbours_(graph.nodeCount) {
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) members_[v] = {v};
  for (std::size_t i = 0; i < point.edges.size(); ++i) {
    const EdgeIndex e = point.edges[i];
    neighbours_[graph.source[e]][graph.target[e]] += point.x[i];
    neighbours_[graph.target[e]][graph.source[e]] += point.x[i];
  }
}

std::vector<NodeIndex> Support::nodesOf(const std::vector<NodeIndex>& sets) const {
  std::vector<NodeIndex> nodes;
  for (const NodeIndex set : sets) nodes.insert(nodes.end(), members_[set].begin(), members_[set].end());
  return nodes;
}

std::vector<Link> Support::links() const {
  std::vector<Link> links;
  for (NodeIndex from = 0; from < neighbours_.size(); ++from) {
    for (const auto& [to, x] : neighbours_[from]) {
      if (from < to) links.push_back({from, to, x});
    }
  }
  return links;
}

void Support::mergeInto(NodeIndex set, NodeIndex survivor) {
  members_[survivor].insert(members_[survivor].end(), members_[set].begin(), members_[set].end());
  members_[set].clear();
  for (const auto& [other, x] : neighbours_[set]) {
    neighbours_[other].erase(set);
    if (other == survivor) continue;
    neighbours_[other][survivor] += x;
    neighbours_[survivor][other] += x;
  }
  neighbours_[set].clear();
}

std::vector<std::vector<NodeIndex>> smallCuts(NodeIndex nodeCount, const std::vector<Link>& links,
                                              double limit) {
  DisjointSets components(nodeCount);
  for (const Link& link : links) components.mergeInto(link.from, link.to);
  std::vector<std::vector<NodeIndex>> nodesIn(nodeCount);
  std::vector<NodeIndex> place(nodeCount);
  for (NodeIndex v = 0; v < nodeCount; ++v) {
    std::vector<NodeIndex>& nodes = nodesIn[components.find(v)];
    place[v] = static_cast<NodeIndex>(nodes.size());
    nodes.push_back(v);
  }
  std::vector<std::vector<Link>> linksIn(nodeCount);
  for (const Link& link : links)
    linksIn[components.find(link.from)].push_back({place[link.from], place[link.to], link.x});
  std::vector<std::vector<NodeIndex>> sides;
  for (NodeIndex root = 0; root < nodeCount; ++root) {
    if (linksIn[root].empty()) continue;
    sides.push_back(nodesIn[root]);
    addTreeCuts(nodesIn[root], linksIn[root], limit, sides);
  }
  return sides;
}

}  // namespace blossom_lab::tours
