// Certificates for shortest paths and flows.
#pragma once

#include <optional>
#include <vector>

#include "core/model/dual.h"

namespace blossom_lab {

/// The generalised shortest-path tree. Its parts are single nodes, cycles of parts, and the root, which comes
/// last; a part comes before its parent.
struct PathTree {
  static constexpr const char* kType = "path-tree";
  using Proves = PathsProblem;
  /// The node that a part is, or kNone.
  std::vector<NodeIndex> node;
  std::vector<std::int32_t> parent;
  std::vector<Integer> z;
  /// The edge by which the way to the source leaves a part, or kNone if the part holds the source.
  std::vector<EdgeIndex> exit;
  /// Within a cycle: the next part, and the edge that leads to it. kNone for the root and its children.
  std::vector<std::int32_t> next;
  std::vector<EdgeIndex> nextEdge;
  Integer scale = 1;

  BLOSSOM_LAB_FIELDS(node, parent, z, exit, next, nextEdge, scale)
};

struct NegativeCycle {
  static constexpr const char* kType = "negative-cycle";
  using Proves = PathsProblem;
  std::vector<EdgeIndex> edges;

  BLOSSOM_LAB_FIELDS(edges)
};

/// The textbook's proof for lengths that are not negative: potentials, multiplied by `scale`, that differ by
/// at most its length along each edge. People write it; no method gives it.
struct Potentials {
  static constexpr const char* kType = "potentials";
  using Proves = PathsProblem;
  Integer scale = 1;
  std::vector<Integer> y;

  BLOSSOM_LAB_FIELDS(scale, y)
};

/// A cut of a directed network. Flow must pass from the source's side to the other along an edge, or through
/// one of `cutNodes`, which are entered on the source's side and left on the other.
struct FlowCut {
  std::vector<NodeIndex> sourceSide;
  std::vector<NodeIndex> cutNodes;

  BLOSSOM_LAB_FIELDS(sourceSide, cutNodes)
};

/// Duals on the split network of docs/certificates.md: `lowerBounds` shows that no flow meets them, `amount`
/// that no flow is greater, and `cost` that none of that amount is cheaper.
struct FlowCertificate {
  static constexpr const char* kType = "flow";
  using Proves = FlowProblem;
  std::optional<Dual> lowerBounds;
  std::optional<Dual> amount;
  /// Stands in for `amount`.
  std::optional<FlowCut> cut;
  std::optional<Dual> cost;

  BLOSSOM_LAB_FIELDS(lowerBounds, amount, cut, cost)
};

/// Hoffman's proof that there is no flow: the lower bounds force more across the border of `nodes`, one way
/// or the other, than can cross back. Flow passes `cutNodes` on its way back. People write it; no method
/// gives it.
struct ViolatedCut {
  static constexpr const char* kType = "violated-cut";
  using Proves = FlowProblem;
  std::vector<NodeIndex> nodes;
  std::vector<NodeIndex> cutNodes;

  BLOSSOM_LAB_FIELDS(nodes, cutNodes)
};

/// A feasible flow, and a direction in which it improves without end.
struct FlowRay {
  static constexpr const char* kType = "ray";
  using Proves = FlowProblem;
  std::vector<Count> start;
  std::vector<Count> direction;

  BLOSSOM_LAB_FIELDS(start, direction)
};

}  // namespace blossom_lab
