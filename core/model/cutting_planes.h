#pragma once

#include <optional>
#include <vector>

#include "core/model/dual.h"

namespace blossom_lab {

/// A set of nodes S and some of the edges that leave it, F, with b(S) + |F| odd. No solution fills every
/// degree in S and leaves S by exactly F.
struct OddCut {
  std::vector<NodeIndex> nodes;
  std::vector<EdgeIndex> edges;

  BLOSSOM_LAB_FIELDS(nodes, edges)
};

/// Multipliers for the degrees and the cuts, all multiplied by `scale`, which bound the weight of every
/// solution. For an infeasible problem they bound it below 0 with all weights 0.
/// docs/methods/cutting-planes.md has the formula.
struct CuttingPlanesCertificate {
  static constexpr const char* kType = "cutting-planes";
  using Proves = SubgraphProblem;
  /// Three edges for each forbidden triangle that the bound relies on. No two share an edge.
  std::vector<EdgeIndex> triangles;
  Integer scale = 1;
  std::vector<Integer> nodeDuals;
  std::vector<OddCut> cuts;
  std::vector<Integer> cutDuals;

  BLOSSOM_LAB_FIELDS(triangles, scale, nodeDuals, cuts, cutDuals)
};

/// One solve of the linear program, and what was done about its optimum.
struct CuttingRound {
  bool feasible = true;
  /// Whether the weights had their ties broken.
  bool perturbed = false;
  /// The point's weight, by the weights as given.
  double value = 0;
  /// The edges with x > 0, and their x.
  std::vector<EdgeIndex> edges;
  std::vector<double> x;
  /// The rows added, and their left sides at the point, which ought to be at least 1.
  std::vector<OddCut> cuts;
  std::vector<double> sides;
  /// Where no row is violated and the point is still fractional: the edge that is rounded, and to what.
  EdgeIndex fixed = kNone;
  bool fixedIn = false;
  /// How the cuts were found, if the point is fractional and the graph small enough to draw that: the value
  /// of each column, each star node's parent in the cut trees or kNone, and the star graph's cut for each
  /// row.
  std::vector<double> columns;
  std::vector<NodeIndex> parents;
  std::vector<OddCut> starCuts;

  BLOSSOM_LAB_FIELDS(feasible, perturbed, value, edges, x, cuts, sides, fixed, fixedIn, columns, parents,
                     starCuts)
};

struct CuttingPlanesRun {
  static constexpr const char* kType = "cutting-planes";
  std::vector<EdgeIndex> triangles;
  std::vector<CuttingRound> rounds;

  BLOSSOM_LAB_FIELDS(triangles, rounds)
};

}  // namespace blossom_lab
