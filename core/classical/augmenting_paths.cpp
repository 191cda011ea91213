// A greatest flow in a directed network, by Ford and Fulkerson's augmenting paths, chosen as in Edmonds and
// Karp, "Theoretical Improvements in Algorithmic Efficiency for Network Flow Problems": with the fewest arcs,
// or for a cheapest flow with the least cost, which potentials let Dijkstra's search find.
//
//   Price.    If some costs are negative, Bellman and Ford's search finds the first potentials.
//   Fill.     If a cycle is negative, there are none. Then only the arcs without a limit are priced, and the
//             others are filled while their reduced cost is negative.
//   Balance.  Lower bounds and filling leave surpluses and shortages. Shortest paths even them out, with the
//             source and the sink giving and taking freely. If one cannot be, there is no flow (Hoffman).
//   Augment.  Each shortest path from the source to the sink takes as much as its bottleneck allows.
//   Cut.      When there is none, the nodes that the source reaches are one side of a minimum cut.
//
// Invariants. Every arc is within its bounds, and after Balance the flow is conserved. After Fill no residual
// arc has a negative reduced cost, so the flow is always the cheapest of its amount. No augmenting path is
// shorter than the one before.
//
// Cost. O(n m) paths of O(m) each. With costs, that many for each length that a path has, of O(m log n) each.
#include <algorithm>
#include <utility>

#include "core/classical/searches.h"
#include "core/classical/solve.h"
#include "core/classical/trace_budget.h"

namespace blossom_lab::classical {
namespace {

class AugmentingPaths {
  using Kind = AugmentingPathsEvent::Kind;
  using Path = std::vector<ResidualArc>;

 public:
  AugmentingPaths(const FlowProblem& problem, Context& context)
      : problem_(problem), context_(context), network_(problem), priced_(problem.minCost) {
    // A node out of reach rises by what the others do, which adds up to at most the cost of n paths.
    const Int128 size = network_.nodeCount() + 1;
    for (const auto* costs : {&problem.graph.weight, &problem.costs})
      requireHeadroom(largestMagnitude(*costs), (Int128{1} << 118) / (size * size));
  }

  Answer solve() {
    Answer answer = search();
    if (context_.trace) context_.trace->emplace_back(finishRun());
    return answer;
  }

 private:
  Answer search() {
    const Path endlessCycle = priced_ ? price() : Path();
    if (!endlessCycle.empty()) priced_ = false;
    for (const Kind trouble : {Kind::kSurplus, Kind::kShortage}) {
      if (!balance(trouble)) return refute(trouble);
    }
    return endlessCycle.empty() ? augment() : unboundedAlong(endlessCycle);
  }

  /// Returns a negative cycle without a limit, if there is one.
  Path price() {
    const Path cycle = bellmanFord(network_, 1, potentials_);
    Path endless = cycle.empty() ? Path() : bellmanFord(network_, kUnbounded, potentials_);
    if (!cycle.empty()) record(eventAlong(endless.empty() ? cycle : endless, Kind::kCycle));
    if (!endless.empty()) return endless;
    if (std::any_of(potentials_.begin(), potentials_.end(),
                    [](const Weight& potential) { return potential != 0; }))
      recordWithPotentials({Kind::kPotentials});
    if (!cycle.empty()) fill();
    return {};
  }

  void fill() {
    AugmentingPathsEvent event{Kind::kFill};
    for (EdgeIndex arc = 0; arc < network_.arcCount(); ++arc) {
      const ResidualArc r = ResidualNetwork::forward(arc);
      Count added = 0;
      while (network_.room(r) > 0 && reducedCost(network_, r, potentials_) < 0) {
        added += network_.room(r);
        network_.send(r, network_.room(r));
      }
      if (added == 0) continue;
      event.arcs.push_back(r);
      event.units.push_back(added);
    }
    record(std::move(event));
  }

  bool isTerminal(NodeIndex v) const { return v == problem_.source || v == problem_.sink; }
  /// How many units a node can give, and how many it can take.
  Count spare(NodeIndex v) const { return isTerminal(v) ? kUnbounded : network_.surplus(v); }
  Count lack(NodeIndex v) const { return isTerminal(v) ? kUnbounded : -network_.surplus(v); }

  std::vector<NodeIndex> nodesWith(Kind trouble) const {
    std::vector<NodeIndex> nodes;
    for (NodeIndex v = 0; v < network_.nodeCount(); ++v) {
      if (!isTerminal(v) && (trouble == Kind::kSurplus ? spare(v) : lack(v)) > 0) nodes.push_back(v);
    }
    return nodes;
  }

  /// Sends every surplus to a shortage or a terminal, or meets every shortage from the terminals.
  bool balance(Kind trouble) {
    const bool outward = trouble == Kind::kSurplus;
    const auto isGoal = [&](NodeIndex v) { return lack(v) > 0 && (outward || !isTerminal(v)); };
    for (auto nodes = nodesWith(trouble); !nodes.empty(); nodes = nodesWith(trouble)) {
      const Path path =
          shortestPath(outward ? nodes : std::vector{problem_.source, problem_.sink}, isGoal).path;
      if (path.empty()) return false;
      const Count wanted = std::min(spare(network_.tail(path.front())), lack(network_.head(path.back())));
      send(path, std::min(wanted, network_.bottleneck(path)), Kind::kBalance);
    }
    return true;
  }

  Answer augment() {
    for (;;) {
      const Search found = shortestPath({problem_.source}, [&](NodeIndex v) { return v == problem_.sink; });
      if (found.path.empty()) return provedBy(found.reached);
      const Count bottleneck = network_.bottleneck(found.path);
      send(found.path, bottleneck, Kind::kAugment);
      if (bottleneck == kUnbounded) return unboundedAlong(found.path);
      context_.report({"flow", static_cast<double>(network_.surplus(problem_.sink))});
    }
  }

  Search shortestPath(const std::vector<NodeIndex>& starts, const NodeTest& isGoal) {
    return priced_ ? dijkstra(network_, starts, isGoal, potentials_) : breadthFirst(network_, starts, isGoal);
  }

  void send(const Path& path, Count units, Kind kind) {
    if (context_.trace) {
      AugmentingPathsEvent event = eventAlong(path, kind);
      event.units = {units};
      recordWithPotentials(std::move(event));
    }
    if (units == kUnbounded) return;
    for (const ResidualArc r : path) network_.send(r, units);
  }

  /// Potentials as a dual on the split network of docs/certificates.md.
  Dual dualOf(const std::vector<Weight>& potentials) const {
    Dual dual;
    for (NodeIndex v = 0; v < problem_.graph.nodeCount; ++v) {
      dual.y.emplace_back(potentials[problem_.sink] - potentials[v]);
      dual.y.emplace_back(potentials[network_.exitOf(v)] - potentials[problem_.sink]);
    }
    return dual;
  }

  Answer provedBy(const std::vector<bool>& reached) {
    recordSet(Kind::kCut, reached);
    FlowCut cut;
    for (NodeIndex v = 0; v < problem_.graph.nodeCount; ++v) {
      if (reached[v]) (reached[network_.exitOf(v)] ? cut.sourceSide : cut.cutNodes).push_back(v);
    }
    FlowCertificate certificate{.cut = std::move(cut)};
    if (priced_) certificate.cost = dualOf(potentials_);
    return {Status::kOptimal, network_.counts(), std::move(certificate)};
  }

  /// Hoffman's set is all that the surpluses reach, or all that reaches the shortages.
  Answer refute(Kind trouble) {
    const bool against = trouble == Kind::kShortage;
    const std::vector<bool> inSet =
        breadthFirst(network_, nodesWith(trouble), [](NodeIndex /*v*/) { return false; }, against).reached;
    recordSet(trouble, inSet);
    std::vector<Weight> level(network_.nodeCount());
    for (NodeIndex v = 0; v < network_.nodeCount(); ++v) {
      if (inSet[v]) level[v] = against ? 1 : -1;
    }
    return {.status = Status::kInfeasible, .certificate = FlowCertificate{.lowerBounds = dualOf(level)}};
  }

  /// Only the user's edges lack a limit, and only forwards.
  Answer unboundedAlong(const Path& arcs) const {
    FlowRay ray{network_.counts(), std::vector<Count>(problem_.graph.edgeCount())};
    for (const ResidualArc r : arcs) ray.direction[ResidualNetwork::arcOf(r)] = 1;
    return {.status = Status::kUnbounded, .certificate = std::move(ray)};
  }

  AugmentingPathsEvent eventAlong(const Path& arcs, Kind kind) const {
    AugmentingPathsEvent event{kind, {network_.tail(arcs.front())}, arcs, {network_.bottleneck(arcs)}};
    for (const ResidualArc r : arcs) {
      event.nodes.push_back(network_.head(r));
      event.cost += network_.cost(r);
    }
    return event;
  }

  void recordSet(Kind kind, const std::vector<bool>& inSet) {
    AugmentingPathsEvent event{kind};
    for (NodeIndex v = 0; v < network_.nodeCount(); ++v) {
      if (inSet[v]) event.nodes.push_back(v);
    }
    record(std::move(event));
  }

  void recordWithPotentials(AugmentingPathsEvent event) {
    if (priced_) event.potentials.assign(potentials_.begin(), potentials_.end());
    record(std::move(event));
  }

  void record(AugmentingPathsEvent event) {
    if (!context_.trace) return;
    budget_.addEvent(event.nodes.size() + event.arcs.size() + event.potentials.size());
    run_.events.push_back(std::move(event));
  }

  AugmentingPathsRun finishRun() {
    for (NodeIndex v = 0; v < problem_.graph.nodeCount; ++v) {
      if (network_.exitOf(v) != v) run_.split.push_back(v);
    }
    for (EdgeIndex arc = 0; arc < network_.arcCount(); ++arc) {
      run_.tail.push_back(network_.tail(ResidualNetwork::forward(arc)));
      run_.head.push_back(network_.head(ResidualNetwork::forward(arc)));
    }
    return std::move(run_);
  }

  const FlowProblem& problem_;
  Context& context_;
  ResidualNetwork network_;
  /// Whether costs steer the searches.
  bool priced_;
  std::vector<Weight> potentials_;

  AugmentingPathsRun run_;
  TraceBudget budget_;
};

}  // namespace

Answer augmentingPaths(const FlowProblem& problem, Context& context) {
  return AugmentingPaths(problem, context).solve();
}

}  // namespace blossom_lab::classical
