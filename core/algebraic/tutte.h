// The generalised Tutte matrix, and what it says about a graph without weights.
#pragma once

#include <optional>
#include <vector>

#include "core/algebraic/exact_graph.h"
#include "core/algebraic/matrix.h"
#include "core/algebraic/workspace.h"

namespace blossom_lab::algebraic {

/// The paper's B(G): (25) in Section 11, and for a bipartite graph Section 4.1. Each copy of an edge uv has a
/// random vector x on the slots of u and y on those of v. The matrix is the sum of x·yᵀ − y·xᵀ over all
/// copies; for a bipartite graph it is the sum of x·yᵀ, left slots by right slots. If it is nonsingular there
/// is a factor, and if there is one it is singular with probability at most order / p (Theorem 47, and
/// Corollary 6).
///
/// Departure: (25) gives each of a loop's vectors half of the slots. Here both have all of them. With halves
/// and an odd degree, deleting one slot can disable the loop, and Lemma 50 then gives a wrong weight.
class TutteMatrix {
 public:
  /// Keeps references to the graph and the field.
  TutteMatrix(const ExactGraph& graph, Workspace& workspace);

  const ExactGraph& graph() const { return graph_; }
  const Field& field() const { return field_; }
  int order() const { return order_; }
  int firstSlot(NodeIndex v) const { return firstSlot_[v]; }

  /// The vectors at u, or at v, with one row for each copy.
  Source x(EdgeIndex e) const {
    return {vectors_.data() + firstVector_[e], graph_.degree[graph_.edges[e].u]};
  }
  Source y(EdgeIndex e) const {
    const ExactEdge& edge = graph_.edges[e];
    return {x(e).data + edge.copies * graph_.degree[edge.u], graph_.degree[edge.v]};
  }

  /// The sum of x·yᵀ over the copies of e.
  Matrix block(EdgeIndex e) const;

  /// Calls visit(row, column, value) for everything that e adds to the matrix, row by row.
  void forEachEntry(EdgeIndex e, auto&& visit) const {
    const Matrix sum = block(e);
    const int row = firstSlot_[graph_.edges[e].u];
    const int column = firstSlot_[graph_.edges[e].v];
    for (int i = 0; i < sum.rows(); ++i) {
      for (int j = 0; j < sum.columns(); ++j) visit(row + i, column + j, sum[i][j]);
    }
    for (int j = 0; j < sum.columns() && !graph_.bipartite(); ++j) {
      for (int i = 0; i < sum.rows(); ++i) visit(column + j, row + i, field_.negate(sum[i][j]));
    }
  }

  /// The matrix, followed by some columns of zeros.
  Matrix augmented(int columns) const;
  bool isSingular(const Workspace& workspace) const;

 private:
  const ExactGraph& graph_;
  const Field& field_;
  int order_;
  std::vector<int> firstSlot_;
  std::vector<std::size_t> firstVector_;
  std::vector<Element> vectors_;
};

/// How many copies of each edge a factor uses. Nothing if there is no factor, or by bad luck.
///
/// This takes allowed edges one by one and updates the inverse (Lemma 2), as Algorithm 1 does in a bipartite
/// graph. Departure: in a general graph Algorithms 5 and 6 delete removable edges instead, because no single
/// entry of the inverse tells whether an edge is allowed (Appendix A). The product σ in `Inverse::take` does
/// tell, and taking needs φ / 2 updates where deleting needs m.
std::optional<std::vector<int>> findFactor(ExactGraph graph, Workspace& workspace);

/// Not in the paper, which gives no proof that there is no factor. What a random vector of a skew-symmetric
/// Tutte matrix's kernel shows.
struct Deficiency {
  /// The slots without which the matrix is nonsingular.
  std::vector<int> dependent;
  /// S are the nodes that a largest subgraph could overfill but never leaves short, and T the reverse.
  Barrier barrier;
  /// Whether some largest subgraph leaves the node short.
  std::vector<char> isShort;
};

Deficiency findDeficiency(const TutteMatrix& matrix, Workspace& workspace);

}  // namespace blossom_lab::algebraic
