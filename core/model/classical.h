// The traces of the textbook methods. Their certificates are those of dual.h and routes.h. The files of the
// same names in web/library/model/methods say what each event means.
#pragma once

#include <vector>

#include "core/model/graph.h"

namespace blossom_lab {

/// Nodes of one side of a bipartite graph, and all their neighbours, which are fewer.
struct HallSet {
  std::vector<NodeIndex> nodes;
  std::vector<NodeIndex> neighbours;

  BLOSSOM_LAB_FIELDS(nodes, neighbours)
};

/// Edge i leads from node i to the next.
struct AlternatingPath {
  std::vector<NodeIndex> nodes;
  std::vector<EdgeIndex> edges;

  BLOSSOM_LAB_FIELDS(nodes, edges)
};

struct HopcroftKarpPhase {
  std::vector<std::vector<NodeIndex>> layers;
  /// From each layer to the next.
  std::vector<EdgeIndex> edges;
  std::vector<AlternatingPath> paths;

  BLOSSOM_LAB_FIELDS(layers, edges, paths)
};

struct HopcroftKarpRun {
  static constexpr const char* kType = "hopcroft-karp";
  std::vector<NodeIndex> left;
  std::vector<NodeIndex> right;
  std::vector<EdgeIndex> start;
  std::vector<HopcroftKarpPhase> phases;
  std::vector<NodeIndex> cover;
  std::vector<HallSet> hallSets;

  BLOSSOM_LAB_FIELDS(left, right, start, phases, cover, hallSets)
};

/// The members that a kind has no use for stay empty.
struct HungarianEvent {
  /// Shared as HUNGARIAN_EVENTS.
  enum class Kind {
    kReduceRows,
    kReduceColumns,
    kMatch,
    kAugment,
    kCover,
    kShift,
    kFloor,
    kSwap,
    kRest,
    kHall
  };

  Kind kind = Kind::kMatch;
  /// A path, the reached nodes, the rows that reach the floor or rest, or a Hall set.
  std::vector<NodeIndex> nodes = {};
  /// A path, the first matching, the forest, or the smallest uncovered edge.
  std::vector<EdgeIndex> edges = {};
  /// The covering lines, or the neighbours of the Hall set.
  std::vector<NodeIndex> lines = {};
  /// The size of the shift, or the floor.
  Integer amount = 0;
  /// All of them after the step, if any has changed.
  std::vector<Integer> potentials = {};

  BLOSSOM_LAB_FIELDS(kind, nodes, edges, lines, amount, potentials)
};

struct HungarianRun {
  static constexpr const char* kType = "hungarian";
  /// Shared as HUNGARIAN_GOALS.
  enum class Goal { kPerfect, kWeight, kSizeThenWeight };

  Goal goal = Goal::kWeight;
  std::vector<NodeIndex> rows;
  std::vector<NodeIndex> columns;
  bool transposed = false;
  std::vector<HungarianEvent> events;

  BLOSSOM_LAB_FIELDS(goal, rows, columns, transposed, events)
};

/// An arc of a residual network: 2a sends more along arc a, and 2a + 1 sends some of its flow back.
using ResidualArc = std::int32_t;

/// The members that a kind has no use for stay empty.
struct AugmentingPathsEvent {
  /// Shared as AUGMENTING_PATHS_EVENTS.
  enum class Kind { kPotentials, kCycle, kFill, kBalance, kAugment, kSurplus, kShortage, kCut };

  Kind kind = Kind::kCut;
  std::vector<NodeIndex> nodes = {};
  std::vector<ResidualArc> arcs = {};
  /// The bottleneck of a path or cycle, or what each arc is filled with.
  std::vector<Count> units = {};
  /// Of one unit on the path or cycle.
  Integer cost = 0;
  /// All of them after the step, if it has computed them.
  std::vector<Integer> potentials = {};

  BLOSSOM_LAB_FIELDS(kind, nodes, arcs, units, cost, potentials)
};

struct AugmentingPathsRun {
  static constexpr const char* kType = "augmenting-paths";
  /// The nodes that have a capacity. Each adds a node and an arc to the user's.
  std::vector<NodeIndex> split;
  std::vector<NodeIndex> tail;
  std::vector<NodeIndex> head;
  std::vector<AugmentingPathsEvent> events;

  BLOSSOM_LAB_FIELDS(split, tail, head, events)
};

}  // namespace blossom_lab
