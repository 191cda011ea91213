#pragma once

#include <vector>

#include "core/blossom/starts.h"
#include "core/flows/cost_scaling.h"

namespace blossom_lab::blossom {

/// The bipartite double cover: vertex v sends its degree, its twin n + 1 + v receives it, and the ground does
/// both. Edge e gives arcs 2e and 2e + 1, and half their flow is a solution of the relaxation without
/// blossoms.
template <class Num>
flows::Transshipment doubleCover(const Network<Num>& network) {
  const NodeIndex ground = network.ground();
  const auto twin = [&](NodeIndex v) { return v == ground ? ground : ground + 1 + v; };
  flows::Transshipment cover;
  cover.arcs.nodeCount = 2 * ground + 1;
  cover.supply.resize(cover.arcs.nodeCount);
  for (NodeIndex v = 0; v < ground; ++v) {
    cover.supply[v] = network.problem().high[v];
    cover.supply[twin(v)] = -cover.supply[v];
  }
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) {
    const auto& edge = network.edge(e);
    for (int side = 0; side < 2; ++side) {
      cover.arcs.addEdge(edge.end[side], twin(edge.end[1 - side]), -edge.weight / 4, edge.capacity);
    }
  }
  return cover;
}

/// Sets each count to half the flow on its two arcs. Halves are rounded down and up in turn along maximal
/// trails, which leaves each vertex at most one unit off.
template <class Num>
void roundHalves(Network<Num>& network, const std::vector<Count>& flow) {
  std::vector<std::vector<Move>> halves(network.size() + 1);
  std::vector<bool> open(network.edgeCount());
  std::vector<bool> odd(network.size() + 1);
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) {
    const Count twice = flow[2 * e] + flow[2 * e + 1];
    network.setCount(e, twice / 2);
    open[e] = twice % 2 != 0;
    for (int side = 0; side < 2 && open[e]; ++side) {
      halves[network.edge(e).end[side]].push_back(increase(e, side));
      odd[network.edge(e).end[side]].flip();
    }
  }
  const auto walk = [&](NodeIndex v) {
    odd[v].flip();
    for (bool up = false; !halves[v].empty();) {
      const Move move = halves[v].back();
      halves[v].pop_back();
      if (!open[edgeOf(move)]) continue;
      open[edgeOf(move)] = false;
      if (up) network.apply(move, 1);
      up = !up;
      v = network.to(move);
    }
    odd[v].flip();
  };
  for (NodeIndex v = 0; v <= network.ground(); ++v) {
    if (odd[v]) walk(v);
  }
  for (NodeIndex v = network.ground(); v >= 0; --v) walk(v);
}

/// For large degrees: solves the relaxation as a transshipment. At most 2n augmentations remain, whatever the
/// degrees. If even the relaxation has no solution, the weights are dropped and the search is left to find
/// the barrier. Notes in `context` which method ran.
template <class Num>
Duals<Num> relaxationStart(Network<Num>& network, Context& context) {
  const NodeIndex ground = network.ground();
  flows::Transshipment cover = doubleCover(network);
  const auto ship = [&] {
    // A trace is told as starting from network simplex.
    const bool scales = kHasShortcuts && !context.trace &&
                        cover.arcs.nodeCount >= context.thresholds.scaledNodes && flows::canScaleCosts(cover);
    context.startedFrom = scales ? RelaxedStart::kCostScaling : RelaxedStart::kNetworkSimplex;
    return scales ? flows::solveByCostScaling(cover) : flows::solveByNetworkSimplex(cover);
  };
  Duals<Num> y(ground + 1);
  auto solution = ship();
  if (solution) {
    for (NodeIndex v = 0; v < ground; ++v) {
      const Weight dual = 2 * (solution->potential[v] - solution->potential[ground + 1 + v]);
      if (dual > kMagnitude<Num> || dual < -kMagnitude<Num>) throw Overflow();
      y[v] = static_cast<Num>(dual);
    }
  } else {
    network.forgetWeights();
    std::fill(cover.arcs.weight.begin(), cover.arcs.weight.end(), 0);
    for (NodeIndex v = 0; v < ground; ++v) {
      cover.arcs.addEdge(v, ground, 1, cover.supply[v]);
      cover.arcs.addEdge(ground, ground + 1 + v, 1, cover.supply[v]);
    }
    solution = ship();
  }
  roundHalves(network, solution->flow);
  return y;
}

}  // namespace blossom_lab::blossom
