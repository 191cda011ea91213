// Sections 8.1 and 8.2: the blossoms of the critical graph G⁺, read off its perturbed weights by lowering a
// threshold ζ. A b-matching (Section 5) is the case in which every I(B) is empty, and has no code of its own.
//
// Departure: the paper perturbs the weights until every optimum is unique. Here ties stay, and all edges of
// one level arrive together. A node with a loop is a blossom by itself, and an edge with two copies is never
// a bridge.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/algebraic/perturbed_weights.h"

namespace blossom_lab::algebraic {

/// Bits for the ends of an edge. An edge is in I(B) if it leaves B at an end that owns it.
using Owners = std::int32_t;
inline constexpr Owners kOwnedByU = 1;
inline constexpr Owners kOwnedByV = 2;

/// Nested blossoms. A blossom comes before its parent.
struct Nesting {
  std::vector<BlossomIndex> parent;
  /// The smallest blossom around each node, or kNone.
  std::vector<BlossomIndex> home;
  std::vector<Owners> owners;

  BlossomIndex size() const { return static_cast<BlossomIndex>(parent.size()); }
  /// The smallest blossom around both, or kNone.
  BlossomIndex common(BlossomIndex a, BlossomIndex b) const;
};

/// G⁺ is the graph with one more node s of degree 1, last in `home`, and two copies of an edge of weight 0
/// from s to every node. The last blossom holds all nodes that have slots.
struct BlossomForest {
  Nesting nesting;
  /// The ζ at which each blossom forms, less twice the optimum.
  std::vector<Exponent> level;
  /// The ζ at which each edge appears. After the graph's own come the edges at s, by node.
  std::vector<Exponent> edgeLevel;
};

/// Nothing if the weights cannot be those of this graph. No edge may have an end without slots.
std::optional<BlossomForest> growForest(const ExactGraph& graph, const PerturbedWeights& weights);

}  // namespace blossom_lab::algebraic
