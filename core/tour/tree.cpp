#include "core/tour/tree.h"

namespace blossom_lab::tours {

Tree::Tree(const TourProblem& problem, TourDual dual) : problem_(problem) {
  Integer bound;
  for (const Integer& y : dual.nodeDuals) bound += y + y;
  cases_.push_back({kNone, bound, std::make_shared<const TourDual>(std::move(dual))});
  open_.emplace(bound, 0);
}

std::vector<Decision> Tree::decisions(CaseIndex node) const {
  std::vector<Decision> decisions(problem_.graph.edgeCount(), Decision::kOpen);
  for (EdgeIndex e = 0; e < decisions.size(); ++e) {
    if (!problem_.mayUse(e)) decisions[e] = Decision::kAvoided;
  }
  for (; node != 0; node = cases_[node].parent) {
    const Case& parent = cases_[cases_[node].parent];
    decisions[parent.branch] = node == parent.without ? Decision::kAvoided : Decision::kUsed;
  }
  return decisions;
}

void Tree::raise(CaseIndex node, const TourDual& dual, const Integer& bound) {
  if (bound <= cases_[node].bound) return;
  close(node);
  cases_[node].bound = bound;
  cases_[node].dual = std::make_shared<const TourDual>(dual);
  open_.emplace(bound, -node);
}

void Tree::branch(CaseIndex node, EdgeIndex e) {
  close(node);
  const Case child = {node, cases_[node].bound, std::move(cases_[node].dual)};
  cases_[node].branch = e;
  cases_[node].without = static_cast<CaseIndex>(cases_.size());
  for (int side = 0; side < 2; ++side) {
    open_.emplace(child.bound, -static_cast<CaseIndex>(cases_.size()));
    cases_.push_back(child);
  }
}

TourCertificate Tree::certificate(const Pool& pool) const {
  TourCertificate certificate = {kScale, {}, {}};
  std::vector<CutIndex> renumbered(pool.size(), kNone);
  for (const Case& node : cases_) {
    if (node.branch != kNone) {
      certificate.tree.push_back({node.branch, node.without, node.without + 1});
      continue;
    }
    certificate.tree.push_back({.dual = *node.dual});
    for (CutIndex& cut : certificate.tree.back().dual.cuts) {
      if (renumbered[cut] == kNone) {
        renumbered[cut] = static_cast<CutIndex>(certificate.cuts.size());
        certificate.cuts.push_back(pool.cuts()[cut]);
      }
      cut = renumbered[cut];
    }
  }
  return certificate;
}

}  // namespace blossom_lab::tours
