#pragma once

#include "core/model/answer.h"

namespace blossom_lab {

/// An answer, the method that gave it, and why that one ran.
struct Outcome {
  Answer answer;
  Method method = Method::kBlossom;
  Remark why;
  /// A blossom search started from what network simplex found.
  bool startedFromSimplex = false;

  BLOSSOM_LAB_FIELDS(answer, method, why, startedFromSimplex)
};

}  // namespace blossom_lab
