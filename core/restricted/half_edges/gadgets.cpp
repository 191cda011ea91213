#include "core/restricted/half_edges/gadgets.h"

#include <bit>

#include "core/model/refusal.h"

namespace blossom_lab::half_edges {
namespace {

/// A few edges and their weight.
struct Choice {
  std::array<EdgeIndex, 3> edges;
  Weight weight = 0;
};

Choice choice(const Graph& graph, EdgeIndex first, EdgeIndex second, EdgeIndex third = kNone) {
  return {{first, second, third},
          graph.weight[first] + graph.weight[second] + (third == kNone ? 0 : graph.weight[third])};
}

/// The first of the heaviest.
Choice heaviest(std::initializer_list<Choice> choices) {
  return *std::max_element(choices.begin(), choices.end(),
                           [](const Choice& a, const Choice& b) { return a.weight < b.weight; });
}

/// The paper's M¹₁, M²₁ and M¹₂. The best that a double triangle a, c, b, d can hold with one edge at each
/// tip, or with two at a or at b.
struct DoubleTriangle {
  Choice oneEach;
  Choice twoAtA;
  Choice twoAtB;

  DoubleTriangle(const Subcubic& subcubic, const Cycle& square) {
    const Graph& g = subcubic.graph;
    const auto [ac, cb, bd, da] = square.edges;
    const EdgeIndex cd = subcubic.edgeBetween(square.nodes[1], square.nodes[3]);
    oneEach = heaviest({choice(g, ac, cd, bd), choice(g, da, cd, cb), choice(g, ac, cb), choice(g, da, bd)});
    twoAtA = heaviest({choice(g, ac, da, cb), choice(g, ac, da, bd)});
    twoAtB = heaviest({choice(g, cb, bd, ac), choice(g, cb, bd, da)});
  }
};

/// A gadget's cycle, followed by the diagonals that the gadget replaces too, and then by kNone.
std::array<EdgeIndex, 6> replacedEdges(const Subcubic& subcubic, const Gadget& gadget) {
  const auto& nodes = gadget.cycle.nodes;
  const auto& edges = gadget.cycle.edges;
  std::array<EdgeIndex, 6> all = {edges[0], edges[1], edges[2], edges[3], kNone, kNone};
  if (gadget.kind == GadgetList::kDoubleTriangle || gadget.kind == GadgetList::kK4) {
    all[4] = subcubic.edgeBetween(nodes[1], nodes[3]);
    all[5] = subcubic.edgeBetween(nodes[0], nodes[2]);
  }
  return all;
}

/// Claim 2, and the start of Section 5. Twice the potentials r with r(p) + r(q) = w(pq) on each edge of the
/// cycle. They may be negative.
std::array<Weight, 4> doubledPotentials(const Graph& graph, const Cycle& cycle) {
  const auto w = [&](int i) { return graph.weight[cycle.edges[i]]; };
  std::array<Weight, 4> r = {cycle.length() == 3 ? w(0) + w(2) - w(1) : 0};
  for (int i = 1; i < cycle.length(); ++i) r[i] = 2 * w(i - 1) - r[i - 1];
  return r;
}

/// Figures 2 and 4. Each added node needs exactly one edge. The global vertices take two subdivision vertices
/// away from their half-edges, so that the whole cycle cannot be chosen.
void addCycleGadget(const Graph& graph, const Cycle& cycle, FactorProblem& built) {
  const std::array<Weight, 4> r = doubledPotentials(graph, cycle);
  Graph& added = built.graph;
  const CycleLayout at = {cycle.length(), added.nodeCount, added.edgeCount()};
  for (int i = 0; i < CycleLayout::kNodes; ++i) built.addNode(1, 1);
  for (int i = 0; i < at.edgeCount(); ++i) added.addEdge(kNone, kNone, 0);
  const auto join = [&](EdgeIndex e, NodeIndex a, NodeIndex b) {
    added.source[e] = a;
    added.target[e] = b;
  };
  for (int i = 0; i < at.length; ++i) {
    join(at.half(i, 0), cycle.nodes[i], at.subdivision(i, 0));
    join(at.half(i, 1), at.subdivision(i, 1), cycle.nodes[i]);
    added.weight[at.half(i, 0)] = added.weight[at.half(i, 1)] = r[i];
    join(at.eliminator(i, 0), at.subdivision(i, 0), at.subdivision(i + 1, 1));
    for (const int back : {0, 1}) join(at.toGlobal(i, back), at.global(i), at.subdivision(i, back));
    if (at.length == 3) join(at.toHub(i), at.global(i), at.hub());
  }
}

/// Figure 5. A tip's edge to the new node stands for its second edge inside, which rules out its edge to the
/// outside.
void addDoubleTriangleGadget(const Subcubic& subcubic, const Cycle& square, FactorProblem& built) {
  const DoubleTriangle best(subcubic, square);
  const NodeIndex middle = built.addNode(0, 1);
  built.high[square.nodes[0]] = built.high[square.nodes[2]] = 1;
  built.graph.addEdge(middle, square.nodes[0], 2 * (best.twoAtA.weight - best.oneEach.weight));
  built.graph.addEdge(middle, square.nodes[2], 2 * (best.twoAtB.weight - best.oneEach.weight));
}

/// Chooses the heaviest allowed subset of a gadget's edges that the other chosen edges leave room for. Each
/// case in the proofs of Theorems 3 and 5 builds one such subset, so this is at least as heavy.
void chooseHeaviestSubset(const Subcubic& subcubic, const Gadget& gadget, std::vector<Count>& counts) {
  const std::array<EdgeIndex, 6> edges = replacedEdges(subcubic, gadget);
  const bool isClique = gadget.kind == GadgetList::kK4;
  const int nodeCount = gadget.cycle.length();
  const int edgeCount = isClique ? 6 : nodeCount;
  std::array<unsigned, 4> edgesAt = {};
  std::array<Count, 4> room = {2, 2, 2, 2};
  for (int i = 0; i < nodeCount; ++i) {
    for (const Subcubic::Link& link : subcubic.links(gadget.cycle.nodes[i])) {
      if (link.edge == kNone) continue;
      const auto place = std::find(edges.begin(), edges.end(), link.edge) - edges.begin();
      if (place < edgeCount) edgesAt[i] |= 1U << place;
      room[i] -= counts[link.edge];
    }
  }
  unsigned best = 0;
  Weight bestWeight = 0;
  for (unsigned subset = 1; subset < 1U << edgeCount; ++subset) {
    bool fits = true;
    int touched = 0;
    for (int i = 0; i < nodeCount; ++i) {
      fits = fits && std::popcount(subset & edgesAt[i]) <= room[i];
      touched += (subset & edgesAt[i]) != 0 ? 1 : 0;
    }
    const bool isCycle = std::popcount(subset) == touched;
    if (!fits || (isCycle && (touched == 3 ? subcubic.forbidsTriangles : subcubic.forbidsSquares))) continue;
    Weight weight = 0;
    for (int k = 0; k < edgeCount; ++k)
      weight += (subset >> k & 1U) != 0 ? subcubic.graph.weight[edges[k]] : 0;
    if (weight <= bestWeight) continue;
    best = subset;
    bestWeight = weight;
  }
  for (int k = 0; k < edgeCount; ++k) counts[edges[k]] = best >> k & 1U;
}

/// Claims 4 and 5. The witness is a square c, d, e, f that shares only cd. Its opposite edges weigh the same
/// in pairs.
void crossOver(const Spared& spared, const std::vector<Count>& counts, HalfEdgesRun::Exchange& exchange) {
  const auto& edges = spared.witness.edges;
  int shared = 0;
  while (!spared.cycle.hasEdge(edges[shared])) ++shared;
  exchange.removed = {edges[shared]};
  if (counts[edges[(shared + 2) % 4]] != 0) exchange.removed.push_back(edges[(shared + 2) % 4]);
  exchange.added = {edges[(shared + 1) % 4], edges[(shared + 3) % 4]};
}

/// The end of the proof of Theorem 3. The cycle has a node y where the witness has z. One of y's two
/// neighbours loses nothing by turning to z.
void turnAside(const Subcubic& subcubic, const Spared& spared, HalfEdgesRun::Exchange& exchange) {
  const Cycle& cycle = spared.cycle;
  const int length = cycle.length();
  int y = 0;
  int z = 0;
  while (spared.witness.hasNode(cycle.nodes[y])) ++y;
  while (cycle.hasNode(spared.witness.nodes[z])) ++z;
  for (const int step : {1, length - 1}) {
    const NodeIndex p = cycle.nodes[(y + step) % length];
    const EdgeIndex toY = subcubic.edgeBetween(p, cycle.nodes[y]);
    const EdgeIndex toZ = subcubic.edgeBetween(p, spared.witness.nodes[z]);
    if (subcubic.graph.weight[toZ] < subcubic.graph.weight[toY]) continue;
    exchange.removed = {toY};
    exchange.added = {toZ};
    return;
  }
  reportBug("a witness is lighter than its cycle");
}

}  // namespace

GadgetGraph buildGadgetGraph(const Subcubic& subcubic, const std::vector<Gadget>& gadgets) {
  const Graph& graph = subcubic.graph;
  std::vector<bool> replaced(graph.edgeCount());
  for (const Gadget& gadget : gadgets) {
    for (const EdgeIndex e : replacedEdges(subcubic, gadget)) {
      if (e != kNone) replaced[e] = true;
    }
  }
  GadgetGraph built = {.origin = {"gadget"}};
  built.problem.graph.reserveEdges(graph.source.size() + 16 * gadgets.size());
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) built.origin.nodes.push_back(built.problem.addNode(0, 2));
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (replaced[e] || graph.weight[e] < 0) continue;
    built.problem.graph.addEdge(graph.source[e], graph.target[e], 2 * graph.weight[e]);
    built.origin.edges.push_back(e);
  }
  for (const Gadget& gadget : gadgets) {
    built.firstNode.push_back(built.problem.graph.nodeCount);
    built.firstEdge.push_back(built.problem.graph.edgeCount());
    if (gadget.kind == GadgetList::kDoubleTriangle) {
      addDoubleTriangleGadget(subcubic, gadget.cycle, built.problem);
    } else if (gadget.kind != GadgetList::kK4) {
      addCycleGadget(graph, gadget.cycle, built.problem);
    }
  }
  built.origin.nodes.resize(built.problem.graph.nodeCount, kNone);
  built.origin.edges.resize(built.problem.graph.edgeCount(), kNone);
  return built;
}

// An optimum can hold one half of an edge without the other, so a cycle's edges are not read off its halves.
std::vector<Count> recover(const Subcubic& subcubic, const std::vector<Gadget>& gadgets,
                           const GadgetGraph& built, const std::vector<Count>& gadgetCounts) {
  std::vector<Count> counts(subcubic.graph.edgeCount());
  for (std::size_t e = 0; e < gadgetCounts.size(); ++e) {
    if (built.origin.edges[e] != kNone) counts[built.origin.edges[e]] = gadgetCounts[e];
  }
  for (std::size_t k = 0; k < gadgets.size(); ++k) {
    if (gadgets[k].kind != GadgetList::kDoubleTriangle) {
      chooseHeaviestSubset(subcubic, gadgets[k], counts);
      continue;
    }
    const DoubleTriangle best(subcubic, gadgets[k].cycle);
    const EdgeIndex toA = built.firstEdge[k];
    const Choice& taken = gadgetCounts[toA] != 0       ? best.twoAtA
                          : gadgetCounts[toA + 1] != 0 ? best.twoAtB
                                                       : best.oneEach;
    for (const EdgeIndex e : taken.edges) {
      if (e != kNone) counts[e] = 1;
    }
  }
  return counts;
}

std::vector<HalfEdgesRun::Exchange> cleanUp(const Subcubic& subcubic, const std::vector<Spared>& spared,
                                            std::vector<Count>& counts) {
  std::vector<HalfEdgesRun::Exchange> exchanges;
  for (std::size_t i = 0; i < spared.size(); ++i) {
    const Cycle& cycle = spared[i].cycle;
    const Cycle& witness = spared[i].witness;
    const auto chosen = [&](EdgeIndex e) { return e == kNone || counts[e] != 0; };
    if (!std::all_of(cycle.edges.begin(), cycle.edges.end(), chosen)) continue;
    HalfEdgesRun::Exchange exchange = {static_cast<std::int32_t>(i)};
    const auto shared = [&](EdgeIndex e) { return e != kNone && cycle.hasEdge(e); };
    if (witness.length() == 4 && std::count_if(witness.edges.begin(), witness.edges.end(), shared) == 1) {
      crossOver(spared[i], counts, exchange);
    } else {
      turnAside(subcubic, spared[i], exchange);
    }
    for (const EdgeIndex e : exchange.removed) counts[e] = 0;
    for (const EdgeIndex e : exchange.added) counts[e] = 1;
    exchanges.push_back(std::move(exchange));
  }
  return exchanges;
}

}  // namespace blossom_lab::half_edges
