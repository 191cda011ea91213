#pragma once

#include "core/model/answer.h"

namespace blossom_lab {

enum class Method {
  kAuto,
  kBlossom,
  kAlgebraic,
  kBicliqueShrinking,
  kHalfEdges,
  kCuttingPlanes,
  kBranchAndBound,
  kNetworkSimplex
};

/// An answer, the method that gave it, and why that one ran.
struct Outcome {
  Answer answer;
  Method method = Method::kBlossom;
  Remark why = {"named"};
  /// A blossom search started from what network simplex found.
  bool startedFromSimplex = false;

  void fields(auto&& visit) {
    visit("answer", answer);
    visit("method", method);
    visit("why", why);
    visit("startedFromSimplex", startedFromSimplex);
  }
};

}  // namespace blossom_lab
