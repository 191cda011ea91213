#include "core/restricted/branch_and_bound/finder.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "core/restricted/cycles/short_cycles.h"

namespace blossom_lab::branch_and_bound {
namespace {

struct Arc {
  NodeIndex to;
  EdgeIndex edge;

  friend bool operator<(const Arc& a, const Arc& b) { return a.to < b.to; }
};

/// Looks for each subgraph from the node of it that comes last by degree, so that no hub is walked through.
class Finder {
 public:
  Finder(const Graph& graph, const std::vector<Count>& counts, std::vector<Edges>& found)
      : first_(graph.nodeCount + 2), found_(found) {
    Edges used;
    for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
      if (counts[e] == 0 || graph.isLoop(e)) continue;
      used.push_back(e);
      ++first_[graph.source[e] + 2];
      ++first_[graph.target[e] + 2];
    }
    for (std::size_t i = 1; i < first_.size(); ++i) first_[i] += first_[i - 1];
    arcs_.resize(first_.back());
    for (const EdgeIndex e : used) {
      arcs_[first_[graph.source[e] + 1]++] = {graph.target[e], e};
      arcs_[first_[graph.target[e] + 1]++] = {graph.source[e], e};
    }
    // Of parallel edges, one is enough.
    std::int32_t kept = 0;
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      const std::int32_t begin = std::exchange(first_[v], kept);
      std::sort(arcs_.begin() + begin, arcs_.begin() + first_[v + 1]);
      for (std::int32_t i = begin; i < first_[v + 1]; ++i) {
        if (kept == first_[v] || arcs_[kept - 1].to != arcs_[i].to) arcs_[kept++] = arcs_[i];
      }
    }
    first_[graph.nodeCount] = kept;
  }

  void findTriangles(NodeIndex last) {
    for (const Arc& out : arcsOf(last)) {
      if (!before(out.to, last)) continue;
      for (const Arc& on : arcsOf(out.to)) {
        const EdgeIndex back = before(on.to, out.to) ? edgeBetween(on.to, last) : kNone;
        if (back == kNone) continue;
        add({out.edge, on.edge, back});
        break;
      }
    }
  }

  void findBiclique(NodeIndex last, std::size_t t) {
    if (arcsOf(last).size() < t) return;
    // A node on the same side is at the end of t paths of two edges.
    ends_.clear();
    for (const Arc& out : arcsOf(last)) {
      if (!before(out.to, last)) continue;
      for (const Arc& on : arcsOf(out.to)) {
        if (before(on.to, last)) ends_.push_back(on.to);
      }
    }
    std::sort(ends_.begin(), ends_.end());
    std::vector<NodeIndex> mates;
    for (std::size_t i = 0; i + t <= ends_.size(); ++i) {
      if (ends_[i] == ends_[i + t - 1] && (i == 0 || ends_[i - 1] != ends_[i])) mates.push_back(ends_[i]);
    }
    if (mates.size() + 1 >= t) chooseMates(last, mates, t);
  }

 private:
  std::span<const Arc> arcsOf(NodeIndex v) const {
    return {arcs_.data() + first_[v], static_cast<std::size_t>(first_[v + 1] - first_[v])};
  }

  bool before(NodeIndex u, NodeIndex v) const {
    return std::pair(arcsOf(u).size(), u) < std::pair(arcsOf(v).size(), v);
  }

  EdgeIndex edgeBetween(NodeIndex u, NodeIndex v) const {
    const std::span<const Arc> arcs = arcsOf(u);
    const auto arc = std::lower_bound(arcs.begin(), arcs.end(), Arc{v, kNone});
    return arc != arcs.end() && arc->to == v ? arc->edge : kNone;
  }

  void chooseMates(NodeIndex last, const std::vector<NodeIndex>& mates, std::size_t t) {
    struct Level {
      NodeIndex node;
      /// The neighbours of all the nodes up to this level.
      std::vector<Arc> common;
      std::size_t nextMate;
    };
    std::vector<Level> side = {{last, {arcsOf(last).begin(), arcsOf(last).end()}, 0}};
    while (!side.empty() && side.size() < t) {
      const std::size_t next = side.back().nextMate++;
      if (side.size() + mates.size() < t + next) {
        side.pop_back();
        continue;
      }
      std::vector<Arc> common;
      const std::span<const Arc> arcs = arcsOf(mates[next]);
      std::set_intersection(arcs.begin(), arcs.end(), side.back().common.begin(), side.back().common.end(),
                            std::back_inserter(common));
      if (common.size() >= t) side.push_back({mates[next], std::move(common), next + 1});
    }
    if (side.empty()) return;
    Edges edges;
    for (const Level& level : side) {
      for (std::size_t i = 0; i < t; ++i) edges.push_back(edgeBetween(level.node, side.back().common[i].to));
    }
    add(std::move(edges));
  }

  void add(Edges edges) {
    std::sort(edges.begin(), edges.end());
    found_.push_back(std::move(edges));
  }

  std::vector<std::int32_t> first_;
  std::vector<Arc> arcs_;
  std::vector<NodeIndex> ends_;
  std::vector<Edges>& found_;
};

void findListed(const Edges& listed, std::ptrdiff_t size, const std::vector<Count>& counts,
                std::vector<Edges>& found) {
  for (auto edges = listed.begin(); edges != listed.end(); edges += size) {
    if (std::any_of(edges, edges + size, [&](EdgeIndex e) { return counts[e] == 0; })) continue;
    found.emplace_back(edges, edges + size);
    std::sort(found.back().begin(), found.back().end());
  }
}

}  // namespace

std::vector<Edges> findForbidden(const Graph& graph, const Forbidden& forbid,
                                 const std::vector<Count>& counts) {
  std::vector<Edges> found;
  if (forbid.hasCycles()) {
    if (forbid.cycles > 0) found = cycles::findShort(graph, counts, forbid.cycles);
    findListed(forbid.squares, 4, counts, found);
  }
  findListed(forbid.triangles, 3, counts, found);
  // What the search for cycles covers is not looked for again.
  const bool triangles = forbid.allTriangles && forbid.cycles < 3;
  const std::size_t t = forbid.cycles < 4 ? forbid.side() : 0;
  if (!triangles && t == 0) return found;
  Finder finder(graph, counts, found);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (triangles) finder.findTriangles(v);
    if (t > 0) finder.findBiclique(v, t);
  }
  return found;
}

}  // namespace blossom_lab::branch_and_bound
