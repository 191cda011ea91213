// The push-relabel method of Goldberg and Tarjan, "A new approach to the maximum-flow problem". Active nodes
// are taken first in, first out, with the global relabelling of Cherkassky and Goldberg, "On implementing the
// push-relabel method for the maximum flow problem".
//
// Invariant. No arc with room leads down by more than 1, so a node's height is at most its distance to a
// deficit, and a node of height n cannot reach one.
//
// Cost. O(n³) at worst, and some dozens of passes over the arcs on the networks that we have measured.
#pragma once

#include <cstdint>
#include <vector>

#include "core/model/problem.h"

namespace blossom_lab::flows {

/// A residual network in which a node may receive more than it sends, or less.
struct Preflow {
  struct Arc {
    NodeIndex head;
    /// The arc that leads back.
    std::int32_t twin;
    Count room;
  };

  /// With nothing sent along `graph`'s edges, whose weights are not read. Loops get no room.
  explicit Preflow(const Graph& graph);

  NodeIndex size() const { return static_cast<NodeIndex>(excess.size()); }
  Count flowOn(EdgeIndex e) const { return arcs[arcs[forward[e]].twin].room; }

  void push(NodeIndex tail, Arc& arc, Count amount) {
    arc.room -= amount;
    arcs[arc.twin].room += amount;
    excess[tail] -= amount;
    excess[arc.head] += amount;
  }

  /// The arcs that leave v are arcs[first[v]] up to arcs[first[v + 1] - 1].
  std::vector<std::int32_t> first;
  std::vector<Arc> arcs;
  /// Each edge's arc in its own direction.
  std::vector<std::int32_t> forward;
  /// Negative for a deficit.
  std::vector<Count> excess;
};

/// Moves as much excess into deficits as the arcs allow.
void drain(Preflow& preflow);

/// Raises a feasible flow to the greatest amount, which must be finite. Every edge must have a direction.
void raiseByPushRelabel(const FlowProblem& problem, std::vector<Count>& counts);

}  // namespace blossom_lab::flows
