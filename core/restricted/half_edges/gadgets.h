#pragma once

#include <vector>

#include "core/restricted/half_edges/cycles.h"

namespace blossom_lab::half_edges {

/// How the gadget of a triangle (Figure 2) or a square (Figure 4) is numbered. Side i leads from corner i to
/// the next, and becomes a path through two subdivision vertices:
///
///     corner i ---half--- o ---eliminator--- o ---half--- corner i + 1
///                         |                  |
///                     global i          global i + 1
///
/// Opposite corners of a square share their global vertex. The three of a triangle are joined to a hub, the
/// paper's u_t. At a corner, `back` is 0 for the side that leaves it and 1 for the side that arrives. Stored
/// certificates depend on these numbers.
struct CycleLayout {
  static constexpr int kNodes = 10;
  int length;
  NodeIndex firstNode;
  EdgeIndex firstEdge;

  int side(int corner, int back) const { return (corner + length - back) % length; }
  NodeIndex subdivision(int corner, int back) const { return firstNode + 2 * side(corner, back) + back; }
  NodeIndex global(int corner) const { return firstNode + 2 * length + (length == 3 ? corner : corner % 2); }
  NodeIndex hub() const { return firstNode + kNodes - 1; }

  int edgeCount() const { return length == 3 ? 18 : 20; }
  EdgeIndex half(int corner, int back) const { return firstEdge + 3 * side(corner, back) + 2 * back; }
  EdgeIndex eliminator(int corner, int back) const { return firstEdge + 3 * side(corner, back) + 1; }
  EdgeIndex toGlobal(int corner, int back) const {
    return firstEdge + 3 * length + (length == 3 ? 3 : 2) * corner + back;
  }
  EdgeIndex toHub(int corner) const { return toGlobal(corner, 2); }
};

/// The user's nodes and the edges outside the gadgets, followed by each gadget's own nodes and edges. Weights
/// are doubled, since the halves of a triangle's edges can weigh half a unit.
struct GadgetGraph {
  FactorProblem problem;
  Origin origin;
  /// The first node and the first edge of each gadget.
  std::vector<NodeIndex> firstNode;
  std::vector<EdgeIndex> firstEdge;
};

/// Steps 1 and 2.
GadgetGraph buildGadgetGraph(const Subcubic& subcubic, const std::vector<Gadget>& gadgets);

/// Step 4. A 2-matching of the user's graph that holds no cycle with a gadget, and is at least as heavy as
/// the given solution of the gadget graph together with the constants of the gadgets.
std::vector<Count> recover(const Subcubic& subcubic, const std::vector<Gadget>& gadgets,
                           const GadgetGraph& built, const std::vector<Count>& gadgetCounts);

/// Step 5. Opens each spared cycle that lies in the 2-matching. No exchange loses weight or closes a short
/// cycle, so one pass is enough.
std::vector<HalfEdgesRun::Exchange> cleanUp(const Subcubic& subcubic, const std::vector<Spared>& spared,
                                            std::vector<Count>& counts);

}  // namespace blossom_lab::half_edges
