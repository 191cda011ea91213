// The trace of the blossom engine. web/library/model/methods/blossom.ts says what each event means.
#pragma once

#include <optional>
#include <vector>

#include "core/model/dual.h"
#include "core/model/name.h"
#include "core/model/problem.h"

namespace blossom_lab {
namespace event {

/// One unit more (+1) or less (-1) on an edge. The slack edge of a node has `edge` and one end kNone.
struct Move {
  EdgeIndex edge = kNone;
  NodeIndex from = kNone;
  NodeIndex to = kNone;
  std::int32_t change = 0;

  BLOSSOM_LAB_FIELDS(edge, from, to, change)
};

/// A part is a node v, or a blossom b written as ~b. `label` is +1 for outer and -1 for inner.
struct Labelling {
  std::int32_t part = 0;
  std::int32_t label = 0;
  NodeIndex root = kNone;
  std::optional<Move> toParent = {};

  BLOSSOM_LAB_FIELDS(part, label, root, toParent)
};

struct Base {
  BlossomIndex blossom = kNone;
  NodeIndex node = kNone;
  std::optional<Move> move = {};

  BLOSSOM_LAB_FIELDS(blossom, node, move)
};

/// Shared as BLOSSOM_LIMITS.
enum class Limit { kGrow, kMeet, kExpand, kGround };

/// The first event of one kind that a dual change would bring about.
struct Candidate {
  Limit kind = Limit::kGrow;
  Integer delta;
  std::optional<Move> move = {};
  BlossomIndex blossom = kNone;

  BLOSSOM_LAB_FIELDS(kind, delta, move, blossom)
};

/// Shared as BLOSSOM_EVENTS.
enum class Kind { kPlant, kGrow, kShrink, kAugment, kDualChange, kExpand, kTurnOuter, kStop, kDemand };

/// One step. The members that a kind has no use for stay empty.
struct Event {
  Kind kind = Kind::kStop;
  std::optional<Move> move = {};
  BlossomIndex blossom = kNone;
  NodeIndex node = kNone;
  std::vector<Labelling> labels = {};
  std::vector<std::int32_t> children = {};
  /// A new blossom's cycle, an augmenting trail, or the slack edges that free nodes take at the end.
  std::vector<Move> moves = {};
  std::vector<Base> bases = {};
  /// The roots of the trees that lose their labels.
  std::vector<NodeIndex> released = {};
  Count amount = 0;
  std::vector<Candidate> candidates = {};
  std::int32_t winner = kNone;

  BLOSSOM_LAB_FIELDS(kind, move, blossom, node, labels, children, moves, bases, released, amount, candidates,
                     winner)
};

}  // namespace event

/// What an engine is run for. Shared as PURPOSES.
inline constexpr const char* kPurposes[] = {"solve",        "size", "gadget", "distances", "cycle",
                                            "lower-bounds", "ray",  "amount", "cost",      "join"};
using Purpose = Name<kPurposes>;
inline constexpr Purpose kPlainSolve = "solve";

/// Where the nodes and edges of a reduced graph come from in the user's: an index, or kNone for an added one.
/// Both lists are empty when the graph is the user's own.
struct Origin {
  Purpose purpose = kPlainSolve;
  std::vector<NodeIndex> nodes = {};
  std::vector<EdgeIndex> edges = {};

  BLOSSOM_LAB_FIELDS(purpose, nodes, edges)
};

struct BlossomRun {
  static constexpr const char* kType = "blossom";
  /// Duals and their changes are in quarters of a weight unit.
  static constexpr int kScale = 4;
  Origin origin;
  FactorProblem problem;
  std::vector<Integer> startDuals;
  std::vector<Count> startCounts;
  std::vector<Count> startSlack;
  /// The start is the rounded optimum of the relaxation without blossoms, from network simplex.
  bool relaxed = false;
  std::vector<event::Event> events;

  BLOSSOM_LAB_FIELDS(origin, problem, startDuals, startCounts, startSlack, relaxed, events)
};

}  // namespace blossom_lab
