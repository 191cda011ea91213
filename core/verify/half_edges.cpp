// Rebuilds the gadget graph from the listed gadgets. Every allowed 2-matching gives a solution of that graph
// which, with the constants, weighs at least twice as much, so a dual of the gadget graph bounds them all.
// That holds for any choice of gadgets: the checker need not know which cycles are problematic.
#include <algorithm>
#include <array>
#include <span>

#include "core/model/incidence.h"
#include "core/verify/claim.h"
#include "core/verify/factor.h"

namespace blossom_lab::verify {
namespace {

class GadgetBuilder {
 public:
  explicit GadgetBuilder(const SubgraphProblem& problem)
      : graph_(problem.factor.graph),
        incidence_(graph_),
        noTriangles_(problem.forbid.allTriangles),
        noSquares_(problem.forbid.side() == 2),
        inGadget_(graph_.nodeCount),
        replaced_(graph_.edgeCount()) {
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      const auto edges = incidence_.at(v);
      bool fits = edges.size() <= 3 && problem.factor.low[v] == 0 && problem.factor.high[v] <= 2;
      for (std::size_t i = 0; fits && i < edges.size(); ++i) {
        fits = !graph_.isLoop(edges[i]) && graph_.capacity[edges[i]] <= 1;
        for (std::size_t j = 0; j < i; ++j)
          fits = fits && graph_.otherEnd(edges[i], v) != graph_.otherEnd(edges[j], v);
      }
      if (!fits) reject({"gadgets-do-not-apply", {v}});
      built_.addNode(0, 2);
    }
  }

  const FactorProblem& build(const GadgetList& gadgets) {
    wellFormed(gadgets.nodes.size() == 4 * gadgets.kinds.size());
    const auto nodesOf = [&](std::size_t k) {
      return std::span<const NodeIndex>(&gadgets.nodes[4 * k],
                                        gadgets.kinds[k] == GadgetList::kTriangle ? 3 : 4);
    };
    for (std::size_t k = 0; k < gadgets.kinds.size(); ++k) takeOut(gadgets.kinds[k], nodesOf(k));
    built_.graph.reserveEdges(graph_.source.size() + 16 * gadgets.kinds.size());
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (!replaced_[e] && graph_.weight[e] >= 0)
        add(graph_.source[e], graph_.target[e], 2 * graph_.weight[e]);
    }
    for (std::size_t k = 0; k < gadgets.kinds.size(); ++k) {
      if (gadgets.kinds[k] == GadgetList::kK4) {
        constant_ += 2 * bestInside(nodesOf(k), [](int, int) { return true; });
      } else if (gadgets.kinds[k] == GadgetList::kDoubleTriangle) {
        addDoubleTriangle(nodesOf(k));
      } else {
        addCycle(nodesOf(k));
      }
    }
    return built_;
  }

  const Integer& constant() const { return constant_; }

 private:
  using Nodes = std::span<const NodeIndex>;
  /// The pairs among four nodes: a square, then the diagonal of a double triangle, then the other one.
  static constexpr std::array<std::array<int, 2>, 6> kPairs = {
      {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 3}, {0, 2}}};

  void add(NodeIndex a, NodeIndex b, Weight w) { built_.graph.addEdge(a, b, w); }

  /// Negative edges count as absent: a solution stays one without them, and gets no lighter.
  EdgeIndex between(NodeIndex a, NodeIndex b) const {
    for (const EdgeIndex e : incidence_.at(a)) {
      if (graph_.otherEnd(e, a) == b && graph_.weight[e] >= 0) return e;
    }
    return kNone;
  }

  [[noreturn]] static void rejectGadget(Reason reason, Nodes nodes) {
    reject({reason, {nodes.begin(), nodes.end()}});
  }

  /// Checks that a gadget is what its kind says, and marks the edges that it replaces.
  void takeOut(std::int32_t kind, Nodes nodes) {
    wellFormed(kind >= GadgetList::kTriangle && kind <= GadgetList::kK4);
    for (const NodeIndex v : nodes) {
      wellFormed(within(v, inGadget_.size()));
      if (inGadget_[v]) reject({"gadgets-overlap", {v}});
      inGadget_[v] = true;
    }
    const bool needsTriangles = kind == GadgetList::kTriangle || kind == GadgetList::kDoubleTriangle;
    const bool needsSquares = kind == GadgetList::kSquare || kind == GadgetList::kDoubleTriangle;
    if ((needsTriangles && !noTriangles_) || (needsSquares && !noSquares_))
      rejectGadget("gadget-not-forbidden", nodes);
    const int edgeCount = std::array{3, 4, 5, 6}[kind];
    for (int i = 0; i < edgeCount; ++i) {
      const EdgeIndex e = between(nodes[kPairs[i][0]], nodes[kPairs[i][1] % nodes.size()]);
      if (e == kNone) rejectGadget("gadget-misshapen", nodes);
      replaced_[e] = true;
    }
    if (kind == GadgetList::kDoubleTriangle && between(nodes[0], nodes[2]) != kNone)
      rejectGadget("gadget-misshapen", nodes);
  }

  /// A solution that lacks the edge pq gives the nodes beside pq to the guards of p and q. It takes both
  /// halves of each edge that it holds, and the middle of each other one.
  void addCycle(Nodes nodes) {
    const int k = static_cast<int>(nodes.size());
    std::array<Weight, 4> w = {};
    for (int i = 0; i < k; ++i) w[i] = graph_.weight[between(nodes[i], nodes[(i + 1) % k])];
    const std::array<Weight, 4> half =
        k == 3 ? std::array<Weight, 4>{w[2] + w[0] - w[1], w[0] + w[1] - w[2], w[1] + w[2] - w[0]}
               : std::array<Weight, 4>{0, 2 * w[0], 2 * (w[1] - w[0]), 2 * w[3]};
    const NodeIndex first = built_.graph.nodeCount;
    for (int i = 0; i < 10; ++i) built_.addNode(1, 1);
    const auto after = [&](int i) { return first + 2 * i; };
    const auto before = [&](int i) { return first + 2 * ((i + k - 1) % k) + 1; };
    for (int i = 0; i < k; ++i) {
      const int next = (i + 1) % k;
      if (half[i] + half[next] != 2 * w[i]) rejectGadget("gadget-not-vertex-induced", nodes);
      add(nodes[i], after(i), half[i]);
      add(after(i), before(next), 0);
      add(before(next), nodes[next], half[next]);
    }
    for (int i = 0; i < k; ++i) {
      const NodeIndex guard = first + 2 * k + (k == 3 ? i : i % 2);
      add(guard, after(i), 0);
      add(guard, before(i), 0);
      if (k == 3) add(guard, first + 9, 0);
    }
  }

  /// A tip with two edges inside has none to the outside, and not both tips can have two: that is the square.
  void addDoubleTriangle(Nodes nodes) {
    const Weight base = bestInside(nodes, [](int a, int b) { return a < 2 && b < 2; });
    constant_ += 2 * base;
    const NodeIndex middle = built_.addNode(0, 1);
    built_.high[nodes[0]] = built_.high[nodes[2]] = 1;
    add(middle, nodes[0], 2 * (bestInside(nodes, [](int a, int b) { return a == 2 && b < 2; }) - base));
    add(middle, nodes[2], 2 * (bestInside(nodes, [](int a, int b) { return a < 2 && b == 2; }) - base));
  }

  /// The heaviest allowed 2-matching among four nodes, with a condition on the degrees of the first and the
  /// third.
  Weight bestInside(Nodes nodes, bool (*fits)(int atFirst, int atThird)) const {
    std::array<EdgeIndex, 6> edges = {};
    for (int i = 0; i < 6; ++i) edges[i] = between(nodes[kPairs[i][0]], nodes[kPairs[i][1]]);
    Weight best = 0;
    for (unsigned subset = 0; subset < (edges[5] == kNone ? 32U : 64U); ++subset) {
      std::array<int, 4> degree = {};
      Weight weight = 0;
      for (int i = 0; i < 6; ++i) {
        if ((subset >> i & 1U) == 0) continue;
        weight += graph_.weight[edges[i]];
        for (const int end : kPairs[i]) ++degree[end];
      }
      if (*std::max_element(degree.begin(), degree.end()) > 2 || !fits(degree[0], degree[2])) continue;
      const auto full = std::count(degree.begin(), degree.end(), 2);
      if ((full == 3 && noTriangles_) || (full == 4 && noSquares_)) continue;
      best = std::max(best, weight);
    }
    return best;
  }

  const Graph& graph_;
  Incidence incidence_;
  bool noTriangles_;
  bool noSquares_;
  std::vector<bool> inGadget_;
  std::vector<bool> replaced_;
  FactorProblem built_;
  Integer constant_;
};

}  // namespace

void checkProof(const SubgraphProblem& problem, const Claim& claim, const HalfEdgesCertificate& certificate) {
  if (!claim.is(Status::kOptimal) || (problem.sizeFirst && !problem.cardinality)) {
    reject({"wrong-certificate"});
  }
  GadgetBuilder builder(problem);
  const FactorProblem& gadgetGraph = builder.build(certificate.gadgets);
  const Dual& dual = certificate.dual;
  wellFormed(dual.scale > 0);
  Integer bound;
  try {
    bound = scaledBound(gadgetGraph, dual) + builder.constant() * dual.scale;
  } catch (const Flaw&) {
    // Its witness would name nodes and edges that the user's graph does not have.
    reject({"gadget-dual-invalid"});
  }
  const Integer& weight = claim.totals.weight;
  if (bound != weight * dual.scale * 2)
    reject({"gadget-dual-not-tight", {}, {}, {bound, dual.scale * 2, weight}});
}

}  // namespace blossom_lab::verify
