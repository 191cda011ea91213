// The type of a weight. The same sources are compiled with either of two: 128 bits, which is fast and holds
// nearly everything that people bring, and with BLOSSOM_LAB_WIDE an integer of any size. Code that could
// outgrow 128 bits refuses with "weights-overflow", and the front end then asks the wide build.
#pragma once

#include <algorithm>
#include <vector>

#include "core/model/integer.h"

namespace blossom_lab {

#ifdef BLOSSOM_LAB_WIDE
/// A decimal weight, scaled to an integer.
using Weight = Integer;
inline constexpr bool kWideWeights = true;
inline Weight toWeight(const Integer& value) { return value; }
#else
/// A decimal weight, scaled to an integer.
using Weight = Int128;
inline constexpr bool kWideWeights = false;
inline Weight toWeight(const Integer& value) { return value.toInt128(); }
#endif

inline Weight magnitude(const Weight& weight) { return weight < 0 ? -weight : weight; }

inline Weight largestMagnitude(const std::vector<Weight>& weights) {
  Weight largest = 0;
  Weight negated = 0;
  for (const Weight& weight : weights) {
    if (weight <= largest && weight >= negated) continue;
    largest = magnitude(weight);
    negated = -largest;
  }
  return largest;
}

/// Whether a weight's magnitude is below `limit`, or need not be because weights cannot overflow.
inline bool hasHeadroom(const Weight& weight, Int128 limit) {
  return kWideWeights || magnitude(weight) < limit;
}

/// Refuses as "weights-overflow" without that headroom.
void requireHeadroom(const Weight& weight, Int128 limit);

}  // namespace blossom_lab
