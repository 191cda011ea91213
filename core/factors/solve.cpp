#include "core/factors/solve.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/model/disjoint_sets.h"

namespace blossom_lab::factors {
namespace {

bool isPlainMatching(const FactorProblem& problem) {
  return std::all_of(problem.low.begin(), problem.low.end(), [](Count low) { return low == 0; }) &&
         std::all_of(problem.high.begin(), problem.high.end(), [](Count high) { return high == 1; });
}

/// The Gallai-Edmonds set, each odd component of the rest, and each even one less a node that joins the set.
OddSetCover coverAround(const Graph& graph, const std::vector<NodeIndex>& removed) {
  OddSetCover cover{.nodes = removed};
  std::vector<bool> listed(graph.nodeCount);
  for (const NodeIndex v : removed) listed[v] = true;
  DisjointSets components(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const bool joins = graph.capacity[e] > 0 && !listed[graph.source[e]] && !listed[graph.target[e]];
    if (joins) components.mergeInto(graph.source[e], graph.target[e]);
  }
  std::vector<std::int32_t> size(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) ++size[components.find(v)];
  std::vector<std::int32_t> setOf(graph.nodeCount, kNone);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    const NodeIndex component = components.find(v);
    if (size[component] % 2 == 0) {
      --size[component];
      cover.nodes.push_back(v);
    } else if (size[component] > 1) {
      if (setOf[component] == kNone) setOf[component] = cover.setCount++;
      cover.sets.add(setOf[component], v);
    }
  }
  return cover;
}

Answer answerOf(FactorResult result) {
  if (!result.feasible) return {.status = Status::kInfeasible, .certificate = std::move(result.barrier)};
  return {Status::kOptimal, std::move(result.counts), DualCertificate{std::move(result.dual)}};
}

Int128 sizeOf(const FactorResult& result) {
  return std::accumulate(result.counts.begin(), result.counts.end(), Int128{});
}

Answer solveSizeFirst(const FactorProblem& problem, Engine& engine, Bonus policy) {
  FactorProblem changed = problem;
  std::fill(changed.graph.weight.begin(), changed.graph.weight.end(), 1);
  FactorResult largest = engine.solve(changed, {"size"});
  if (!largest.feasible) return answerOf(std::move(largest));
  const Weight widest = largestMagnitude(problem.graph.weight);
  // A trail that gains an edge need not pass a node more than twice.
  const Integer safe = Integer(widest) * (2 * Count{problem.graph.nodeCount}) + 1;
  for (Integer bonus = policy == Bonus::kSafe ? safe : Integer(widest + 1);; bonus *= 2) {
    for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
      changed.graph.weight[e] = toWeight(bonus + problem.graph.weight[e]);
    }
    FactorResult best = engine.solve(changed, {});
    if (sizeOf(best) < sizeOf(largest) && bonus < safe) continue;
    return {Status::kOptimal, std::move(best.counts),
            DualCertificate{std::move(best.dual), std::move(largest.dual), bonus}};
  }
}

}  // namespace

Answer solve(const SubgraphProblem& problem, Engine& engine, Bonus bonus) {
  if (problem.cardinality && isPlainMatching(problem.factor)) {
    FactorResult result = engine.largestMatching(problem.factor, {});
    return {Status::kOptimal, std::move(result.counts), coverAround(problem.factor.graph, result.barrier.s)};
  }
  if (problem.sizeFirst) return solveSizeFirst(problem.factor, engine, bonus);
  return answerOf(engine.solve(problem.factor, {}));
}

}  // namespace blossom_lab::factors
