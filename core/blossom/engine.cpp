#include "core/blossom/engine.h"

#include <algorithm>
#include <functional>

#include "core/blossom/auction.h"
#include "core/blossom/pricing.h"
#include "core/blossom/proof.h"
#include "core/blossom/relaxation.h"
#include "core/blossom/search.h"
#include "core/blossom/starts.h"

namespace blossom_lab::blossom {
namespace {

/// A trace looks at every edge at each dual change, so it is for graphs that a person can watch.
constexpr std::int64_t kMaxTracedSize = 30'000;

/// A traced search may take so many events before the relaxation takes over.
constexpr std::size_t kTracedPatience = 2'000;

/// An auction looks at about so many arcs in the time that the search takes for one.
constexpr std::int64_t kBidsPerScan = 8;
/// So many take no time worth saving.
constexpr std::int64_t kLeastBids = 20'000;
/// It is not set up for fewer nodes than so many times the trees from which it pays.
constexpr NodeIndex kNodesPerAuctionTree = 25;

/// How often mending may scan each edge when no other start waits to take over.
constexpr std::int64_t kLonePatience = 32;

struct Job {
  const FactorProblem& problem;
  const Origin& origin;
  Context& context;
  /// The node whose degree is raised from 0 to 1 after the solve, to find the perturbed weights.
  NodeIndex probe = kNone;
  /// Start with every dual 0.
  bool fromZero = false;
  const Guess* guess = nullptr;
};

struct Findings {
  FactorResult result;
  Perturbation perturbation;
};

template <class Num>
class Solver {
 public:
  Solver(const Job& job, Recorder* recorder) : job_(job), recorder_(recorder), network_(job.problem) {
    for (const Count high : job.problem.high) largestDegree_ = std::max(largestDegree_, high);
  }

  Findings run(bool mendNearby) {
    Duals<Num> y = start();
    if (recorder_) recordStart(y);
    suitsAuction_ = suitsAuction();
    mayAbandon_ = recorder_ || !job_.fromZero;
    if (std::optional<Findings> findings = searchFrom(y, mendNearby)) return std::move(*findings);
    mayAbandon_ = false;
    y = kHasShortcuts && auctioned_ ? startFromAuction() : relaxationStart(network_, job_.context);
    if (recorder_) {
      recorder_->restartRelaxed();
      recordStart(y);
    }
    return std::move(*searchFrom(y, mendNearby));
  }

 private:
  Duals<Num> start() {
    const auto& initial = job_.context.initial;
    if (job_.fromZero) {
      Duals<Num> y(network_.size() + 1);
      obeyDuals(network_, y);
      takeLoops(y);
      return y;
    }
    if (initial && (job_.origin.purpose == "solve" || job_.origin.purpose == "size") &&
        initial->size() == job_.problem.graph.source.size()) {
      return givenStart(network_, *initial, largestDegree_ <= 1);
    }
    if (recorder_) return coldStart(network_);
    if (job_.guess) return guessedStart(network_, *job_.guess);
    return largestDegree_ <= 1 ? greedyStart(network_, localDuals(network_))
                               : sweepStart(network_, largestDegree_);
  }

  Duals<Num> startFromAuction() {
    job_.context.report({"restarting"});
    for (EdgeIndex e = 0; e < network_.edgeCount(); ++e) network_.setCount(e, 0);
    return greedyStart(network_, auction_->duals(network_));
  }

  /// Absent if the search is abandoned for another start.
  std::optional<Findings> searchFrom(const Duals<Num>& y, bool mendNearby) {
    Search<Num> search(network_, y, recorder_);
    if (!recorder_ && mendNearby) search.mendNearby(mendingPatience());
    const Ending ending = finish(search);
    if (ending == Ending::kAbandoned) return std::nullopt;
    mayAbandon_ = false;
    Findings findings;
    FactorResult& result = findings.result;
    result.feasible = ending == Ending::kFactor;
    result.counts.resize(job_.problem.graph.edgeCount());
    for (EdgeIndex e = 0; e < job_.problem.graph.edgeCount(); ++e) result.counts[e] = network_.edge(e).count;
    if (!result.feasible) {
      result.barrier = readBarrier(network_, search.forest());
    } else if (job_.probe == kNone) {
      result.dual = readDual(network_, search.forest());
    } else {
      findings.perturbation = perturb(search, result.counts);
    }
    return findings;
  }

  /// More than the relaxation would leave.
  bool lacksMuch() const {
    return lacksMoreThan(network_, job_.context.thresholds.lackPerNode * Count{network_.size()});
  }

  /// A given start is kept, since it may be meant to decide among equal optima. On a small graph the search
  /// is never slow for long. Equal weights leave no prices to find.
  bool suitsAuction() const {
    if (!kHasShortcuts || largestDegree_ > 1 || recorder_ || job_.context.initial || job_.guess) return false;
    const std::vector<Weight>& weights = job_.problem.graph.weight;
    return network_.size() >= kNodesPerAuctionTree * job_.context.thresholds.auctionTrees &&
           std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to<>()) != weights.end();
  }

  bool mayAuction() const { return kHasShortcuts && mayAbandon_ && suitsAuction_; }

  std::int64_t mendingPatience() const {
    const std::int64_t patience = job_.context.thresholds.patience;
    if (mayAuction()) return patience;
    return mayAbandon_ && lacksMuch() ? patience / 2 : kLonePatience;
  }

  /// Gives the auction about as much time as the search has had. Whether that lets it finish.
  bool losesToAuction(NodeIndex trees, std::int64_t work) {
    const Thresholds& thresholds = job_.context.thresholds;
    if (trees < thresholds.auctionTrees || work < std::int64_t{thresholds.patience} * network_.edgeCount())
      return false;
    if (!auction_) auction_ = std::make_unique<Auction<Num>>(network_);
    auctioned_ = auction_->runUntil(std::max(kBidsPerScan * work, kLeastBids));
    return auctioned_;
  }

  /// A trace shows the plain search, unless that goes on taking a step for each of very many units.
  bool isHopeless(std::int64_t work) const {
    if (!recorder_)
      return work >= std::int64_t{job_.context.thresholds.patience} * network_.edgeCount() && lacksMuch();
    return recorder_->run().events.size() > kTracedPatience &&
           lacksMoreThan(network_, 20 * Count{network_.size()} + 200);
  }

  void takeLoops(const Duals<Num>& y) {
    for (EdgeIndex e = 0; e < job_.problem.graph.edgeCount(); ++e) {
      const auto& edge = network_.edge(e);
      const bool tight = edge.end[0] == edge.end[1] && edge.weight == 2 * y[edge.end[0]];
      if (tight && edge.capacity > 0 && network_.deficiency(edge.end[0]) >= 2) network_.setCount(e, 1);
    }
  }

  void recordStart(const Duals<Num>& y) {
    BlossomRun& run = recorder_->run();
    run.startDuals.assign(y.begin(), y.end() - 1);
    for (EdgeIndex e = 0; e < network_.edgeCount(); ++e) {
      (network_.isSlack(e) ? run.startSlack : run.startCounts).push_back(network_.edge(e).count);
      if (!network_.isSlack(e)) run.problem.graph.weight[e] = network_.edge(e).weight / 4;
    }
  }

  Ending finish(Search<Num>& search) {
    return search.run(recorder_ && largestDegree_ <= 1, [&](NodeIndex left, NodeIndex planted,
                                                            std::int64_t work) {
      job_.context.report({"augmenting", static_cast<double>(planted - left), static_cast<double>(planted)});
      if (mayAuction()) return !losesToAuction(left, work);
      return !mayAbandon_ || !isHopeless(work);
    });
  }

  /// One more search, from the probe, reaches each vertex at the price of changing its degree.
  Perturbation perturb(Search<Num>& search, const std::vector<Count>& counts) {
    const Integer optimum = totalWeight(job_.problem.graph, counts);
    if (recorder_) recorder_->raiseDemand(job_.probe);
    network_.demandOneMore(job_.probe);
    finish(search);
    const Forest<Num>& forest = search.forest();
    const Num atProbe = forest.y(job_.probe) - forest.z(job_.probe);
    Perturbation found{optimum, {}, {}};
    found.lowered.resize(job_.probe);
    found.raised.resize(job_.probe);
    for (NodeIndex v = 0; v < job_.probe; ++v) {
      const int label = forest.groupOf(v).label;
      if (label == kOuter) found.lowered[v] = optimum + ((atProbe - forest.y(v) + forest.z(v)) >> 2);
      if (label == (forest.isLone(v) ? kInner : kOuter)) {
        found.raised[v] = optimum + ((atProbe + forest.y(v) + forest.z(v)) >> 2);
      }
    }
    return found;
  }

  const Job& job_;
  Recorder* recorder_;
  Network<Num> network_;
  Count largestDegree_ = 0;
  bool mayAbandon_ = false;
  std::unique_ptr<Auction<Num>> auction_;
  bool suitsAuction_ = false;
  bool auctioned_ = false;
};

template <class Num>
Findings runWith(const Job& job, bool mendNearby) {
  if (!job.context.trace) return Solver<Num>(job, nullptr).run(mendNearby);
  const Graph& graph = job.problem.graph;
  if (graph.nodeCount + graph.edgeCount() > kMaxTracedSize) {
    throw Refusal(RefusalCode::kTooLarge, {.reason = "trace-too-wide", .numbers = {kMaxTracedSize}});
  }
  BlossomRun run{.origin = job.origin, .problem = job.problem};
  Recorder recorder(run);
  Findings findings = Solver<Num>(job, &recorder).run(mendNearby);
  job.context.trace->emplace_back(std::move(run));
  return findings;
}

/// 64 bits where the duals are likely to fit, and Weight where they are not or turn out not to.
Findings runJob(const Job& job) {
  const Weight largest = largestMagnitude(job.problem.graph.weight);
  require(largest < kMagnitude<Weight> / 4, RefusalCode::kTooLarge, "weights-overflow");
  const Weight size = job.problem.graph.nodeCount + 1;
  try {
    if (largest < kMagnitude<std::int64_t> / (16 * size)) return runWith<std::int64_t>(job, true);
  } catch (const Overflow&) {  // NOLINT(bugprone-empty-catch): the wider type follows.
  }
  try {
    // Single trees run the clock on, one after another, so they need the most headroom.
    return runWith<Weight>(job, largest < kMagnitude<Weight> / (256 * size));
  } catch (const Overflow&) {
    refuse(RefusalCode::kTooLarge, "weights-overflow");
  }
}

bool allOnes(const std::vector<Count>& values) {
  return std::all_of(values.begin(), values.end(), [](Count value) { return value == 1; });
}

class BlossomEngine : public Engine {
 public:
  explicit BlossomEngine(Context& context) : context_(context) {}

  FactorResult solve(const FactorProblem& problem, const Origin& origin) override {
    const auto run = [&](const FactorProblem& some) { return runJob({some, origin, context_}).result; };
    auto priced = context_.trace || context_.initial ? std::nullopt : solveByPricing(problem, run);
    FactorResult result = priced ? std::move(*priced) : run(problem);
    // In a perfect matching each node of T is an odd component of G − S by itself, which is Tutte's form.
    if (!result.feasible && allOnes(problem.low) && allOnes(problem.high)) result.barrier.t.clear();
    return result;
  }

  FactorResult largestMatching(const FactorProblem& problem, const Origin& origin) override {
    FactorProblem perfect = problem;
    perfect.low = perfect.high;
    std::fill(perfect.graph.weight.begin(), perfect.graph.weight.end(), 0);
    return solve(perfect, origin);
  }

  Perturbation perturb(const FactorProblem& problem, NodeIndex anchor, const Origin& origin) override {
    FactorProblem extended = problem;
    const NodeIndex probe = extended.addNode(0, 0);
    for (NodeIndex v = 0; v < probe; ++v) {
      if (anchor == kNone || v == anchor) extended.graph.addEdge(probe, v, 0);
    }
    return runJob({extended, origin, context_, probe, anchor != kNone}).perturbation;
  }

 private:
  Context& context_;
};

}  // namespace

std::unique_ptr<Engine> makeEngine(Context& context) { return std::make_unique<BlossomEngine>(context); }

FactorResult solveFrom(const Guess& guess, const FactorProblem& problem, const Origin& origin,
                       Context& context) {
  return runJob({.problem = problem, .origin = origin, .context = context, .guess = &guess}).result;
}

}  // namespace blossom_lab::blossom
