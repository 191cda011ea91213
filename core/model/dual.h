#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/problem.h"

namespace blossom_lab {

using BlossomIndex = std::int32_t;

/// Pairs of a blossom and a node or edge that is listed at it.
struct Listing {
  std::vector<BlossomIndex> blossom;
  std::vector<std::int32_t> item;

  std::size_t size() const { return item.size(); }
  void add(BlossomIndex b, std::int32_t listed) {
    blossom.push_back(b);
    item.push_back(listed);
  }

  BLOSSOM_LAB_FIELDS(blossom, item)
};

/// An upper bound on the weight of every solution of a FactorProblem: a number y for each node, and blossoms
/// (S, I, W, z). docs/certificates.md has the formula. Both y and z are multiplied by `scale`.
///
/// Blossoms form a forest, and a blossom inherits what is listed at its descendants, so that the size stays
/// linear however deep they nest. Different trees may share nodes, so any family of sets can be written.
struct Dual {
  Integer scale = 1;
  std::vector<Integer> y;
  std::vector<Integer> z;
  std::vector<BlossomIndex> parent;
  /// S: a node is listed at the smallest blossom of a tree that holds it.
  Listing nodes;
  /// I: an edge is listed at a blossom that it leaves, and counts for every ancestor that it leaves too.
  Listing edges;
  /// W: nodes of S that are counted at their lower bound.
  Listing lowNodes;

  BlossomIndex addBlossom(Integer value, BlossomIndex above = kNone) {
    z.push_back(std::move(value));
    parent.push_back(above);
    return static_cast<BlossomIndex>(z.size()) - 1;
  }

  BLOSSOM_LAB_FIELDS(scale, y, z, parent, nodes, edges, lowNodes)
};

/// Proves a matching or factor optimal. With `sizeFirst`, `size` bounds the number of edges and `weight`
/// bounds the total after `bonus` is added to every weight.
struct DualCertificate {
  static constexpr const char* kType = "dual";
  using Proves = SubgraphProblem;
  Dual weight;
  std::optional<Dual> size = {};
  Integer bonus = 0;

  BLOSSOM_LAB_FIELDS(weight, size, bonus)
};

/// Proves a matching largest: every edge has an end in `nodes` or lies within one of the sets.
struct OddSetCover {
  static constexpr const char* kType = "odd-set-cover";
  using Proves = SubgraphProblem;
  std::vector<NodeIndex> nodes;
  std::int32_t setCount = 0;
  Listing sets;

  BLOSSOM_LAB_FIELDS(nodes, setCount, sets)
};

/// Proves that a FactorProblem has no solution: the Tutte-Lovász inequality fails for these disjoint sets.
struct Barrier {
  static constexpr const char* kType = "barrier";
  using Proves = SubgraphProblem;
  std::vector<NodeIndex> s;
  std::vector<NodeIndex> t;

  BLOSSOM_LAB_FIELDS(s, t)
};

}  // namespace blossom_lab
