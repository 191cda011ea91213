#include "core/flows/network_simplex.h"

// clang-format off
#include "core/lemon_compat.h"
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
// clang-format on

#include "core/model/refusal.h"

namespace blossom_lab::flows {
namespace {

using Digraph = lemon::SmartDigraph;

/// Lets LEMON read a column of the problem without a copy.
template <class Item, class To, class From>
struct Column {
  using Key = Item;
  using Value = To;
  const std::vector<From>& values;
  Value operator[](Key key) const { return static_cast<Value>(values[Digraph::id(key)]); }
};

template <class Cost>
std::optional<Shipment> solveWith(const Transshipment& problem) {
  const Graph& arcs = problem.arcs;
  Digraph digraph;
  digraph.reserveArc(arcs.edgeCount());
  for (NodeIndex v = 0; v < arcs.nodeCount; ++v) digraph.addNode();
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    digraph.addArc(Digraph::nodeFromId(arcs.source[e]), Digraph::nodeFromId(arcs.target[e]));
  }
  using Simplex = lemon::NetworkSimplex<Digraph, Count, Cost>;
  Simplex simplex(digraph);
  simplex.upperMap(Column<Digraph::Arc, Count, Count>{arcs.capacity})
      .costMap(Column<Digraph::Arc, Cost, Weight>{arcs.weight})
      .supplyMap(Column<Digraph::Node, Count, Count>{problem.supply});
  if (simplex.run() != Simplex::OPTIMAL) return std::nullopt;
  Shipment shipment;
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e)
    shipment.flow.push_back(simplex.flow(Digraph::arcFromId(e)));
  for (NodeIndex v = 0; v < arcs.nodeCount; ++v)
    shipment.potential.push_back(simplex.potential(Digraph::nodeFromId(v)));
  return shipment;
}

}  // namespace

std::optional<Shipment> solveByNetworkSimplex(const Transshipment& problem) {
  const Weight largest = largestMagnitude(problem.arcs.weight);
  Int128 supply = 0;
  for (const Count amount : problem.supply) supply += amount < 0 ? -amount : amount;
  require(supply < Int128{1} << 62, RefusalCode::kTooLarge, "counts-overflow");
  // LEMON's artificial arcs cost half of what the type holds, and a potential adds a path's cost to that.
  const Int128 size = problem.arcs.nodeCount + 1;
  if (largest < (Int128{1} << 59) / size) return solveWith<std::int64_t>(problem);
  requireHeadroom(largest, (Int128{1} << 123) / size);
  if constexpr (!kWideWeights) return solveWith<Weight>(problem);
  // For a type with no greatest value, LEMON prices them from the greatest cost, and overlooks negative ones.
  // An arc that can carry nothing tells it their size.
  Transshipment padded = problem;
  padded.arcs.addEdge(0, 0, largest, 0);
  std::optional<Shipment> shipment = solveWith<Weight>(padded);
  if (shipment) shipment->flow.pop_back();
  return shipment;
}

}  // namespace blossom_lab::flows
