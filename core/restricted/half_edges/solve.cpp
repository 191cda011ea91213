// Paluch and Wasylkiewicz, "A simple combinatorial algorithm for restricted 2-matchings in subcubic graphs -
// via half-edges". It finds a heaviest 2-matching with no triangle (Section 4), no square (Section 5) or
// neither (Section 6), in a simple graph with at most three edges at a node. Forbidden squares must have
// vertex-induced weights. `solve` is Algorithm 1.
//
// Invariants. Every allowed 2-matching gives a solution of the gadget graph G′ that is as heavy (Theorems 2,
// 4 and 6), so the optimum of G′ is an upper bound. Steps 4 and 5 lose no weight (Theorems 3, 5 and 7), so
// they meet it.
//
// Cost. Linear, but for one run of the blossom engine on G′, which has O(n) edges. Claim 1 has O(n² log n)
// with another algorithm for that step.
//
// Departures from the paper:
// - It assumes that no weight is negative and no component is a K4. Here negative edges are set aside, since
//   no optimum uses one, and a K4 is solved by trying its 64 sets of edges.
// - Weights are doubled, since the half-edges of a triangle can weigh half a unit.
// - The forced edge of Figure 5 only carries a weight, so it is a constant here.
// - One rule replaces the cases in the proofs of Theorems 3 and 5 (see chooseHeaviestSubset).
// - The proof of Theorem 7 does not open the triangles of Claim 5. Step 5 must, and does.
#include "core/restricted/half_edges/solve.h"

#include "core/blossom/engine.h"
#include "core/restricted/half_edges/gadgets.h"
#include "core/restricted/half_edges/guess.h"

namespace blossom_lab::half_edges {
namespace {

GadgetList listOf(const std::vector<Gadget>& gadgets) {
  GadgetList list;
  for (const Gadget& gadget : gadgets) {
    list.kinds.push_back(gadget.kind);
    list.nodes.insert(list.nodes.end(), gadget.cycle.nodes.begin(), gadget.cycle.nodes.end());
  }
  return list;
}

}  // namespace

Answer solve(const SubgraphProblem& problem, Context& context) {
  const Subcubic subcubic(problem);
  // Steps 1 and 2: the gadget graph, with its weights and degrees.
  const Cycles cycles = findCycles(subcubic);
  const GadgetGraph built = buildGadgetGraph(subcubic, cycles.gadgets);

  // Step 3: its heaviest (l, u)-matching.
  // The engine's run becomes a part of this one, and a solution to start from would be for the wrong graph.
  Context inner = {.seed = context.seed, .report = context.report};
  if (context.trace) inner.trace.emplace();
  const auto guess = context.trace ? std::nullopt : guessOptimum(subcubic, cycles.gadgets, built);
  FactorResult solved = guess ? blossom::solveFrom(*guess, built.problem, built.origin, inner)
                              : blossom::makeEngine(inner)->solve(built.problem, built.origin);
  ensure(solved.feasible, "the gadget graph has no solution");

  // Step 4: from half-edges back to edges.
  std::vector<Count> counts = recover(subcubic, cycles.gadgets, built, solved.counts);
  HalfEdgesRun run;
  if (context.trace) run.recovered = usedEdges(counts);
  // Step 5: open the forbidden cycles that had no gadget.
  run.exchanges = cleanUp(subcubic, cycles.spared, counts);

  HalfEdgesCertificate certificate = {listOf(cycles.gadgets), std::move(solved.dual)};
  if (context.trace) {
    run.gadgets = certificate.gadgets;
    for (const Spared& spared : cycles.spared)
      run.spared.push_back({spared.cycle.edgeList(), spared.witness.edgeList()});
    run.engine = std::move(std::get<BlossomRun>(inner.trace->at(0)));
    run.gadgetSolution = usedEdges(solved.counts);
    context.trace->emplace_back(std::move(run));
  }
  return {.counts = std::move(counts), .certificate = std::move(certificate)};
}

}  // namespace blossom_lab::half_edges
