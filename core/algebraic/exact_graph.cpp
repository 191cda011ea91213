#include "core/algebraic/exact_graph.h"

#include <algorithm>
#include <utility>

#include "core/model/disjoint_sets.h"
#include "core/model/refusal.h"

namespace blossom_lab::algebraic {
namespace {

/// Stands in for kUnbounded, so that sums cannot overflow.
constexpr Count kPlenty = Count{1} << 40;
/// An upper bound is cut down to this much above what the edges can supply. One unit goes to the
/// perturbation, one to the edge from s, and the third keeps the slack edge in use, so the dual holds for the
/// true bound.
constexpr Count kMargin = 3;
/// No polynomial with larger exponents could be interpolated.
constexpr std::int32_t kMostExponent = 1 << 25;

/// The highest degree that each node could get from its edges.
std::vector<Count> supplies(const FactorProblem& problem) {
  const Graph& graph = problem.graph;
  std::vector<Count> supply(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    for (const NodeIndex v : {graph.source[e], graph.target[e]}) {
      const Count most = std::min({graph.capacity[e], problem.high[graph.otherEnd(e, v)], kPlenty});
      supply[v] = std::min(supply[v] + most, kPlenty);
    }
  }
  return supply;
}

/// A colouring with two colours, or nothing.
std::vector<char> findSides(const ExactGraph& graph) {
  DisjointSets alike(2 * graph.nodeCount());
  for (const ExactEdge& edge : graph.edges) {
    alike.mergeInto(2 * edge.u, 2 * edge.v + 1);
    alike.mergeInto(2 * edge.u + 1, 2 * edge.v);
  }
  // The first node of each component goes to the left.
  std::vector<char> seen(2 * graph.nodeCount());
  std::vector<char> right(graph.nodeCount());
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) {
    if (alike.find(2 * v) == alike.find(2 * v + 1)) return {};
    right[v] = seen[alike.find(2 * v + 1)];
    if (!right[v]) seen[alike.find(2 * v)] = 1;
  }
  return right;
}

/// One hub, with a loop that is always in use and never used up, which forces the hub's dual to 0.
void addHub(ExactGraph& graph, const std::vector<Count>& low) {
  const int slots = graph.slots();
  const int slack = slots - static_cast<int>(std::accumulate(low.begin(), low.end(), Count{0}));
  const NodeIndex hub = graph.addNode(slack + 2 + (slots + slack) % 2);
  for (NodeIndex v = 0; v < hub; ++v) graph.addEdge(v, hub, graph.degree[v] - low[v]);
  graph.addEdge(hub, hub, kPlenty);
}

/// A hub on the left and one on the right, joined by an edge that plays the part of the loop.
void addTwoHubs(ExactGraph& graph, const std::vector<Count>& low, const std::vector<char>& right) {
  Count most[2] = {};
  Count least[2] = {};
  for (NodeIndex v = 0; v < graph.nodeCount(); ++v) {
    most[right[v] != 0] += graph.degree[v];
    least[right[v] != 0] += low[v];
  }
  const Count fewestEdges = std::min({std::max(least[0], least[1]), most[0], most[1]});
  const NodeIndex hub = graph.addNode(static_cast<int>(most[1] - fewestEdges + 1));
  graph.addNode(static_cast<int>(most[0] - fewestEdges + 1));
  for (NodeIndex v = 0; v < hub; ++v) graph.addEdge(v, right[v] ? hub : hub + 1, graph.degree[v] - low[v]);
  graph.addEdge(hub, hub + 1, kPlenty);
}

/// Every factor has equally many edges, so any shift will do. That of the last edge makes the large block of
/// a hub constant.
void normaliseWeights(Reduction& reduction, const Graph& given) {
  std::vector<ExactEdge>& edges = reduction.graph.edges;
  if (edges.empty()) return;
  const auto weightOf = [&](const ExactEdge& edge) {
    return edge.origin == kNone ? 0 : given.weight[edge.origin];
  };
  reduction.shift = weightOf(edges.back());
  Weight unit = 0;
  Weight widest = 0;
  for (const ExactEdge& edge : edges) {
    Weight rest = magnitude(weightOf(edge) - reduction.shift);
    widest = std::max(widest, rest);
    while (rest != 0) unit = std::exchange(rest, unit % rest);
  }
  if (unit == 0) return;
  if (widest / unit > kMostExponent) {
    throw Refusal(RefusalCode::kTooLarge, {"algebraic-weights", {}, {}, {widest / unit}});
  }
  reduction.unit = unit;
  for (ExactEdge& edge : edges)
    edge.weight = static_cast<Exponent>((weightOf(edge) - reduction.shift) / unit);
}

/// Edges that no optimum uses and that the dual covers without being told of them.
bool isUseless(const FactorProblem& problem, EdgeIndex e) {
  const NodeIndex a = problem.graph.source[e];
  const NodeIndex b = problem.graph.target[e];
  return problem.high[a] == 0 || problem.high[b] == 0 ||
         (problem.graph.weight[e] < 0 && problem.low[a] == 0 && problem.low[b] == 0);
}

}  // namespace

int ExactGraph::room(const ExactEdge& edge) const {
  return edge.u == edge.v ? degree[edge.u] / 2 : std::min(degree[edge.u], degree[edge.v]);
}

NodeIndex ExactGraph::addNode(int slots) {
  degree.push_back(slots);
  return nodeCount() - 1;
}

void ExactGraph::addEdge(NodeIndex a, NodeIndex b, Count copies, Exponent weight, EdgeIndex origin) {
  if (copies <= 0) return;
  ExactEdge edge = {std::min(a, b), std::max(a, b), 0, weight, origin};
  // One copy more than fits: without it the optimum is the same, but duals and barriers may fail.
  edge.copies = static_cast<int>(std::min<Count>(copies, room(edge) + 1));
  edges.push_back(edge);
}

void ExactGraph::splitSides() {
  std::vector<char> sides = findSides(*this);
  int excess = 0;
  for (NodeIndex v = 0; v < static_cast<NodeIndex>(sides.size()); ++v)
    excess += sides[v] ? degree[v] : -degree[v];
  if (sides.empty() || excess != 0) return;
  right = std::move(sides);
  for (ExactEdge& edge : edges) {
    if (right[edge.u]) std::swap(edge.u, edge.v);
  }
}

std::optional<Barrier> findStarvedNode(const FactorProblem& problem) {
  const Graph& graph = problem.graph;
  const std::vector<Count> supply = supplies(problem);
  NodeIndex v = 0;
  while (v < graph.nodeCount && problem.low[v] < supply[v] + kMargin) ++v;
  if (v == graph.nodeCount) return std::nullopt;
  Barrier barrier = {{}, {v}};
  std::vector<char> listed(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (graph.source[e] != v && graph.target[e] != v) continue;
    const NodeIndex u = graph.otherEnd(e, v);
    if (problem.high[u] < graph.capacity[e] && !std::exchange(listed[u], 1)) barrier.s.push_back(u);
  }
  return barrier;
}

void checkOrder(Count order) {
  if (order > kMostOrder)
    throw Refusal(RefusalCode::kTooLarge, {"algebraic-order", {}, {}, {order, kMostOrder}});
}

Reduction reduce(const FactorProblem& problem, Goal goal) {
  const Graph& given = problem.graph;
  Reduction reduction = {{}, given.nodeCount};
  ExactGraph& graph = reduction.graph;

  std::vector<Count> high = supplies(problem);
  Count slots = 0;
  bool ranges = false;
  for (NodeIndex v = 0; v < given.nodeCount; ++v) {
    high[v] = std::min(problem.high[v], high[v] + kMargin);
    slots = std::min(slots + high[v], kPlenty);
    ranges = ranges || problem.low[v] < high[v];
  }
  // This is the order for a bipartite graph, and no other is lower.
  checkOrder(slots / 2);
  for (const Count bound : high) graph.addNode(static_cast<int>(bound));
  for (EdgeIndex e = 0; e < given.edgeCount(); ++e) {
    if (goal == Goal::kOptimum && isUseless(problem, e)) continue;
    graph.addEdge(given.source[e], given.target[e], given.capacity[e], 0, e);
  }

  const std::vector<char> right = goal == Goal::kOptimum ? findSides(graph) : std::vector<char>();
  if (ranges && right.empty()) addHub(graph, problem.low);
  if (ranges && !right.empty()) addTwoHubs(graph, problem.low, right);
  if (!right.empty()) graph.splitSides();
  checkOrder(graph.order());

  // A capacity that the degrees enforce anyway is lifted. A matching then gets the textbook dual, with no
  // sets I.
  for (ExactEdge& edge : graph.edges) {
    if (goal != Goal::kPerturbation && edge.copies == graph.room(edge)) ++edge.copies;
  }
  if (goal != Goal::kBarrier) normaliseWeights(reduction, given);
  return reduction;
}

std::vector<int> sortedIndices(const std::vector<std::int64_t>& keys) {
  std::vector<int> indices(keys.size());
  std::iota(indices.begin(), indices.end(), 0);
  // A heap sort is a fraction of std::sort's code, and sorting is never where the time goes.
  const auto before = [&](int a, int b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; };
  std::make_heap(indices.begin(), indices.end(), before);
  std::sort_heap(indices.begin(), indices.end(), before);
  return indices;
}

}  // namespace blossom_lab::algebraic
