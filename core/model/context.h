#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/model/answer.h"
#include "core/model/thresholds.h"

namespace blossom_lab {

class LpSolver;

/// A run with more events than this is refused as "trace-too-long".
inline constexpr std::size_t kMaxTraceEvents = 200'000;

struct Progress {
  std::string stage;
  double done = 0;
  /// 0 when it is not known.
  double total = 0;
  /// A better solution than any reported before.
  std::optional<std::vector<Count>> best = {};
  std::optional<Integer> bound = {};

  BLOSSOM_LAB_FIELDS(stage, done, total, best, bound)
};

/// What a method is given besides the problem.
struct Context {
  /// Set to ask for a trace. Each run of an algorithm appends itself.
  std::optional<std::vector<Run>> trace;
  /// How often each edge is used in a solution to start from.
  std::optional<std::vector<Count>> initial;
  /// For a graph that was given as a matrix: how many nodes, counted from the first, are its rows.
  std::optional<NodeIndex> rowCount;
  std::uint32_t seed = 1;
  /// In seconds.
  std::optional<double> timeLimit;
  /// May be called often: the receiver thins the reports out, but keeps every one with `best`.
  std::function<void(const Progress&)> report = [](const Progress& /*progress*/) {};
  /// Makes an empty linear program. Empty if there is no LP solver; asking for it is then refused as
  /// "needs-lp".
  std::function<std::shared_ptr<LpSolver>()> makeLp;
  /// The LP solver was asked for and could not be loaded.
  bool lpMissing = false;
  /// Set by the blossom engine when a search starts from what another method found.
  std::optional<RelaxedStart> startedFrom;
  Thresholds thresholds;
};

}  // namespace blossom_lab
