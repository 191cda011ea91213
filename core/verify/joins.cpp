// T-joins and the postman's walk.
//
// Start from the edges that are free to take: the negative ones of a join, or every edge once for the
// postman. Call a node wrong if they give it the wrong parity. Any solution differs from them in a set of
// edges that leaves every set with an odd number of wrong nodes and no boundary, and it pays |w| for each of
// those edges. So if the widths of the moats that an edge crosses add up to at most |w|, every solution pays
// for all widths.
#include "core/model/disjoint_sets.h"
#include "core/verify/claim.h"
#include "core/verify/family.h"
#include "core/verify/walk.h"

namespace blossom_lab::verify {
namespace {

/// For each node, whether the counts give it the wrong parity. That of a boundary node is never wrong.
std::vector<bool> wrongNodes(const JoinProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  std::vector<bool> wrong = membersOf(problem.terminals, graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (counts[e] % 2 == 0) continue;
    wrong[graph.source[e]].flip();
    wrong[graph.target[e]].flip();
  }
  for (const NodeIndex v : problem.boundary) wrong[v] = false;
  return wrong;
}

void checkConnected(const JoinProblem& problem) {
  const Graph& graph = problem.graph;
  DisjointSets pieces(graph.nodeCount);
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (problem.has(e)) pieces.mergeInto(graph.source[e], graph.target[e]);
  }
  EdgeIndex first = kNone;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.has(e)) continue;
    if (first == kNone) first = e;
    if (pieces.find(graph.source[e]) != pieces.find(graph.source[first]))
      reject({"postman-cut-off", {}, {first, e}});
  }
}

/// The smallest moat around each node, or kNone.
std::vector<std::int32_t> homesOf(const JoinProblem& problem, const Moats& moats) {
  std::vector<std::int32_t> home(problem.graph.nodeCount, kNone);
  wellFormed(moats.nodes.blossom.size() == moats.nodes.size());
  for (std::size_t i = 0; i < moats.nodes.size(); ++i) {
    const NodeIndex v = moats.nodes.item[i];
    wellFormed(within(v, home.size()) && within(moats.nodes.blossom[i], moats.width.size()));
    if (home[v] != kNone) reject({"moat-node-twice", {v}});
    home[v] = moats.nodes.blossom[i];
  }
  for (const NodeIndex v : problem.boundary) {
    if (home[v] != kNone) reject({"moat-holds-boundary", {v}});
  }
  return home;
}

std::vector<NodeIndex> nodesWithin(std::int32_t moat, const Family& family,
                                   const std::vector<std::int32_t>& home) {
  std::vector<NodeIndex> nodes;
  for (NodeIndex v = 0; v < home.size(); ++v) {
    if (family.holds(moat, home[v])) nodes.push_back(v);
  }
  return nodes;
}

void checkEachMoat(const Moats& moats, const Family& family, const std::vector<std::int32_t>& home,
                   const std::vector<bool>& wrong) {
  std::vector<bool> odd(moats.width.size());
  for (std::size_t v = 0; v < home.size(); ++v) {
    if (wrong[v] && home[v] != kNone) odd[home[v]].flip();
  }
  for (std::size_t i = odd.size(); i-- > 0;) {
    const std::int32_t moat = family.order()[i];
    if (moats.width[moat] < 0) reject({"moat-negative", nodesWithin(moat, family, home)});
    if (!odd[moat]) reject({"moat-not-odd", nodesWithin(moat, family, home)});
    if (moats.parent[moat] != kNone) odd[moats.parent[moat]].flip();
  }
}

void checkEdgesHoldMoats(const JoinProblem& problem, const Moats& moats, const Family& family,
                         const std::vector<std::int32_t>& home) {
  // The widths of a moat and of all those around it. Place 0 is for kNone.
  std::vector<Integer> outward(moats.width.size() + 1);
  for (const std::int32_t moat : family.order())
    outward[moat + 1] = outward[moats.parent[moat] + 1] + moats.width[moat];
  const Graph& graph = problem.graph;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const std::int32_t a = home[graph.source[e]];
    const std::int32_t b = home[graph.target[e]];
    if (a == b || !problem.has(e)) continue;
    const Integer crossed = outward[a + 1] + outward[b + 1] - outward[family.smallestCommon(a, b) + 1] * 2;
    const Integer length = magnitude(graph.weight[e]);
    if (crossed > length * moats.scale)
      reject({"moats-overfill-edge", {}, {e}, {crossed, moats.scale, length}});
  }
}

}  // namespace

Totals measure(const JoinProblem& problem, const std::vector<Count>& counts) {
  const Graph& graph = problem.graph;
  wellFormed(counts.size() == graph.source.size());
  Totals totals;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    wellFormed(counts[e] >= 0);
    if (counts[e] > 0 && !problem.has(e)) reject({"join-uses-barred-edge", {}, {e}});
    if (counts[e] > 1 && !problem.postman) reject({"join-repeats-edge", {}, {e}});
    if (counts[e] == 0 && problem.has(e) && problem.postman) reject({"postman-misses-edge", {}, {e}});
    totals.size += counts[e];
  }
  const std::vector<bool> wrong = wrongNodes(problem, counts);
  const std::vector<bool> terminal = membersOf(problem.terminals, graph.nodeCount);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (!wrong[v]) continue;
    if (problem.postman) reject({"postman-stuck", {v}});
    if (terminal[v]) reject({"join-terminal-even", {v}});
    reject({"join-node-odd", {v}});
  }
  if (problem.postman) checkConnected(problem);
  totals.weight = totalWeight(graph, counts);
  return totals;
}

void checkProof(const JoinProblem& problem, const Claim& claim, const Moats& moats) {
  claim.expect(Status::kOptimal);
  const Graph& graph = problem.graph;
  wellFormed(problem.postman || !claim.answer.walk);
  checkWalk(graph, claim.answer);
  wellFormed(moats.scale > 0 && moats.parent.size() == moats.width.size());

  std::vector<Count> free(graph.edgeCount());
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e)
    free[e] = problem.has(e) && (problem.postman || graph.weight[e] < 0) ? 1 : 0;
  Integer bound = totalWeight(graph, free) * moats.scale;
  for (const Integer& width : moats.width) bound += width;
  const Family family(moats.parent);
  const std::vector<std::int32_t> home = homesOf(problem, moats);
  checkEachMoat(moats, family, home, wrongNodes(problem, free));
  checkEdgesHoldMoats(problem, moats, family, home);
  if (bound != claim.totals.weight * moats.scale) reject({"moats-too-narrow", {}, {}, {bound, moats.scale}});
}

void checkProof(const JoinProblem& problem, const Claim& claim, const Island& island) {
  claim.expect(Status::kInfeasible);
  const Graph& graph = problem.graph;
  const std::vector<bool> inside = membersOf(island.nodes, graph.nodeCount);
  bool edgeInside = false;
  bool edgeOutside = false;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (!problem.has(e)) continue;
    if (inside[graph.source[e]] != inside[graph.target[e]]) reject({"island-has-exit", {}, {e}});
    (inside[graph.source[e]] ? edgeInside : edgeOutside) = true;
  }
  bool odd = false;
  for (const NodeIndex v : problem.terminals) odd = odd != inside[v];
  for (const NodeIndex v : problem.boundary) odd = odd && !inside[v];
  if (!(problem.postman ? edgeInside && edgeOutside : odd)) reject({"island-needs-no-exit"});
}

}  // namespace blossom_lab::verify
