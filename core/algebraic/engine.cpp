#include "core/algebraic/engine.h"

#include <algorithm>
#include <utility>

#include "core/algebraic/duals.h"
#include "core/model/disjoint_sets.h"
#include "core/verify/factor.h"
#include "core/verify/flaw.h"

namespace blossom_lab::algebraic {
namespace {

bool passes(auto&& check) {
  try {
    check();
    return true;
  } catch (const verify::Flaw&) {
    return false;
  }
}

std::vector<Count> restoreCounts(const FactorProblem& problem, const ExactGraph& graph,
                                 const std::vector<int>& counts) {
  std::vector<Count> restored(problem.graph.edgeCount());
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (graph.edges[e].origin != kNone) restored[graph.edges[e].origin] = counts[e];
  }
  return restored;
}

/// base + unit·difference for each of `differences`.
std::vector<std::optional<Integer>> restoreWeights(const std::vector<Exponent>& differences,
                                                   const Integer& base, Weight unit) {
  std::vector<std::optional<Integer>> weights(differences.size());
  for (std::size_t i = 0; i < differences.size(); ++i) {
    if (differences[i] != kAbsent) weights[i] = base + Integer(unit) * differences[i];
  }
  return weights;
}

/// The edges at s weigh 0 in the reduction, which is `shift` in the problem, and every F_v has one of them.
Perturbation restorePerturbation(const Reduction& reduction, const PerturbedWeights& weights,
                                 const Integer& optimum) {
  return {optimum, restoreWeights(weights.lowered, optimum - reduction.shift, reduction.unit),
          restoreWeights(weights.raised, optimum, reduction.unit)};
}

/// Whether the short nodes are exactly the odd components of G − S, and those outnumber S by the deficiency.
/// By the Tutte-Berge formula no matching then leaves fewer nodes free.
bool isTutteBergeWitness(const ExactGraph& graph, const Deficiency& deficiency) {
  std::vector<char> removed(graph.nodeCount());
  for (const NodeIndex v : deficiency.barrier.s) removed[v] = 1;
  DisjointSets components(graph.nodeCount());
  for (const ExactEdge& edge : graph.edges) {
    if (!removed[edge.u] && !removed[edge.v]) components.mergeInto(edge.u, edge.v);
  }
  std::vector<char> odd(graph.nodeCount());
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) odd[components.find(v)] ^= removed[v] ? 0 : 1;
  std::size_t oddComponents = 0;
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) {
    if (odd[components.find(v)] != deficiency.isShort[v]) return false;
    oddComponents += odd[v] ? 1 : 0;
  }
  return oddComponents == deficiency.barrier.s.size() + deficiency.dependent.size();
}

void recordMatrix(AlgebraicRun& run, const ExactGraph& graph) {
  run.slots = graph.degree;
  run.right.assign(graph.right.begin(), graph.right.end());
  run.rank = graph.order();
  for (const ExactEdge& edge : graph.edges) {
    run.source.push_back(edge.u);
    run.target.push_back(edge.v);
    run.edgeOrigin.push_back(edge.origin);
  }
}

class AlgebraicEngine final : public Engine {
 public:
  AlgebraicEngine(Context& context, const Options& options)
      : context_(context), options_(options), workspace_(options.prime, context) {}

  FactorResult solve(const FactorProblem& problem, const Origin& origin) override {
    AlgebraicRun* run = startRun(AlgebraicTask::kOptimum, problem, origin);
    return finish(run, optimise(problem, run));
  }

  FactorResult largestMatching(const FactorProblem& problem, const Origin& origin) override {
    const Graph& given = problem.graph;
    checkOrder(given.nodeCount);
    ExactGraph graph = {std::vector<int>(given.nodeCount, 1), {}};
    for (EdgeIndex e = 0; e < given.edgeCount(); ++e) {
      if (given.isLoop(e)) continue;
      graph.addEdge(given.source[e], given.target[e], std::min<Count>(given.capacity[e], 1), 0, e);
    }
    AlgebraicRun* run = startRun(AlgebraicTask::kLargestMatching, problem, origin);
    if (run) recordMatrix(*run, graph);
    for (int attempt = 1;; ++attempt) {
      beginAttempt(run, attempt);
      const Deficiency deficiency = findDeficiency(TutteMatrix(graph, workspace_), workspace_);
      if (!isTutteBergeWitness(graph, deficiency)) continue;
      // The nodes of a row basis have a perfect matching among themselves.
      ExactGraph basis = graph;
      for (const NodeIndex v : deficiency.dependent) basis.degree[v] = 0;
      const int rank = basis.slots();
      const std::optional<std::vector<int>> counts = findFactor(std::move(basis), workspace_);
      if (!counts) continue;
      if (run) run->rank = rank;
      return finish(
          run,
          {rank == given.nodeCount, restoreCounts(problem, graph, *counts), {}, {deficiency.barrier.s, {}}});
    }
  }

  // The optimum is verified. The other weights have no certificate here, so two draws have to agree on them.
  Perturbation perturb(const FactorProblem& problem, NodeIndex anchor, const Origin& origin) override {
    ensure(problem.low == problem.high, "perturbed weights of degree ranges");
    if (findStarvedNode(problem)) return {};
    const Reduction reduction = reduce(problem, Goal::kPerturbation);
    const Plan plan = makePlan(reduction.graph, anchor, workspace_.field, options_.route);
    const FactorResult best = optimise(problem, nullptr);
    if (!best.feasible) return {};

    AlgebraicRun* run = startRun(AlgebraicTask::kPerturbedWeights, problem, origin);
    std::vector<PerturbedWeights> drawn;
    for (int attempt = 1;; ++attempt) {
      beginAttempt(run, std::max(1, attempt - 1));
      std::optional<PerturbedWeights> weights =
          findPerturbedWeights(TutteMatrix(reduction.graph, workspace_), plan, workspace_);
      if (!weights) continue;
      const auto agrees = [&](const PerturbedWeights& earlier) {
        return earlier.lowered == weights->lowered && earlier.raised == weights->raised;
      };
      if (std::none_of(drawn.begin(), drawn.end(), agrees)) {
        drawn.push_back(std::move(*weights));
        continue;
      }
      const Integer optimum = totalWeight(problem.graph, best.counts);
      if (run) recordWeights(*run, reduction, plan, *weights, optimum);
      return restorePerturbation(reduction, *weights, optimum);
    }
  }

 private:
  AlgebraicRun* startRun(AlgebraicTask task, const FactorProblem& problem, const Origin& origin) const {
    if (!context_.trace) return nullptr;
    auto& run = std::get<AlgebraicRun>(context_.trace->emplace_back(AlgebraicRun()));
    run.task = task;
    run.origin = origin;
    run.problem = problem;
    run.prime = static_cast<std::int32_t>(workspace_.field.prime());
    return &run;
  }

  void beginAttempt(AlgebraicRun* run, int attempt) const {
    require(attempt <= options_.attempts, RefusalCode::kInternal, "algebraic-unlucky");
    if (run) run->attempts = attempt;
  }

  static FactorResult finish(AlgebraicRun* run, FactorResult result) {
    if (!run) return result;
    run->feasible = result.feasible;
    run->counts = result.counts;
    run->dual = result.dual;
    run->barrier = result.barrier;
    return result;
  }

  static void recordWeights(AlgebraicRun& run, const Reduction& reduction, const Plan& plan,
                            const PerturbedWeights& weights, const Integer& optimum) {
    recordMatrix(run, reduction.graph);
    Perturbation perturbation = restorePerturbation(reduction, weights, optimum);
    run.feasible = true;
    run.route = plan.route;
    run.steps = weights.steps;
    run.anchor = plan.anchor;
    run.optimum = optimum;
    run.lowered = std::move(perturbation.lowered);
    run.raised = std::move(perturbation.raised);
  }

  FactorResult optimise(const FactorProblem& problem, AlgebraicRun* run) {
    if (std::optional<Barrier> barrier = findStarvedNode(problem))
      return {false, {}, {}, std::move(*barrier)};
    const Reduction reduction = reduce(problem, Goal::kOptimum);
    const Plan plan = makePlan(reduction.graph, kNone, workspace_.field, options_.route);
    for (int attempt = 1;; ++attempt) {
      beginAttempt(run, attempt);
      const TutteMatrix matrix(reduction.graph, workspace_);
      std::optional<FactorResult> result = matrix.isSingular(workspace_)
                                               ? tryBarrier(problem, run)
                                               : tryOptimum(problem, reduction, plan, matrix, run);
      if (result) return std::move(*result);
    }
  }

  std::optional<FactorResult> tryBarrier(const FactorProblem& problem, AlgebraicRun* run) {
    const ExactGraph graph = reduce(problem, Goal::kBarrier).graph;
    Deficiency deficiency = findDeficiency(TutteMatrix(graph, workspace_), workspace_);
    // For perfect matchings T holds only single nodes of G − S, which Tutte's theorem counts as odd
    // components.
    if (graph.nodeCount() == problem.graph.nodeCount &&
        std::count(graph.degree.begin(), graph.degree.end(), 1) == graph.nodeCount()) {
      deficiency.barrier.t.clear();
    }
    if (!passes([&] { verify::checkBarrier(problem, deficiency.barrier); })) return std::nullopt;
    if (run) {
      recordMatrix(*run, graph);
      run->rank -= static_cast<std::int32_t>(deficiency.dependent.size());
    }
    return FactorResult{false, {}, {}, std::move(deficiency.barrier)};
  }

  std::optional<FactorResult> tryOptimum(const FactorProblem& problem, const Reduction& reduction,
                                         const Plan& plan, const TutteMatrix& matrix, AlgebraicRun* run) {
    const ExactGraph& graph = reduction.graph;
    const std::optional<PerturbedWeights> weights = findPerturbedWeights(matrix, plan, workspace_);
    if (!weights) return std::nullopt;
    std::optional<BlossomForest> forest = graph.bipartite() ? BlossomForest() : growForest(graph, *weights);
    if (!forest) return std::nullopt;
    const ExactDual dual =
        graph.bipartite() ? bipartiteDual(reduction, *weights) : generalDual(graph, *weights, *forest);
    const std::optional<Assembly> assembly = assembleFactor(graph, dual, workspace_);
    if (!assembly) return std::nullopt;

    FactorResult result = {
        true, restoreCounts(problem, graph, assembly->counts), restoreDual(problem, reduction, dual), {}};
    const bool proved = passes([&] {
      verify::checkFeasible(problem, result.counts);
      verify::checkTight(problem, result.counts, result.dual);
    });
    if (!proved) return std::nullopt;
    if (run) {
      const Integer optimum = totalWeight(problem.graph, result.counts);
      recordWeights(*run, reduction, plan, *weights, optimum);
      const Integer base = optimum + optimum - reduction.shift;
      run->level = restoreWeights(forest->level, base, reduction.unit);
      run->edgeLevel = restoreWeights(forest->edgeLevel, base, reduction.unit);
      run->parent = std::move(forest->nesting.parent);
      run->home = std::move(forest->nesting.home);
      run->owners = std::move(forest->nesting.owners);
      run->used = assembly->counts;
      run->decidedIn = assembly->decidedIn;
      for (BlossomIndex& b : run->decidedIn) b = b >= 0 ? dual.inForest[b] : b;
    }
    return result;
  }

  Context& context_;
  Options options_;
  Workspace workspace_;
};

}  // namespace

std::unique_ptr<Engine> makeEngine(Context& context, const Options& options) {
  return std::make_unique<AlgebraicEngine>(context, options);
}

}  // namespace blossom_lab::algebraic
