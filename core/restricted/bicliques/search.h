// Step 2 and Dual-Update: Dijkstra's algorithm from all free left parts, U°, and the duals that it moves.
//
// An edge outside the solution is an arc from left to right of length y(u) + y(v) - gain, a chosen edge one
// from right to left of the opposite length. A block that is not fresh adds an arc from its right side to its
// left, of length r = gain - y(u) - y(v) on any of its edges. No length is negative.
//
// The dual step that follows a search brings all that it reached to distance 0, so the next search would
// begin by finding the same forest. It is kept instead: a round uproots only the subtrees that it disturbs.
// The clock is the sum of all dual steps. As it advances, y rises at unreached left nodes, falls at unreached
// right nodes, and stands still at reached ones.
#pragma once

#include <lemon/bin_heap.h>

#include <optional>
#include <vector>

#include "core/restricted/bicliques/shrunk_graph.h"

namespace blossom_lab::bicliques {

/// An arc of a path, between two nodes of the input graph. The arc across a block runs along its hole.
struct Arc {
  EdgeIndex edge;
  NodeIndex from;
  NodeIndex to;
};

class Search {
 public:
  /// y starts at 0 on the left and at `level` on the right.
  Search(const Instance& instance, const ShrunkGraph& shrunk, Weight level);

  Weight clock() const { return clock_; }
  Weight y(NodeIndex v) const { return reached(v) ? base_[v] : base_[v] + drift(v); }
  Weight r(const Block& block) const {
    return instance_.gain(block.hole) - y(block.holeLeft) - y(block.holeRight);
  }
  bool reached(NodeIndex v) const { return labels_[shrunk_.partOf(v)].order != 0; }

  /// Advances the clock until a free right part is reached, and gives the path to it. The path is empty if
  /// the deadline comes first, or if nothing more can be reached.
  const std::vector<Arc>& findPath(std::optional<Weight> deadline);

  /// Takes the part of `v` and all below it out of the forest. This must precede any change to that part.
  void uproot(NodeIndex v);
  /// Requires that `v` was uprooted since the last search.
  void setY(NodeIndex v, Weight value) { base_[v] = value - drift(v); }
  /// Tells the search that an arc into the part of `v` has appeared.
  void reconsider(NodeIndex v) { loose_.push_back(v); }

 private:
  static constexpr EdgeIndex kAcrossBlock = -2;

  struct Label {
    /// When the part joined the forest, counting from 1; 0 while it is outside.
    std::int64_t order = 0;
    /// The arc by which it did, or the best offer so far: an edge, kAcrossBlock, or kNone at a root.
    EdgeIndex arc = kNone;
    NodeIndex parent = kNone;
    /// An offer has lapsed if this is no longer the parent's order.
    std::int64_t parentOrder = 0;
  };

  /// Ties go to free right parts, then to the earliest offer, which keeps paths short.
  struct Priority {
    Weight time;
    std::int64_t tie;

    bool operator<(const Priority& other) const {
      return time != other.time ? time < other.time : tie < other.tie;
    }
  };

  /// Where each part is in the heap, in the form that LEMON asks for.
  struct HeapPlaces {
    using Key = NodeIndex;
    using Value = int;
    std::vector<int> places;

    int operator[](NodeIndex part) const { return places[part]; }
    void set(NodeIndex part, int place) { places[part] = place; }
  };

  Weight drift(NodeIndex v) const { return instance_.isLeft[v] ? clock_ : -clock_; }
  bool waiting(NodeIndex part) const { return places_[part] >= 0; }
  /// The time at which an arc from a reached node to an unreached one has length 0.
  Weight tightAt(EdgeIndex e, NodeIndex from, NodeIndex to) const;
  bool isArc(EdgeIndex e, NodeIndex from, NodeIndex to) const;
  const Block* crossable(NodeIndex part) const;
  void enqueue(NodeIndex part, Weight time, EdgeIndex arc, NodeIndex parent);
  void offer(EdgeIndex arc, NodeIndex parent, NodeIndex part, Weight time);
  void relabel(NodeIndex part);
  void settle(NodeIndex part);
  void scan(NodeIndex part);
  void tracePath(NodeIndex end);

  const Instance& instance_;
  const ShrunkGraph& shrunk_;
  Weight clock_ = 0;
  /// y at a reached node, and y less its drift at any other.
  std::vector<Weight> base_;
  std::vector<Label> labels_;
  HeapPlaces places_;
  lemon::BinHeap<Priority, HeapPlaces> heap_;
  std::int64_t ticks_ = 0;
  /// Nodes whose parts must look at their incoming arcs anew.
  std::vector<NodeIndex> loose_;
  std::vector<NodeIndex> stack_;
  std::vector<Arc> path_;
};

}  // namespace blossom_lab::bicliques
