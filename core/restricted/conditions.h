// Conditions that more than one method puts on a problem.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "core/model/incidence.h"
#include "core/model/problem.h"
#include "core/model/refusal.h"

namespace blossom_lab::restricted {

/// Refuses a graph with a loop or with parallel edges.
inline void requireSimple(const Graph& graph, const Incidence& incidence) {
  std::vector<EdgeIndex> lastEdge(graph.nodeCount, kNone);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    for (const EdgeIndex e : incidence.at(v)) {
      const NodeIndex other = graph.otherEnd(e, v);
      if (other == v) notApplicable({"not-simple", {v}, {e}});
      const EdgeIndex last = std::exchange(lastEdge[other], e);
      if (last != kNone && graph.otherEnd(last, other) == v)
        notApplicable({"not-simple", {v, other}, {last, e}});
    }
  }
}

/// The papers' methods do not read `squares` and `cycles`, so the other fields must forbid all that these do.
inline void requirePapersShapes(const SubgraphProblem& problem) {
  const Forbidden& forbid = problem.forbid;
  if (!forbid.hasCycles()) return;
  const bool noSquares = forbid.side() == 2;
  const std::int32_t covered = !forbid.allTriangles ? 2 : noSquares ? 4 : 3;
  if (forbid.cycles > covered || (!noSquares && !forbid.squares.empty())) notApplicable({"needs-branching"});
  if (forbid.cycles > 0) requireSimple(problem.factor.graph, Incidence(problem.factor.graph));
}

/// Refuses a square unless its two pairs of opposite edges weigh the same. Edge i leads from node i to the
/// next.
inline void requireVertexInduced(const Graph& graph, const std::array<NodeIndex, 4>& nodes,
                                 const std::array<EdgeIndex, 4>& edges) {
  const Weight even = graph.weight[edges[0]] + graph.weight[edges[2]];
  const Weight odd = graph.weight[edges[1]] + graph.weight[edges[3]];
  if (even == odd) return;
  notApplicable(
      {"not-vertex-induced", {nodes.begin(), nodes.end()}, {edges.begin(), edges.end()}, {even, odd}});
}

}  // namespace blossom_lab::restricted
