// A largest matching in a bipartite graph, by Hopcroft and Karp, "An n^(5/2) Algorithm for Maximum Matchings
// in Bipartite Graphs". Each phase has two steps:
//
//   Layer.    A breadth-first search from all free left nodes, along unmatched edges to the right and matched
//             ones back, stops at the first layer that has a free right node.
//   Augment.  Depth-first searches through the layers find a maximal set of shortest augmenting paths with no
//             node in common, and each is flipped.
//
// When the layers hold no free right node, the left nodes outside them and the right nodes inside them are a
// vertex cover as large as the matching (König).
//
// Invariant. The shortest augmenting path is longer after each phase than before it.
//
// Cost. A phase looks at each edge twice, and there are at most 2√n phases: O(m √n).
#include <algorithm>
#include <utility>

#include "core/classical/bipartite.h"
#include "core/classical/solve.h"
#include "core/classical/trace_budget.h"

namespace blossom_lab::classical {
namespace {

class HopcroftKarp {
 public:
  HopcroftKarp(BipartiteMatching& matching, NodeIndex nodeCount) : matching_(matching), layerOf_(nodeCount) {}

  /// Runs a phase. It has no paths if the matching is a largest one.
  HopcroftKarpPhase runPhase() {
    HopcroftKarpPhase phase;
    if (!layer(phase)) return phase;
    for (const NodeIndex root : phase.layers.front()) {
      AlternatingPath path = descend(root, static_cast<std::int32_t>(phase.layers.size()) - 1);
      if (path.nodes.empty()) continue;
      matching_.flip(path);
      phase.paths.push_back(std::move(path));
    }
    return phase;
  }

 private:
  /// Whether the last layer has a free right node.
  bool layer(HopcroftKarpPhase& phase) {
    std::fill(layerOf_.begin(), layerOf_.end(), kNone);
    const auto isFree = [&](NodeIndex v) { return matching_.isFree(v); };
    std::vector<NodeIndex> next;
    for (const NodeIndex v : matching_.left) {
      if (!isFree(v)) continue;
      layerOf_[v] = 0;
      next.push_back(v);
    }
    for (std::int32_t depth = 0; !next.empty(); ++depth) {
      const std::vector<NodeIndex>& nodes = phase.layers.emplace_back(std::exchange(next, {}));
      const bool onLeft = depth % 2 == 0;
      if (!onLeft && std::any_of(nodes.begin(), nodes.end(), isFree)) return true;
      const auto follow = [&](EdgeIndex e, NodeIndex from) {
        const NodeIndex to = matching_.across(e, from);
        if (layerOf_[to] == kNone) {
          layerOf_[to] = depth + 1;
          next.push_back(to);
        }
        if (layerOf_[to] == depth + 1) phase.edges.push_back(e);
      };
      for (const NodeIndex v : nodes) {
        if (onLeft) {
          for (const EdgeIndex e : matching_.edgesAt(v)) follow(e, v);
        } else {
          follow(matching_.matchedEdge(v), v);
        }
      }
    }
    return false;
  }

  /// A path from the root to a free node of the last layer, or an empty one. A right node leaves the layers
  /// when it is first tried, since it then lies on a path or leads nowhere.
  AlternatingPath descend(NodeIndex root, std::int32_t lastLayer) {
    AlternatingPath path{{root}, {}};
    // For each left node on the path: how many of its edges have been tried.
    std::vector<std::size_t> tried{0};
    while (!tried.empty()) {
      const NodeIndex v = path.nodes.back();
      if (tried.back() == matching_.edgesAt(v).size()) {
        tried.pop_back();
        if (tried.empty()) break;
        path.nodes.resize(path.nodes.size() - 2);
        path.edges.resize(path.edges.size() - 2);
        continue;
      }
      const EdgeIndex e = matching_.edgesAt(v)[tried.back()++];
      const NodeIndex to = matching_.across(e, v);
      if (layerOf_[to] != layerOf_[v] + 1) continue;
      const bool isLast = std::exchange(layerOf_[to], kNone) == lastLayer;
      if (isLast && !matching_.isFree(to)) continue;
      path.nodes.push_back(to);
      path.edges.push_back(e);
      if (isLast) return path;
      path.nodes.push_back(matching_.mate(to));
      path.edges.push_back(matching_.matchedEdge(to));
      tried.push_back(0);
    }
    return {};
  }

  BipartiteMatching& matching_;
  std::vector<std::int32_t> layerOf_;
};

}  // namespace

Answer hopcroftKarp(const SubgraphProblem& problem, Context& context) {
  const Graph& graph = problem.factor.graph;
  BipartiteMatching matching(problem, context);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (graph.weight[e] != 1) notApplicable({"needs-unit-weights", {}, {e}, {graph.weight[e]}});
  }
  HopcroftKarpRun run{matching.left, matching.right};
  if (context.initial) run.start = usedEdges(*context.initial);
  for (const EdgeIndex e : run.start) matching.match(e);

  HopcroftKarp search(matching, graph.nodeCount);
  TraceBudget budget;
  for (bool grew = true; grew;) {
    HopcroftKarpPhase phase = search.runPhase();
    grew = !phase.paths.empty();
    if (!context.trace) continue;
    budget.addEvent(phase.edges.size() + graph.nodeCount);
    for (const AlternatingPath& path : phase.paths) budget.addEvent(path.edges.size());
    run.phases.push_back(std::move(phase));
  }

  run.cover = matching.vertexCover();
  for (const auto* side : {&matching.left, &matching.right}) {
    if (HallSet set = matching.hallSet(*side); !set.nodes.empty()) run.hallSets.push_back(std::move(set));
  }
  if (context.trace) context.trace->emplace_back(run);
  if (matching.mustBePerfect() && !run.hallSets.empty()) return matching.refutedBy(run.hallSets.front());
  if (!matching.hasClosedNodes()) return {Status::kOptimal, matching.counts(), OddSetCover{run.cover}};
  // A cover would have to pay for the edges at closed nodes, and a dual need not.
  const Dual cover = matching.coverAsDual();
  return {Status::kOptimal, matching.counts(), DualCertificate{cover, cover}};
}

}  // namespace blossom_lab::classical
