// Subtours are minimum cuts, after the shrinking of Padberg and Rinaldi. Blossoms come from a Gomory–Hu tree,
// by the method of Letchford, Reinelt and Theis. Combs are the blossoms of a graph in which tight sets are
// shrunk, as Grötschel and Holland find them.
#include "core/tour/separation.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "core/tour/support.h"

namespace blossom_lab::tours {
namespace {

/// A handle, and an odd number of the links that leave it.
struct OddSet {
  std::vector<NodeIndex> handle;
  std::vector<std::int32_t> teeth;
};

/// The least that a link adds to a blossom's left side plus |F|, by being in F or not.
double leastCost(const Link& link) { return std::max(0.0, std::min(link.x, 1 - link.x)); }

std::vector<OddSet> violatedOddSets(NodeIndex nodeCount, const std::vector<Link>& links) {
  std::vector<Link> fractional;
  std::vector<std::vector<std::int32_t>> linksAt(nodeCount);
  for (std::int32_t i = 0; i < links.size(); ++i) {
    const Link& link = links[i];
    if (leastCost(link) > kNoise) fractional.push_back({link.from, link.to, leastCost(link)});
    linksAt[link.from].push_back(i);
    linksAt[link.to].push_back(i);
  }
  std::vector<OddSet> found;
  std::vector<bool> inside(nodeCount);
  for (std::vector<NodeIndex>& handle : smallCuts(nodeCount, fractional, 1 - kLeastViolation)) {
    for (const NodeIndex v : handle) inside[v] = true;
    std::vector<std::int32_t> teeth;
    std::int32_t nearestHalf = kNone;
    double cost = 0;
    for (const NodeIndex v : handle) {
      for (const std::int32_t i : linksAt[v]) {
        if (inside[links[i].from] == inside[links[i].to]) continue;
        cost += leastCost(links[i]);
        if (links[i].x > 0.5) teeth.push_back(i);
        if (nearestHalf == kNone || leastCost(links[i]) > leastCost(links[nearestHalf])) nearestHalf = i;
      }
    }
    for (const NodeIndex v : handle) inside[v] = false;
    if (nearestHalf == kNone) continue;
    if (teeth.size() % 2 == 0) {
      cost += 1 - 2 * leastCost(links[nearestHalf]);
      if (std::erase(teeth, nearestHalf) == 0) teeth.push_back(nearestHalf);
    }
    // With one tooth, the subtour cuts imply it.
    if (cost < 1 - kLeastViolation && teeth.size() >= 3)
      found.push_back({std::move(handle), std::move(teeth)});
  }
  return found;
}

/// Two teeth that meet at a set are both dropped, and the set changes sides. That loses no violation.
std::optional<TourCut> combOf(const OddSet& odd, const std::vector<Link>& links, const Support& support,
                              NodeIndex nodeCount) {
  std::vector<bool> inside(nodeCount);
  for (const NodeIndex set : odd.handle) inside[set] = true;
  std::vector<int> teethAt(nodeCount);
  for (const std::int32_t i : odd.teeth) {
    for (const NodeIndex end : {links[i].from, links[i].to}) {
      if (++teethAt[end] == 2) inside[end] = !inside[end];
    }
  }
  TourCut comb = {TourCut::Kind::kComb, {}};
  bool isBlossom = true;
  for (const std::int32_t i : odd.teeth) {
    if (teethAt[links[i].from] > 1 || teethAt[links[i].to] > 1) continue;
    comb.teeth.push_back(support.nodesOf({links[i].from, links[i].to}));
    isBlossom = isBlossom && comb.teeth.back().size() == 2;
  }
  if (isBlossom || comb.teeth.size() < 3 || comb.teeth.size() % 2 == 0) return std::nullopt;
  std::vector<NodeIndex> handle;
  for (NodeIndex set = 0; set < nodeCount; ++set) {
    if (inside[set]) handle.push_back(set);
  }
  comb.nodes = support.nodesOf(handle);
  return comb;
}

/// A neighbour that a whole edge joins to the set, so that the two together are tight.
NodeIndex wholeNeighbour(const Support& support, NodeIndex set, const auto& suits) {
  for (const auto& [other, x] : support.neighbours(set)) {
    if (x > 1 - kNoise && suits(other)) return other;
  }
  return kNone;
}

/// Whether the two sets, once merged, have a whole edge to a third, which can then be a tooth.
bool leavesWholeEdge(const Support& support, NodeIndex a, NodeIndex b) {
  std::map<NodeIndex, double> sum = support.neighbours(a);
  for (const auto& [other, x] : support.neighbours(b)) sum[other] += x;
  return std::any_of(sum.begin(), sum.end(), [&](const auto& link) {
    return link.first != a && link.first != b && link.second > 1 - kNoise;
  });
}

}  // namespace

std::vector<TourCut> findSubtours(const Graph& graph, const Point& point) {
  std::vector<TourCut> cuts;
  Support support(graph, point);
  const auto offer = [&](std::vector<NodeIndex> nodes) {
    if (nodes.size() < graph.nodeCount) cuts.push_back({TourCut::Kind::kSubtour, std::move(nodes)});
  };
  // Some violated cut keeps the ends of a whole edge together, unless it is one of the sets themselves.
  for (NodeIndex set = 0; set < graph.nodeCount; ++set) {
    for (NodeIndex other = kNone;
         (other = wholeNeighbour(support, set, [](NodeIndex) { return true; })) != kNone;) {
      const bool violated = support.neighbours(set).at(other) > 1 + kLeastViolation;
      support.mergeInto(other, set);
      if (violated) offer(support.members(set));
    }
  }
  for (const std::vector<NodeIndex>& side : smallCuts(graph.nodeCount, support.links(), 2 - kLeastViolation))
    offer(support.nodesOf(side));
  return cuts;
}

std::vector<TourCut> findBlossoms(const Graph& graph, const Point& point) {
  std::vector<Link> links;
  links.reserve(point.edges.size());
  for (std::size_t i = 0; i < point.edges.size(); ++i)
    links.push_back({graph.source[point.edges[i]], graph.target[point.edges[i]], point.x[i]});
  std::vector<TourCut> cuts;
  for (OddSet& odd : violatedOddSets(graph.nodeCount, links)) {
    for (std::int32_t& tooth : odd.teeth) tooth = point.edges[tooth];
    cuts.push_back({TourCut::Kind::kBlossom, std::move(odd.handle), std::move(odd.teeth)});
  }
  return cuts;
}

std::vector<TourCut> findCombs(const Graph& graph, const Point& point, std::mt19937& random) {
  std::vector<TourCut> combs;
  Support support(graph, point);
  std::vector<NodeIndex> order(graph.nodeCount);
  std::iota(order.begin(), order.end(), 0);
  for (NodeIndex i = 1; i < graph.nodeCount; ++i) std::swap(order[i], order[random() % (i + 1)]);
  const auto shrink = [&](const auto& suits) {
    bool changed = false;
    for (const NodeIndex set : order) {
      const NodeIndex other = wholeNeighbour(support, set, [&](NodeIndex it) { return suits(set, it); });
      if (other != kNone) support.mergeInto(other, set);
      changed = changed || other != kNone;
    }
    return changed;
  };
  const auto safe = [&](NodeIndex a, NodeIndex b) { return leavesWholeEdge(support, a, b); };
  const auto byChance = [&](NodeIndex /*a*/, NodeIndex /*b*/) { return random() % 8 == 0; };
  constexpr int kShrinkings = 4;
  for (int round = 0; round < kShrinkings; ++round) {
    if (round > 0) shrink(byChance);
    while (shrink(safe)) continue;
    const std::vector<Link> links = support.links();
    for (const OddSet& odd : violatedOddSets(graph.nodeCount, links)) {
      if (auto comb = combOf(odd, links, support, graph.nodeCount)) combs.push_back(std::move(*comb));
    }
  }
  return combs;
}

}  // namespace blossom_lab::tours
