#include "core/solve.h"

#include <algorithm>
#include <utility>

#include "core/algebraic/engine.h"
#include "core/blossom/engine.h"
#include "core/factors/solve.h"
#include "core/flows/solve.h"
#include "core/model/validate.h"
#include "core/paths/solve.h"
#include "core/restricted/bicliques/solve.h"
#include "core/restricted/branch_and_bound/solve.h"
#include "core/restricted/choose.h"
#include "core/restricted/cutting_planes/solve.h"
#include "core/restricted/half_edges/solve.h"

namespace blossom_lab {
namespace {

std::unique_ptr<Engine> makeEngine(Method method, Context& context) {
  return method == Method::kAlgebraic ? algebraic::makeEngine(context) : blossom::makeEngine(context);
}

Answer solveByEngine(const Problem& problem, Method method, Context& context) {
  const std::unique_ptr<Engine> engine = makeEngine(method, context);
  if (const auto* flow = std::get_if<FlowProblem>(&problem)) return flows::solve(*flow, engine.get());
  if (const auto* paths = std::get_if<PathsProblem>(&problem)) return paths::solve(*paths, *engine);
  const auto& subgraph = std::get<SubgraphProblem>(problem);
  require(!subgraph.forbid.any(), RefusalCode::kMethodNotApplicable, "engine-cannot-forbid");
  return factors::solve(subgraph, *engine,
                        method == Method::kAlgebraic ? factors::Bonus::kSmall : factors::Bonus::kSafe);
}

Answer solveByName(const Problem& problem, Method method, Context& context) {
  if (method == Method::kBlossom || method == Method::kAlgebraic)
    return solveByEngine(problem, method, context);
  if (method == Method::kNetworkSimplex) {
    const auto* flow = std::get_if<FlowProblem>(&problem);
    require(flow && flows::isDirected(*flow), RefusalCode::kMethodNotApplicable, "needs-directed-flow");
    return flows::solve(*flow, nullptr);
  }
  const auto* subgraph = std::get_if<SubgraphProblem>(&problem);
  require(subgraph != nullptr, RefusalCode::kMethodNotApplicable, "needs-factor");
  switch (method) {
    case Method::kBicliqueShrinking:
      return bicliques::solve(*subgraph, context);
    case Method::kHalfEdges:
      return half_edges::solve(*subgraph, context);
    case Method::kCuttingPlanes:
      return cutting_planes::solve(*subgraph, context);
    default:
      return branch_and_bound::solve(*subgraph, context);
  }
}

/// Why `auto` runs the blossom engine, or null if network simplex is the better choice.
const char* obstacleToSimplex(const Problem& problem, const Context& context) {
  const auto* flow = std::get_if<FlowProblem>(&problem);
  if (!flow) return "auto-blossom";
  if (!flows::isDirected(*flow)) return "auto-bidirected";
  if (context.trace) return "auto-traced";
  return flows::isLongAndThin(*flow) ? "auto-long-network" : nullptr;
}

}  // namespace

Outcome solveUnverified(const Problem& problem, Method method, Context& context) {
  validate(problem, context.initial);
  context.startedFromSimplex = false;
  Remark why{"named"};
  if (method == Method::kAuto) {
    const auto* subgraph = std::get_if<SubgraphProblem>(&problem);
    if (subgraph && subgraph->forbid.any()) return restricted::solveByBestMethod(*subgraph, context);
    const char* obstacle = obstacleToSimplex(problem, context);
    method = obstacle ? Method::kBlossom : Method::kNetworkSimplex;
    why = {obstacle ? obstacle : "auto-directed"};
  }
  Answer answer = solveByName(problem, method, context);
  return {std::move(answer), method, std::move(why), context.startedFromSimplex};
}

Verified solve(const Problem& problem, Method method, Context& context) {
  Outcome outcome = solveUnverified(problem, method, context);
  if (const auto* cycle = std::get_if<NegativeCycle>(&outcome.answer.certificate))
    outcome.answer.cycle = cycle->edges;
  verify::Verdict verdict = verify::check(problem, outcome.answer);
  verify::requireJudged(verdict);
  if (verdict.flaw) {
    verdict.flaw->reason.insert(0, "the verifier rejected the answer: ");
    throw Refusal(RefusalCode::kInternal, *verdict.flaw);
  }
  return {std::move(outcome), std::move(verdict.totals)};
}

Perturbation perturb(const FactorProblem& problem, Method method, Context& context) {
  validate(problem);
  require(problem.low == problem.high, RefusalCode::kMethodNotApplicable, "needs-exact-degrees");
  return makeEngine(method, context)->perturb(problem, kNone, {"distances"});
}

}  // namespace blossom_lab
