// A start for graphs in which the weights really belong to the nodes: each edge weighs the sum of a number at
// either end. Those numbers are duals under which every edge is tight. From any other start the search finds
// them a few nodes at a time, with trees that span the graph and are scanned again after each augmentation.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "core/blossom/offers.h"

namespace blossom_lab::blossom {

/// Absent as soon as an edge shows that there are no such numbers, which in most graphs is at the first
/// cycles.
template <class Num>
std::optional<Duals<Num>> nodeWeights(const Network<Num>& network) {
  // Any forest has such numbers, which then say nothing. With equal weights, the greedy start finds them too.
  const Graph& graph = network.problem().graph;
  const auto change = std::adjacent_find(graph.weight.begin(), graph.weight.end(), std::not_equal_to<>());
  if (graph.edgeCount() < graph.nodeCount + graph.nodeCount / 4 || change == graph.weight.end())
    return std::nullopt;
  // Along a spanning tree, Y(v) = y[v] + sign[v] × shift, and the first odd cycle settles the shift.
  Duals<Num> y(network.size() + 1);
  std::vector<int> sign(network.size());
  std::vector<NodeIndex> component;
  for (NodeIndex root = 0; root < network.size(); ++root) {
    if (sign[root] != 0) continue;
    sign[root] = 1;
    component.assign(1, root);
    std::optional<Num> shift;
    std::array<Num, 2> lowest = {kNever<Num>, 0};
    for (std::size_t i = 0; i < component.size(); ++i) {
      const NodeIndex v = component[i];
      if (y[v] > kMagnitude<Num> / 4 || y[v] < -kMagnitude<Num> / 4) return std::nullopt;
      lowest[sign[v] > 0] = std::min(lowest[sign[v] > 0], y[v]);
      for (const auto& arc : network.arcs(v)) {
        if (arc.to == network.ground()) continue;
        if (sign[arc.to] == 0) {
          sign[arc.to] = -sign[v];
          y[arc.to] = arc.weight - y[v];
          component.push_back(arc.to);
        }
        const Num rest = arc.weight - y[v] - y[arc.to];
        const bool odd = sign[arc.to] == sign[v];
        if (odd && !shift) shift = rest / 2 * sign[v];
        if (rest != (odd ? *shift * (2 * sign[v]) : 0)) return std::nullopt;
      }
    }
    // Without an odd cycle any shift will do. This one gives both sides the same lowest dual.
    if (!shift) shift = component.size() == 1 ? 0 : (lowest[0] - lowest[1]) / 2;
    for (const NodeIndex v : component) y[v] += *shift * sign[v];
  }
  return y;
}

}  // namespace blossom_lab::blossom
