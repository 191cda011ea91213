#pragma once

#include <memory>
#include <set>
#include <vector>

#include "core/tour/pool.h"

namespace blossom_lab::tours {

using CaseIndex = std::int32_t;

/// The cases of the search. Every leaf has a dual at all times, at first its parent's, so the tree is always
/// a proof of some bound.
class Tree {
 public:
  /// The dual has no cuts, and leaves no reduced length negative.
  Tree(const TourProblem& problem, TourDual dual);

  /// The open case with the least bound, or kNone.
  CaseIndex weakest() const { return open_.empty() ? kNone : -open_.begin()->second; }
  const Integer& bound(CaseIndex node) const { return cases_[node].bound; }
  std::size_t size() const { return cases_.size(); }
  /// What the case has decided about each edge. It avoids those that no tour may use.
  std::vector<Decision> decisions(CaseIndex node) const;

  /// Keeps the dual if it proves more of the open case than is known.
  void raise(CaseIndex node, const TourDual& dual, const Integer& bound);
  void close(CaseIndex node) { open_.erase({cases_[node].bound, -node}); }
  void branch(CaseIndex node, EdgeIndex e);

  /// With only the cuts that some leaf relies on.
  TourCertificate certificate(const Pool& pool) const;

 private:
  struct Case {
    CaseIndex parent;
    Integer bound;
    std::shared_ptr<const TourDual> dual;
    EdgeIndex branch = kNone;
    /// The case with the edge comes right after it.
    CaseIndex without = kNone;
  };

  const TourProblem& problem_;
  std::vector<Case> cases_;
  /// Indices are negated, so that the newest of equal cases comes first and the search reaches a tour.
  std::set<std::pair<Integer, CaseIndex>> open_;
};

}  // namespace blossom_lab::tours
