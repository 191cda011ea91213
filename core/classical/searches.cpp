#include "core/classical/searches.h"

#include <algorithm>
#include <optional>
#include <queue>
#include <utility>

namespace blossom_lab::classical {
namespace {

/// Follows the arcs by which nodes were reached back from `end`, to a start or once around a cycle.
std::vector<ResidualArc> arcsInto(NodeIndex end, const ResidualNetwork& network,
                                  const std::vector<ResidualArc>& reachedBy) {
  std::vector<ResidualArc> arcs;
  for (NodeIndex v = end; reachedBy[v] != kNone && (v != end || arcs.empty()); v = network.tail(arcs.back()))
    arcs.push_back(reachedBy[v]);
  std::reverse(arcs.begin(), arcs.end());
  return arcs;
}

NodeIndex nodeOnCycle(const ResidualNetwork& network, const std::vector<ResidualArc>& reachedBy) {
  std::vector<NodeIndex> visitedFrom(network.nodeCount(), kNone);
  for (NodeIndex start = 0; start < network.nodeCount(); ++start) {
    NodeIndex v = start;
    for (; visitedFrom[v] == kNone && reachedBy[v] != kNone; v = network.tail(reachedBy[v]))
      visitedFrom[v] = start;
    if (visitedFrom[v] == start) return v;
  }
  return kNone;
}

}  // namespace

Search breadthFirst(const ResidualNetwork& network, const std::vector<NodeIndex>& starts,
                    const NodeTest& isGoal, bool against) {
  std::vector<bool> reached(network.nodeCount());
  std::vector<ResidualArc> reachedBy(network.nodeCount(), kNone);
  for (const NodeIndex v : starts) reached[v] = true;
  std::vector<NodeIndex> queue = starts;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const ResidualArc r : network.leaving(queue[i])) {
      const NodeIndex next = network.head(r);
      if (reached[next] || network.room(against ? ResidualNetwork::reverse(r) : r) == 0) continue;
      reached[next] = true;
      reachedBy[next] = r;
      if (isGoal(next)) return {arcsInto(next, network, reachedBy), {}};
      queue.push_back(next);
    }
  }
  return {{}, std::move(reached)};
}

Search dijkstra(const ResidualNetwork& network, const std::vector<NodeIndex>& starts, const NodeTest& isGoal,
                std::vector<Weight>& potentials) {
  using Distance = std::pair<Weight, std::int32_t>;  // The reduced cost, then the number of arcs.
  using Entry = std::pair<Distance, NodeIndex>;
  std::vector<std::optional<Distance>> distance(network.nodeCount());
  std::vector<bool> settled(network.nodeCount());
  std::vector<ResidualArc> reachedBy(network.nodeCount(), kNone);
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const NodeIndex v : starts) queue.emplace(distance[v].emplace(0, 0), v);
  NodeIndex goal = kNone;
  Weight farthest = 0;
  while (!queue.empty()) {
    const auto [here, v] = queue.top();
    queue.pop();
    if (settled[v]) continue;
    settled[v] = true;
    farthest = here.first;
    if (goal == kNone && isGoal(v)) goal = v;
    for (const ResidualArc r : network.leaving(v)) {
      const NodeIndex next = network.head(r);
      if (settled[next] || network.room(r) == 0) continue;
      const Distance there{here.first + reducedCost(network, r, potentials), here.second + 1};
      if (distance[next] && *distance[next] <= there) continue;
      reachedBy[next] = r;
      queue.emplace(distance[next].emplace(there), next);
    }
  }
  if (goal == kNone) return {{}, std::move(settled)};
  // A node out of reach rises as far as any other, or an arc from it could turn negative.
  for (NodeIndex v = 0; v < network.nodeCount(); ++v)
    potentials[v] += settled[v] ? distance[v]->first : farthest;
  return {arcsInto(goal, network, reachedBy), {}};
}

std::vector<ResidualArc> bellmanFord(const ResidualNetwork& network, Count leastRoom,
                                     std::vector<Weight>& potentials) {
  potentials.assign(network.nodeCount(), 0);
  std::vector<ResidualArc> reachedBy(network.nodeCount(), kNone);
  for (bool changed = true; changed;) {
    changed = false;
    for (EdgeIndex arc = 0; arc < network.arcCount(); ++arc) {
      const ResidualArc r = ResidualNetwork::forward(arc);
      if (network.room(r) < leastRoom || reducedCost(network, r, potentials) >= 0) continue;
      potentials[network.head(r)] = potentials[network.tail(r)] + network.cost(r);
      reachedBy[network.head(r)] = r;
      changed = true;
    }
    // A cycle among the arcs that lowered the potentials last is always negative.
    if (const NodeIndex v = nodeOnCycle(network, reachedBy); v != kNone)
      return arcsInto(v, network, reachedBy);
  }
  return {};
}

}  // namespace blossom_lab::classical
