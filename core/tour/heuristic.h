#pragma once

#include <functional>
#include <optional>
#include <random>
#include <vector>

#include "core/tour/instance.h"

namespace blossom_lab::tours {

/// Finds good tours, in floating point and with no proof: a greedy tour, improved by Lin and Kernighan's
/// chains of exchanges, and kicked out of each local optimum by a double bridge (Martin, Otto and Felten).
/// Where the graph lacks an edge, it pretends that there is a very long one.
class Heuristic {
 public:
  Heuristic(const Instance& instance, std::mt19937& random);

  /// The shortest few edges at each node, shortest first.
  std::vector<EdgeIndex> shortEdges(std::size_t atEachNode) const;

  /// The edges of a tour in their order, unless it needs one that the graph lacks. The greedy tour takes
  /// what it can of `preferred`, in that order. Kicks end early once `stop` says so.
  std::optional<std::vector<EdgeIndex>> find(const std::vector<EdgeIndex>& preferred, int kicks,
                                             const std::function<bool()>& stop);

 private:
  struct Neighbour {
    NodeIndex node;
    EdgeIndex edge;
    double distance;
  };

  const Neighbour* between(NodeIndex a, NodeIndex b) const;
  double distance(NodeIndex a, NodeIndex b) const;
  NodeIndex next(NodeIndex v) const { return order_[place_[v] + 1 == size_ ? 0 : place_[v] + 1]; }
  NodeIndex previous(NodeIndex v) const { return order_[(place_[v] == 0 ? size_ : place_[v]) - 1]; }
  void startGreedily(const std::vector<EdgeIndex>& preferred);
  void reversePath(NodeIndex before, NodeIndex first, NodeIndex last);
  void wake(NodeIndex v);
  double exchange(NodeIndex anchor, NodeIndex loose, double gain, double magnitude);
  double descend();
  double kick();

  const Instance& instance_;
  std::mt19937& random_;
  NodeIndex size_;
  /// At each node, the shortest edge to each neighbour: by the neighbour's index, and the nearest by
  /// distance.
  std::vector<std::vector<Neighbour>> neighbours_;
  std::vector<std::vector<Neighbour>> nearest_;
  double missing_ = 0;
  /// The current tour, and each node's place in it.
  std::vector<NodeIndex> order_;
  std::vector<NodeIndex> place_;
  /// The nodes from which an exchange may still gain.
  std::vector<NodeIndex> awake_;
  std::vector<bool> isAwake_;
  /// The edges that the current chain has added, which it must not remove.
  std::vector<std::pair<NodeIndex, NodeIndex>> added_;
};

}  // namespace blossom_lab::tours
