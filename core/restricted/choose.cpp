// Each paper's method checks its own conditions before it does any real work, so choosing is trying them in
// turn, the fastest first.
#include "core/restricted/choose.h"

#include <algorithm>

#include "core/model/stopwatch.h"
#include "core/restricted/bicliques/solve.h"
#include "core/restricted/branch_and_bound/solve.h"
#include "core/restricted/cutting_planes/instance.h"
#include "core/restricted/cutting_planes/solve.h"
#include "core/restricted/half_edges/solve.h"

namespace blossom_lab::restricted {
namespace {

struct Obstacle {
  Reason refusal;
  /// The same, as the reason for running branch and bound.
  Reason told;
};

/// The refusals that are worth telling the user. When several methods refuse, the earliest here is told: it
/// comes from the method that came closest.
constexpr Obstacle kObstacles[] = {
    {"not-vertex-induced", "auto-not-vertex-induced"},
    {"lp-weights-too-large", "auto-lp-weights-too-large"},
    {"lp-failed", "auto-lp-failed"},
    {"needs-lp", "auto-needs-lp"},
    {"auto-lp-slow", "auto-lp-slow"},
    {"auto-no-triangle", "auto-no-triangle"},
    {"triangles-overlap", "auto-triangles-overlap"},
    {"lp-degree-range", "auto-lp-degree-range"},
    {"lp-size-first", "auto-lp-size-first"},
    {"bicliques-degree", "auto-bicliques-degree"},
    {"bicliques-mixed-degrees", "auto-bicliques-mixed-degrees"},
    {"not-simple", "auto-not-simple"},
    {"not-bipartite", "auto-not-bipartite"},
};

/// The end of the list for any other refusal.
const Obstacle* obstacleOf(const Refusal& refusal) {
  return std::find_if(std::begin(kObstacles), std::end(kObstacles),
                      [&](const Obstacle& obstacle) { return obstacle.refusal == refusal.remark.reason; });
}

class Chooser {
 public:
  Chooser(const SubgraphProblem& problem, Context& context) : problem_(problem), context_(context) {}

  Outcome run() {
    if (auto answer = attempt(half_edges::solve)) {
      return {std::move(*answer), Method::kHalfEdges, {"auto-half-edges"}};
    }
    if (problem_.forbid.side() > 0) {
      if (auto answer = attempt(bicliques::solve)) {
        return {std::move(*answer), Method::kBicliqueShrinking, {"auto-biclique-shrinking"}};
      }
    } else if (auto answer = attempt([this](auto&, Context& trial) { return solveByCuts(trial); })) {
      return {std::move(*answer), Method::kCuttingPlanes, {"auto-cutting-planes"}};
    }
    if (context_.timeLimit) context_.timeLimit = std::max(0.0, *context_.timeLimit - stopwatch_.seconds());
    why_.reason = closest_ == std::end(kObstacles) ? Reason("auto-no-paper") : closest_->told;
    return {branch_and_bound::solve(problem_, context_), Method::kBranchAndBound, std::move(why_)};
  }

 private:
  /// Whether another method may still answer. "needs-lp" goes up once, so that the LP solver gets loaded.
  bool isObstacle(const Refusal& refusal) const {
    if (refusal.remark.reason == "needs-lp") return context_.lpMissing;
    return refusal.code == RefusalCode::kMethodNotApplicable || obstacleOf(refusal) != std::end(kObstacles);
  }

  /// A method that gives up leaves nothing in the trace.
  std::optional<Answer> attempt(const auto& solve) {
    Context trial = context_;
    try {
      Answer answer = solve(problem_, trial);
      context_.trace = std::move(trial.trace);
      return answer;
    } catch (const Refusal& refusal) {
      if (!isObstacle(refusal)) throw;
      if (obstacleOf(refusal) < closest_) why_ = refusal.remark;
      closest_ = std::min(closest_, obstacleOf(refusal));
      return std::nullopt;
    }
  }

  /// The LP solver is a large download, and not worth it where one run of the blossom engine is the answer.
  /// Cutting planes have no solution to show until they end, so they get only half of a time limit.
  Answer solveByCuts(Context& trial) const {
    require(!cutting_planes::Instance(problem_).triangles.empty(), RefusalCode::kMethodNotApplicable,
            "auto-no-triangle");
    const auto checkTime = [this] {
      require(!context_.timeLimit || stopwatch_.seconds() < *context_.timeLimit / 2, RefusalCode::kTooLarge,
              "auto-lp-slow");
    };
    checkTime();
    trial.report = [this, checkTime](const Progress& progress) {
      checkTime();
      context_.report(progress);
    };
    return cutting_planes::solve(problem_, trial);
  }

  const SubgraphProblem& problem_;
  Context& context_;
  Stopwatch stopwatch_;
  const Obstacle* closest_ = std::end(kObstacles);
  Remark why_;
};

}  // namespace

Outcome solveByBestMethod(const SubgraphProblem& problem, Context& context) {
  return Chooser(problem, context).run();
}

}  // namespace blossom_lab::restricted
