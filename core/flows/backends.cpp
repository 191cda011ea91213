#include "core/flows/backends.h"

#include <algorithm>
#include <utility>

#include "core/flows/network_simplex.h"
#include "core/model/refusal.h"

namespace blossom_lab::flows {
namespace {

/// Stands in for an unbounded capacity. An optimum keeps 2 clear of it, so no optimal dual leans on it.
Count finite(const Split& split, Count capacity) {
  return capacity == kUnbounded ? split.enough + 2 : capacity;
}

Listing keepBelow(const Listing& listing, std::int32_t limit) {
  Listing kept;
  for (std::size_t i = 0; i < listing.size(); ++i) {
    if (listing.item[i] < limit) kept.add(listing.blossom[i], listing.item[i]);
  }
  return kept;
}

}  // namespace

SplitSolution solveAsFactor(const Split& split, Engine& engine) {
  const NodeIndex free = split.free();
  FactorProblem factor{split.graph, {}, {}};
  Graph& graph = factor.graph;
  Origin origin{split.purpose, {}, split.origin};
  for (NodeIndex at = 0; at < free; ++at) {
    graph.capacity[at / 2] = finite(split, split.graph.capacity[at / 2]);
    factor.high.push_back(graph.capacity[at / 2] + split.demand[at]);
    origin.nodes.push_back(at / 2);
  }
  Int128 atFree = 0;
  for (EdgeIndex e = split.firstPiece(); e < graph.edgeCount(); ++e) {
    if (graph.source[e] != free && graph.target[e] != free) continue;
    // An edge between free ends is decided by its own weight.
    if (graph.isLoop(e)) graph.capacity[e] = 0;
    atFree += graph.isLoop(e) ? 0 : std::min(graph.capacity[e], factor.high[graph.otherEnd(e, free)]);
  }
  // The free node always has 2 edge ends and room for 2 more. Any optimal dual is then 0 there, with no
  // blossom around.
  factor.low = factor.high;
  factor.low.push_back(0);
  factor.high.push_back(static_cast<Count>(std::min<Int128>(atFree, split.enough)) + 4);
  graph.addEdge(free, factor.addNode(2, 2), 0, 2);
  origin.nodes.resize(graph.nodeCount, kNone);
  origin.edges.push_back(kNone);

  FactorResult result = engine.solve(factor, origin);
  ensure(result.feasible, "a feasible flow has no factor");
  SplitSolution solution{{}, std::move(result.dual)};
  for (EdgeIndex e = split.firstPiece(); e < split.graph.edgeCount(); ++e) {
    const bool filled = graph.source[e] == free && graph.isLoop(e) && graph.weight[e] > 0;
    solution.pieces.push_back(filled ? split.graph.capacity[e] : result.counts[e]);
  }
  solution.dual.y.resize(free);
  solution.dual.nodes = keepBelow(solution.dual.nodes, free);
  solution.dual.edges = keepBelow(solution.dual.edges, split.graph.edgeCount());
  solution.dual.lowNodes = {};
  return solution;
}

SplitSolution solveAsTransshipment(const Split& split) {
  const Graph& graph = split.graph;
  const auto sign = [](NodeIndex at) { return at % 2 == 0 ? -1 : 1; };
  // Only a node with a capacity needs its two halves.
  Transshipment network;
  std::vector<NodeIndex> place(graph.nodeCount);
  for (NodeIndex at = 0; at < graph.nodeCount; ++at) {
    place[at] = at % 2 != 0 && !split.capped[at / 2] ? place[at - 1] : network.arcs.nodeCount++;
  }
  network.supply.resize(network.arcs.nodeCount);
  for (NodeIndex at = 0; at < split.free(); ++at) {
    network.supply[place[at]] += sign(at) * split.demand[at];
    network.supply.back() -= sign(at) * split.demand[at];
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (e < split.firstPiece() && !split.capped[e]) continue;
    const NodeIndex tail = split.backwards[e] ? graph.target[e] : graph.source[e];
    network.arcs.addEdge(place[tail], place[graph.otherEnd(e, tail)], -graph.weight[e],
                         finite(split, graph.capacity[e]));
  }
  const std::optional<Shipment> shipment = solveByNetworkSimplex(network);
  ensure(shipment.has_value(), "a feasible flow has no shipment");
  SplitSolution solution;
  solution.pieces.assign(shipment->flow.end() - (graph.edgeCount() - split.firstPiece()),
                         shipment->flow.end());
  for (NodeIndex at = 0; at < split.free(); ++at) {
    solution.dual.y.emplace_back(sign(at) * (shipment->potential[place[at]] - shipment->potential.back()));
  }
  return solution;
}

}  // namespace blossom_lab::flows
