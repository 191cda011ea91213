#pragma once

#include <vector>

#include "core/flows/network_simplex.h"

namespace blossom_lab::flows {

/// A transshipment without some arcs that cost nothing and whose bounds follow from those of their
/// neighbours. Such an arc only balances its ends, so they become one node. The fillers of a split network
/// are of this kind, which halves its double cover.
class Contraction {
 public:
  explicit Contraction(const Transshipment& whole);

  const Transshipment& smaller() const { return smaller_; }
  /// From an optimum of the smaller problem to one of the whole.
  Shipment expand(const Shipment& shipment) const;

 private:
  void chooseArcs();
  bool isContracted(EdgeIndex e) const { return arcAt_[whole_.arcs.source[e]] == e; }

  const Transshipment& whole_;
  /// The one contracted arc at each node, or kNone.
  std::vector<EdgeIndex> arcAt_;
  /// Each node's number in the smaller problem.
  std::vector<NodeIndex> place_;
  Transshipment smaller_;
};

}  // namespace blossom_lab::flows
