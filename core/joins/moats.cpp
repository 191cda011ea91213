#include "core/joins/moats.h"

#include <algorithm>
#include <cstdint>

namespace blossom_lab::joins {
namespace {

using Indices = std::vector<std::int32_t>;

/// Nested sets, in any order. `home` has the smallest set around each node.
struct Forest {
  std::vector<Integer> width;
  Indices parent;
  Indices home;
};

Indices homesOf(const Listing& nodes, std::size_t nodeCount) {
  Indices home(nodeCount, kNone);
  for (std::size_t i = 0; i < nodes.size(); ++i) home[nodes.item[i]] = nodes.blossom[i];
  return home;
}

Indices parentsFirst(const Indices& parent) {
  Indices order;
  std::vector<bool> placed(parent.size());
  for (std::int32_t set = 0; set < parent.size(); ++set) {
    const auto known = static_cast<std::ptrdiff_t>(order.size());
    for (std::int32_t above = set; above != kNone && !placed[above]; above = parent[above]) {
      placed[above] = true;
      order.push_back(above);
    }
    std::reverse(order.begin() + known, order.end());
  }
  return order;
}

/// How many of the nodes that `counts` accepts each set holds.
Indices tally(const Forest& forest, const Indices& order, const auto& counts) {
  Indices held(order.size());
  for (NodeIndex v = 0; v < forest.home.size(); ++v) {
    if (forest.home[v] != kNone && counts(v)) ++held[forest.home[v]];
  }
  for (std::size_t i = order.size(); i-- > 0;) {
    if (forest.parent[order[i]] != kNone) held[forest.parent[order[i]]] += held[order[i]];
  }
  return held;
}

bool anyNode(NodeIndex /*v*/) { return true; }

/// Leaves out the sets of width 0, and joins those that hold the same nodes.
Moats tidied(const Forest& forest, const Integer& scale) {
  const Indices order = parentsFirst(forest.parent);
  const Indices size = tally(forest, order, anyNode);
  Moats moats = {.scale = scale};
  Indices moatOf(order.size());
  Indices moatSize;
  for (const std::int32_t set : order) {
    const std::int32_t around = forest.parent[set] == kNone ? kNone : moatOf[forest.parent[set]];
    moatOf[set] = around;
    if (forest.width[set] == 0) continue;
    if (around != kNone && moatSize[around] == size[set]) {
      moats.width[around] += forest.width[set];
      continue;
    }
    moatOf[set] = static_cast<std::int32_t>(moatSize.size());
    moatSize.push_back(size[set]);
    moats.width.push_back(forest.width[set]);
    moats.parent.push_back(around);
  }
  for (NodeIndex v = 0; v < forest.home.size(); ++v) {
    if (forest.home[v] != kNone && moatOf[forest.home[v]] != kNone)
      moats.nodes.add(moatOf[forest.home[v]], v);
  }
  return moats;
}

}  // namespace

Moats moatsOf(const Dual& dual, const std::vector<bool>& odd) {
  Forest forest = {dual.z, dual.parent, homesOf(dual.nodes, odd.size())};
  const Indices held = tally(forest, parentsFirst(forest.parent), [&](NodeIndex v) { return odd[v]; });
  for (std::size_t set = 0; set < held.size(); ++set) {
    if (held[set] % 2 == 0) forest.width[set] = 0;
  }
  // In the quarters or halves of a unit that the front end writes quickly, if the widths allow it.
  const bool halve = std::none_of(dual.z.begin(), dual.z.end(), [](const Integer& z) { return z.isOdd(); });
  for (Integer& width : forest.width) width = halve ? width.floorHalf() : width;
  return tidied(forest, halve ? dual.scale : dual.scale * 2);
}

Moats withSmallerSides(const Moats& moats, const std::vector<NodeIndex>& component,
                       const std::vector<NodeIndex>& boundary) {
  Forest forest = {moats.width, moats.parent, homesOf(moats.nodes, component.size())};
  const Indices order = parentsFirst(forest.parent);
  const Indices size = tally(forest, order, anyNode);
  Indices componentOf(order.size(), kNone);
  Indices allowed(component.size());
  for (NodeIndex v = 0; v < component.size(); ++v) {
    ++allowed[component[v]];
    for (auto set = forest.home[v]; set != kNone && componentOf[set] == kNone; set = forest.parent[set])
      componentOf[set] = component[v];
  }
  for (NodeIndex& most : allowed) most /= 2;
  for (const NodeIndex v : boundary) allowed[component[v]] = static_cast<NodeIndex>(component.size());

  // The large moats of a component are a chain, which is turned inside out. What lay just inside one of them,
  // or outside them all, comes to lie just inside the next smaller one.
  Indices outermost(component.size(), kNone);
  Indices nextSmaller(order.size(), kNone);
  const auto isLarge = [&](std::int32_t set) { return size[set] > allowed[componentOf[set]]; };
  for (const std::int32_t set : order) {
    if (!isLarge(set)) continue;
    (moats.parent[set] == kNone ? outermost[componentOf[set]] : nextSmaller[moats.parent[set]]) = set;
  }
  const auto moved = [&](std::int32_t around, NodeIndex within) {
    if (around == kNone) return outermost[within];
    return isLarge(around) ? nextSmaller[around] : around;
  };
  for (const std::int32_t set : order)
    forest.parent[set] = isLarge(set) ? nextSmaller[set] : moved(moats.parent[set], componentOf[set]);
  for (NodeIndex v = 0; v < component.size(); ++v) forest.home[v] = moved(forest.home[v], component[v]);
  return tidied(forest, moats.scale);
}

}  // namespace blossom_lab::joins
