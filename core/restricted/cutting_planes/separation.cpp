// Section 5 of the paper: replace each triangle by a star, find the violated blossom inequalities of that
// graph from a Gomory-Hu tree (Letchford, Reinelt and Theis), and map them back.
#include "core/restricted/cutting_planes/separation.h"

// clang-format off
#include "core/lemon_compat.h"
#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>
// clang-format on

#include <algorithm>
#include <cmath>
#include <map>

namespace blossom_lab::cutting_planes {
namespace {

/// Gomory-Hu trees are computed in integers, with this many for 1.
constexpr double kUnit = 1e9;
/// Smaller capacities are rounding noise.
constexpr std::int64_t kLeastCapacity = 10;

/// G′ and x′ of Section 5 and Figure 11; a centre is the paper's r_T. The user's nodes, then a centre for
/// each triangle, then a root that takes each node's slack. Edges keep their indices: edges[i] of a triangle
/// now joins corners[i] to its centre. The slack edges come last.
struct StarGraph {
  Graph graph;
  std::vector<double> value;
  NodeIndex root;
  EdgeIndex firstSlack;

  StarGraph(const Instance& instance, const std::vector<double>& point)
      : graph(instance.graph),
        value(graph.edgeCount()),
        root(graph.nodeCount + static_cast<NodeIndex>(instance.triangles.size())),
        firstSlack(graph.edgeCount()) {
    for (EdgeIndex e = 0; e < firstSlack; ++e) {
      if (instance.triangleOf[e] == kNone) value[e] = point[instance.edgeColumn[e]];
    }
    for (std::size_t t = 0; t < instance.triangles.size(); ++t) {
      for (int i = 0; i < 3; ++i) {
        const EdgeIndex e = instance.triangles[t].edges[i];
        graph.source[e] = instance.triangles[t].corners[i];
        graph.target[e] = graph.nodeCount + static_cast<NodeIndex>(t);
        for (unsigned choice = 0; choice < kChoices; ++choice) {
          if (Triangle::degreeAt(choice, i) == 1) value[e] += point[Instance::choiceColumn(t, choice)];
        }
      }
    }
    for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
      graph.addEdge(v, root);
      value.push_back(point[instance.slackColumn(v)]);
    }
    graph.nodeCount = root + 1;
    for (double& x : value) x = std::clamp(x, 0.0, 1.0);
  }

  bool prefersF(EdgeIndex e) const { return e < firstSlack && value[e] > 0.5; }
  /// The least that the edge adds to the left side of a cut that it crosses.
  double cost(EdgeIndex e) const { return prefersF(e) ? 1 - value[e] : value[e]; }
  std::int64_t capacity(EdgeIndex e) const {
    const auto scaled = static_cast<std::int64_t>(cost(e) * kUnit);
    return scaled < kLeastCapacity || graph.isLoop(e) ? 0 : scaled;
  }
};

class Separator {
 public:
  Separator(const Instance& instance, const std::vector<double>& point)
      : instance_(instance),
        star_(instance, point),
        incidence_(star_.graph),
        position_(star_.graph.nodeCount, kNone),
        inside_(star_.graph.nodeCount),
        found_{.parents = position_} {}

  Separation run() {
    // The root comes first in its component, so no subtree holds it.
    for (NodeIndex v = star_.root; v >= 0; --v) {
      if (position_[v] != kNone) continue;
      const std::vector<NodeIndex> component = componentOf(v);
      if (v != star_.root) tryCut(component);
      if (component.size() > 1) tryTreeCuts(component);
    }
    return std::move(found_);
  }

 private:
  std::vector<NodeIndex> componentOf(NodeIndex start) {
    std::vector<NodeIndex> nodes = {start};
    position_[start] = 0;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      for (const EdgeIndex e : incidence_.at(nodes[i])) {
        const NodeIndex v = star_.graph.otherEnd(e, nodes[i]);
        if (position_[v] != kNone || star_.capacity(e) == 0) continue;
        position_[v] = static_cast<std::int32_t>(nodes.size());
        nodes.push_back(v);
      }
    }
    return nodes;
  }

  /// Theorem 3, by the method of Letchford, Reinelt and Theis: if any cut is violated, one of a Gomory-Hu
  /// tree is.
  void tryTreeCuts(const std::vector<NodeIndex>& component) {
    using Support = lemon::SmartGraph;
    using Capacities = Support::EdgeMap<long long>;
    const int size = static_cast<int>(component.size());
    Support support;
    Capacities capacity(support);
    for (int i = 0; i < size; ++i) support.addNode();
    for (const NodeIndex v : component) {
      for (const EdgeIndex e : incidence_.at(v)) {
        if (star_.graph.source[e] != v || star_.capacity(e) == 0) continue;
        const Support::Edge edge = support.addEdge(Support::nodeFromId(position_[v]),
                                                   Support::nodeFromId(position_[star_.graph.target[e]]));
        capacity[edge] = star_.capacity(e);
      }
    }
    lemon::GomoryHu<Support, Capacities> tree(support, capacity);
    tree.run();

    struct Link {
      int to;
      bool small;
    };
    std::vector<std::vector<Link>> links(size);
    for (int i = 0; i < size; ++i) {
      const Support::Node above = tree.predNode(Support::nodeFromId(i));
      if (above == lemon::INVALID) continue;
      const bool small =
          static_cast<double>(tree.predValue(Support::nodeFromId(i))) < (1 - kTolerance) * kUnit;
      links[i].push_back({Support::id(above), small});
      links[Support::id(above)].push_back({i, small});
    }
    // In preorder from the component's first node, each subtree is a range.
    struct Visit {
      Link link;
      int parent;
      int size = 1;
    };
    std::vector<Visit> order;
    for (std::vector<Visit> stack = {{{0, false}, kNone}}; !stack.empty();) {
      const Visit visit = order.emplace_back(stack.back());
      stack.pop_back();
      for (const Link& link : links[visit.link.to]) {
        if (visit.parent == kNone || link.to != order[visit.parent].link.to) {
          stack.push_back({link, static_cast<int>(order.size()) - 1});
        }
      }
    }
    for (int i = size - 1; i > 0; --i) {
      order[order[i].parent].size += order[i].size;
      found_.parents[component[order[i].link.to]] = component[order[order[i].parent].link.to];
      if (!order[i].link.small) continue;
      // Unless the component is itself a violated cut, its two sides are equally good; the smaller has the
      // sparser row.
      const bool below = component[0] == star_.root || 2 * order[i].size <= size;
      std::vector<NodeIndex> side;
      for (int k = 0; k < size; ++k) {
        if ((k >= i && k < i + order[i].size) == below) side.push_back(component[order[k].link.to]);
      }
      tryCut(side);
    }
  }

  /// Chooses the cheapest F of the right parity for this side of the star graph.
  void tryCut(const std::vector<NodeIndex>& side) {
    for (const NodeIndex v : side) inside_[v] = true;
    std::vector<EdgeIndex> f;
    double left = 0;
    Count parity = 0;
    EdgeIndex spare = kNone;
    for (const NodeIndex v : side) {
      if (v < instance_.graph.nodeCount) parity += instance_.b[v];
      for (const EdgeIndex e : incidence_.at(v)) {
        if (inside_[star_.graph.otherEnd(e, v)]) continue;
        left += star_.cost(e);
        if (star_.prefersF(e)) f.push_back(e);
        if (e < star_.firstSlack && (spare == kNone || star_.cost(e) > star_.cost(spare))) spare = e;
      }
    }
    if ((parity + static_cast<Count>(f.size())) % 2 == 0) {
      left += spare == kNone ? 1 : 1 - 2 * star_.cost(spare);
      if (spare != kNone && std::erase(f, spare) == 0) f.push_back(spare);
    }
    if (left < 1 - kTolerance) {
      found_.cuts.push_back(mapBack(side, f));
      found_.starCuts.push_back({side, std::move(f)});
    }
    for (const NodeIndex v : side) inside_[v] = false;
  }

  /// The "if" part of Lemma 7. Wherever a centre lies, only the parity of its star's edges in F matters. The
  /// paper's Lemma 7 assumes a minimal side, which a cut tree does not give.
  OddCut mapBack(const std::vector<NodeIndex>& side, const std::vector<EdgeIndex>& f) const {
    OddCut cut;
    for (const NodeIndex v : side) {
      if (v < instance_.graph.nodeCount) cut.nodes.push_back(v);
    }
    std::map<std::int32_t, int> starEdges;
    for (const EdgeIndex e : f) {
      if (instance_.triangleOf[e] == kNone) {
        cut.edges.push_back(e);
      } else {
        ++starEdges[instance_.triangleOf[e]];
      }
    }
    for (const auto& [triangle, count] : starEdges) {
      if (count % 2 == 0) continue;
      // A triangle on one side with an odd count would alone add 1 to the left side, so this one is cut.
      for (const EdgeIndex e : instance_.triangles[triangle].edges) {
        if (inside_[instance_.graph.source[e]] == inside_[instance_.graph.target[e]]) continue;
        cut.edges.push_back(e);
        break;
      }
    }
    std::sort(cut.nodes.begin(), cut.nodes.end());
    std::sort(cut.edges.begin(), cut.edges.end());
    return cut;
  }

  const Instance& instance_;
  StarGraph star_;
  Incidence incidence_;
  /// Each node's place in its component.
  std::vector<std::int32_t> position_;
  std::vector<bool> inside_;
  Separation found_;
};

}  // namespace

Separation separate(const Instance& instance, const std::vector<double>& point) {
  return Separator(instance, point).run();
}

}  // namespace blossom_lab::cutting_planes
