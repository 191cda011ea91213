#include "core/model/validate.h"

#include <algorithm>
#include <limits>

#include "core/model/refusal.h"

namespace blossom_lab {
namespace {

constexpr Count kMaxCount = Count{1} << 40;
constexpr Int128 kWeightLimit = (Int128{1} << 120) + 1;

void need(bool holds) { require(holds, RefusalCode::kInvalidInput, "malformed-problem"); }

template <class T>
void needAll(const std::vector<T>& values, std::size_t size, T least, T most) {
  need(values.size() == size);
  // Without an early exit, the loop takes several values at once.
  int outside = 0;
  for (const T value : values) outside |= static_cast<int>(value < least) | static_cast<int>(value > most);
  need(outside == 0);
}

void needCapacities(const std::vector<Count>& values, std::size_t size) {
  need(values.size() == size);
  // The same with sign bits: one is set if a capacity is negative or exceeds kMaxCount. The mask drops the
  // sign, so that the difference cannot overflow.
  constexpr Count kAllButSign = std::numeric_limits<Count>::max();
  Count bits = 0;
  for (const Count capacity : values)
    bits |= capacity == kUnbounded ? 0 : capacity | (kMaxCount - (capacity & kAllButSign));
  need(bits >= 0);
}

void validateGraph(const Graph& graph) {
  const std::size_t m = graph.source.size();
  need(graph.nodeCount >= 0 && graph.nodeCount + m < std::size_t{1} << 27);
  needAll(graph.source, m, 0, graph.nodeCount - 1);
  needAll(graph.target, m, 0, graph.nodeCount - 1);
  need(graph.weight.size() == m && hasHeadroom(largestMagnitude(graph.weight), kWeightLimit));
  needCapacities(graph.capacity, m);
}

void validateInitial(const FactorProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  needAll<Count>(counts, graph.source.size(), 0, kUnbounded / 4);
  std::vector<Count> room = problem.high;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] > graph.capacity[e])
      throw Refusal(RefusalCode::kInvalidInput, {"initial-over-capacity", {}, {e}});
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      room[v] -= counts[e];
      if (room[v] < 0) throw Refusal(RefusalCode::kInvalidInput, {"initial-over-degree", {v}});
    }
  }
}

using Initial = std::optional<std::vector<Count>>;

void validateKind(const FlowProblem& problem, const Initial& /*initial*/) {
  const Graph& graph = problem.graph;
  validateGraph(graph);
  needAll({problem.source, problem.sink}, 2, 0, graph.nodeCount - 1);
  needCapacities(problem.nodeCapacity, graph.nodeCount);
  need(problem.source != problem.sink && problem.nodeCapacity[problem.source] == kUnbounded &&
       problem.nodeCapacity[problem.sink] == kUnbounded);
  needAll<Count>(problem.lower, graph.source.size(), 0, kMaxCount);
  needAll(problem.entering, graph.source.size(), 0, 3);
  need(hasHeadroom(largestMagnitude(problem.costs), kWeightLimit));
  needAll(problem.firstCost, graph.source.size() + 1, 0, static_cast<std::int32_t>(problem.costs.size()));
  need(std::is_sorted(problem.firstCost.begin(), problem.firstCost.end()));
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const auto first = problem.costs.begin() + problem.firstCost[e];
    const auto last = problem.costs.begin() + problem.firstCost[e + 1];
    need(problem.lower[e] <= graph.capacity[e]);
    need(first == last || (last - first == graph.capacity[e] && std::is_sorted(first, last)));
  }
}

void validateKind(const PathsProblem& problem, const Initial& /*initial*/) {
  validateGraph(problem.graph);
  need(problem.source >= 0 && problem.source < problem.graph.nodeCount);
  needAll(problem.targets, problem.targets.size(), 0, problem.graph.nodeCount - 1);
}

#ifndef BLOSSOM_LAB_COMPACT
void validateKind(const JoinProblem& problem, const Initial& /*initial*/) {
  const Graph& graph = problem.graph;
  validateGraph(graph);
  std::vector<bool> listed(graph.nodeCount);
  for (const auto* nodes : {&problem.terminals, &problem.boundary}) {
    for (const NodeIndex v : *nodes) {
      need(!problem.postman && v >= 0 && v < graph.nodeCount && !listed[v]);
      listed[v] = true;
    }
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e)
    need(!problem.postman || !problem.has(e) || graph.weight[e] >= 0);
}

void validateKind(const TourProblem& problem, const Initial& /*initial*/) { validateGraph(problem.graph); }
#endif

void validateKind(const SubgraphProblem& problem, const Initial& initial) {
  const Graph& graph = problem.factor.graph;
  validate(problem.factor);
  if (initial) validateInitial(problem.factor, *initial);
  if (problem.cardinality) needAll<Weight>(graph.weight, graph.source.size(), 1, 1);
  need(problem.forbid.cycles >= 0);
  require(problem.forbid.hasCycles() || (problem.forbid.squares.empty() && problem.forbid.cycles == 0),
          RefusalCode::kSolverUnavailable, "method-left-out");
  if (!problem.forbid.any()) return;
  needAll(problem.forbid.squares, problem.forbid.squares.size() / 4 * 4, 0, graph.edgeCount() - 1);
  needAll<Count>(graph.capacity, graph.source.size(), 0, 1);
  needAll(problem.forbid.triangles, problem.forbid.triangles.size() / 3 * 3, 0, graph.edgeCount() - 1);
}

}  // namespace

void validate(const FactorProblem& problem) {
  validateGraph(problem.graph);
  needAll<Count>(problem.low, problem.graph.nodeCount, 0, kMaxCount);
  needAll<Count>(problem.high, problem.graph.nodeCount, 0, kMaxCount);
  need(std::equal(problem.low.begin(), problem.low.end(), problem.high.begin(), std::less_equal<>()));
}

void validate(const Problem& problem, const Initial& initial) {
  std::visit([&](const auto& kind) { validateKind(kind, initial); }, problem);
}

}  // namespace blossom_lab
