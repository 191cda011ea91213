#include "core/flows/split.h"

#include <algorithm>

#include "core/model/refusal.h"

namespace blossom_lab::flows {
namespace {

Count above(Count capacity, Count lower) { return capacity == kUnbounded ? kUnbounded : capacity - lower; }

class Splitter {
 public:
  Splitter(const FlowProblem& problem, Purpose purpose, bool sourceIsFree)
      : problem_(problem), sourceIsFree_(sourceIsFree) {
    const NodeIndex n = problem.graph.nodeCount;
    split_.purpose = purpose;
    split_.graph.nodeCount = 2 * n + 1;
    split_.demand.resize(2 * n + 1);
    for (NodeIndex v = 0; v < n; ++v) split_.graph.addEdge(2 * v, 2 * v + 1, 0, problem.nodeCapacity[v]);
    for (const Count capacity : problem.nodeCapacity) split_.capped.push_back(capacity != kUnbounded);
    split_.origin.resize(n, kNone);
    split_.backwards.resize(n);
  }

  void send(Count amount) { split_.demand[2 * problem_.source + 1] += amount; }

  void fixLowerBound(EdgeIndex e) {
    for (int side = 0; side < 2; ++side) split_.demand[attachment(e, side)] -= problem_.lower[e];
  }

  void addPiece(EdgeIndex e, Weight gain, Count capacity) {
    split_.graph.addEdge(attachment(e, 0), attachment(e, 1), gain, capacity);
    split_.origin.push_back(e);
    split_.backwards.push_back(problem_.enters(e, 0));
  }

  Split finish() {
    Graph& graph = split_.graph;
    split_.demand.back() = 0;
    // A flow splits into parts with at most 2 on an edge. One that meets no bound can be left out at no loss.
    Int128 bounds = 0;
    for (const Count capacity : graph.capacity) bounds += capacity == kUnbounded ? 0 : capacity;
    for (const Count demand : split_.demand) bounds += std::max(demand, -demand);
    require(bounds < Int128{1} << 50, RefusalCode::kTooLarge, "counts-overflow");
    split_.enough = 2 * static_cast<Count>(bounds);
    // No more can pass through a node than its pieces can bring or take.
    std::vector<Count> room(graph.nodeCount);
    for (EdgeIndex e = split_.firstPiece(); e < graph.edgeCount(); ++e) {
      for (const NodeIndex at : {graph.source[e], graph.target[e]}) {
        room[at] = graph.capacity[e] == kUnbounded || room[at] == kUnbounded ? kUnbounded
                                                                             : room[at] + graph.capacity[e];
      }
    }
    for (NodeIndex at = 0; at < split_.free(); ++at) {
      graph.capacity[at / 2] =
          std::clamp<Count>(above(room[at], split_.demand[at]), 0, graph.capacity[at / 2]);
    }
    return std::move(split_);
  }

 private:
  NodeIndex attachment(EdgeIndex e, int side) const {
    const NodeIndex v = problem_.end(e, side);
    if (v == problem_.sink || (v == problem_.source && sourceIsFree_)) return split_.free();
    return 2 * v + (problem_.enters(e, side) ? 0 : 1);
  }

  const FlowProblem& problem_;
  bool sourceIsFree_;
  Split split_;
};

}  // namespace

int outflowOf(const FlowProblem& problem, EdgeIndex e) {
  const auto at = [&](int side) {
    return problem.end(e, side) != problem.source ? 0 : problem.enters(e, side) ? -1 : 1;
  };
  return at(0) + at(1);
}

Split splitForLowerBounds(const FlowProblem& problem) {
  Splitter splitter(problem, "lower-bounds", true);
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
    if (problem.lower[e] > 0) splitter.addPiece(e, 1, problem.lower[e]);
    splitter.addPiece(e, 0, above(problem.graph.capacity[e], problem.lower[e]));
  }
  return splitter.finish();
}

Split splitForAmount(const FlowProblem& problem) {
  Splitter splitter(problem, "amount", true);
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
    splitter.fixLowerBound(e);
    splitter.addPiece(e, outflowOf(problem, e), above(problem.graph.capacity[e], problem.lower[e]));
  }
  return splitter.finish();
}

Split splitForCost(const FlowProblem& problem, Count amount) {
  Splitter splitter(problem, "cost", false);
  splitter.send(amount);
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
    splitter.fixLowerBound(e);
    if (!problem.hasCosts(e)) {
      splitter.addPiece(e, -problem.graph.weight[e], above(problem.graph.capacity[e], problem.lower[e]));
    }
    for (Count unit = problem.firstCost[e] + problem.lower[e]; unit < problem.firstCost[e + 1]; ++unit) {
      splitter.addPiece(e, -problem.costs[unit], 1);
    }
  }
  return splitter.finish();
}

FlowProblem recessionOf(const FlowProblem& problem) {
  FlowProblem cone = problem;
  for (auto* capacities : {&cone.graph.capacity, &cone.nodeCapacity}) {
    for (Count& capacity : *capacities) capacity = capacity == kUnbounded ? 2 : 0;
  }
  std::fill(cone.lower.begin(), cone.lower.end(), 0);
  std::fill(cone.firstCost.begin(), cone.firstCost.end(), 0);
  return cone;
}

}  // namespace blossom_lab::flows
