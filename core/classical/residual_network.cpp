#include "core/classical/residual_network.h"

#include <algorithm>

namespace blossom_lab::classical {

ResidualNetwork::ResidualNetwork(const FlowProblem& problem) : problem_(problem) {
  const Graph& graph = problem.graph;
  NodeIndex nodes = graph.nodeCount;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v)
    exit_.push_back(problem.nodeCapacity[v] == kUnbounded ? v : nodes++);
  leaving_.resize(nodes);
  surplus_.resize(nodes);

  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.isDirected(e)) notApplicable({"edge-bidirected", {}, {e}, {int{problem.enters(e, 0)}}});
    const int headSide = problem.enters(e, 1) ? 1 : 0;
    addArc(exit_[problem.end(e, 1 - headSide)], problem.end(e, headSide), problem.lower[e],
           graph.capacity[e]);
  }
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (exit_[v] != v) addArc(v, exit_[v], 0, problem.nodeCapacity[v]);
  }

  Int128 bounds = 0;
  for (EdgeIndex arc = 0; arc < arcCount(); ++arc)
    bounds += capacity_[arc] == kUnbounded ? lower_[arc] : capacity_[arc];
  require(bounds < Int128{1} << 50, RefusalCode::kTooLarge, "counts-overflow");
  for (EdgeIndex arc = 0; arc < arcCount(); ++arc) send(forward(arc), lower_[arc]);
}

void ResidualNetwork::addArc(NodeIndex from, NodeIndex to, Count lower, Count capacity) {
  for (const NodeIndex v : {from, to}) {
    leaving_[v].push_back(static_cast<ResidualArc>(tail_.size()));
    tail_.push_back(v);
  }
  lower_.push_back(lower);
  capacity_.push_back(capacity);
  flow_.push_back(0);
}

std::span<const Weight> ResidualNetwork::unitCosts(EdgeIndex arc) const {
  if (!problem_.minCost || arc >= problem_.graph.edgeCount()) return {};
  const std::int32_t first = problem_.firstCost[arc];
  return {problem_.costs.data() + first, static_cast<std::size_t>(problem_.firstCost[arc + 1] - first)};
}

Count ResidualNetwork::room(ResidualArc r) const {
  const EdgeIndex arc = arcOf(r);
  if (!isBackward(r) && capacity_[arc] == kUnbounded) return kUnbounded;
  const Count all = isBackward(r) ? flow_[arc] - lower_[arc] : capacity_[arc] - flow_[arc];
  const std::span<const Weight> costs = unitCosts(arc);
  if (all == 0 || costs.empty()) return all;
  const auto next = costs.begin() + flow_[arc];
  return isBackward(r) ? next - std::lower_bound(next - all, next, next[-1])
                       : std::upper_bound(next, costs.end(), *next) - next;
}

Weight ResidualNetwork::cost(ResidualArc r) const {
  const EdgeIndex arc = arcOf(r);
  if (!problem_.minCost || arc >= problem_.graph.edgeCount()) return 0;
  const std::span<const Weight> costs = unitCosts(arc);
  const Weight& unit =
      costs.empty() ? problem_.graph.weight[arc] : costs[flow_[arc] - (isBackward(r) ? 1 : 0)];
  return isBackward(r) ? -unit : unit;
}

Count ResidualNetwork::bottleneck(const std::vector<ResidualArc>& path) const {
  Count least = kUnbounded;
  for (const ResidualArc r : path) least = std::min(least, room(r));
  return least;
}

void ResidualNetwork::send(ResidualArc r, Count units) {
  flow_[arcOf(r)] += isBackward(r) ? -units : units;
  surplus_[tail(r)] -= units;
  surplus_[head(r)] += units;
}

}  // namespace blossom_lab::classical
