#pragma once

#include <map>
#include <vector>

#include "core/tour/instance.h"

namespace blossom_lab::tours {

struct Link {
  NodeIndex from;
  NodeIndex to;
  double x;
};

/// The edges of a point, between sets of nodes that are shrunk to one. A set is named by one of its nodes.
class Support {
 public:
  Support(const Graph& graph, const Point& point);

  /// Empty for a node that names no set.
  const std::vector<NodeIndex>& members(NodeIndex set) const { return members_[set]; }
  const std::map<NodeIndex, double>& neighbours(NodeIndex set) const { return neighbours_[set]; }
  std::vector<NodeIndex> nodesOf(const std::vector<NodeIndex>& sets) const;
  std::vector<Link> links() const;
  void mergeInto(NodeIndex set, NodeIndex survivor);

 private:
  std::vector<std::vector<NodeIndex>> members_;
  std::vector<std::map<NodeIndex, double>> neighbours_;
};

/// The components of the links, each with the sides of the cuts below `limit` in a Gomory–Hu tree of it.
std::vector<std::vector<NodeIndex>> smallCuts(NodeIndex nodeCount, const std::vector<Link>& links,
                                              double limit);

}  // namespace blossom_lab::tours
