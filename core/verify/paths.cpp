// A part covers the edges inside it and its exit. Suppose that 2 d(v) is the sum of z over the parts that
// hold v, and that d(u) + d(v) + w(uv) is at least the sum of z over the parts that cover uv. A simple path
// to the source has no more covered edges than nodes in a part, and z ≤ 0, so adding up along it shows that
// it weighs at least d(start). A path of tight edges that passes through each part once, leaving by its exit,
// weighs exactly that; the cycles provide one.
#include <algorithm>
#include <utility>

#include "core/model/incidence.h"
#include "core/verify/claim.h"
#include "core/verify/family.h"

namespace blossom_lab::verify {
namespace {

std::vector<bool> reachable(const PathsProblem& problem) {
  const Incidence incidence(problem.graph);
  std::vector<bool> seen(problem.graph.nodeCount);
  seen[problem.source] = true;
  for (std::vector<NodeIndex> stack{problem.source}; !stack.empty();) {
    const NodeIndex v = stack.back();
    stack.pop_back();
    for (const EdgeIndex e : incidence.at(v)) {
      const NodeIndex u = problem.graph.otherEnd(e, v);
      if (!seen[u]) stack.push_back(u);
      seen[u] = true;
    }
  }
  return seen;
}

class PathTreeChecker {
 public:
  PathTreeChecker(const PathsProblem& problem, const std::vector<std::optional<Integer>>& distance,
                  const PathTree& tree)
      : problem_(problem),
        graph_(problem.graph),
        distance_(distance),
        tree_(tree),
        family_(tree.parent),
        root_(static_cast<std::int32_t>(tree.parent.size()) - 1),
        leaf_(graph_.nodeCount, kNone),
        level_(tree.parent.size()),
        asExit_(graph_.edgeCount()) {}

  void run() {
    const std::size_t size = tree_.parent.size();
    wellFormed(size > 0 && tree_.scale > 0 && family_.treeSize(root_) == root_ + 1);
    for (const auto* column : {&tree_.node, &tree_.exit, &tree_.next, &tree_.nextEdge})
      wellFormed(column->size() == size);
    wellFormed(tree_.z.size() == size);
    checkLeaves();
    checkExits();
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (const Integer rest = slack(e); rest < 0)
        reject({"path-edge-too-short", {}, {e}, {-rest, tree_.scale}});
    }
    checkCycles();
    checkRootTree();
  }

 private:
  bool holds(std::int32_t part, NodeIndex v) const { return family_.holds(part, leaf_[v]); }
  bool leaves(std::int32_t part, EdgeIndex e) const {
    return within(e, graph_.source.size()) && holds(part, graph_.source[e]) != holds(part, graph_.target[e]);
  }
  static void need(bool holds, std::int32_t part) {
    if (!holds) reject({.reason = "path-tree-broken", .numbers = {part}});
  }

  Integer slack(EdgeIndex e) const {
    const NodeIndex a = graph_.source[e];
    const NodeIndex b = graph_.target[e];
    if (!distance_[a]) return 0;
    const Integer length = (*distance_[a] + *distance_[b] + graph_.weight[e]) * tree_.scale;
    return length - level_[family_.smallestCommon(leaf_[a], leaf_[b])] - asExit_[e];
  }

  void checkLeaves() {
    for (const std::int32_t part : family_.order()) {
      if (part != root_ && tree_.z[part] > 0) reject({.reason = "path-dual-positive", .numbers = {part}});
      level_[part] = tree_.z[part] + (part == root_ ? 0 : level_[tree_.parent[part]]);
      const NodeIndex v = tree_.node[part];
      need((v != kNone) == (family_.treeSize(part) == 1), part);
      if (v == kNone) continue;
      need(within(v, leaf_.size()) && distance_[v] && std::exchange(leaf_[v], part) == kNone, part);
      if (level_[part] != 2 * *distance_[v] * tree_.scale) reject({"distance-unproved", {v}});
    }
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      if (distance_[v] && leaf_[v] == kNone) reject({"distance-unproved", {v}});
    }
  }

  void checkExits() {
    for (std::int32_t part = 0; part <= root_; ++part) {
      const EdgeIndex exit = tree_.exit[part];
      need(holds(part, problem_.source) ? exit == kNone : leaves(part, exit), part);
      if (exit != kNone) asExit_[exit] += tree_.z[part];
    }
  }

  /// The children of a part form one cycle of tight edges. One child, the base, shares the part's exit, and
  /// every other child's exit is one of its two cycle edges.
  void checkCycles() {
    std::vector<std::int32_t> children(root_ + 1);
    std::vector<std::int32_t> base(root_ + 1, kNone);
    for (std::int32_t part = 0; part < root_; ++part) {
      const std::int32_t parent = tree_.parent[part];
      ++children[parent];
      if (tree_.exit[part] == tree_.exit[parent]) need(std::exchange(base[parent], part) == kNone, parent);
    }
    for (std::int32_t part = 0; part <= root_; ++part) {
      if (children[part] == 0) continue;
      need(base[part] != kNone, part);
      if (part == root_ && tree_.next[base[part]] == kNone) continue;
      std::int32_t child = base[part];
      for (std::int32_t left = children[part]; left > 0; --left) {
        const std::int32_t next = tree_.next[child];
        const EdgeIndex edge = tree_.nextEdge[child];
        need(within(next, root_) && tree_.parent[next] == part && (next == base[part]) == (left == 1), part);
        need(next != child && leaves(child, edge) && leaves(next, edge) && edge != tree_.nextEdge[next],
             part);
        need(next == base[part] || tree_.exit[next] == edge || tree_.exit[next] == tree_.nextEdge[next],
             part);
        if (slack(edge) != 0) reject({"path-edge-not-tight", {}, {edge}});
        child = next;
      }
    }
    rootIsCycle_ = root_ == 0 || tree_.next[base[root_]] != kNone;
  }

  /// Otherwise the exits of the root's children are tight, and lead to the source without going round.
  void checkRootTree() {
    if (rootIsCycle_) return;
    std::vector<std::int32_t> branch(root_ + 1);
    for (const std::int32_t part : family_.order()) {
      if (part != root_) branch[part] = tree_.parent[part] == root_ ? part : branch[tree_.parent[part]];
    }
    std::vector<std::int32_t> towardsSource(root_, kNone);
    for (std::int32_t part = 0; part < root_; ++part) {
      if (tree_.parent[part] != root_) continue;
      need(tree_.next[part] == kNone, root_);
      const EdgeIndex exit = tree_.exit[part];
      if (exit == kNone) continue;
      if (slack(exit) != 0) reject({"path-edge-not-tight", {}, {exit}});
      towardsSource[part] =
          branch[leaf_[holds(part, graph_.source[exit]) ? graph_.target[exit] : graph_.source[exit]]];
    }
    const Family rejectsCycles(towardsSource);
  }

  const PathsProblem& problem_;
  const Graph& graph_;
  const std::vector<std::optional<Integer>>& distance_;
  const PathTree& tree_;
  Family family_;
  std::int32_t root_;
  bool rootIsCycle_ = false;
  std::vector<std::int32_t> leaf_;
  /// The sum of z over a part and its ancestors.
  std::vector<Integer> level_;
  /// The sum of z over the parts whose exit an edge is.
  std::vector<Integer> asExit_;
};

/// Checks that each listed path has the length of its distance, and that those `wanted` are listed.
void checkListedPaths(const PathsProblem& problem, const Distances& distances,
                      const std::vector<std::optional<Integer>>& distance,
                      const std::vector<NodeIndex>& wanted) {
  const Graph& graph = problem.graph;
  const std::vector<std::int32_t>& first = distances.firstEdge;
  wellFormed(first.size() == distances.target.size() + 1 && first.front() == 0 &&
             first.back() == static_cast<std::int32_t>(distances.edges.size()) &&
             std::is_sorted(first.begin(), first.end()));
  std::vector<std::int32_t> visitedBy(graph.nodeCount, kNone);
  std::vector<bool> listed(graph.nodeCount);
  for (std::int32_t i = 0; i < static_cast<std::int32_t>(distances.target.size()); ++i) {
    const NodeIndex target = distances.target[i];
    wellFormed(within(target, distance.size()) && distance[target].has_value());
    listed[target] = true;
    NodeIndex at = problem.source;
    visitedBy[at] = i;
    Integer length;
    for (std::int32_t k = first[i]; k < first[i + 1]; ++k) {
      const EdgeIndex e = distances.edges[k];
      wellFormed(within(e, graph.source.size()));
      if (graph.source[e] != at && graph.target[e] != at) reject({"path-broken", {target}, {e}});
      at = graph.otherEnd(e, at);
      if (std::exchange(visitedBy[at], i) == i) reject({"path-repeats-node", {target, at}});
      length += graph.weight[e];
    }
    if (at != target) reject({"path-broken", {target}});
    if (length != *distance[target]) reject({"path-length", {target}, {}, {length}});
  }
  for (const NodeIndex target : wanted) {
    if (distance[target] && !listed[target]) reject({"path-missing", {target}});
  }
}

/// The distance that the answer gives each node, if any.
std::vector<std::optional<Integer>> readDistances(const PathsProblem& problem, const Claim& claim) {
  claim.expect(Status::kOptimal);
  const std::optional<Distances>& given = claim.answer.distances;
  wellFormed(given && given->node.size() == given->distance.size());
  std::vector<std::optional<Integer>> distance(problem.graph.nodeCount);
  for (std::size_t i = 0; i < given->node.size(); ++i) {
    wellFormed(within(given->node[i], distance.size()) && !distance[given->node[i]]);
    distance[given->node[i]] = given->distance[i];
  }
  return distance;
}

void checkNegativeCycle(const PathsProblem& problem, const std::vector<EdgeIndex>& edges) {
  const Graph& graph = problem.graph;
  std::vector<bool> used(graph.edgeCount());
  std::vector<bool> odd(graph.nodeCount);
  const std::vector<bool> reached = reachable(problem);
  Integer length;
  for (const EdgeIndex e : edges) {
    wellFormed(within(e, used.size()));
    if (used[e]) reject({"cycle-repeats-edge", {}, {e}});
    if (!reached[graph.source[e]]) reject({"cycle-unreachable", {}, {e}});
    used[e] = true;
    odd[graph.source[e]].flip();
    odd[graph.target[e]].flip();
    length += graph.weight[e];
  }
  // Edges with even degrees split into cycles, and one of those is negative if their sum is.
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (odd[v]) reject({"cycle-open", {v}, edges});
  }
  if (length >= 0) reject({"cycle-not-negative", {}, edges, {length}});
}

/// Checks that the edges, in this order, go once round one negative cycle.
void checkOneCycle(const PathsProblem& problem, const std::vector<EdgeIndex>& edges) {
  checkNegativeCycle(problem, edges);
  const Graph& graph = problem.graph;
  const auto touches = [&](EdgeIndex e, NodeIndex v) { return graph.source[e] == v || graph.target[e] == v; };
  NodeIndex at = graph.source[edges.front()];
  if (!touches(edges.back(), at)) at = graph.target[edges.front()];
  // Every degree is even, so a walk over all the edges ends where it began.
  std::vector<bool> left(graph.nodeCount);
  for (const EdgeIndex e : edges) {
    if (!touches(e, at)) reject({"cycle-out-of-order", {at}, {e}});
    if (left[at]) reject({"cycle-repeats-node", {at}, edges});
    left[at] = true;
    at = graph.otherEnd(e, at);
  }
}

}  // namespace

/// An answer about paths has no counts.
Totals measure(const PathsProblem& /*problem*/, const std::vector<Count>& /*counts*/) {
  reject({"malformed-certificate"});
}

void checkProof(const PathsProblem& problem, const Claim& claim, const PathTree& tree) {
  const std::vector<std::optional<Integer>> distance = readDistances(problem, claim);
  const std::vector<bool> reached = reachable(problem);
  for (NodeIndex v = 0; v < problem.graph.nodeCount; ++v) {
    if (reached[v] != distance[v].has_value())
      reject({reached[v] ? Reason("distance-missing") : Reason("distance-unreachable"), {v}});
  }
  if (*distance[problem.source] != 0) reject({"distance-unproved", {problem.source}});
  PathTreeChecker(problem, distance, tree).run();
  checkListedPaths(problem, *claim.answer.distances, distance, problem.targets);
}

// No path is shorter than the rise of the potentials along it. They do not show that some path is as short,
// so every distance needs its path. Only the targets need a distance, if the problem names any.
void checkProof(const PathsProblem& problem, const Claim& claim, const Potentials& potentials) {
  const Graph& graph = problem.graph;
  const auto& [scale, y] = potentials;
  const std::vector<std::optional<Integer>> distance = readDistances(problem, claim);
  const Distances& distances = *claim.answer.distances;
  const std::vector<bool> reached = reachable(problem);
  const std::vector<bool> isTarget = membersOf(problem.targets, graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (reached[v] && !distance[v] && (isTarget[v] || problem.targets.empty()))
      reject({"distance-missing", {v}});
  }
  checkListedPaths(problem, distances, distance, distances.node);
  wellFormed(scale > 0 && y.size() == distance.size());
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const Integer gap = y[graph.source[e]] - y[graph.target[e]];
    const Integer rise = std::max(gap, -gap);
    if (reached[graph.source[e]] && rise > scale * graph.weight[e])
      reject({"edge-violated", {}, {e}, {rise, scale, graph.weight[e]}});
  }
  for (const NodeIndex v : distances.node) {
    const Integer bound = y[v] - y[problem.source];
    if (bound != *distance[v] * scale) reject({"bound-not-tight", {v}, {}, {bound, scale}});
  }
}

void checkProof(const PathsProblem& problem, const Claim& claim, const NegativeCycle& cycle) {
  claim.expect(Status::kNegativeCycle);
  checkNegativeCycle(problem, cycle.edges);
  if (claim.answer.cycle) checkOneCycle(problem, *claim.answer.cycle);
}

}  // namespace blossom_lab::verify
