#include "core/flows/residual.h"

#include <algorithm>

#include "core/model/incidence.h"

namespace blossom_lab::flows {
namespace {

NodeIndex tailOf(const FlowProblem& problem, EdgeIndex e) {
  return problem.end(e, problem.enters(e, 0) ? 1 : 0);
}
NodeIndex headOf(const FlowProblem& problem, EdgeIndex e) {
  return problem.end(e, problem.enters(e, 0) ? 0 : 1);
}

}  // namespace

FlowCut minimumCut(const FlowProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  const Incidence incidence(graph);
  std::vector<Count> passing(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) passing[headOf(problem, e)] += counts[e];
  // 2v is the way into v, and 2v + 1 the way out. A node that can be left is counted as entered, which costs
  // nothing.
  std::vector<bool> reached(2 * graph.nodeCount);
  std::vector<NodeIndex> stack;
  const auto reach = [&](NodeIndex at) {
    if (!reached[at]) stack.push_back(at);
    reached[at] = true;
  };
  for (reach(2 * problem.source); !stack.empty();) {
    const NodeIndex v = stack.back() / 2;
    const bool out = stack.back() % 2 != 0;
    stack.pop_back();
    if (out || passing[v] < problem.nodeCapacity[v]) reach(2 * v + (out ? 0 : 1));
    for (const EdgeIndex e : incidence.at(v)) {
      if (out && tailOf(problem, e) == v && counts[e] < graph.capacity[e]) reach(2 * headOf(problem, e));
      if (!out && headOf(problem, e) == v && counts[e] > problem.lower[e]) reach(2 * tailOf(problem, e) + 1);
    }
  }
  FlowCut cut;
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (reached[2 * v]) (reached[2 * v + 1] ? cut.sourceSide : cut.cutNodes).push_back(v);
  }
  return cut;
}

void cancelIdleCycles(const FlowProblem& problem, std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  const auto spare = [&](EdgeIndex e) { return counts[e] - problem.lower[e]; };
  const auto idle = [&](EdgeIndex e) {
    return problem.isDirected(e) && spare(e) > 0 &&
           (!problem.minCost || (!problem.hasCosts(e) && graph.weight[e] == 0));
  };
  // Each idle edge is listed at its tail alone, as a loop, and the others at an extra node.
  Graph tails{graph.nodeCount + 1, graph.source};
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e)
    tails.source[e] = idle(e) ? tailOf(problem, e) : graph.nodeCount;
  tails.target = tails.source;
  const Incidence incidence(tails);
  // A depth-first search. A node is finished once its cursor has passed all its edges.
  std::vector<std::size_t> cursor(graph.nodeCount);
  std::vector<std::int32_t> depth(graph.nodeCount, kNone);
  std::vector<EdgeIndex> path;
  for (NodeIndex start = 0; start < graph.nodeCount; ++start) {
    depth[start] = 0;
    for (NodeIndex v = start; cursor[start] < incidence.at(start).size();) {
      if (cursor[v] == incidence.at(v).size()) {
        depth[v] = kNone;
        v = tailOf(problem, path.back());
        path.pop_back();
        ++cursor[v];
        continue;
      }
      const EdgeIndex e = incidence.at(v)[cursor[v]];
      if (spare(e) == 0) {
        ++cursor[v];
        continue;
      }
      path.push_back(e);
      v = headOf(problem, e);
      if (depth[v] == kNone) {
        depth[v] = static_cast<std::int32_t>(path.size());
        continue;
      }
      const auto cycle = path.begin() + depth[v];
      const Count amount =
          spare(*std::min_element(cycle, path.end(), [&](auto a, auto b) { return spare(a) < spare(b); }));
      for (auto it = cycle; it != path.end(); ++it) {
        counts[*it] -= amount;
        if (it != cycle) depth[tailOf(problem, *it)] = kNone;
      }
      path.erase(cycle, path.end());
    }
    depth[start] = kNone;
  }
}

}  // namespace blossom_lab::flows
