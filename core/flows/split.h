// The split network of docs/certificates.md. Node v becomes 2v, where flow enters, and 2v + 1, where it
// leaves; edge v carries what passes between them. Ends at which nothing is conserved attach to one last,
// free node.
#pragma once

#include <vector>

#include "core/model/blossom_run.h"

namespace blossom_lab::flows {

/// Maximise the weight, so that at each node but the free one, its pieces less its passing edge add up to its
/// demand.
struct Split {
  Purpose purpose;
  /// First a passing edge for each of the user's nodes, then the pieces of the user's edges.
  Graph graph;
  std::vector<Count> demand;
  /// For each edge, the user's edge that it is a piece of, or kNone.
  std::vector<EdgeIndex> origin;
  /// For each edge, whether it runs from its target to its source, where it has a direction.
  std::vector<bool> backwards;
  /// For each of the user's nodes, whether its passing edge has a capacity of its own, beyond what its pieces
  /// imply.
  std::vector<bool> capped;
  /// Some optimum has no more than this on any edge, if the problem is bounded.
  Count enough = 0;

  NodeIndex free() const { return graph.nodeCount - 1; }
  EdgeIndex firstPiece() const { return graph.nodeCount / 2; }
};

struct SplitSolution {
  /// How much each piece carries.
  std::vector<Count> pieces;
  /// Without the free node.
  Dual dual;
};

/// Rewards each unit up to an edge's lower bound.
Split splitForLowerBounds(const FlowProblem& problem);
/// These two count from the lower bounds.
Split splitForAmount(const FlowProblem& problem);
Split splitForCost(const FlowProblem& problem, Count amount);

/// The network of the directions in which a flow can grow without end, cut off at 2.
FlowProblem recessionOf(const FlowProblem& problem);

/// What one unit on an edge adds to the net outflow at the source.
int outflowOf(const FlowProblem& problem, EdgeIndex e);

}  // namespace blossom_lab::flows
