// Kobayashi, "Weighted Triangle-free 2-matching Problem with Edge-disjoint Forbidden Triangles". It finds a
// heaviest b-factor (Theorem 1) or b-matching (Corollary 1) that holds none of some triangles, no two of
// which share an edge. By Theorem 2 that is a linear program over the polytope P of Section 2.
//
//     the variables x(e) and y(T, J)    Section 2              Instance            instance.h
//     the rows (1), (5) and (8)         Section 2              Program             program.h
//     finding a violated row (8)        Section 5, Lemma 7     separate            separation.h
//     the loop that adds such rows                             cutUntilIntegral    below
//
// Invariant. Every row holds for every solution (Lemma 1), so any multipliers of the rows give an upper
// bound. The LP solver works in floating point and only proposes; `Program::certify` decides, in integers.
//
// Cost. A round is one linear program and one Gomory-Hu tree. The number of rounds has no polynomial bound.
//
// Departures from the paper:
// - Cutting planes take the place of the ellipsoid method, which gives the paper its bound but is far too
//   slow to run.
// - A triangle's x(e) are sums of its y(T, J) and not columns, so rows (4) and (6) hold by themselves.
// - A b-matching has a slack at each node. The graph of Corollary 1 is larger, and grows with b.
// - Any violated cut is mapped back, not only a minimal one (see mapBack in separation.cpp).
// - Only the projection of P is integral, so an optimal vertex may have to be rounded (see fix).
#include "core/restricted/cutting_planes/solve.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "core/restricted/cutting_planes/program.h"
#include "core/restricted/cutting_planes/separation.h"

namespace blossom_lab::cutting_planes {
namespace {

/// The proof needs duals to within less than one unit of weight. Doubles cannot give that above the first
/// limit, and may fail to above the second.
constexpr std::int64_t kMostWeight = 1'000'000'000'000'000;
constexpr std::int64_t kSafeWeight = 1'000'000'000;
/// Ties make for long runs of rounds that gain nothing. Breaking them costs the duals their round numbers, so
/// it waits until this many rounds in a row have left the value as it was.
constexpr int kIdleRounds = 3;
/// The values of x in a trace.
constexpr std::size_t kMostTraceValues = 10 * kMaxTraceEvents;
/// A trace holds the search for cuts only if the star graph has at most this many nodes besides its root.
constexpr std::size_t kMostDrawnStarNodes = 200;

void refuseWeightsAbove(const Graph& graph, std::int64_t limit) {
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (graph.weight[e] <= limit && graph.weight[e] >= -limit) continue;
    throw Refusal(RefusalCode::kTooLarge, {"lp-weights-too-large", {}, {e}, {graph.weight[e]}});
  }
}

class Solver {
 public:
  Solver(const Instance& instance, Context& context)
      : instance_(instance),
        graph_(instance.graph),
        context_(context),
        program_(instance),
        weights_(graph_.weight.begin(), graph_.weight.end()),
        lower_(instance.columnCount),
        upper_(program_.uppers()) {
    run_.triangles = instance.triangleEdges();
    startAfresh();
  }

  Answer run() {
    Answer answer = cutUntilIntegral();
    if (context_.trace) context_.trace->emplace_back(std::move(run_));
    return answer;
  }

 private:
  Answer cutUntilIntegral() {
    std::vector<double> duals;
    double lastValue = 0;
    for (int number = 0, idle = 0;; ++number) {
      context_.report({"cutting", static_cast<double>(number)});
      std::optional<LpPoint> point = lp_->solve();
      if (!point) {
        if (auto proof = proveInfeasible()) {
          record({.feasible = false, .perturbed = perturbed_}, {});
          return {Status::kInfeasible, std::nullopt, std::move(*proof)};
        }
        startAfresh();
        point = lp_->solve();
        if (!point) giveUp();
      }
      // Once an edge is fixed, the duals speak of a smaller problem.
      if (!fixing_) duals = point->dual;
      CuttingRound round = {.perturbed = perturbed_};
      const std::vector<double> x = edgeValues(point->primal);
      for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e)
        round.value += x[e] * static_cast<double>(graph_.weight[e]);
      const EdgeIndex fractional = mostFractional(x);
      if (fractional == kNone) {
        record(std::move(round), x);
        return proveOptimal(x, duals);
      }
      addCuts(point->primal, round);
      idle = number > 0 && round.value > lastValue - kTolerance ? idle + 1 : 0;
      lastValue = round.value;
      if (round.cuts.empty()) {
        round.fixed = fractional;
        round.fixedIn = x[fractional] > 0.5;
        fix(x, fractional);
      } else if (idle >= kIdleRounds && !perturbed_ && !fixing_) {
        breakTies();
      }
      record(std::move(round), x);
    }
  }

  void startAfresh() {
    lp_ = context_.makeLp();
    updateColumns();
    lp_->addRows(program_.rows());
  }

  void updateColumns() { lp_->setColumns(program_.costs(weights_), lower_, upper_); }

  std::vector<double> edgeValues(const std::vector<double>& point) const {
    std::vector<double> x(graph_.edgeCount());
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      instance_.forColumnsOf(e, [&](std::int32_t column) { x[e] += point[column]; });
    }
    return x;
  }

  static double offInteger(double x) { return std::min(x, 1 - x); }

  static EdgeIndex mostFractional(const std::vector<double>& x) {
    const auto most = std::max_element(x.begin(), x.end(),
                                       [](double a, double b) { return offInteger(a) < offInteger(b); });
    return most == x.end() || offInteger(*most) <= kTolerance ? kNone
                                                              : static_cast<EdgeIndex>(most - x.begin());
  }

  void addCuts(const std::vector<double>& point, CuttingRound& round) {
    const std::int32_t first = program_.rows().size();
    Separation found = separate(instance_, point);
    const bool drawn = found.parents.size() - 1 <= kMostDrawnStarNodes;
    for (std::size_t c = 0; c < found.cuts.size(); ++c) {
      const std::optional<double> side = program_.addCut(found.cuts[c], point);
      if (!side) continue;
      round.cuts.push_back(std::move(found.cuts[c]));
      round.sides.push_back(*side);
      if (drawn) round.starCuts.push_back(std::move(found.starCuts[c]));
    }
    if (drawn) {
      round.columns = std::vector(point);
      round.parents = std::move(found.parents);
    }
    if (!round.cuts.empty()) lp_->addRows(program_.rowsFrom(first));
  }

  /// Adds so little to each weight that no solution gains as much as 1/2. The optimum stays optimal, and the
  /// duals still bound the weights as given.
  void breakTies() {
    double degrees = 1;
    for (const Count b : instance_.b) degrees += static_cast<double>(b);
    std::minstd_rand random(context_.seed);
    for (double& weight : weights_)
      weight += static_cast<double>(random()) / std::minstd_rand::modulus / degrees;
    perturbed_ = true;
    updateColumns();
  }

  /// Only the projection onto x is integral, so with ties an optimal vertex may be fractional. It is then a
  /// mixture of optimal solutions, and one of them agrees with its integral values and with either value of
  /// one more edge.
  void fix(const std::vector<double>& x, EdgeIndex fractional) {
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (e != fractional && offInteger(x[e]) > kTolerance) continue;
      const bool used = x[e] > 0.5;
      if (instance_.triangleOf[e] == kNone) {
        lower_[instance_.edgeColumn[e]] = upper_[instance_.edgeColumn[e]] = used ? 1 : 0;
        continue;
      }
      for (unsigned choice = 0; choice < kChoices; ++choice) {
        const bool holds = (choice & instance_.bitOf(e)) != 0;
        if (holds != used) upper_[Instance::choiceColumn(instance_.triangleOf[e], choice)] = 0;
      }
    }
    fixing_ = true;
    updateColumns();
  }

  Answer proveOptimal(const std::vector<double>& x, const std::vector<double>& duals) const {
    std::vector<Count> counts(x.size());
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) counts[e] = x[e] > 0.5 ? 1 : 0;
    auto proof = program_.certify(duals, graph_.weight, totalWeight(graph_, counts) + 1);
    if (!proof) giveUp();
    return {Status::kOptimal, std::move(counts), std::move(*proof)};
  }

  /// The LP solver's status is not trusted: only duals that bound an objective of 0 below 0 count.
  std::optional<CuttingPlanesCertificate> proveInfeasible() const {
    const std::optional<LpPoint> point = program_.leastViolation(*context_.makeLp());
    if (!point) return std::nullopt;
    return program_.certify(point->dual, std::vector<Weight>(graph_.edgeCount()), 0);
  }

  [[noreturn]] void giveUp() const {
    refuseWeightsAbove(graph_, kSafeWeight);
    refuse(RefusalCode::kInternal, "lp-failed");
  }

  void record(CuttingRound round, const std::vector<double>& x) {
    if (!context_.trace) return;
    for (EdgeIndex e = 0; e < static_cast<EdgeIndex>(x.size()); ++e) {
      if (x[e] <= kTolerance) continue;
      round.edges.push_back(e);
      round.x.push_back(x[e]);
    }
    traced_ += round.x.size();
    for (const OddCut& cut : round.cuts) traced_ += cut.nodes.size();
    require(traced_ <= kMostTraceValues, RefusalCode::kTooLarge, "trace-too-long");
    run_.rounds.push_back(std::move(round));
  }

  const Instance& instance_;
  const Graph& graph_;
  Context& context_;
  Program program_;
  std::shared_ptr<LpSolver> lp_;
  std::vector<double> weights_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  bool perturbed_ = false;
  bool fixing_ = false;
  CuttingPlanesRun run_;
  std::size_t traced_ = 0;
};

}  // namespace

Answer solve(const SubgraphProblem& problem, Context& context) {
  const Instance instance(problem);
  refuseWeightsAbove(instance.graph, kMostWeight);
  require(context.makeLp != nullptr, RefusalCode::kSolverUnavailable, "needs-lp");
  return Solver(instance, context).run();
}

}  // namespace blossom_lab::cutting_planes
