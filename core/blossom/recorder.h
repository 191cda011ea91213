#pragma once

#include <span>
#include <vector>

#include "core/blossom/forest.h"
#include "core/model/blossom_run.h"

namespace blossom_lab::blossom {

/// Turns what the search does into the events of a trace. The search begins an event, and what it reports
/// next belongs to that event.
class Recorder {
 public:
  explicit Recorder(BlossomRun& run) : run_(run) {}

  BlossomRun& run() { return run_; }

  /// Forgets the run so far, for a fresh search that starts from the relaxation.
  void restartRelaxed();
  void begin(event::Kind kind, Move move = kNoMove, Part blossom = kNone);
  void label(Part part, int label, NodeIndex root, Move toParent);
  void shrink(Move closing, Part blossom, std::span<const Part> children, std::span<const Move> cycle);
  /// For a blossom with no base move, `deficient` is its base.
  void setBase(Part blossom, Move eta, NodeIndex deficient = kNone);
  void addToTrail(Move move);
  /// Puts the moves of an augmentation in order, from `root`, whose degree changes by `sign` for each unit.
  void finishTrail(NodeIndex root, int sign, Count amount);
  void release(NodeIndex root);
  void raiseDemand(NodeIndex v);
  void addCandidate(event::Limit kind, const Integer& delta, Move move, Part blossom, bool wins);

 private:
  event::Event& current() { return run_.events.back(); }
  std::int32_t describePart(Part part) const;
  BlossomIndex idOf(Part blossom) const { return blossom == kNone ? kNone : ~describePart(blossom); }
  std::optional<event::Move> describe(Move move) const;
  void charge(std::size_t items);

  BlossomRun& run_;
  /// The search reuses its blossoms' numbers; a trace does not.
  std::vector<BlossomIndex> ids_;
  BlossomIndex nextId_ = 0;
  std::size_t size_ = 0;
};

}  // namespace blossom_lab::blossom
