#include "core/classical/bipartite.h"

#include <algorithm>
#include <utility>

#include "core/model/two_sides.h"

namespace blossom_lab::classical {

BipartiteMatching::BipartiteMatching(const SubgraphProblem& problem, const Context& context)
    : problem_(problem.factor),
      edgesAt_(problem_.graph.nodeCount),
      matched_(problem_.graph.nodeCount, kNone) {
  if (problem.forbid.any()) notApplicable({"needs-matching"});
  checkDegrees();
  const Graph& graph = problem_.graph;
  findSides(graph, context);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (graph.capacity[e] == 0 || isClosed(graph.source[e]) || isClosed(graph.target[e])) continue;
    edgesAt_[graph.source[e]].push_back(e);
    edgesAt_[graph.target[e]].push_back(e);
  }
}

void BipartiteMatching::checkDegrees() {
  mustBePerfect_ = std::any_of(problem_.low.begin(), problem_.low.end(), [](Count low) { return low > 0; });
  for (NodeIndex v = 0; v < problem_.graph.nodeCount; ++v) {
    if (problem_.high[v] > 1 || (mustBePerfect_ && problem_.low[v] < problem_.high[v]))
      notApplicable({"needs-matching", {v}});
  }
}

// People write "worker, job", so the source of a component's first edge is on the left. A node without edges
// evens out the sides, unless a matrix says where it belongs.
void BipartiteMatching::findSides(const Graph& graph, const Context& context) {
  std::vector<std::uint8_t> isLeft = twoSides(graph, Incidence(graph), graph.source);
  auto lead = std::count(isLeft.begin(), isLeft.end(), 1) - std::count(isLeft.begin(), isLeft.end(), 0);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (isLeft[v] == kNoSide) {
      isLeft[v] = context.rowCount ? v < *context.rowCount : lead <= 0;
      lead += isLeft[v] ? 1 : -1;
    }
    if (!isClosed(v)) (isLeft[v] ? left : right).push_back(v);
  }
}

void BipartiteMatching::flip(const AlternatingPath& path) {
  matched_[path.nodes.back()] = kNone;
  for (std::size_t i = 0; i < path.edges.size(); i += 2) match(path.edges[i]);
}

std::vector<Count> BipartiteMatching::counts() const {
  std::vector<Count> counts(problem_.graph.edgeCount());
  for (const EdgeIndex e : matched_) {
    if (e != kNone) counts[e] = 1;
  }
  return counts;
}

HallSet BipartiteMatching::hallSet(const std::vector<NodeIndex>& side) const {
  HallSet set;
  for (const NodeIndex v : side) {
    if (isFree(v)) set.nodes.push_back(v);
  }
  std::vector<bool> isNeighbour(matched_.size());
  for (std::size_t i = 0; i < set.nodes.size(); ++i) {
    const NodeIndex v = set.nodes[i];
    for (const EdgeIndex e : edgesAt(v)) {
      const NodeIndex neighbour = across(e, v);
      if (isNeighbour[neighbour]) continue;
      isNeighbour[neighbour] = true;
      set.neighbours.push_back(neighbour);
      if (!isFree(neighbour)) set.nodes.push_back(mate(neighbour));
    }
  }
  std::sort(set.nodes.begin(), set.nodes.end());
  std::sort(set.neighbours.begin(), set.neighbours.end());
  return set;
}

std::vector<NodeIndex> BipartiteMatching::vertexCover() const {
  const HallSet reached = hallSet(left);
  std::vector<NodeIndex> cover;
  for (const NodeIndex v : left) {
    if (!std::binary_search(reached.nodes.begin(), reached.nodes.end(), v)) cover.push_back(v);
  }
  cover.insert(cover.end(), reached.neighbours.begin(), reached.neighbours.end());
  return cover;
}

Answer BipartiteMatching::refutedBy(const HallSet& set) const {
  Barrier barrier{.s = set.neighbours, .t = set.nodes};
  for (NodeIndex v = 0; v < problem_.graph.nodeCount; ++v) {
    if (isClosed(v)) barrier.s.push_back(v);
  }
  return {.status = Status::kInfeasible, .certificate = std::move(barrier)};
}

Dual BipartiteMatching::dualOf(std::vector<Integer> potentials, const std::vector<Integer>& weights) const {
  const Graph& graph = problem_.graph;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      if (isClosed(v)) potentials[v] = std::max(potentials[v], weights[e] - potentials[across(e, v)]);
    }
  }
  return {.y = std::move(potentials)};
}

Dual BipartiteMatching::coverAsDual() const {
  std::vector<Integer> inCover(matched_.size());
  for (const NodeIndex v : vertexCover()) inCover[v] = 1;
  return dualOf(std::move(inCover), std::vector<Integer>(problem_.graph.edgeCount(), 1));
}

}  // namespace blossom_lab::classical
