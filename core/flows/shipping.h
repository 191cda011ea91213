// The choice between the two methods for a transshipment.
#pragma once

#include "core/flows/cost_scaling.h"
#include "core/model/catalogue.h"

namespace blossom_lab::flows {

/// The compact solver leaves out push-relabel and cost scaling, and finds the same values by network simplex.
#ifdef BLOSSOM_LAB_COMPACT
inline constexpr bool kPushesAndScales = false;
#else
inline constexpr bool kPushesAndScales = true;
#endif

/// Solves transshipments, and remembers by which method it solved the last.
struct Shipper {
  /// The nodes from which cost scaling is the faster on a double cover, which it contracts.
  static constexpr NodeIndex kLargeCover = 4'000;

  /// On a user's own network, network simplex was about as fast or faster at each size that we measured.
  bool mayScale = false;
  Method ran = Method::kNetworkSimplex;

  std::optional<Shipment> ship(const Transshipment& problem) {
    const bool scales =
        kPushesAndScales && mayScale && problem.arcs.nodeCount >= kLargeCover && canScaleCosts(problem);
    ran = scales ? Method::kCostScaling : Method::kNetworkSimplex;
    return scales ? solveByCostScaling(problem) : solveByNetworkSimplex(problem);
  }
};

}  // namespace blossom_lab::flows
