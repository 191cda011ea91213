#include "core/solve.h"

#include <utility>

#include "core/algebraic/engine.h"
#include "core/assignment/solve.h"
#include "core/blossom/engine.h"
#include "core/classical/solve.h"
#include "core/factors/solve.h"
#include "core/flows/solve.h"
#include "core/joins/solve.h"
#include "core/model/validate.h"
#include "core/paths/solve.h"
#include "core/restricted/bicliques/solve.h"
#include "core/restricted/branch_and_bound/solve.h"
#include "core/restricted/choose.h"
#include "core/restricted/cutting_planes/solve.h"
#include "core/restricted/half_edges/solve.h"
#include "core/tour/solve.h"

namespace blossom_lab {
namespace {

/// The problem, for a method that takes only one kind.
template <class Kind>
const Kind& expect(const Problem& problem, Reason otherwise) {
  require(std::holds_alternative<Kind>(problem), RefusalCode::kMethodNotApplicable, otherwise);
  return *std::get_if<Kind>(&problem);
}

/// Reduces each kind of problem to factors, for either engine.
struct ByEngine {
  std::unique_ptr<Engine> engine;
  factors::Bonus bonus;
  joins::Sides sides;

  Answer operator()(const FlowProblem& problem) const { return flows::solve(problem, engine.get()); }
  Answer operator()(const PathsProblem& problem) const { return paths::solve(problem, *engine); }
  Answer operator()(const SubgraphProblem& problem) const {
    require(!problem.forbid.any(), RefusalCode::kMethodNotApplicable, "engine-cannot-forbid");
    return factors::solve(problem, *engine, bonus);
  }
#ifndef BLOSSOM_LAB_COMPACT
  Answer operator()(const JoinProblem& problem) const { return joins::solve(problem, *engine, sides); }
  Answer operator()(const TourProblem& /*problem*/) const {
    refuse(RefusalCode::kMethodNotApplicable, "tour-needs-search");
  }
#endif
};

Answer solveByName(const Problem& problem, Method method, Context& context) {
  const auto sides = context.trace ? joins::Sides::kAsFound : joins::Sides::kSmaller;
  switch (method) {
    case Method::kBlossom:
      return std::visit(ByEngine{blossom::makeEngine(context), factors::Bonus::kSafe, sides}, problem);
    case Method::kAlgebraic:
      return std::visit(
          ByEngine{algebraic::makeEngine(context), factors::Bonus::kSmall, joins::Sides::kAsFound}, problem);
    case Method::kBicliqueShrinking:
      return bicliques::solve(expect<SubgraphProblem>(problem, "needs-factor"), context);
    case Method::kHalfEdges:
      return half_edges::solve(expect<SubgraphProblem>(problem, "needs-factor"), context);
    case Method::kCuttingPlanes:
      return cutting_planes::solve(expect<SubgraphProblem>(problem, "needs-factor"), context);
    case Method::kBranchAndBound:
      return branch_and_bound::solve(expect<SubgraphProblem>(problem, "needs-factor"), context);
    case Method::kNetworkSimplex:
      return flows::solve(expect<FlowProblem>(problem, "needs-directed-flow"), nullptr);
#ifndef BLOSSOM_LAB_COMPACT
    case Method::kHopcroftKarp:
      return classical::hopcroftKarp(expect<SubgraphProblem>(problem, "needs-matching"), context);
    case Method::kHungarian:
      return classical::hungarian(expect<SubgraphProblem>(problem, "needs-matching"), context);
    case Method::kAugmentingPaths:
      return classical::augmentingPaths(expect<FlowProblem>(problem, "needs-flow"), context);
    case Method::kBranchAndCut:
      return tours::solve(expect<TourProblem>(problem, "needs-tour"), context);
#else
    case Method::kHopcroftKarp:
    case Method::kHungarian:
    case Method::kAugmentingPaths:
    case Method::kBranchAndCut:
      refuse(RefusalCode::kSolverUnavailable, "method-left-out");
#endif
    case Method::kPushRelabel:
    case Method::kAuto:
      break;
  }
  refuse(RefusalCode::kInvalidInput, "malformed-problem");
}

Outcome run(const Problem& problem, Method method, Reason why, Context& context) {
  Answer answer = solveByName(problem, method, context);
  return {std::move(answer), method, {why}, context.startedFrom};
}

/// What `auto` does with each kind of problem.
struct ByBestMethod {
  const Problem& whole;
  Context& context;

  Outcome byBlossoms(Reason why) const { return run(whole, Method::kBlossom, why, context); }

  Outcome operator()(const PathsProblem& /*problem*/) const { return byBlossoms("auto-blossom"); }
  Outcome operator()(const JoinProblem& /*problem*/) const { return byBlossoms("auto-join"); }
  Outcome operator()(const TourProblem& /*problem*/) const {
    return run(whole, Method::kBranchAndCut, "auto-tour", context);
  }
  Outcome operator()(const SubgraphProblem& problem) const {
    if (problem.forbid.any()) return restricted::solveByBestMethod(problem, context);
#ifndef BLOSSOM_LAB_COMPACT
    if (auto answer = context.trace || context.initial ? std::nullopt : assignment::solve(problem, context))
      return {std::move(*answer), Method::kHungarian, {"auto-assignment"}};
#endif
    return byBlossoms("auto-blossom");
  }
  Outcome operator()(const FlowProblem& problem) const {
    if (!flows::isDirected(problem)) return byBlossoms("auto-bidirected");
    if (context.trace) return byBlossoms("auto-traced");
    const bool large = kHasShortcuts && flows::isLarge(problem);
    if (large && flows::needsOnlyPushes(problem)) return flows::solveLarge(problem);
    if (flows::isLongAndThin(problem)) return byBlossoms("auto-long-network");
    if (large) return flows::solveLarge(problem);
    return run(whole, Method::kNetworkSimplex, "auto-directed", context);
  }
};

}  // namespace

Outcome solveUnverified(const Problem& problem, Method method, Context& context) {
  validate(problem, context.initial);
  context.startedFrom.reset();
  if (method == Method::kAuto) return std::visit(ByBestMethod{problem, context}, problem);
  return run(problem, method, "named", context);
}

Verified solve(const Problem& problem, Method method, Context& context) {
  Outcome outcome = solveUnverified(problem, method, context);
  if (const auto* cycle = std::get_if<NegativeCycle>(&outcome.answer.certificate))
    outcome.answer.cycle = cycle->edges;
  verify::Verdict verdict = verify::check(problem, outcome.answer);
  verify::requireJudged(verdict);
  if (verdict.flaw) reportBug("the verifier rejected the answer: ", verdict.flaw->reason.c_str());
  return {std::move(outcome), std::move(verdict.totals)};
}

Perturbation perturb(const FactorProblem& problem, Method method, Context& context) {
  validate(problem);
  require(problem.low == problem.high, RefusalCode::kMethodNotApplicable, "needs-exact-degrees");
  const auto engine =
      method == Method::kAlgebraic ? algebraic::makeEngine(context) : blossom::makeEngine(context);
  return engine->perturb(problem, kNone, {"distances"});
}

}  // namespace blossom_lab
