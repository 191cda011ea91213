// The trace of the blossom engine. web/library/model/methods/blossom.ts says what each event means.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/model/dual.h"
#include "core/model/problem.h"

namespace blossom_lab {
namespace event {

/// One unit more (+1) or less (-1) on an edge. The slack edge of a node has `edge` and one end kNone.
struct Move {
  EdgeIndex edge = kNone;
  NodeIndex from = kNone;
  NodeIndex to = kNone;
  std::int32_t change = 0;

  void fields(auto&& visit) {
    visit("edge", edge);
    visit("from", from);
    visit("to", to);
    visit("change", change);
  }
};

/// A part is a node v, or a blossom b written as ~b. `label` is +1 for outer and -1 for inner.
struct Labelling {
  std::int32_t part = 0;
  std::int32_t label = 0;
  NodeIndex root = kNone;
  std::optional<Move> toParent = {};

  void fields(auto&& visit) {
    visit("part", part);
    visit("label", label);
    visit("root", root);
    visit("toParent", toParent);
  }
};

struct Base {
  BlossomIndex blossom = kNone;
  NodeIndex node = kNone;
  std::optional<Move> move = {};

  void fields(auto&& visit) {
    visit("blossom", blossom);
    visit("node", node);
    visit("move", move);
  }
};

enum class Limit { kGrow, kMeet, kExpand, kGround };

/// The first event of one kind that a dual change would bring about.
struct Candidate {
  Limit kind = Limit::kGrow;
  Integer delta;
  std::optional<Move> move = {};
  BlossomIndex blossom = kNone;

  void fields(auto&& visit) {
    visit("kind", kind);
    visit("delta", delta);
    visit("move", move);
    visit("blossom", blossom);
  }
};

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

  void fields(auto&& visit) {
    visit("kind", kind);
    visit("move", move);
    visit("blossom", blossom);
    visit("node", node);
    visit("labels", labels);
    visit("children", children);
    visit("moves", moves);
    visit("bases", bases);
    visit("released", released);
    visit("amount", amount);
    visit("candidates", candidates);
    visit("winner", winner);
  }
};

}  // namespace event

/// Where the nodes and edges of a reduced graph come from in the user's: an index, or kNone for an added one.
/// Both lists are empty when the graph is the user's own.
struct Origin {
  /// "solve", "size", "gadget", "distances", "cycle", "lower-bounds", "ray", "amount" or "cost".
  std::string purpose = "solve";
  std::vector<NodeIndex> nodes = {};
  std::vector<EdgeIndex> edges = {};

  void fields(auto&& visit) {
    visit("purpose", purpose);
    visit("nodes", nodes);
    visit("edges", edges);
  }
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

  void fields(auto&& visit) {
    visit("origin", origin);
    visit("problem", problem);
    visit("startDuals", startDuals);
    visit("startCounts", startCounts);
    visit("startSlack", startSlack);
    visit("relaxed", relaxed);
    visit("events", events);
  }
};

}  // namespace blossom_lab
