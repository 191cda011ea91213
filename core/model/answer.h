#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "core/model/bicliques.h"
#include "core/model/branch_and_bound.h"
#include "core/model/cutting_planes.h"
#include "core/model/dual.h"
#include "core/model/half_edges.h"
#include "core/model/refusal.h"
#include "core/model/routes.h"

namespace blossom_lab {

enum class Status { kOptimal, kInfeasible, kNegativeCycle, kUnbounded, kStopped };

using Certificate =
    std::variant<DualCertificate, OddSetCover, Barrier, PathTree, NegativeCycle, FlowCertificate, FlowRay,
                 BicliqueCertificate, HalfEdgesCertificate, CuttingPlanesCertificate, BranchingCertificate>;

/// Distances from the source to the nodes it reaches, and the paths to the problem's targets among them.
struct Distances {
  std::vector<NodeIndex> node;
  std::vector<Integer> distance;
  /// The path to target[i] is edges[firstEdge[i]] up to edges[firstEdge[i + 1] - 1].
  std::vector<NodeIndex> target;
  std::vector<std::int32_t> firstEdge = {0};
  std::vector<EdgeIndex> edges;

  void fields(auto&& visit) {
    visit("node", node);
    visit("distance", distance);
    visit("target", target);
    visit("firstEdge", firstEdge);
    visit("edges", edges);
  }
};

/// A claim about a problem and the proof of it. Nothing here is trusted until the verifier has seen it.
struct Answer {
  Status status = Status::kOptimal;
  /// How often each edge is used. Absent if there is no solution, or a stopped search has found none.
  std::optional<std::vector<Count>> counts = {};
  Certificate certificate = {};
  /// For kStopped: no solution weighs more. With `sizeFirst` the certificate says what it covers.
  std::optional<Integer> bound = {};
  std::optional<Distances> distances = {};
  /// For kNegativeCycle: a claim that these edges, in this order, are one negative cycle.
  std::optional<std::vector<EdgeIndex>> cycle = {};

  void fields(auto&& visit) {
    visit("status", status);
    visit("counts", counts);
    visit("certificate", certificate);
    visit("bound", bound);
    visit("distances", distances);
    visit("cycle", cycle);
  }
};

}  // namespace blossom_lab
