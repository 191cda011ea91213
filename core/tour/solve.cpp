// The shortest tour, by branch and cut: Padberg and Rinaldi, "A branch-and-cut algorithm for the resolution
// of large-scale symmetric traveling salesman problems". The bounds are made exact as in Applegate, Bixby,
// Chvátal and Cook, "The Traveling Salesman Problem: A Computational Study".
//
// The search takes the open case with the least bound and solves its linear program again and again. After
// each solve it does the first of these that applies: close the case, price in edges that the program lacks,
// refine the duals, add cuts, branch. It may take exponential time.
//
// Invariant: a case's bound is the exact sum, over all edges, that the verifier will find for its dual. The
// linear program only proposes, so no rounding can make an answer wrong.
#include "core/tour/solve.h"

#include <algorithm>

#include "core/model/stopwatch.h"
#include "core/tour/heuristic.h"
#include "core/tour/program.h"
#include "core/tour/separation.h"
#include "core/tour/tighten.h"
#include "core/tour/tree.h"

namespace blossom_lab::tours {
namespace {

constexpr NodeIndex kMostNodes = 10'000;
/// The search stops once its proof and its cuts hold about this many numbers.
constexpr std::size_t kMostNumbers = 4'000'000;
constexpr std::size_t kMostTracedNumbers = 10 * kMaxTraceEvents;
constexpr std::size_t kFirstEdgesAtNode = 5;
constexpr std::size_t kMostCutsInRound = 25;
/// A search that is small enough to be watched keeps to the plainer cuts while it finds any.
constexpr CutIndex kCutsBeforeTightening = 50;
constexpr std::size_t kBranchCandidates = 5;
constexpr int kMostRefinements = 1000;
/// Cutting gives way to branching when this many rounds have closed less than one part in kSlowPart of the
/// gap.
constexpr std::size_t kSlowRounds = 4;
constexpr int kSlowPart = 30;

/// Half of the shortest edge at each node, which leaves no reduced length negative.
TourDual firstDual(const Instance& instance) {
  const Graph& graph = instance.graph;
  TourDual dual = {std::vector<Integer>(graph.nodeCount, instance.longest)};
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!instance.problem.mayUse(e)) continue;
    for (const NodeIndex v : {graph.source[e], graph.target[e]})
      dual.nodeDuals[v] = std::min(dual.nodeDuals[v], instance.length[e].floorHalf());
  }
  return dual;
}

/// The point's edges in the order of some key of their x, and then of their indices.
std::vector<EdgeIndex> sortedBy(const Point& point, const auto& key) {
  std::vector<std::pair<double, EdgeIndex>> keyed;
  keyed.reserve(point.edges.size());
  for (std::size_t i = 0; i < point.edges.size(); ++i) keyed.emplace_back(key(point.x[i]), point.edges[i]);
  std::sort(keyed.begin(), keyed.end());
  std::vector<EdgeIndex> edges;
  edges.reserve(keyed.size());
  for (const auto& each : keyed) edges.push_back(each.second);
  return edges;
}

class Search {
 public:
  Search(const TourProblem& problem, Context& context)
      : graph_(problem.graph),
        context_(context),
        instance_(problem),
        random_(context.seed),
        heuristic_(instance_, random_),
        pool_(graph_),
        firstDual_(firstDual(instance_)),
        tree_(problem, firstDual_),
        shortest_(instance_.longest + kScale) {}

  Answer run() {
    const std::vector<EdgeIndex> shortEdges = heuristic_.shortEdges(kFirstEdgesAtNode);
    searchForTour(shortEdges, 0);
    searchForTour(best_.empty() ? shortEdges : best_, std::min(5 * graph_.nodeCount, 10'000));
    plain_ = newProgram(firstDual_, plainUnit(shortEdges));
    plain_->addEdges(shortEdges);
    while ((node_ = tree_.weakest()) != kNone && (isSettled() || !mustStop())) explore();
    return answer();
  }

 private:
  using Kind = TourEvent::Kind;

  bool mustStop() const {
    const std::size_t numbers = (tree_.size() + pool_.size() / 8) * graph_.nodeCount;
    return numbers > kMostNumbers || stopwatch_.hasReached(context_.timeLimit);
  }

  /// Lengths are whole units, so a bound that is less than one unit short is enough.
  bool isSettled() const { return tree_.bound(node_) > shortest_ - kScale; }
  Integer gap() const { return shortest_ - tree_.bound(node_); }

  /// Lets doubles tell the edges of a good tour apart, however long the others are.
  Integer plainUnit(const std::vector<EdgeIndex>& shortEdges) const {
    const Prices prices(instance_, pool_, firstDual_);
    Integer largest;
    for (const EdgeIndex e : best_.empty() ? shortEdges : best_)
      largest = std::max(largest, prices.reduced(e));
    Integer unit = kScale;
    while (unit * 10'000 < largest) unit *= 10;
    return unit;
  }

  std::unique_ptr<Program> newProgram(const TourDual& base, const Integer& unit) {
    return std::make_unique<Program>(instance_, pool_, context_.makeLp(), base, unit);
  }

  Program& program() { return refined_ ? *refined_ : *plain_; }

  /// The plain program gets every edge, since it serves all later cases.
  void addEdges(const std::vector<EdgeIndex>& edges) {
    plain_->addEdges(edges);
    if (refined_) refined_->addEdges(edges);
  }

  /// Works on the case until it is closed or branched, or the time is up.
  void explore() {
    decisions_ = tree_.decisions(node_);
    refined_.reset();
    point_ = {};
    addEdges(best_);
    std::vector<Integer> boundAtCuts;
    for (int refinements = 0; !isSettled();) {
      if (mustStop()) return;
      const TourDual dual = solveProgram();
      const Prices prices(instance_, pool_, dual);
      Prices::Bound bound = prices.bound(decisions_);
      tree_.raise(node_, dual, bound.value);
      report(false);
      if (isSettled()) break;
      const Integer error = program().largestError(dual, prices);
      if (priceIn(std::move(bound.negative))) continue;
      if (matters(error) && ++refinements <= kMostRefinements) {
        rebase(dual, error);
        record(Kind::kRefine);
        continue;
      }
      boundAtCuts.push_back(tree_.bound(node_));
      if ((point_.isIntegral() || !isSlow(boundAtCuts)) && cut()) continue;
      followPoint();
      if (!isSettled()) return branch();
    }
    record(Kind::kClose);
    tree_.close(node_);
  }

  TourDual solveProgram() {
    program().decide(decisions_);
    std::optional<Program::Optimum> optimum = program().solve();
    if (!optimum) {
      // A fresh start with coarser costs gets over numerical trouble.
      rebase(firstDual_, instance_.spread);
      program().decide(decisions_);
      optimum = program().solve();
    }
    require(optimum.has_value(), RefusalCode::kInternal, "tour-lp-failed");
    point_ = std::move(optimum->point);
    return std::move(optimum->dual);
  }

  /// Adds the most negative of the edges that the program lacks.
  bool priceIn(std::vector<std::pair<Integer, EdgeIndex>> negative) {
    std::erase_if(negative, [&](const auto& each) { return program().hasEdge(each.second); });
    if (negative.empty()) return false;
    const std::size_t count = std::min<std::size_t>(negative.size(), graph_.nodeCount);
    std::partial_sort(negative.begin(), negative.begin() + count, negative.end());
    std::vector<EdgeIndex> edges(count);
    for (std::size_t i = 0; i < count; ++i) edges[i] = negative[i].second;
    addEdges(edges);
    record(Kind::kPrice, edges);
    return true;
  }

  /// Whether an error in the duals is more than their own rounding, and could be a fair part of the gap.
  bool matters(const Integer& error) const {
    return error > kScale / 1000 && error * graph_.nodeCount * 10 > gap();
  }

  void rebase(const TourDual& base, const Integer& unit) {
    std::unique_ptr<Program> next = newProgram(base, std::max<Integer>(unit, kScale));
    next->addCuts(program().cuts());
    next->addEdges(program().edges());
    refined_ = std::move(next);
  }

  bool isSlow(const std::vector<Integer>& bounds) const {
    const std::size_t rounds = node_ == 0 ? 3 * kSlowRounds : kSlowRounds;
    return bounds.size() > rounds && (bounds.back() - bounds[bounds.size() - 1 - rounds]) * kSlowPart < gap();
  }

  /// Adds the most violated cuts, which at the root are subtour cuts for as long as there are any.
  bool cut() {
    std::vector<std::pair<double, CutIndex>> violated;
    CutIndex examined = 0;
    const auto examine = [&](std::vector<TourCut> found) {
      for (TourCut& each : found) pool_.add(std::move(each));
      for (; examined < pool_.size(); ++examined) {
        if (program().hasCut(examined)) continue;
        const double surplus = pool_.surplus(examined, point_);
        if (surplus < -kLeastViolation) violated.emplace_back(surplus, examined);
      }
    };
    examine(findSubtours(graph_, point_));
    if (violated.empty() || node_ != 0) {
      examine(findBlossoms(graph_, point_));
      examine(findCombs(graph_, point_, random_));
    }
    if (violated.empty() || pool_.size() > kCutsBeforeTightening) examine(tightenedCuts());
    for (int again = 0; again < 3 && violated.empty(); ++again) examine(findCombs(graph_, point_, random_));
    if (violated.empty()) return false;
    std::sort(violated.begin(), violated.end());
    std::vector<CutIndex> cuts(std::min(violated.size(), kMostCutsInRound));
    for (std::size_t i = 0; i < cuts.size(); ++i) cuts[i] = violated[i].second;
    program().addCuts(cuts);
    record(Kind::kCut, {}, cuts);
    return true;
  }

  /// The violated combs that lie near to the program's own.
  std::vector<TourCut> tightenedCuts() {
    const Support support(graph_, point_);
    std::vector<TourCut> cuts;
    for (const CutIndex index : program().cuts()) {
      std::optional<TourCut> comb = tighten(pool_.cuts()[index], graph_, support);
      if (comb && isViolated(*comb)) cuts.push_back(std::move(*comb));
    }
    return cuts;
  }

  bool isViolated(const TourCut& cut) const {
    Pool alone(graph_);
    return alone.surplus(alone.add(cut), point_) < -kLeastViolation;
  }

  /// Takes the point if it is a tour, and otherwise looks for a tour that is like it.
  void followPoint() {
    const std::vector<EdgeIndex> preferred = sortedBy(point_, [](double x) { return -x; });
    if (point_.isIntegral()) {
      if (const auto tour = inOrder(preferred)) offer(*tour);
    } else {
      searchForTour(preferred, node_ == 0 ? 2 * graph_.nodeCount : graph_.nodeCount / 8);
    }
  }

  /// The edges as a walk from the first node, if they are a tour.
  std::optional<std::vector<EdgeIndex>> inOrder(const std::vector<EdgeIndex>& edges) const {
    std::vector<std::vector<EdgeIndex>> at(graph_.nodeCount);
    for (const EdgeIndex e : edges) {
      at[graph_.source[e]].push_back(e);
      at[graph_.target[e]].push_back(e);
    }
    if (std::any_of(at.begin(), at.end(), [](const auto& two) { return two.size() != 2; }))
      return std::nullopt;
    std::vector<EdgeIndex> walk = {at[0][0]};
    for (NodeIndex v = graph_.otherEnd(walk[0], 0); v != 0; v = graph_.otherEnd(walk.back(), v))
      walk.push_back(at[v][0] == walk.back() ? at[v][1] : at[v][0]);
    return walk.size() == edges.size() ? std::optional(walk) : std::nullopt;
  }

  void searchForTour(const std::vector<EdgeIndex>& preferred, int kicks) {
    if (const auto tour = heuristic_.find(preferred, kicks, [&] { return mustStop(); })) offer(*tour);
  }

  void offer(const std::vector<EdgeIndex>& tour) {
    Integer length;
    for (const EdgeIndex e : tour) length += instance_.length[e];
    if (length >= shortest_) return;
    best_ = tour;
    shortest_ = length;
    record(Kind::kTour, tour);
    report(true);
  }

  /// Tries both cases of the edges whose x is nearest to a half, and takes the one that raises both most.
  void branch() {
    std::vector<EdgeIndex> candidates = sortedBy(point_, [](double x) { return std::abs(x - 0.5); });
    const auto fractional = std::count_if(point_.x.begin(), point_.x.end(), [](double x) { return x < 1; });
    // With no fraction to branch on, which only numerical trouble brings about, any open edge will do.
    for (EdgeIndex e = 0; fractional == 0 && e < graph_.edgeCount(); ++e) candidates.push_back(e);
    std::erase_if(candidates, [&](EdgeIndex e) { return decisions_[e] != Decision::kOpen; });
    require(!candidates.empty(), RefusalCode::kInternal, "tour-lp-failed");
    EdgeIndex chosen = candidates[0];
    double bestScore = 0;
    const std::size_t tried = std::min({candidates.size(), std::size_t(fractional), kBranchCandidates});
    for (std::size_t i = 0; i < tried && !mustStop(); ++i) {
      const double score = (program().rise(candidates[i], Decision::kAvoided) + kNoise) *
                           (program().rise(candidates[i], Decision::kUsed) + kNoise);
      if (score <= bestScore) continue;
      bestScore = score;
      chosen = candidates[i];
    }
    addEdges({chosen});
    record(Kind::kBranch, {chosen});
    tree_.branch(node_, chosen);
  }

  /// No tour weighs more than this.
  Integer heaviest() const {
    const CaseIndex weakest = tree_.weakest();
    const Integer least = weakest == kNone ? shortest_ : std::min(shortest_, tree_.bound(weakest));
    return -((least.sign() > 0 ? least + (kScale - 1) : least) / kScale);
  }

  std::vector<Count> bestCounts() const {
    std::vector<Count> counts(graph_.edgeCount());
    for (const EdgeIndex e : best_) counts[e] = 1;
    return counts;
  }

  void report(bool improved) const {
    Progress progress = {
        .stage = "searching", .done = static_cast<double>(tree_.size()), .bound = heaviest()};
    if (improved) progress.best = bestCounts();
    context_.report(progress);
  }

  void record(Kind kind, const std::vector<EdgeIndex>& edges = {}, const std::vector<CutIndex>& cuts = {}) {
    if (!context_.trace) return;
    traced_ += 1 + point_.edges.size() + edges.size() + cuts.size();
    require(traced_ <= kMostTracedNumbers, RefusalCode::kTooLarge, "trace-too-long");
    events_.push_back({kind, node_, point_.edges, point_.x, tree_.bound(node_), edges, cuts});
  }

  Answer answer() {
    if (context_.trace) context_.trace->emplace_back(TourRun{kScale, pool_.cuts(), std::move(events_)});
    Answer answer = {.status = best_.empty() ? Status::kInfeasible : Status::kOptimal,
                     .certificate = tree_.certificate(pool_)};
    if (!best_.empty()) {
      answer.counts = bestCounts();
      answer.walk = best_;
    }
    if (tree_.weakest() != kNone) {
      answer.status = Status::kStopped;
      answer.bound = heaviest();
    }
    return answer;
  }

  const Graph& graph_;
  Context& context_;
  Stopwatch stopwatch_;
  Instance instance_;
  std::mt19937 random_;
  Heuristic heuristic_;
  Pool pool_;
  TourDual firstDual_;
  Tree tree_;
  /// The best tour and its length. Without one, that is a unit more than any tour could have.
  std::vector<EdgeIndex> best_;
  Integer shortest_;
  std::unique_ptr<Program> plain_;
  /// The case at hand, its last point, and the program that stands in for the plain one in it, if any.
  CaseIndex node_ = 0;
  std::vector<Decision> decisions_;
  Point point_;
  std::unique_ptr<Program> refined_;
  std::vector<TourEvent> events_;
  std::size_t traced_ = 0;
};

}  // namespace

Answer solve(const TourProblem& problem, Context& context) {
  if (problem.graph.nodeCount < 3) {
    if (context.trace) context.trace->emplace_back(TourRun());
    return {.status = Status::kInfeasible, .certificate = TourCertificate()};
  }
  if (problem.graph.nodeCount > kMostNodes)
    throw Refusal(RefusalCode::kTooLarge, {"tour-too-large", {}, {}, {kMostNodes}});
  require(context.makeLp != nullptr, RefusalCode::kSolverUnavailable, "needs-lp");
  return Search(problem, context).run();
}

}  // namespace blossom_lab::tours
