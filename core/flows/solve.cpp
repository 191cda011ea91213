#include "core/flows/solve.h"

#include <algorithm>
#include <utility>

#include "core/flows/backends.h"
#include "core/flows/residual.h"
#include "core/model/incidence.h"

namespace blossom_lab::flows {
namespace {

struct Stage {
  /// For the user's edges, without any lower bounds that the network counts from.
  std::vector<Count> counts;
  Integer gain;
  Dual dual;
};

Stage solveStage(const FlowProblem& problem, const Split& split, Engine* engine) {
  SplitSolution solution = engine ? solveAsFactor(split, *engine) : solveAsTransshipment(split);
  Stage stage{std::vector<Count>(problem.graph.edgeCount()), 0, std::move(solution.dual)};
  for (EdgeIndex e = split.firstPiece(); e < split.graph.edgeCount(); ++e) {
    const Count carried = solution.pieces[e - split.firstPiece()];
    stage.counts[split.origin[e]] += carried;
    stage.gain += Integer(split.graph.weight[e]) * carried;
  }
  return stage;
}

std::optional<std::vector<Count>> findRay(const FlowProblem& problem, Engine* engine) {
  const std::vector<Count>& capacity = problem.graph.capacity;
  if (std::find(capacity.begin(), capacity.end(), kUnbounded) == capacity.end()) return std::nullopt;
  const FlowProblem cone = recessionOf(problem);
  for (const bool byCost : {false, true}) {
    if (byCost && !problem.minCost) break;
    Split split = byCost ? splitForCost(cone, 0) : splitForAmount(cone);
    split.purpose = "ray";
    Stage stage = solveStage(cone, split, engine);
    if (stage.gain > 0) return std::move(stage.counts);
  }
  return std::nullopt;
}

}  // namespace

bool isDirected(const FlowProblem& problem) {
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) {
    if (!problem.isDirected(e)) return false;
  }
  return true;
}

bool isLongAndThin(const FlowProblem& problem) {
  const Graph& graph = problem.graph;
  const Incidence incidence(graph);
  std::vector<std::int32_t> depth(graph.nodeCount, kNone);
  depth[problem.source] = 0;
  std::vector<NodeIndex> reached{problem.source};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const EdgeIndex e : incidence.at(reached[i])) {
      const NodeIndex next = graph.otherEnd(e, reached[i]);
      if (depth[next] != kNone) continue;
      depth[next] = depth[reached[i]] + 1;
      reached.push_back(next);
    }
  }
  return depth[reached.back()] > std::max<std::size_t>(1000, reached.size() / 4);
}

Answer solve(const FlowProblem& problem, Engine* engine) {
  require(engine || isDirected(problem), RefusalCode::kMethodNotApplicable, "needs-directed-flow");
  FlowCertificate certificate;
  std::vector<Count> counts(problem.graph.edgeCount());
  Integer required;
  for (const Count lower : problem.lower) required += lower;
  if (required > 0) {
    Stage stage = solveStage(problem, splitForLowerBounds(problem), engine);
    if (stage.gain < required) {
      certificate.lowerBounds = std::move(stage.dual);
      return {.status = Status::kInfeasible, .certificate = std::move(certificate)};
    }
    counts = std::move(stage.counts);
  }
  if (auto direction = findRay(problem, engine)) {
    cancelIdleCycles(problem, counts);
    return {.status = Status::kUnbounded, .certificate = FlowRay{std::move(counts), std::move(*direction)}};
  }

  const auto optimise = [&](const Split& split) {
    Stage stage = solveStage(problem, split, engine);
    for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) counts[e] = problem.lower[e] + stage.counts[e];
    return std::move(stage.dual);
  };
  certificate.amount = optimise(splitForAmount(problem));
  if (isDirected(problem)) {
    certificate.amount.reset();
    certificate.cut = minimumCut(problem, counts);
  }
  if (problem.minCost) {
    Count amount = 0;
    for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) amount += outflowOf(problem, e) * counts[e];
    certificate.cost = optimise(splitForCost(problem, amount));
  }
  cancelIdleCycles(problem, counts);
  return {Status::kOptimal, std::move(counts), std::move(certificate)};
}

}  // namespace blossom_lab::flows
