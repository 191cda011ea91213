#include "core/flows/preflow.h"

#include <algorithm>

#include "core/model/refusal.h"

namespace blossom_lab::flows {
namespace {

class Drain {
 public:
  explicit Drain(Preflow& preflow)
      : preflow_(preflow), n_(preflow.size()), height_(n_), current_(n_), order_(n_) {}

  void run() {
    // Measuring the heights anew may cost about as much as the relabelling in between.
    const std::int64_t budget = static_cast<std::int64_t>(preflow_.arcs.size()) / 2 + n_;
    std::vector<NodeIndex> round;
    do {
      measureHeights();
      for (work_ = 0; !active_.empty() && work_ < budget; round.clear()) {
        round.swap(active_);
        for (const NodeIndex v : round) discharge(v);
      }
    } while (!active_.empty());
  }

 private:
  /// A search backwards from the deficits. The highest nodes go first, so that their excess gathers the rest.
  void measureHeights() {
    const auto& [first, arcs, forward, excess] = preflow_;
    NodeIndex reached = 0;
    for (NodeIndex v = 0; v < n_; ++v) {
      height_[v] = excess[v] < 0 ? 0 : n_;
      if (excess[v] < 0) order_[reached++] = v;
    }
    active_.clear();
    for (NodeIndex i = 0; i < reached; ++i) {
      const NodeIndex v = order_[i];
      current_[v] = first[v];
      if (excess[v] > 0) active_.push_back(v);
      for (std::int32_t a = first[v], last = first[v + 1]; a < last; ++a) {
        const NodeIndex u = arcs[a].head;
        if (height_[u] < n_ || arcs[arcs[a].twin].room == 0) continue;
        height_[u] = height_[v] + 1;
        order_[reached++] = u;
      }
    }
    std::reverse(active_.begin(), active_.end());
  }

  void discharge(NodeIndex v) {
    std::vector<Count>& excess = preflow_.excess;
    for (const std::int32_t last = preflow_.first[v + 1]; height_[v] < n_; relabel(v)) {
      const NodeIndex below = height_[v] - 1;
      for (std::int32_t a = current_[v]; a < last; ++a) {
        Preflow::Arc& arc = preflow_.arcs[a];
        if (arc.room == 0 || height_[arc.head] != below) continue;
        const bool wasIdle = excess[arc.head] <= 0;
        preflow_.push(v, arc, std::min(excess[v], arc.room));
        if (wasIdle && excess[arc.head] > 0) active_.push_back(arc.head);
        if (excess[v] > 0) continue;
        current_[v] = a;
        return;
      }
    }
  }

  void relabel(NodeIndex v) {
    const std::int32_t first = preflow_.first[v];
    const std::int32_t last = preflow_.first[v + 1];
    NodeIndex lowest = n_ - 1;
    std::int32_t way = first;
    for (std::int32_t a = first; a < last; ++a) {
      const Preflow::Arc& arc = preflow_.arcs[a];
      const NodeIndex height = arc.room > 0 ? height_[arc.head] : n_;
      way = height < lowest ? a : way;
      lowest = std::min(lowest, height);
    }
    height_[v] = lowest + 1;
    current_[v] = way;
    work_ += last - first + 4;
  }

  Preflow& preflow_;
  NodeIndex n_;
  std::vector<NodeIndex> height_;
  /// No earlier arc of the node leads down.
  std::vector<std::int32_t> current_;
  std::vector<NodeIndex> order_;
  std::vector<NodeIndex> active_;
  std::int64_t work_ = 0;
};

/// More than can be added to a flow across any cut that has no unbounded edge or node.
Count beyondEveryCut(const FlowProblem& problem, const std::vector<Count>& counts) {
  Int128 total = 1;
  for (const auto* capacities : {&problem.graph.capacity, &problem.nodeCapacity}) {
    for (const Count capacity : *capacities) total += capacity == kUnbounded ? 0 : capacity;
  }
  require(total < Int128{1} << 50, RefusalCode::kTooLarge, "counts-overflow");
  for (const Count count : counts) total += count;
  require(total < kUnbounded / 4, RefusalCode::kTooLarge, "counts-overflow");
  return static_cast<Count>(total);
}

}  // namespace

Preflow::Preflow(const Graph& graph)
    : first(graph.nodeCount + 2),
      arcs(2 * graph.source.size()),
      forward(graph.source.size()),
      excess(graph.nodeCount) {
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    ++first[graph.source[e] + 2];
    ++first[graph.target[e] + 2];
  }
  for (std::size_t i = 1; i < first.size(); ++i) first[i] += first[i - 1];
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    forward[e] = first[graph.source[e] + 1]++;
    const std::int32_t back = first[graph.target[e] + 1]++;
    arcs[forward[e]] = {graph.target[e], back, graph.isLoop(e) ? 0 : graph.capacity[e]};
    arcs[back] = {graph.source[e], forward[e], 0};
  }
}

void drain(Preflow& preflow) { Drain(preflow).run(); }

void raiseByPushRelabel(const FlowProblem& problem, std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  const Count plenty = beyondEveryCut(problem, counts);
  // A node with a capacity is left by a second node, behind an edge of that capacity.
  Graph network{graph.nodeCount, graph.source, graph.target, {}, graph.capacity};
  std::vector<NodeIndex> exit(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    exit[v] = problem.nodeCapacity[v] == kUnbounded ? v : network.nodeCount++;
    if (exit[v] != v) network.addEdge(v, exit[v], 0, problem.nodeCapacity[v]);
  }
  std::vector<Count> passing(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (problem.enters(e, 0)) std::swap(network.source[e], network.target[e]);
    network.source[e] = exit[network.source[e]];
    passing[network.target[e]] += counts[e];
    // Half the range is room enough, and leaves some for what is pushed back.
    network.capacity[e] = std::min(graph.capacity[e], kUnbounded / 2) - problem.lower[e];
  }

  Preflow preflow(network);
  const auto preset = [&](EdgeIndex e, Count amount) {
    Preflow::Arc& arc = preflow.arcs[preflow.forward[e]];
    if (amount > 0 && !network.isLoop(e)) preflow.push(network.source[e], arc, amount);
  };
  for (EdgeIndex e = 0; e < network.edgeCount(); ++e) {
    preset(e, e < graph.edgeCount() ? counts[e] - problem.lower[e] : passing[network.source[e]]);
  }
  std::vector<Count>& excess = preflow.excess;
  std::fill(excess.begin(), excess.end(), 0);
  excess[problem.source] = plenty;
  excess[problem.sink] = -plenty;
  // Its bounded arcs are filled at once, or the source would read them all for each height among their heads.
  for (std::int32_t a = preflow.first[problem.source]; a < preflow.first[problem.source + 1]; ++a) {
    Preflow::Arc& arc = preflow.arcs[a];
    if (arc.room < excess[problem.source]) preflow.push(problem.source, arc, arc.room);
  }
  drain(preflow);
  // What did not get through goes back.
  excess[problem.source] = -plenty;
  excess[problem.sink] = 0;
  drain(preflow);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!network.isLoop(e)) counts[e] = problem.lower[e] + preflow.flowOn(e);
  }
}

}  // namespace blossom_lab::flows
