// Branch and bound, for any forbidden subgraphs on any multigraph. It follows no one paper: it is the method
// of Land and Doig, with the Lagrangian bounds that Held and Karp used for tours.
//
//     bound     solve a case with nothing forbidden, only priced     Search::evaluate    cases.cpp
//     price     move the prices to lower that bound                  Search::tighten     cases.cpp, bundle.h
//     mend      turn a relaxed optimum into a solution               Search::dive        cases.cpp
//     branch    one case for each edge of a forbidden subgraph       Search::branch      search.cpp
//     divide    search the components apart                          Solver::separate    below
//     tile      cut a large component where its dual allows          searchInTiles       tiling.h
//
// Invariant. Every solution lies in exactly one leaf of the tree, and every leaf has a dual that bounds it or
// a barrier that rules it out. So the search can stop after any step and still prove its bound.
//
// Cost. Some runs of the blossom engine for each case, and exponentially many cases at worst. In general
// these problems are NP-hard or open.
#include "core/restricted/branch_and_bound/solve.h"

#include <algorithm>
#include <deque>
#include <numeric>

#include "core/blossom/engine.h"
#include "core/restricted/branch_and_bound/subproblem.h"
#include "core/restricted/branch_and_bound/tiling.h"

namespace blossom_lab::branch_and_bound {
namespace {

/// Some components of the graph as a problem of their own. The trees of separate parts add up where one tree
/// for them all would multiply.
struct Part : Subproblem {
  std::optional<Search> search;
  /// Stands in for the tree of the search.
  std::optional<BranchingCertificate> tiled;

  void addProofTo(BranchingCertificate& certificate) {
    const std::size_t first = certificate.parts.size();
    if (kHasShortcuts && tiled) {
      for (SearchPart& tile : tiled->parts) {
        for (NodeIndex& v : tile.nodes) v = nodes[v];
        certificate.parts.push_back(std::move(tile));
      }
      for (const EdgeIndex e : tiled->borders) certificate.borders.push_back(edges[e]);
      certificate.shares.insert(certificate.shares.end(), tiled->shares.begin(), tiled->shares.end());
    } else {
      certificate.parts.push_back({nodes, search->takeTree()});
    }
    for (std::size_t i = first; i < certificate.parts.size(); ++i) {
      for (SearchNode& node : certificate.parts[i].tree) toWhole(node);
    }
  }
};

/// So much that one more edge outweighs any change of weight.
Integer bonusOf(const SubgraphProblem& problem) {
  if (!problem.sizeFirst) return 0;
  const Graph& graph = problem.factor.graph;
  Integer bonus = 1;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const Count uses = std::min(graph.capacity[e], problem.factor.high[graph.source[e]]);
    bonus += Integer(magnitude(graph.weight[e])) * uses;
  }
  return bonus;
}

bool isSolution(const SubgraphProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.factor.graph;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] < 0 || counts[e] > graph.capacity[e]) return false;
  }
  const std::vector<Count> degree = degreesOf(graph, counts);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (degree[v] < problem.factor.low[v] || degree[v] > problem.factor.high[v]) return false;
  }
  return findForbidden(graph, problem.forbid, counts).empty();
}

class Solver {
 public:
  Solver(const SubgraphProblem& problem, Context& context)
      : problem_(problem),
        graph_(problem.factor.graph),
        context_(context),
        bonus_(bonusOf(problem)),
        engine_(blossom::makeEngine(untraced_)),
        session_{context, *engine_} {
    session_.report = [this](bool improved) { report(improved); };
  }

  Answer run() {
    divide(std::vector<std::int32_t>(graph_.nodeCount), 1);
    separate(start(parts_[0]));
    std::vector<Part*> all;
    all.reserve(parts_.size());
    for (Part& part : parts_) all.push_back(&part);
    std::vector<Part*> waiting = all;
    while (!waiting.empty()) {
      for (Part* part : waiting) {
        Search& search = *part->search;
        if (!search.finished() && !session_.exhausted()) search.step();
        if (kHasShortcuts && !context_.trace &&
            std::ssize(part->nodes) >= 5 * context_.thresholds.tileNodes && search.pricedRoot())
          part->tiled = searchInTiles(part->problem, search, session_);
        if (search.finished() && !search.incumbent().counts()) return answer(Status::kInfeasible, {part});
      }
      std::erase_if(waiting, [](Part* part) { return part->search->finished(); });
      if (session_.exhausted()) break;
      bound_ = bound();
      report(false);
    }
    for (Part* part : waiting) part->search->salvage();
    std::erase_if(waiting, [](Part* part) { return part->search->finished(); });
    return answer(waiting.empty() ? Status::kOptimal : Status::kStopped, all);
  }

 private:
  void divide(const std::vector<std::int32_t>& partOf, std::size_t count) {
    parts_.clear();
    parts_.resize(count);
    std::vector<NodeIndex> nodePlace(graph_.nodeCount);
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v)
      nodePlace[v] = parts_[partOf[v]].takeNode(problem_.factor, v);
    Edges edgePlace;
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      Part& part = parts_[partOf[graph_.source[e]]];
      edgePlace.push_back(part.takeEdge(graph_, e, nodePlace[graph_.source[e]], nodePlace[graph_.target[e]],
                                        toWeight(bonus_ + graph_.weight[e])));
    }
    const Forbidden& forbid = problem_.forbid;
    for (Part& part : parts_) part.takeShapes(forbid);
    for (const EdgeIndex e : forbid.triangles) {
      parts_[partOf[graph_.source[e]]].problem.forbid.triangles.push_back(edgePlace[e]);
    }
    for (const EdgeIndex e : forbid.squares) {
      parts_[partOf[graph_.source[e]]].problem.forbid.squares.push_back(edgePlace[e]);
    }
  }

  const std::vector<Edges>& start(Part& part) {
    Search& search = part.search.emplace(part.problem, session_);
    if (context_.initial && context_.initial->size() == graph_.edgeCount()) {
      const std::vector<Count> counts = part.countsIn(*context_.initial);
      if (isSolution(part.problem, counts)) search.startFrom(counts);
    }
    return search.start();
  }

  /// Gives a part to each component where the root's optimum holds something forbidden, and one to the rest.
  void separate(const std::vector<Edges>& forbidden) {
    const std::vector<NodeIndex> leader = componentsOf(graph_, std::vector<bool>(graph_.edgeCount(), true));
    std::vector<std::int32_t> partOf(graph_.nodeCount, kNone);
    std::int32_t troubled = 0;
    for (const Edges& edges : forbidden) {
      std::int32_t& part = partOf[leader[graph_.source[edges[0]]]];
      if (part == kNone) part = troubled++;
    }
    std::int32_t count = troubled;
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      partOf[v] = partOf[leader[v]] == kNone ? troubled : partOf[leader[v]];
      count = std::max(count, partOf[v] + 1);
    }
    // A single tree is worth parting from the rest only if that spares each case most of the graph.
    if (troubled < 2 && 2 * std::count(partOf.begin(), partOf.end(), 0) >= graph_.nodeCount) return;
    divide(partOf, count);
    session_.cases = session_.stored = session_.traced = 0;
    for (Part& part : parts_) start(part);
  }

  std::optional<std::vector<Count>> best() const {
    std::vector<Count> counts(graph_.edgeCount());
    for (const Part& part : parts_) {
      if (!part.search || !part.search->incumbent().counts()) return std::nullopt;
      part.putCounts(*part.search->incumbent().counts(), counts);
    }
    return counts;
  }

  /// With the bonus.
  Integer bound() const {
    Integer sum;
    for (const Part& part : parts_) sum += part.search->bound();
    return sum;
  }

  Integer withoutBonus(const Integer& value, const std::optional<std::vector<Count>>& counts) const {
    return counts ? value - bonus_ * std::accumulate(counts->begin(), counts->end(), Count{0}) : value;
  }

  void report(bool improved) {
    unreported_ += improved ? 1 : 0;
    Progress progress = {"searching", static_cast<double>(session_.cases)};
    // Putting the parts together takes time for every one, so with many it waits for several to improve.
    if (unreported_ > parts_.size() / 8) {
      unreported_ = 0;
      progress.best = best();
      if (progress.best) reportedBonus_ = -withoutBonus(0, progress.best);
    }
    if (bound_) progress.bound = *bound_ - reportedBonus_;
    context_.report(progress);
  }

  Answer answer(Status status, const std::vector<Part*>& parts) {
    Answer made = {status};
    if (status != Status::kInfeasible) made.counts = best();
    if (status == Status::kStopped) made.bound = withoutBonus(bound(), made.counts);
    BranchingCertificate certificate = {{}, bonus_};
    for (Part* part : parts) {
      if (context_.trace) context_.trace->emplace_back(runOf(*part));
      part->addProofTo(certificate);
    }
    made.certificate = std::move(certificate);
    return made;
  }

  BranchingRun runOf(Part& part) const {
    BranchingRun run = {part.nodes, bonus_, part.search->takeEvents(), part.search->finished()};
    for (SearchEvent& event : run.events) {
      if (event.without != kNone) event.without = part.edges[event.without];
      for (Penalty& penalty : event.penalties) part.toWhole(penalty.edges);
      part.toWhole(event.edges);
      part.toWhole(event.forbidden);
    }
    return run;
  }

  const SubgraphProblem& problem_;
  const Graph& graph_;
  Context& context_;
  Integer bonus_;
  Context untraced_;
  std::unique_ptr<Engine> engine_;
  Session session_;
  /// A search refers to its part's problem, so parts must not move.
  std::deque<Part> parts_;
  std::optional<Integer> bound_;
  std::size_t unreported_ = 0;
  Integer reportedBonus_;
};

}  // namespace

Answer solve(const SubgraphProblem& problem, Context& context) { return Solver(problem, context).run(); }

}  // namespace blossom_lab::branch_and_bound
