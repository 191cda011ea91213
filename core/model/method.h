#pragma once

#include "core/model/answer.h"

namespace blossom_lab {

/// An answer, the method that gave it, and why that one ran.
struct Outcome {
  Answer answer;
  Method method = Method::kBlossom;
  Remark why;
  /// The method from whose solution a blossom search started.
  std::optional<RelaxedStart> startedFrom = {};

  BLOSSOM_LAB_FIELDS(answer, method, why, startedFrom)
};

}  // namespace blossom_lab
