#pragma once

#include <exception>

#include "core/model/integer.h"

namespace blossom_lab::blossom {

/// Thrown before a dual could outgrow its type.
struct Overflow : std::exception {};

/// Weights, starting duals and the clock stay below this, which leaves room for every sum of them.
template <class Num>
inline constexpr Num kMagnitude = Num{1} << (8 * sizeof(Num) - 6);

/// Later than any event.
template <class Num>
inline constexpr Num kNever = Num{1} << (8 * sizeof(Num) - 2);

#ifdef BLOSSOM_LAB_WIDE
// The limits on one number keep a scaled weight below 10^4000, or 2^13288.
template <>
inline const Integer kMagnitude<Integer> = Integer(1) << 14'000;
template <>
inline const Integer kNever<Integer> = Integer(1) << 14'004;
#endif

}  // namespace blossom_lab::blossom
