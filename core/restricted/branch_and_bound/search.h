#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "core/model/context.h"
#include "core/model/stopwatch.h"
#include "core/restricted/branch_and_bound/incumbent.h"
#include "core/restricted/branch_and_bound/relaxation.h"

namespace blossom_lab::branch_and_bound {

/// What the searches of all parts share.
struct Session {
  Context& context;
  Engine& engine;
  Stopwatch stopwatch = {};
  /// Called when a search has a better solution, and from time to time.
  std::function<void(bool improved)> report = {};
  std::size_t cases = 0;
  /// The numbers held in proofs, and in the trace.
  std::size_t stored = 0;
  std::size_t traced = 0;

  /// Whether the time limit has passed, or the proof has outgrown what a result can carry.
  bool exhausted() const;
};

struct PricedLimit {
  Limit limit;
  double price = 0;
};

/// The bound of a whole problem, once its prices have settled.
struct PricedRoot {
  Dual dual;
  std::vector<PricedLimit> prices;
  double stride = 0;
};

/// The search of one problem, best bound first. It can be stopped after any step, with a proof of its bound.
class Search {
 public:
  Search(const SubgraphProblem& problem, Session& session);

  /// Solves the root, with no prices, and gives the forbidden subgraphs in its optimum.
  const std::vector<Edges>& start();
  /// In place of that: starts from the prices that a larger problem has found.
  void startPriced(const std::vector<PricedLimit>& prices, double stride);
  /// Absent unless there is a solution, and the next step would branch on the root with prices.
  std::optional<PricedRoot> pricedRoot() const;
  bool finished() const;
  /// Requires !finished().
  void step();
  /// Makes what solution it can at once, for a search that is stopped.
  void salvage();

  const Incumbent& incumbent() const { return incumbent_; }
  /// Takes up a solution from outside, before the start.
  void startFrom(const std::vector<Count>& counts) { noteImprovement(incumbent_.offer(counts), kNone); }
  /// Takes up what is better in counts that respect the degrees.
  void combineWith(const std::vector<Count>& counts) { noteImprovement(incumbent_.combine(counts), kNone); }
  /// Takes up a solution that has been proved optimal in another way.
  void finishWith(const std::vector<Count>& counts) {
    startFrom(counts);
    open_.clear();
  }
  /// No solution weighs more.
  Integer bound() const;

  /// Both leave the search unusable.
  std::vector<SearchNode> takeTree();
  std::vector<SearchEvent> takeEvents() { return std::move(events_); }

 private:
  struct Node {
    std::int32_t parent = kNone;
    EdgeIndex without = kNone;
    std::int32_t depth = 0;
    SearchNode proof = {};
    /// The bound, rounded down. Absent if the case has no solution.
    std::optional<Integer> bound = {};
    /// What the rounding took off.
    double fraction = 0;
    /// Where its children's prices start, as the limits that have one, and how boldly they move.
    std::vector<std::pair<std::size_t, double>> prices = {};
    double stride = 0;
    /// Forbidden subgraphs that it could branch on, the likeliest first, each with its edges in the order of
    /// the children.
    std::vector<Edges> candidates = {};
    /// The one chosen, once it is branched.
    Edges branch = {};
    std::vector<std::int32_t> children = {};
  };

  /// A case that is solved and not yet in the tree.
  struct Trial {
    Node node;
    Relaxed relaxed;
  };

  /// A solution must weigh more than this to be of interest.
  Integer cutoff() const;
  bool isOpen(const Node& node) const { return node.bound && *node.bound > cutoff(); }
  bool goesAfter(std::int32_t a, std::int32_t b) const;

  void enter(std::int32_t id);
  Relaxed relax(const Prices& prices);
  Trial evaluate(Node node);
  std::vector<Trial> split(std::int32_t id, const Edges& forbidden);
  Relaxed tighten(Node& node, Relaxed best, Prices centre);
  std::vector<Edges> rank(const std::set<Edges>& seen, const Prices& prices, const std::vector<double>& x);
  void settle(Trial trial);
  double meritOf(const Node& node, const std::vector<Trial>& children) const;
  void branch(std::int32_t id);
  void dive(const Prices& prices, Relaxed relaxed);
  void restartWithPrices();
  void noteImprovement(bool improved, std::int32_t id);
  void record(SearchEvent event);

  const SubgraphProblem& problem_;
  Session& session_;
  Relaxation relaxation_;
  Incumbent incumbent_;
  std::vector<Node> nodes_;
  /// A heap of the cases that have been neither branched nor found wanting.
  std::vector<std::int32_t> open_;
  /// For each limit that has been branched on: how much that lowered the bounds, the last time.
  std::map<std::size_t, double> merits_;
  std::size_t undived_ = 0;
  bool priced_ = false;
  Relaxed root_;
  std::vector<SearchEvent> events_;
};

}  // namespace blossom_lab::branch_and_bound
