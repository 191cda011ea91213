// A block is a forbidden triangle or any other edge, and a solution makes one choice in each: a proper subset
// of the triangle, or the edge or nothing. By parity, every cut (S, F) has a node of S below its degree b, or
// a block whose choice leaves S by a number of edges of another parity than its edges in F. So a solution may
// be paid each cut's dual for each of those, and charged it once, without losing weight. After the degrees
// are priced too, the blocks are independent, and their best choices add up to a bound.
#include <algorithm>
#include <bit>
#include <map>

#include "core/model/incidence.h"
#include "core/verify/claim.h"
#include "core/verify/forbidden.h"

namespace blossom_lab::verify {
namespace {

class BlockBound {
 public:
  BlockBound(const SubgraphProblem& problem, const CuttingPlanesCertificate& certificate)
      : factor_(problem.factor),
        graph_(factor_.graph),
        certificate_(certificate),
        incidence_(graph_),
        place_(graph_.edgeCount()),
        slackPrice_(graph_.nodeCount),
        cutOfNode_(graph_.nodeCount, kNone),
        cutOfEdge_(graph_.edgeCount(), kNone) {
    wellFormed(certificate.scale > 0 && certificate.nodeDuals.size() == graph_.nodeCount &&
               certificate.cuts.size() == certificate.cutDuals.size() &&
               certificate.triangles.size() % 3 == 0);
    makeBlocks(problem.forbid);
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      Count degree = 0;
      for (const EdgeIndex e : incidence_.at(v)) degree += graph_.isLoop(e) ? 2 : 1;
      b_.push_back(std::max(factor_.low[v], std::min(degree, factor_.high[v])));
    }
    for (std::size_t c = 0; c < certificate.cuts.size(); ++c) payCut(static_cast<std::int32_t>(c));
  }

  /// The bound, times the scale, for weights that are multiplied by `weightScale`. Call it once.
  Integer total(const Integer& weightScale) {
    const std::vector<Integer>& pi = certificate_.nodeDuals;
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      const Integer gain = weightScale * graph_.weight[e] - pi[graph_.source[e]] - pi[graph_.target[e]];
      std::vector<Integer>& choices = blocks_[place_[e].block];
      for (unsigned choice = 0; choice < choices.size(); ++choice) {
        if (choice & place_[e].bit) choices[choice] += gain;
      }
    }
    Integer sum;
    for (const auto& choices : blocks_) sum += *std::max_element(choices.begin(), choices.end());
    for (const Integer& dual : certificate_.cutDuals) sum -= dual;
    for (NodeIndex v = 0; v < graph_.nodeCount; ++v) {
      sum += pi[v] * b_[v] + std::max(Integer(), slackPrice_[v] - pi[v]) * (b_[v] - factor_.low[v]);
    }
    return sum;
  }

 private:
  /// A choice is a mask of its block's edges.
  struct Place {
    std::int32_t block = kNone;
    unsigned bit = 0;
  };

  void makeBlocks(const Forbidden& forbid) {
    const ForbiddenShapes shapes(graph_, forbid);
    for (std::size_t i = 0; i < certificate_.triangles.size(); i += 3) {
      const std::span<const EdgeIndex> edges(&certificate_.triangles[i], 3);
      for (const EdgeIndex e : edges) wellFormed(within(e, graph_.edgeCount()));
      if (!shapes.holds(edges)) reject({"not-forbidden", {}, {edges.begin(), edges.end()}});
      for (unsigned k = 0; k < 3; ++k) {
        if (place_[edges[k]].block != kNone) reject({"blocks-overlap", {}, {edges[k]}});
        place_[edges[k]] = {static_cast<std::int32_t>(blocks_.size()), 1U << k};
      }
      blocks_.emplace_back(7);
    }
    for (EdgeIndex e = 0; e < graph_.edgeCount(); ++e) {
      if (graph_.capacity[e] > 1) reject({"wrong-certificate"});
      if (place_[e].block != kNone) continue;
      place_[e] = {static_cast<std::int32_t>(blocks_.size()), 1};
      blocks_.emplace_back(2);
    }
  }

  void payCut(std::int32_t c) {
    const OddCut& cut = certificate_.cuts[c];
    const Integer& dual = certificate_.cutDuals[c];
    Count parity = static_cast<Count>(cut.edges.size());
    for (const NodeIndex v : cut.nodes) {
      wellFormed(within(v, graph_.nodeCount) && cutOfNode_[v] != c);
      cutOfNode_[v] = c;
      parity += b_[v] % 2;
      slackPrice_[v] += dual;
    }
    const auto leaves = [&](EdgeIndex e) {
      return (cutOfNode_[graph_.source[e]] == c) != (cutOfNode_[graph_.target[e]] == c);
    };
    for (const EdgeIndex e : cut.edges) {
      wellFormed(within(e, graph_.edgeCount()) && cutOfEdge_[e] != c);
      cutOfEdge_[e] = c;
      if (!leaves(e)) reject({"cut-edge-not-leaving", cut.nodes, {e}, {c}});
    }
    if (parity % 2 == 0) reject({"cut-not-odd", cut.nodes, cut.edges, {c}});
    if (dual < 0) reject({"cut-dual-negative", cut.nodes, {}, {c}});

    struct Crossing {
      unsigned leaving = 0;
      int inF = 0;
    };
    std::map<std::int32_t, Crossing> crossings;
    for (const NodeIndex v : cut.nodes) {
      for (const EdgeIndex e : incidence_.at(v)) {
        if (!leaves(e)) continue;
        crossings[place_[e].block].leaving |= place_[e].bit;
        crossings[place_[e].block].inF += cutOfEdge_[e] == c ? 1 : 0;
      }
    }
    for (const auto& [block, crossing] : crossings) {
      for (unsigned choice = 0; choice < blocks_[block].size(); ++choice) {
        if ((std::popcount(choice & crossing.leaving) + crossing.inF) % 2 == 1)
          blocks_[block][choice] += dual;
      }
    }
  }

  const FactorProblem& factor_;
  const Graph& graph_;
  const CuttingPlanesCertificate& certificate_;
  Incidence incidence_;
  /// The upper degree bounds, lowered to what the graph allows.
  std::vector<Count> b_;
  std::vector<Place> place_;
  /// What each choice of each block is worth.
  std::vector<std::vector<Integer>> blocks_;
  std::vector<Integer> slackPrice_;
  /// The last cut that listed each.
  std::vector<std::int32_t> cutOfNode_;
  std::vector<std::int32_t> cutOfEdge_;
};

}  // namespace

void checkProof(const SubgraphProblem& problem, const Claim& claim,
                const CuttingPlanesCertificate& certificate) {
  if (claim.is(Status::kInfeasible)) {
    if (BlockBound(problem, certificate).total(0) >= 0) reject({"cuts-allow-solution"});
    return;
  }
  if (!claim.is(Status::kOptimal) || problem.sizeFirst) reject({"wrong-certificate"});
  // Weights are integers, so a bound below the next one is enough.
  const Integer next = claim.totals.weight + 1;
  const Integer bound = BlockBound(problem, certificate).total(certificate.scale);
  if (bound >= next * certificate.scale) reject({"cuts-allow-better", {}, {}, {bound, certificate.scale}});
}

}  // namespace blossom_lab::verify
