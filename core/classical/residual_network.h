// A flow on a directed network, seen as its residual network: the ways in which it can change.
#pragma once

#include <span>
#include <vector>

#include "core/model/refusal.h"

namespace blossom_lab::classical {

/// The arcs are the user's edges, followed by one for each node that has a capacity. Such a node is entered
/// as itself and left as a new node, and its arc joins the two. Every arc starts at its lower bound.
class ResidualNetwork {
 public:
  /// Refuses a bidirected edge.
  explicit ResidualNetwork(const FlowProblem& problem);

  static ResidualArc forward(EdgeIndex arc) { return 2 * arc; }
  static ResidualArc reverse(ResidualArc r) { return r ^ 1; }
  static EdgeIndex arcOf(ResidualArc r) { return r / 2; }
  static bool isBackward(ResidualArc r) { return r % 2 != 0; }

  NodeIndex nodeCount() const { return static_cast<NodeIndex>(leaving_.size()); }
  EdgeIndex arcCount() const { return static_cast<EdgeIndex>(flow_.size()); }
  /// The node by which one of the user's is left.
  NodeIndex exitOf(NodeIndex v) const { return exit_[v]; }
  NodeIndex tail(ResidualArc r) const { return tail_[r]; }
  NodeIndex head(ResidualArc r) const { return tail_[reverse(r)]; }
  /// With or without room, in the order of their arcs.
  std::span<const ResidualArc> leaving(NodeIndex v) const { return leaving_[v]; }

  /// How many units can be sent at the cost of the next one. It may be kUnbounded.
  Count room(ResidualArc r) const;
  /// Of the next unit, which must have room. Sending a unit back refunds what it cost.
  Weight cost(ResidualArc r) const;
  Count bottleneck(const std::vector<ResidualArc>& path) const;
  void send(ResidualArc r, Count units);

  /// What enters a node, less what leaves it.
  Count surplus(NodeIndex v) const { return surplus_[v]; }
  /// On the user's edges.
  std::vector<Count> counts() const { return {flow_.begin(), flow_.begin() + problem_.graph.edgeCount()}; }

 private:
  void addArc(NodeIndex from, NodeIndex to, Count lower, Count capacity);
  /// The cost of each unit in turn, or nothing if they all cost the same.
  std::span<const Weight> unitCosts(EdgeIndex arc) const;

  const FlowProblem& problem_;
  std::vector<NodeIndex> exit_;
  std::vector<std::vector<ResidualArc>> leaving_;
  std::vector<Count> surplus_;
  /// By residual arc.
  std::vector<NodeIndex> tail_;
  /// By arc.
  std::vector<Count> lower_;
  std::vector<Count> capacity_;
  std::vector<Count> flow_;
};

}  // namespace blossom_lab::classical
