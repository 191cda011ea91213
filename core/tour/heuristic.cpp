#include "core/tour/heuristic.h"

#include <algorithm>
#include <array>

#include "core/model/disjoint_sets.h"
#include "core/model/incidence.h"

namespace blossom_lab::tours {
namespace {

constexpr std::size_t kNearest = 10;
/// How many ways a chain tries at each depth.
constexpr std::array kBreadth = {4, 2, 1, 1, 1, 1, 1, 1};
constexpr NodeIndex kLongestKickedPath = 30;
/// A gain below this part of the numbers that it came from may be rounding.
constexpr double kRounding = 1e-13;

}  // namespace

Heuristic::Heuristic(const Instance& instance, std::mt19937& random)
    : instance_(instance),
      random_(random),
      size_(instance.graph.nodeCount),
      neighbours_(size_),
      nearest_(size_),
      place_(size_),
      isAwake_(size_) {
  const Graph& graph = instance.graph;
  const Incidence incidence(graph);
  const Unit unit(instance.spread + 1);
  double largest = 0;
  for (NodeIndex v = 0; v < size_; ++v) {
    std::vector<Neighbour>& all = neighbours_[v];
    all.reserve(incidence.at(v).size());
    for (const EdgeIndex e : incidence.at(v)) {
      if (!instance.problem.mayUse(e)) continue;
      all.push_back({graph.otherEnd(e, v), e, unit.toDouble(instance.length[e])});
      largest = std::max(largest, std::abs(all.back().distance));
    }
    const auto shorter = [&](const Neighbour& a, const Neighbour& b) {
      const auto order = instance.length[a.edge] <=> instance.length[b.edge];
      return order == 0 ? a.edge < b.edge : order < 0;
    };
    std::sort(all.begin(), all.end(), [&](const Neighbour& a, const Neighbour& b) {
      return a.node == b.node ? shorter(a, b) : a.node < b.node;
    });
    const auto parallel = [](const Neighbour& a, const Neighbour& b) { return a.node == b.node; };
    all.erase(std::unique(all.begin(), all.end(), parallel), all.end());
    nearest_[v].resize(std::min(kNearest, all.size()));
    std::partial_sort_copy(all.begin(), all.end(), nearest_[v].begin(), nearest_[v].end(), shorter);
  }
  missing_ = largest > 0 ? 2 * largest * size_ : 1;
}

std::vector<EdgeIndex> Heuristic::shortEdges(std::size_t atEachNode) const {
  std::vector<EdgeIndex> edges;
  for (const std::vector<Neighbour>& nearest : nearest_) {
    for (std::size_t i = 0; i < std::min(atEachNode, nearest.size()); ++i) edges.push_back(nearest[i].edge);
  }
  std::sort(edges.begin(), edges.end(), [&](EdgeIndex a, EdgeIndex b) {
    return instance_.length[a] == instance_.length[b] ? a < b : instance_.length[a] < instance_.length[b];
  });
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

const Heuristic::Neighbour* Heuristic::between(NodeIndex a, NodeIndex b) const {
  const std::vector<Neighbour>& all = neighbours_[a];
  if (all.size() + 1 == size_) return &all[b < a ? b : b - 1];
  const auto found =
      std::partition_point(all.begin(), all.end(), [&](const Neighbour& each) { return each.node < b; });
  return found != all.end() && found->node == b ? &*found : nullptr;
}

double Heuristic::distance(NodeIndex a, NodeIndex b) const {
  const Neighbour* neighbour = between(a, b);
  return neighbour ? neighbour->distance : missing_;
}

/// Takes edges while they form paths, and then goes from the end of each path to the nearest other one.
void Heuristic::startGreedily(const std::vector<EdgeIndex>& preferred) {
  const Graph& graph = instance_.graph;
  std::vector<std::vector<NodeIndex>> joined(size_);
  DisjointSets paths(size_);
  for (const EdgeIndex e : preferred) {
    const NodeIndex u = graph.source[e];
    const NodeIndex v = graph.target[e];
    if (joined[u].size() == 2 || joined[v].size() == 2 || !paths.mergeInto(u, v)) continue;
    joined[u].push_back(v);
    joined[v].push_back(u);
  }
  std::vector<NodeIndex> ends;
  for (NodeIndex v = 0; v < size_; ++v) {
    if (joined[v].size() < 2) ends.push_back(v);
  }
  order_.clear();
  std::fill(place_.begin(), place_.end(), kNone);
  const auto isPlaced = [&](NodeIndex v) { return place_[v] != kNone; };
  for (NodeIndex v = ends[0];;) {
    place_[v] = static_cast<NodeIndex>(order_.size());
    order_.push_back(v);
    wake(v);
    if (const auto on = std::find_if_not(joined[v].begin(), joined[v].end(), isPlaced);
        on != joined[v].end()) {
      v = *on;
      continue;
    }
    std::erase_if(ends, isPlaced);
    if (ends.empty()) return;
    v = *std::min_element(ends.begin(), ends.end(),
                          [&](NodeIndex a, NodeIndex b) { return distance(v, a) < distance(v, b); });
  }
}

/// Reverses the path from `first`, which lies beside `before`, to `last`; or the rest, if that is shorter.
void Heuristic::reversePath(NodeIndex before, NodeIndex first, NodeIndex last) {
  if (next(before) != first) std::swap(first, last);
  NodeIndex from = place_[first];
  NodeIndex to = place_[last];
  NodeIndex count = to - from + (to < from ? size_ : 0) + 1;
  if (2 * count > size_) {
    from = place_[next(last)];
    to = place_[previous(first)];
    count = size_ - count;
  }
  for (; count > 1; count -= 2) {
    std::swap(order_[from], order_[to]);
    place_[order_[from]] = from;
    place_[order_[to]] = to;
    if (++from == size_) from = 0;
    if (--to < 0) to = size_ - 1;
  }
}

void Heuristic::wake(NodeIndex v) {
  if (!isAwake_[v]) awake_.push_back(v);
  isAwake_[v] = true;
}

/// The edge from `anchor` to `loose` is about to go, and the chain has gained `gain` with it. Gives what the
/// tour has gained in the end, or 0 with the tour as it was. It recurses no deeper than kBreadth is long.
double Heuristic::exchange(NodeIndex anchor, NodeIndex loose, double gain, double magnitude) {
  const std::size_t depth = added_.size();
  if (depth == kBreadth.size()) return 0;
  int tries = kBreadth[depth];
  for (const Neighbour& to : nearest_[loose]) {
    if (to.distance >= gain) break;
    if (to.node == next(loose) || to.node == previous(loose)) continue;
    const NodeIndex freed = next(anchor) == loose ? previous(to.node) : next(to.node);
    const std::pair<NodeIndex, NodeIndex> removed = std::minmax(to.node, freed);
    if (std::find(added_.begin(), added_.end(), removed) != added_.end()) continue;
    const double saved = distance(to.node, freed);
    const double closing = distance(freed, anchor);
    const double open = gain - to.distance + saved;
    const double size = magnitude + std::abs(to.distance) + std::abs(saved);
    reversePath(anchor, loose, freed);
    double gained = open - closing;
    if (gained <= kRounding * (size + std::abs(closing))) {
      added_.emplace_back(std::minmax(loose, to.node));
      gained = exchange(anchor, freed, open, size);
      added_.pop_back();
    }
    if (gained > 0) {
      for (const NodeIndex v : {anchor, loose, to.node, freed}) wake(v);
      return gained;
    }
    reversePath(anchor, freed, loose);
    if (--tries == 0) break;
  }
  return 0;
}

/// Exchanges until no chain gains, and gives the gain.
double Heuristic::descend() {
  double gain = 0;
  while (!awake_.empty()) {
    const NodeIndex v = awake_.back();
    awake_.pop_back();
    isAwake_[v] = false;
    for (const NodeIndex anchor : {next(v), previous(v)}) {
      const double gained = exchange(anchor, v, distance(anchor, v), std::abs(distance(anchor, v)));
      gain += gained;
      if (gained > 0) break;
    }
  }
  return gain;
}

/// Puts three consecutive paths in the opposite order, each in its own direction. Gives the gain.
double Heuristic::kick() {
  const NodeIndex longest = std::min(kLongestKickedPath, (size_ - 2) / 3);
  const NodeIndex before = order_[random_() % size_];
  std::array<NodeIndex, 3> first = {};
  std::array<NodeIndex, 3> last = {};
  NodeIndex v = before;
  double gain = 0;
  for (int path = 0; path < 3; ++path) {
    first[path] = next(v);
    gain += distance(v, first[path]);
    for (auto steps = 1 + random_() % longest; steps > 0; --steps) v = next(v);
    last[path] = v;
  }
  const NodeIndex after = next(v);
  gain += distance(v, after);
  reversePath(before, first[0], last[2]);
  v = before;
  for (int path = 2; path >= 0; --path) {
    reversePath(v, last[path], first[path]);
    gain -= distance(v, first[path]);
    wake(v);
    wake(first[path]);
    v = last[path];
  }
  wake(v);
  wake(after);
  return gain - distance(v, after);
}

std::optional<std::vector<EdgeIndex>> Heuristic::find(const std::vector<EdgeIndex>& preferred, int kicks,
                                                      const std::function<bool()>& stop) {
  startGreedily(preferred);
  descend();
  std::vector<NodeIndex> order;
  std::vector<NodeIndex> place;
  for (int done = 0; done < kicks && size_ >= 5 && !stop(); ++done) {
    order = order_;
    place = place_;
    const double kicked = kick();
    if (kicked + descend() >= 0) continue;
    order_.swap(order);
    place_.swap(place);
  }
  std::vector<EdgeIndex> edges;
  for (NodeIndex v = 0; edges.size() < size_; v = next(v)) {
    const Neighbour* step = between(v, next(v));
    if (!step) return std::nullopt;
    edges.push_back(step->edge);
  }
  return edges;
}

}  // namespace blossom_lab::tours
