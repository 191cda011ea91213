// Forbidden cycles: all those of at most k edges, and the squares that are listed.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "core/model/problem.h"

namespace blossom_lab::verify {

/// Throws a Flaw, with its nodes in order, if the used edges hold one. It searches once for each used edge
/// beyond a spanning forest, so it takes linear time where no degree exceeds 2.
void rejectCycles(const Graph& graph, const Forbidden& forbid, const std::vector<Count>& counts);

/// Tells what a certificate may say about some edges. Safe on any indices.
class ForbiddenCycles {
 public:
  ForbiddenCycles(const Graph& graph, const Forbidden& forbid);

  /// Whether these edges, in any order, are exactly one forbidden cycle.
  bool holds(std::span<const EdgeIndex> edges) const;

  /// On at most k nodes every cycle is forbidden, so a solution has fewer of the edges than they have nodes.
  /// Absent if they meet more nodes than that, or if one is named twice.
  std::optional<Count> forestLimit(std::span<const EdgeIndex> edges) const;

 private:
  const Graph& graph_;
  std::size_t most_;
  /// Sorted, as is each square.
  std::vector<std::array<EdgeIndex, 4>> listed_;
};

}  // namespace blossom_lab::verify
