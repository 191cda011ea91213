#include "core/flows/cost_scaling.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "core/flows/contraction.h"
#include "core/flows/preflow.h"
#include "core/model/refusal.h"

namespace blossom_lab::flows {
namespace {

/// ε is a power of 2, and loses so many bits in a phase.
constexpr int kBitsPerPhase = 4;
/// How often relabelling may scan each arc, on average, between two global updates.
constexpr std::int64_t kScansPerUpdate = 2;
constexpr int kLongestPath = 4;

/// Costs are multiplied by 2 to this power.
int scaleBits(const Transshipment& problem) {
  return std::bit_width(static_cast<std::uint32_t>(problem.arcs.nodeCount));
}

/// Whether a path's scaled cost is sure to fit in so many bits.
bool pathsFit(const Transshipment& problem, int bits) {
  return largestMagnitude(problem.arcs.weight) < Int128{1} << std::max(0, bits - 2 * scaleBits(problem));
}

/// An arc's reduced cost is its cost, plus its tail's price, minus its head's. Prices only fall.
template <class Cost>
class Scaler {
 public:
  /// `preflow` must meet the supplies.
  Scaler(const Transshipment& problem, Preflow& preflow)
      : preflow_(preflow),
        n_(preflow.size()),
        scaleBits_(scaleBits(problem)),
        cost_(preflow.arcs.size()),
        width_(preflow.arcs.size()),
        price_(n_),
        current_(preflow.first),
        level_(n_),
        bucket_(n_ + 1, kNone) {
    for (EdgeIndex e = 0; e < problem.arcs.edgeCount(); ++e) {
      const Cost cost = static_cast<Cost>(Integer(problem.arcs.weight[e]).toInt128()) << scaleBits_;
      const std::int32_t along = preflow.forward[e];
      const std::int32_t back = preflow.arcs[along].twin;
      cost_[along] = cost;
      cost_[back] = -cost;
      width_[along] = width_[back] = preflow.arcs[along].room + preflow.arcs[back].room;
      while (std::max(cost, -cost) > epsilon()) ++bits_;
    }
  }

  /// Makes the flow optimal, and gives the potentials that prove it.
  std::vector<Weight> run() {
    while (true) {
      bits_ = std::max(0, bits_ - kBitsPerPhase);
      refine();
      if (auto potentials = exactPotentials()) return {potentials->begin(), potentials->end()};
      ensure(bits_ > 0, "cost scaling left a negative cycle");
    }
  }

 private:
  struct Entry {
    NodeIndex node;
    std::int32_t next;
  };

  Cost epsilon() const { return Cost{1} << bits_; }
  Cost reduced(NodeIndex tail, std::int32_t a) const {
    return cost_[a] + price_[tail] - price_[preflow_.arcs[a].head];
  }

  /// One phase: fills every arc of negative reduced cost, and sends the excess that this leaves to the
  /// deficits.
  void refine() {
    auto& [first, arcs, forward, excess] = preflow_;
    for (NodeIndex v = 0; v < n_; ++v) {
      for (std::int32_t a = first[v]; a < first[v + 1]; ++a) {
        if (arcs[a].room > 0 && reduced(v, a) < 0) preflow_.push(v, arcs[a], arcs[a].room);
      }
    }
    for (NodeIndex v = 0; v < n_; ++v) {
      if (excess[v] > 0) active_.push_back(v);
    }
    updatePrices();
    for (std::vector<NodeIndex> round; !active_.empty(); round.clear()) {
      round.swap(active_);
      for (const NodeIndex v : round) {
        while (excess[v] > 0) {
          augmentFrom(v);
          if (work_ > kScansPerUpdate * static_cast<std::int64_t>(arcs.size())) updatePrices();
        }
      }
    }
  }

  /// Finds a short path of negative arcs, lowering the price wherever it cannot go on, and pushes along it.
  void augmentFrom(NodeIndex start) {
    auto& [first, arcs, forward, excess] = preflow_;
    std::array<NodeIndex, kLongestPath + 1> path = {start};
    int length = 0;
    while (length < kLongestPath && excess[path[length]] >= 0) {
      const NodeIndex v = path[length];
      if (advance(v) || !relabel(v, length == 0 ? kNone : arcs[current_[path[length - 1]]].twin)) {
        path[++length] = arcs[current_[v]].head;
      } else if (length > 0) {
        --length;
      }
    }
    for (int i = 0; i < length; ++i) {
      Preflow::Arc& arc = arcs[current_[path[i]]];
      const Count before = excess[arc.head];
      preflow_.push(path[i], arc, std::min(excess[path[i]], arc.room));
      // What the next step passes on makes no node active.
      const Count onward = i + 1 < length ? arcs[current_[arc.head]].room : 0;
      if (before <= 0 && excess[arc.head] > onward) active_.push_back(arc.head);
    }
  }

  /// Moves the node's current arc on to one with room and a negative reduced cost, if it finds one.
  bool advance(NodeIndex v) {
    for (std::int32_t a = current_[v], last = preflow_.first[v + 1]; a < last; ++a) {
      if (preflow_.arcs[a].room == 0 || reduced(v, a) >= 0) continue;
      current_[v] = a;
      return true;
    }
    return false;
  }

  /// Makes the cheapest arc current, and lowers the price unless that arc is negative already. The arc
  /// `back`, by which the path came, counts even without room, so that a dead end has a price too.
  bool relabel(NodeIndex v, std::int32_t back) {
    const std::int32_t first = preflow_.first[v];
    const std::int32_t last = preflow_.first[v + 1];
    Cost least = kFar;
    std::int32_t way = first;
    for (std::int32_t a = first; a < last; ++a) {
      const Cost full = -Cost{preflow_.arcs[a].room == 0} & kFar;
      const Cost offer = cost_[a] - price_[preflow_.arcs[a].head] + full;
      way = offer < least ? a : way;
      least = std::min(least, offer);
    }
    current_[v] = way;
    work_ += last - first + 4;
    least += price_[v];
    if (least < 0) return false;
    lowerPrice(v, (back == kNone ? least : std::min(least, reduced(v, back))) + epsilon());
    return true;
  }

  void lowerPrice(NodeIndex v, Cost by) {
    price_[v] -= by;
    require(price_[v] > -kFar / 4, RefusalCode::kTooLarge, "weights-overflow");
  }

  /// Lowers each price by its distance to a deficit, in steps of ε, which gives every excess a way to go.
  void updatePrices() {
    const auto& [first, arcs, forward, excess] = preflow_;
    entries_.clear();
    const auto reach = [&](NodeIndex v, NodeIndex level) {
      level_[v] = level;
      entries_.push_back({v, bucket_[level]});
      bucket_[level] = static_cast<std::int32_t>(entries_.size()) - 1;
    };
    NodeIndex waiting = 0;
    for (NodeIndex v = 0; v < n_; ++v) {
      level_[v] = n_;
      waiting += excess[v] > 0 ? 1 : 0;
      if (excess[v] < 0) reach(v, 0);
    }
    NodeIndex level = 0;
    while (waiting > 0 && level < n_) {
      if (bucket_[level] == kNone) {
        ++level;
        continue;
      }
      const NodeIndex v = entries_[bucket_[level]].node;
      bucket_[level] = entries_[bucket_[level]].next;
      if (level_[v] != level) continue;
      waiting -= excess[v] > 0 ? 1 : 0;
      for (std::int32_t a = first[v], last = first[v + 1]; a < last; ++a) {
        const NodeIndex u = arcs[a].head;
        const Cost steps = std::max((-reduced(v, a) >> bits_) + 1, -Cost{arcs[a].room == width_[a]} & n_);
        if (steps < level_[u] - level) reach(u, level + static_cast<NodeIndex>(steps));
      }
    }
    std::fill(bucket_.begin(), bucket_.end(), kNone);
    for (NodeIndex v = 0; v < n_; ++v) lowerPrice(v, Cost{std::min(level_[v], level)} << bits_);
    work_ = 0;
  }

  /// Bellman–Ford on the true costs, from the rounded prices. It often shows the flow optimal some phases
  /// early, so it is tried for a few passes after each. After the last one, no price falls by more than 1.
  std::optional<std::vector<Cost>> exactPotentials() const {
    const auto& [first, arcs, forward, excess] = preflow_;
    std::vector<Cost> potential(n_);
    for (NodeIndex v = 0; v < n_; ++v) potential[v] = price_[v] >> scaleBits_;
    std::vector<NodeIndex> queue(n_);
    std::iota(queue.begin(), queue.end(), 0);
    std::vector<bool> queued(n_, true);
    std::size_t scanned = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const NodeIndex v = queue[i];
      queued[v] = false;
      scanned += first[v + 1] - first[v];
      if (scanned > 4 * arcs.size()) return std::nullopt;
      for (std::int32_t a = first[v]; a < first[v + 1]; ++a) {
        const NodeIndex u = arcs[a].head;
        const Cost offer = potential[v] + (cost_[a] >> scaleBits_);
        if (arcs[a].room == 0 || offer >= potential[u]) continue;
        potential[u] = offer;
        if (!queued[u]) queue.push_back(u);
        queued[u] = true;
      }
    }
    return potential;
  }

  /// Added to an arc without room, in place of a branch that could not be predicted.
  static constexpr Cost kFar = Cost{1} << (8 * sizeof(Cost) - 2);

  Preflow& preflow_;
  NodeIndex n_;
  int scaleBits_;
  /// ε is 2 to this power.
  int bits_ = 0;
  std::vector<Cost> cost_;
  /// The room of an arc and its twin together, which saves looking the twin up.
  std::vector<Count> width_;
  std::vector<Cost> price_;
  /// The arc that each node tries first.
  std::vector<std::int32_t> current_;
  std::vector<NodeIndex> active_;
  std::int64_t work_ = 0;
  /// For updatePrices: each node's distance, and for each distance a linked list of nodes.
  std::vector<NodeIndex> level_;
  std::vector<std::int32_t> bucket_;
  std::vector<Entry> entries_;
};

}  // namespace

bool canScaleCosts(const Transshipment& problem) {
  // Any number of full arcs may meet at a node.
  Int128 total = 0;
  for (const Count capacity : problem.arcs.capacity) total += capacity;
  for (const Count supply : problem.supply) total += std::max(supply, -supply);
  return total < Int128{1} << 62 && pathsFit(problem, 115);
}

std::optional<Shipment> solveByCostScaling(const Transshipment& whole) {
  const Contraction contraction(whole);
  const Transshipment& problem = contraction.smaller();
  const Graph& arcs = problem.arcs;
  Preflow preflow(arcs);
  preflow.excess = problem.supply;
  drain(preflow);
  if (std::count(preflow.excess.begin(), preflow.excess.end(), 0) < arcs.nodeCount) return std::nullopt;
  Shipment shipment;
  shipment.potential = pathsFit(problem, 55) ? Scaler<std::int64_t>(problem, preflow).run()
                                             : Scaler<Int128>(problem, preflow).run();
  for (EdgeIndex e = 0; e < arcs.edgeCount(); ++e) {
    shipment.flow.push_back(arcs.isLoop(e) && arcs.weight[e] < 0 ? arcs.capacity[e] : preflow.flowOn(e));
  }
  return contraction.expand(shipment);
}

}  // namespace blossom_lab::flows
