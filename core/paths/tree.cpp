// Sections 8.1 and 9 of Gabow and Sankowski, with w(F_v) = w(F^v) = −d(v) and the signs turned back.
//
// An edge has the level d(u) + d(v) + |w|, and a node the level 2 d(v). As the level rises, the
// 2-edge-connected components of what has appeared are the blossoms. A spanning tree of least levels finds
// them: each further edge contracts its tree path. Each blossom is then split into cycles by a search among
// its children, as in Edmonds' algorithm.
#include "core/paths/tree.h"

#include <algorithm>
#include <span>
#include <utility>

#include "core/model/disjoint_sets.h"
#include "core/model/incidence.h"

namespace blossom_lab::paths {
namespace {

using Part = std::int32_t;

/// The exit of a part is not known yet.
constexpr EdgeIndex kOpen = -2;

/// An edge, or node v as ~v, with the level at which it appears.
struct Item {
  Weight level;
  std::int32_t index;
};

class Builder {
 public:
  Builder(const PathsProblem& problem, const std::vector<NodeIndex>& reached,
          const std::vector<Weight>& distance)
      : graph_(problem.graph),
        source_(problem.source),
        reached_(reached),
        distance_(distance),
        incidence_(graph_),
        leaf_(graph_.nodeCount, kNone),
        blossomOf_(graph_.nodeCount),
        inTree_(graph_.edgeCount()),
        up_(graph_.nodeCount, kNone),
        depth_(graph_.nodeCount),
        touched_(graph_.nodeCount, kNone) {}

  PathTree build() {
    for (const NodeIndex v : reached_) leaf_[v] = addPart(v, 2 * distance_[v], v == source_ ? kNone : kOpen);
    const std::vector<Item> items = sortedItems();
    spanTree(items);
    for (std::size_t first = 0, last = 0; first < items.size(); first = last) {
      while (last < items.size() && items[last].level == items[first].level) ++last;
      rise(std::span(items).subspan(first, last - first));
    }
    return finish();
  }

 private:
  /// What the search among a blossom's children knows of a part.
  struct Visit {
    int label = 0;
    EdgeIndex toParent = kNone;
    Part parent = kNone;
    std::int32_t mark = kNone;
    /// A list of the ends of the blossom's edges that it has not looked at yet.
    std::int32_t firstLink = kNone;
  };

  struct Link {
    EdgeIndex edge;
    std::int32_t next;
  };

  static constexpr int kOuter = 1;
  static constexpr int kInner = -1;

  Part addPart(NodeIndex v, Weight level, EdgeIndex exit) {
    tree_.node.push_back(v);
    tree_.exit.push_back(exit);
    for (auto* column : {&tree_.parent, &tree_.next, &tree_.nextEdge}) column->push_back(kNone);
    level_.push_back(level);
    visits_.emplace_back();
    return parts_.add();
  }

  Part top(NodeIndex v) { return parts_.find(leaf_[v]); }
  Part across(EdgeIndex e, Part from) {
    return top(graph_.source[e]) == from ? top(graph_.target[e]) : top(graph_.source[e]);
  }

  std::vector<Item> sortedItems() const {
    std::vector<Item> items;
    items.reserve(reached_.size() + graph_.edgeCount());
    for (const NodeIndex v : reached_) items.push_back({2 * distance_[v], ~v});
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (leaf_[graph_.source[e]] == kNone || graph_.isLoop(e)) continue;
      const Weight length = std::max(graph_.weight[e], -graph_.weight[e]);
      items.push_back({distance_[graph_.source[e]] + distance_[graph_.target[e]] + length, e});
    }
    std::sort(items.begin(), items.end(), [](const Item& a, const Item& b) { return a.level < b.level; });
    return items;
  }

  void spanTree(const std::vector<Item>& items) {
    DisjointSets joined(graph_.nodeCount);
    for (const Item& item : items) {
      if (item.index >= 0)
        inTree_[item.index] = joined.mergeInto(graph_.source[item.index], graph_.target[item.index]);
    }
    for (std::vector<NodeIndex> stack{source_}; !stack.empty();) {
      const NodeIndex v = stack.back();
      stack.pop_back();
      for (const EdgeIndex e : incidence_.at(v)) {
        if (!inTree_[e] || e == up_[v]) continue;
        stack.push_back(graph_.otherEnd(e, v));
        up_[stack.back()] = e;
        depth_[stack.back()] = depth_[v] + 1;
      }
    }
  }

  /// Lemma 39. Makes the blossoms of one level. Each is known by its node nearest to the source in the
  /// spanning tree.
  void rise(std::span<const Item> items) {
    ++round_;
    members_.clear();
    links_.clear();
    for (const Item& item : items) {
      if (item.index < 0) touch(~item.index);
      if (item.index >= 0 && !inTree_[item.index]) contract(item.index);
    }
    for (const NodeIndex member : members_) {
      if (tree_.exit[top(member)] != kOpen) offerExit(member, tree_.exit[top(member)]);
    }
    for (const Item& item : items) {
      if (item.index < 0) claimExit(~item.index);
    }
    for (const Part base : decided_) splitIntoCycles(base, items.front().level);
    decided_.clear();
    passExitsAlongZeroEdges(items);
  }

  void touch(NodeIndex v) {
    if (std::exchange(touched_[v], round_) != round_) members_.push_back(v);
  }

  void link(EdgeIndex e) {
    for (const NodeIndex v : {graph_.source[e], graph_.target[e]}) {
      links_.push_back({e, visits_[top(v)].firstLink});
      visits_[top(v)].firstLink = static_cast<std::int32_t>(links_.size()) - 1;
    }
  }

  void contract(EdgeIndex e) {
    if (top(graph_.source[e]) == top(graph_.target[e])) return;
    link(e);
    NodeIndex a = blossomOf_.find(graph_.source[e]);
    NodeIndex b = blossomOf_.find(graph_.target[e]);
    while (a != b) {
      if (depth_[a] < depth_[b]) std::swap(a, b);
      const NodeIndex above = blossomOf_.find(graph_.otherEnd(up_[a], a));
      touch(a);
      touch(above);
      link(up_[a]);
      blossomOf_.mergeInto(a, above);
      a = above;
    }
  }

  bool leavesBlossom(EdgeIndex e) {
    return blossomOf_.find(graph_.source[e]) != blossomOf_.find(graph_.target[e]);
  }

  /// The child that holds v is its blossom's base, if `exit` leads out of the blossom or it holds the source.
  void offerExit(NodeIndex v, EdgeIndex exit) {
    if (exit != kNone && !leavesBlossom(exit)) return;
    const NodeIndex blossom = blossomOf_.find(v);
    if (touched_[blossom] != round_) return;
    touched_[blossom] = kNone;
    tree_.exit[top(v)] = exit;
    decided_.push_back(top(v));
  }

  /// Section 8.2: I(B) is one edge, the exit e(B). A node that appears at this level owns the edge that its
  /// shortest path needs, or that needs it.
  void claimExit(NodeIndex v) {
    for (const EdgeIndex e : incidence_.at(v)) {
      const Weight gap = distance_[graph_.otherEnd(e, v)] - distance_[v];
      if (gap > graph_.weight[e] || (gap == -graph_.weight[e] && gap != 0)) offerExit(v, e);
    }
  }

  /// A blossom that is still undecided hangs by an edge of weight 0 between equal distances.
  void passExitsAlongZeroEdges(std::span<const Item> items) {
    const Weight level = items.front().level;
    // Such edges are bridges of the spanning tree. A blossom takes one from any neighbour that has its exit.
    zeroEdges_.clear();
    for (const Item& item : items) {
      if (item.index < 0 || graph_.weight[item.index] != 0 || !leavesBlossom(item.index)) continue;
      for (const NodeIndex v : {graph_.source[item.index], graph_.target[item.index]}) {
        zeroEdges_.emplace_back(blossomOf_.find(v), item.index);
      }
    }
    std::sort(zeroEdges_.begin(), zeroEdges_.end());
    std::vector<NodeIndex> ready;
    for (const auto& entry : zeroEdges_) {
      if (touched_[entry.first] != round_ && (ready.empty() || ready.back() != entry.first))
        ready.push_back(entry.first);
    }
    while (!ready.empty()) {
      const NodeIndex blossom = ready.back();
      ready.pop_back();
      auto it = std::lower_bound(zeroEdges_.begin(), zeroEdges_.end(), std::pair(blossom, 0));
      for (; it != zeroEdges_.end() && it->first == blossom; ++it) {
        const EdgeIndex e = it->second;
        const NodeIndex v =
            blossomOf_.find(graph_.source[e]) == blossom ? graph_.target[e] : graph_.source[e];
        offerExit(v, e);
        if (decided_.empty()) continue;
        splitIntoCycles(decided_.back(), level);
        decided_.clear();
        ready.push_back(blossomOf_.find(v));
      }
    }
  }

  /// Section 9, Algorithm 3. A part is outer, the paper's u-vertex, if it is reached by its exit, and may
  /// then be left by any edge. Otherwise it is a d-vertex, and must be left by its exit.
  void splitIntoCycles(Part base, Weight level) {
    visits_[base].label = kOuter;
    pending_.assign(1, base);
    for (std::size_t i = 0; i < pending_.size(); ++i) {
      const Part scanned = pending_[i];
      for (std::int32_t k = std::exchange(visits_[scanned].firstLink, kNone); k != kNone;
           k = links_[k].next) {
        const Part from = parts_.find(scanned);
        if (links_[k].edge != tree_.exit[from]) follow(from, links_[k].edge, level);
      }
    }
    visits_[parts_.find(base)] = {};
  }

  void follow(Part from, EdgeIndex e, Weight level) {
    for (Part to = across(e, from); to != from; from = to, e = tree_.exit[to], to = across(e, from)) {
      if (visits_[to].label != 0) {
        if ((visits_[to].label == kOuter) != (tree_.exit[to] == e)) closeCycle(from, e, to, level);
        return;
      }
      if (tree_.exit[to] == kOpen) tree_.exit[to] = e;
      const int label = tree_.exit[to] == e ? kOuter : kInner;
      visits_[to] = {label, e, from, kNone, visits_[to].firstLink};
      if (label == kOuter) return pending_.push_back(to);
    }
  }

  Part above(Part part) { return visits_[part].parent == kNone ? kNone : parts_.find(visits_[part].parent); }

  void closeCycle(Part a, EdgeIndex e, Part b, Weight level) {
    const auto mark = static_cast<Part>(level_.size());
    Part base = a;
    for (Part other = b;; std::swap(base, other)) {
      if (base == kNone) continue;
      if (std::exchange(visits_[base].mark, mark) == mark) break;
      base = above(base);
    }
    const Part cycle = addPart(kNone, level, tree_.exit[base]);
    const auto join = [&](Part from, EdgeIndex edge, Part to) {
      tree_.next[from] = to;
      tree_.nextEdge[from] = edge;
    };
    join(a, e, b);
    for (Part part = a; part != base; part = above(part)) join(above(part), visits_[part].toParent, part);
    for (Part part = b; part != base; part = above(part)) join(part, visits_[part].toParent, above(part));
    visits_[cycle] = {kOuter, visits_[base].toParent, visits_[base].parent};
    for (Part part = base; tree_.parent[part] == kNone; part = tree_.next[part]) {
      tree_.parent[part] = cycle;
      parts_.mergeInto(part, cycle);
      if (visits_[part].label == kInner) pending_.push_back(part);
    }
  }

  PathTree finish() {
    const auto count = static_cast<Part>(level_.size());
    if (std::count(tree_.parent.begin(), tree_.parent.end(), kNone) > 1) {
      const Part root = addPart(kNone, *std::max_element(level_.begin(), level_.end()), kNone);
      std::replace(tree_.parent.begin(), tree_.parent.begin() + count, kNone, root);
    }
    for (std::size_t part = 0; part < level_.size(); ++part) {
      tree_.z.emplace_back(level_[part] - (tree_.parent[part] == kNone ? 0 : level_[tree_.parent[part]]));
    }
    return std::move(tree_);
  }

  const Graph& graph_;
  NodeIndex source_;
  const std::vector<NodeIndex>& reached_;
  const std::vector<Weight>& distance_;
  Incidence incidence_;

  PathTree tree_;
  std::vector<Weight> level_;
  std::vector<Part> leaf_;
  DisjointSets parts_;

  DisjointSets blossomOf_;
  std::vector<bool> inTree_;
  std::vector<EdgeIndex> up_;
  std::vector<std::int32_t> depth_;

  /// The last level at which a blossom changed, until its exit is decided.
  std::vector<std::int32_t> touched_;
  std::int32_t round_ = 0;
  std::vector<NodeIndex> members_;
  std::vector<Part> decided_;
  std::vector<std::pair<NodeIndex, EdgeIndex>> zeroEdges_;

  std::vector<Visit> visits_;
  std::vector<Link> links_;
  std::vector<Part> pending_;
};

}  // namespace

PathTree buildTree(const PathsProblem& problem, const std::vector<NodeIndex>& reached,
                   const std::vector<Weight>& distance) {
  return Builder(problem, reached, distance).build();
}

}  // namespace blossom_lab::paths
