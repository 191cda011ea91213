#include "core/restricted/half_edges/cycles.h"

#include <optional>

#include "core/restricted/conditions.h"

namespace blossom_lab::half_edges {
namespace {

Cycle cycleThrough(const Subcubic& subcubic, const std::array<NodeIndex, 4>& nodes) {
  Cycle cycle = {nodes, {kNone, kNone, kNone, kNone}};
  for (int i = 0; i < cycle.length(); ++i) {
    cycle.edges[i] = subcubic.edgeBetween(nodes[i], nodes[(i + 1) % cycle.length()]);
  }
  return cycle;
}

Weight weightOf(const Graph& graph, const Cycle& cycle) {
  Weight sum = 0;
  for (int i = 0; i < cycle.length(); ++i) sum += graph.weight[cycle.edges[i]];
  return sum;
}

/// Whether the node's three neighbours are joined to each other.
bool inClique(const Subcubic& subcubic, NodeIndex v) {
  const auto& links = subcubic.links(v);
  const auto joined = [&](int i, int j) {
    return subcubic.edgeBetween(links[i].node, links[j].node) != kNone;
  };
  return links[2].node != kNone && joined(0, 1) && joined(0, 2) && joined(1, 2);
}

/// Appends the forbidden cycles through `v` whose other nodes are all above `floor`.
void listCyclesAt(const Subcubic& subcubic, NodeIndex v, NodeIndex floor, std::vector<Cycle>& found) {
  const auto& links = subcubic.links(v);
  for (int i = 0; i < 3; ++i) {
    for (int j = i + 1; j < 3; ++j) {
      const NodeIndex p = links[i].node;
      const NodeIndex q = links[j].node;
      if (p <= floor || q <= floor) continue;
      for (const Subcubic::Link& onward : subcubic.links(p)) {
        const NodeIndex x = onward.node;
        if (x == q) {
          if (subcubic.forbidsTriangles) found.push_back(cycleThrough(subcubic, {v, p, q, kNone}));
        } else if (subcubic.forbidsSquares && x > floor && x != v && subcubic.edgeBetween(x, q) != kNone) {
          found.push_back(cycleThrough(subcubic, {v, p, x, q}));
        }
      }
    }
  }
}

/// Definitions 1 and 2, and the start of Section 6: a cycle is unproblematic if another offers a way out of
/// it.
std::optional<Cycle> findWitness(const Subcubic& subcubic, const Cycle& cycle, std::vector<Cycle>& nearby) {
  // Every edge of the cycle has an end among these.
  nearby.clear();
  for (const int i : {0, 2}) listCyclesAt(subcubic, cycle.nodes[i], kNone, nearby);
  for (const Cycle& other : nearby) {
    int common = 0;
    for (int i = 0; i < other.length(); ++i) common += cycle.hasEdge(other.edges[i]) ? 1 : 0;
    if (other.length() == 4 && common == 1) return other;
    // On a tie each of the two is the other's witness, and neither gets a gadget.
    const bool differsInOneNode = other.length() == cycle.length() && common == cycle.length() - 2;
    if (differsInOneNode && weightOf(subcubic.graph, cycle) <= weightOf(subcubic.graph, other)) return other;
  }
  return std::nullopt;
}

/// Section 6: the double triangles. Problematic cycles share no node, except for a square and a triangle on
/// its diagonal. Those two get one gadget, whose cycle starts at a node that the diagonal misses.
void addGadgets(const Subcubic& subcubic, const std::vector<Cycle>& problematic,
                std::vector<Gadget>& gadgets) {
  std::vector<std::int32_t> gadgetAt(subcubic.graph.nodeCount, kNone);
  for (const int length : {4, 3}) {
    for (const Cycle& cycle : problematic) {
      if (cycle.length() != length) continue;
      const std::int32_t around = gadgetAt[cycle.nodes[0]];
      for (int i = 0; i < length; ++i) {
        ensure(gadgetAt[cycle.nodes[i]] == around, "problematic cycles overlap");
        if (around == kNone) gadgetAt[cycle.nodes[i]] = static_cast<std::int32_t>(gadgets.size());
      }
      if (around == kNone) {
        gadgets.push_back({length == 3 ? GadgetList::kTriangle : GadgetList::kSquare, cycle});
        continue;
      }
      Gadget& square = gadgets[around];
      ensure(length == 3 && square.kind == GadgetList::kSquare, "problematic cycles overlap");
      square.kind = GadgetList::kDoubleTriangle;
      const std::array<NodeIndex, 4> at = square.cycle.nodes;
      if (subcubic.edgeBetween(at[0], at[2]) != kNone)
        square.cycle = cycleThrough(subcubic, {at[1], at[2], at[3], at[0]});
    }
  }
}

}  // namespace

// With degrees of at most 2, no K_{t,t} larger than a square can occur.
Subcubic::Subcubic(const SubgraphProblem& problem)
    : graph(problem.factor.graph),
      forbidsTriangles(problem.forbid.allTriangles),
      forbidsSquares(problem.forbid.side() == 2) {
  restricted::requirePapersShapes(problem);
  const bool listsTriangles = !forbidsTriangles && !problem.forbid.triangles.empty();
  if (listsTriangles || (!forbidsTriangles && !forbidsSquares)) notApplicable({"half-edges-forbid"});
  if (problem.sizeFirst && !problem.cardinality) notApplicable({"half-edges-size-first"});
  const Incidence incidence(graph);
  restricted::requireSimple(graph, incidence);
  links_.resize(graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    const auto edges = incidence.at(v);
    if (edges.size() > 3) notApplicable({"not-subcubic", {v}, {edges.begin(), edges.end()}});
    if (problem.factor.low[v] != 0 || problem.factor.high[v] != 2) {
      notApplicable({"half-edges-degree", {v}, {}, {problem.factor.low[v], problem.factor.high[v]}});
    }
    int used = 0;
    for (const EdgeIndex e : edges) {
      if (graph.weight[e] >= 0) links_[v][used++] = {graph.otherEnd(e, v), e};
    }
  }
}

Cycles findCycles(const Subcubic& subcubic) {
  Cycles result;
  std::vector<Cycle> problematic;
  std::vector<Cycle> here;
  std::vector<Cycle> nearby;
  for (NodeIndex v = 0; v < subcubic.graph.nodeCount; ++v) {
    here.clear();
    listCyclesAt(subcubic, v, v, here);
    for (const Cycle& cycle : here) {
      if (cycle.length() == 4) restricted::requireVertexInduced(subcubic.graph, cycle.nodes, cycle.edges);
    }
    if (here.empty()) continue;
    if (inClique(subcubic, v)) {
      const auto& links = subcubic.links(v);
      if (v > std::min({links[0].node, links[1].node, links[2].node})) continue;
      result.gadgets.push_back(
          {GadgetList::kK4, cycleThrough(subcubic, {v, links[0].node, links[1].node, links[2].node})});
      continue;
    }
    for (const Cycle& cycle : here) {
      if (const std::optional<Cycle> witness = findWitness(subcubic, cycle, nearby)) {
        result.spared.push_back({cycle, *witness});
      } else {
        problematic.push_back(cycle);
      }
    }
  }
  addGadgets(subcubic, problematic, result.gadgets);
  return result;
}

}  // namespace blossom_lab::half_edges
