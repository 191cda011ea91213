#pragma once

#include <optional>
#include <vector>

#include "core/model/refusal.h"

namespace blossom_lab {

/// Shared as STATUSES.
enum class Status { kOptimal, kInfeasible, kNegativeCycle, kUnbounded, kStopped };

/// Distances from the source to the nodes it reaches, and the paths to the problem's targets among them.
struct Distances {
  std::vector<NodeIndex> node;
  std::vector<Integer> distance;
  /// The path to target[i] is edges[firstEdge[i]] up to edges[firstEdge[i + 1] - 1].
  std::vector<NodeIndex> target;
  std::vector<std::int32_t> firstEdge = {0};
  std::vector<EdgeIndex> edges;

  BLOSSOM_LAB_FIELDS(node, distance, target, firstEdge, edges)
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
  /// For a kind whose solutions are closed walks: the edges of `counts` in the order in which one takes them.
  std::optional<std::vector<EdgeIndex>> walk = {};

  BLOSSOM_LAB_FIELDS(status, counts, certificate, bound, distances, cycle, walk)
};

}  // namespace blossom_lab
