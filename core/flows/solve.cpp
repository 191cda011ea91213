#include "core/flows/solve.h"

#include <algorithm>
#include <utility>

#include "core/flows/backends.h"
#include "core/flows/preflow.h"
#include "core/flows/residual.h"
#include "core/model/incidence.h"
#include "core/model/thresholds.h"

namespace blossom_lab::flows {
namespace {

/// Below this every method answers at once. Small networks stay with one, so that where several flows are
/// best, the compact solver and the others give the same.
constexpr EdgeIndex kLeastLargeEdges = 1000;

/// What solves the stages: the engine if there is one, and else the methods for directed networks.
struct Means {
  Engine* engine = nullptr;
  bool large = false;
  /// Without an engine: the method of the last stage.
  Method ran = Method::kNetworkSimplex;

  bool pushes() const { return kHasShortcuts && large; }
};

struct Stage {
  /// For the user's edges, without any lower bounds that the network counts from.
  std::vector<Count> counts;
  Integer gain;
  Dual dual;
};

Stage solveStage(const FlowProblem& problem, const Split& split, Means& means) {
  SplitSolution solution = means.engine ? solveAsFactor(split, *means.engine) : solveAsTransshipment(split);
  means.ran = Method::kNetworkSimplex;
  Stage stage{std::vector<Count>(problem.graph.edgeCount()), 0, std::move(solution.dual)};
  for (EdgeIndex e = split.firstPiece(); e < split.graph.edgeCount(); ++e) {
    const Count carried = solution.pieces[e - split.firstPiece()];
    stage.counts[split.origin[e]] += carried;
    stage.gain += Integer(split.graph.weight[e]) * carried;
  }
  return stage;
}

Count amountOf(const FlowProblem& problem, const std::vector<Count>& counts) {
  Count amount = 0;
  for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) amount += outflowOf(problem, e) * counts[e];
  return amount;
}

std::optional<std::vector<Count>> findRay(const FlowProblem& problem, Means& means) {
  const std::vector<Count>& capacity = problem.graph.capacity;
  if (std::find(capacity.begin(), capacity.end(), kUnbounded) == capacity.end()) return std::nullopt;
  const FlowProblem cone = recessionOf(problem);
  for (const bool byCost : {false, true}) {
    if (byCost && !problem.minCost) break;
    if (!byCost && means.pushes()) {
      std::vector<Count> direction(capacity.size());
      raiseByPushRelabel(cone, direction);
      if (amountOf(cone, direction) == 0) continue;
      means.ran = Method::kPushRelabel;
      return direction;
    }
    Split split = byCost ? splitForCost(cone, 0) : splitForAmount(cone);
    split.purpose = "ray";
    Stage stage = solveStage(cone, split, means);
    if (stage.gain > 0) return std::move(stage.counts);
  }
  return std::nullopt;
}

Answer solveBy(Means& means, const FlowProblem& problem) {
  FlowCertificate certificate;
  std::vector<Count> counts(problem.graph.edgeCount());
  Integer required;
  for (const Count lower : problem.lower) required += lower;
  if (required > 0) {
    Stage stage = solveStage(problem, splitForLowerBounds(problem), means);
    if (stage.gain < required) {
      certificate.lowerBounds = std::move(stage.dual);
      return {.status = Status::kInfeasible, .certificate = std::move(certificate)};
    }
    counts = std::move(stage.counts);
  }
  if (auto direction = findRay(problem, means)) {
    cancelIdleCycles(problem, counts);
    return {.status = Status::kUnbounded, .certificate = FlowRay{std::move(counts), std::move(*direction)}};
  }

  const auto optimise = [&](const Split& split) {
    Stage stage = solveStage(problem, split, means);
    for (EdgeIndex e = 0; e < problem.graph.edgeCount(); ++e) counts[e] = problem.lower[e] + stage.counts[e];
    return std::move(stage.dual);
  };
  if (means.pushes()) {
    raiseByPushRelabel(problem, counts);
    means.ran = Method::kPushRelabel;
  } else {
    certificate.amount = optimise(splitForAmount(problem));
  }
  if (isDirected(problem)) {
    certificate.amount.reset();
    certificate.cut = minimumCut(problem, counts);
  }
  if (problem.minCost) certificate.cost = optimise(splitForCost(problem, amountOf(problem, counts)));
  cancelIdleCycles(problem, counts);
  return {Status::kOptimal, std::move(counts), std::move(certificate)};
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
  Means means{engine};
  return solveBy(means, problem);
}

bool isLarge(const FlowProblem& problem) { return problem.graph.edgeCount() >= kLeastLargeEdges; }

bool needsOnlyPushes(const FlowProblem& problem) {
  return !problem.minCost &&
         std::all_of(problem.lower.begin(), problem.lower.end(), [](Count lower) { return lower == 0; });
}

Outcome solveLarge(const FlowProblem& problem) {
  Means means{.large = true};
  Answer answer = solveBy(means, problem);
  return {std::move(answer), means.ran, {"auto-large-network"}};
}

}  // namespace blossom_lab::flows
