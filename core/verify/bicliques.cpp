// Both bounds hold on any graph and for any weights, so nothing here asks whether the method applies.
#include <algorithm>
#include <array>
#include <numeric>

#include "core/model/incidence.h"
#include "core/verify/claim.h"

namespace blossom_lab::verify {
namespace {

/// The number of components of G[Z] that are exactly a K_{t,t}: those with 2t nodes in which every node has
/// t edges, to t different nodes of the other colour.
Count bicliqueComponents(const Graph& graph, const std::vector<bool>& inZ, Count t) {
  const Incidence incidence(graph);
  std::vector<int> colour(graph.nodeCount, 0);
  std::vector<NodeIndex> seenFrom(graph.nodeCount, kNone);
  std::vector<NodeIndex> component;
  Count found = 0;
  for (NodeIndex root = 0; root < graph.nodeCount; ++root) {
    if (!inZ[root] || colour[root] != 0) continue;
    colour[root] = 1;
    component.assign(1, root);
    bool complete = true;
    for (std::size_t i = 0; i < component.size(); ++i) {
      const NodeIndex v = component[i];
      Count degree = 0;
      for (const EdgeIndex e : incidence.at(v)) {
        const NodeIndex other = graph.otherEnd(e, v);
        if (!inZ[other]) continue;
        if (colour[other] == 0) {
          colour[other] = -colour[v];
          component.push_back(other);
        }
        complete = complete && colour[other] != colour[v] && seenFrom[other] != v;
        seenFrom[other] = v;
        ++degree;
      }
      complete = complete && degree == t;
    }
    if (complete && static_cast<Count>(component.size()) == 2 * t) ++found;
  }
  return found;
}

/// An edge of a solution has an end outside Z or lies in G[Z], where each K_{t,t} loses one.
Integer sizeBound(const FactorProblem& problem, const std::vector<NodeIndex>& z, Count t) {
  const Graph& graph = problem.graph;
  const std::vector<bool> inZ = membersOf(z, graph.nodeCount);
  Integer bound = -bicliqueComponents(graph, inZ, t);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    if (!inZ[v]) bound += problem.high[v];
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (inZ[graph.source[e]] && inZ[graph.target[e]]) bound += 1;
  }
  return bound;
}

/// For each edge, the sum of r over the listed K_{t,t} that hold it. Of parallel edges, they hold the first.
std::vector<Integer> bicliqueLoads(const Graph& graph, const BicliqueDual& dual, std::size_t t) {
  wellFormed(dual.left.size() == dual.right.size() && dual.left.size() % t == 0 &&
             dual.left.size() / t == dual.r.size());
  std::vector<bool> listed(graph.nodeCount);
  for (const auto* side : {&dual.left, &dual.right}) {
    for (const NodeIndex v : *side) {
      wellFormed(within(v, listed.size()));
      listed[v] = true;
    }
  }
  const auto key = [](NodeIndex a, NodeIndex b, EdgeIndex e) {
    return std::array{std::min(a, b), std::max(a, b), e};
  };
  std::vector<std::array<std::int32_t, 3>> byEnds;
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    if (listed[graph.source[e]] && listed[graph.target[e]])
      byEnds.push_back(key(graph.source[e], graph.target[e], e));
  }
  std::sort(byEnds.begin(), byEnds.end());

  std::vector<Integer> load(graph.edgeCount());
  std::vector<std::size_t> lastIn(graph.nodeCount, dual.r.size());
  std::vector<NodeIndex> nodes;
  for (std::size_t k = 0; k < dual.r.size(); ++k) {
    nodes.assign(dual.left.data() + k * t, dual.left.data() + (k + 1) * t);
    nodes.insert(nodes.end(), dual.right.data() + k * t, dual.right.data() + (k + 1) * t);
    if (dual.r[k] < 0) reject({"biclique-negative-dual", nodes});
    for (const NodeIndex v : nodes) {
      if (std::exchange(lastIn[v], k) == k) reject({"not-a-biclique", nodes});
    }
    for (std::size_t i = 0; i < t; ++i) {
      for (std::size_t j = t; j < 2 * t; ++j) {
        const auto wanted = key(nodes[i], nodes[j], 0);
        const auto found = std::lower_bound(byEnds.begin(), byEnds.end(), wanted);
        if (found == byEnds.end() || (*found)[0] != wanted[0] || (*found)[1] != wanted[1]) {
          reject({"not-a-biclique", nodes});
        }
        load[(*found)[2]] += dual.r[k];
      }
    }
  }
  return load;
}

/// The dual objective, times the scale. An edge pays by itself for what y and r leave of its weight.
Integer weightBound(const FactorProblem& problem, const BicliqueDual& dual, Count t) {
  const Graph& graph = problem.graph;
  wellFormed(dual.scale > 0 && dual.y.size() == static_cast<std::size_t>(graph.nodeCount));
  const std::vector<Integer> load = bicliqueLoads(graph, dual, t);
  Integer bound = std::accumulate(dual.r.begin(), dual.r.end(), Integer()) * (t * t - 1);
  for (NodeIndex v = 0; v < graph.nodeCount; ++v) {
    bound += dual.y[v] * (dual.y[v] < 0 ? problem.low[v] : problem.high[v]);
  }
  for (EdgeIndex e = 0; e < graph.edgeCount(); ++e) {
    const Integer paid = dual.y[graph.source[e]] + dual.y[graph.target[e]] + load[e];
    const Integer rest = dual.scale * graph.weight[e] + dual.bonus - paid;
    if (rest > 0) bound += rest;
  }
  return bound;
}

}  // namespace

void checkProof(const SubgraphProblem& problem, const Claim& claim, const BicliqueCertificate& certificate) {
  const FactorProblem& factor = problem.factor;
  const Count t = problem.forbid.side();
  if (t < 2) reject({"wrong-certificate"});

  if (claim.is(Status::kInfeasible) && certificate.z) {
    const Integer bound = sizeBound(factor, *certificate.z, t);
    const Integer ends = std::accumulate(factor.low.begin(), factor.low.end(), Integer());
    if (bound * 2 >= ends) reject({"biclique-set-leaves-room", {}, {}, {bound, ends}});
    return;
  }
  claim.expect(Status::kOptimal);

  const Integer& size = claim.totals.size;
  if (certificate.z) {
    const Integer bound = sizeBound(factor, *certificate.z, t);
    if (bound != size) reject({"biclique-set-not-tight", {}, {}, {bound, size}});
    if (problem.cardinality && !certificate.dual) return;
  } else if (problem.sizeFirst && !problem.cardinality) {
    reject({"biclique-set-missing"});
  }

  if (!certificate.dual) reject({"biclique-dual-missing"});
  const BicliqueDual& dual = *certificate.dual;
  // A bonus changes nothing among solutions of one size, but does favour some sizes.
  wellFormed(dual.bonus == 0 || (problem.sizeFirst && certificate.z));
  const Integer bound = weightBound(factor, dual, t) - dual.bonus * size;
  const Integer& weight = claim.totals.weight;
  if (bound != weight * dual.scale) reject({"biclique-dual-not-tight", {}, {}, {bound, dual.scale, weight}});
}

}  // namespace blossom_lab::verify
