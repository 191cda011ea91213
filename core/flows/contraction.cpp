#include "core/flows/contraction.h"

#include <algorithm>

namespace blossom_lab::flows {

Contraction::Contraction(const Transshipment& whole)
    : whole_(whole), arcAt_(whole.arcs.nodeCount, kNone), place_(whole.arcs.nodeCount) {
  chooseArcs();
  const Graph& arcs = whole.arcs;
  for (NodeIndex v = 0; v < arcs.nodeCount; ++v) {
    const NodeIndex partner = arcAt_[v] == kNone ? v : arcs.otherEnd(arcAt_[v], v);
    place_[v] = partner < v ? place_[partner] : smaller_.arcs.nodeCount++;
  }
  smaller_.supply.resize(smaller_.arcs.nodeCount);
  for (NodeIndex v = 0; v < arcs.nodeCount; ++v) smaller_.supply[place_[v]] += whole.supply[v];
  smaller_.arcs.reserveEdges(arcs.source.size());
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    if (isContracted(e) || arcs.capacity[e] == 0) continue;
    smaller_.arcs.addEdge(place_[arcs.source[e]], place_[arcs.target[e]], arcs.weight[e], arcs.capacity[e]);
  }
}

// No two of them meet, so none relies on a bound that is dropped.
void Contraction::chooseArcs() {
  const Graph& arcs = whole_.arcs;
  const std::vector<Count>& supply = whole_.supply;
  std::vector<Count> in(arcs.nodeCount);
  std::vector<Count> out(arcs.nodeCount);
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    out[arcs.source[e]] += arcs.capacity[e];
    in[arcs.target[e]] += arcs.capacity[e];
  }
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    const NodeIndex u = arcs.source[e];
    const NodeIndex v = arcs.target[e];
    if (u == v || arcs.weight[e] != 0 || arcAt_[u] != kNone || arcAt_[v] != kNone) continue;
    const Count least = std::max(supply[u] - out[u], -supply[v] - in[v]) + arcs.capacity[e];
    const Count most = std::min(supply[u] + in[u], -supply[v] + out[v]);
    if (least >= 0 && most <= arcs.capacity[e]) arcAt_[u] = arcAt_[v] = e;
  }
}

Shipment Contraction::expand(const Shipment& shipment) const {
  const Graph& arcs = whole_.arcs;
  Shipment expanded{std::vector<Count>(arcs.source.size()), {}};
  std::vector<Count> left = whole_.supply;
  auto next = shipment.flow.begin();
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    if (isContracted(e) || arcs.capacity[e] == 0) continue;
    expanded.flow[e] = *next++;
    left[arcs.source[e]] -= expanded.flow[e];
    left[arcs.target[e]] += expanded.flow[e];
  }
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    if (isContracted(e)) expanded.flow[e] = left[arcs.source[e]];
  }
  for (const NodeIndex place : place_) expanded.potential.push_back(shipment.potential[place]);
  return expanded;
}

}  // namespace blossom_lab::flows
