// Weights that cross as doubles. Each stands for its shortest decimal, as JavaScript prints it.
#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>

#include "core/model/integer.h"

namespace blossom_lab::bindings {

/// The powers of ten that a T holds exactly.
template <class T, std::size_t kCount>
inline constexpr auto kPowersOfTen = [] {  // NOLINT(bugprone-dynamic-static-initializers): it is constexpr.
  std::array<T, kCount> powers{1};
  for (std::size_t i = 1; i < kCount; ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

/// What rounding took from a × b, exactly, by Dekker's product.
inline double productError(double a, double b) {
  const auto upperHalf = [](double x) {
    const double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  };
  const double a1 = upperHalf(a);
  const double b1 = upperHalf(b);
  return (a1 * b1 - a * b) + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/// The shortest decimal in units of 10^exponent, which must divide it. Absent if the double is very large or
/// very small, or if it is one of the few whose digits are in doubt here.
///
/// As in Giulietti, "The Schubfach way to render doubles", it is scaled so that its neighbours are between 1
/// and 10 away. At most one multiple of 10 then rounds to it, and that is the shortest. If there is none, the
/// nearest integer is.
[[gnu::always_inline]] inline std::optional<Int128> quickDecimal(double value, int exponent) {
  constexpr double kDoubt = 1e-9;
  const double size = std::abs(value);
  const auto bits = std::bit_cast<std::uint64_t>(size);
  const int lastBit = static_cast<int>(bits >> 52) - 1075;
  const int places = -((lastBit * 1233) >> 12);  // 1233 / 4096 is log10(2), nearly.
  const int zeros = -places - exponent;
  if (places < 0 || places > 22 || zeros < -18 || zeros > 12) return std::nullopt;

  const double power = kPowersOfTen<double, 23>[places];
  const double reach = power * std::bit_cast<double>(static_cast<std::uint64_t>(lastBit + 1022) << 52);
  const auto rounded = static_cast<std::int64_t>(size * power);
  const auto lastDigit = static_cast<std::int32_t>(static_cast<std::uint64_t>(rounded) % 10);
  const double tail = lastDigit + productError(size, power);
  const double ten = std::nearbyint(tail * 0.1) * 10;
  const double one = std::nearbyint(tail);
  const double toTen = std::abs(tail - ten);
  // Below a power of two the doubles lie twice as close.
  const bool lopsided = bits << 12 == 0 && toTen != 0;
  if (lopsided || std::abs(toTen - reach) < kDoubt || std::abs(tail - one) > 0.5 - kDoubt)
    return std::nullopt;

  const auto toOne = static_cast<std::int32_t>(one);
  const std::int32_t shorter = toTen < reach ? -1 : 0;  // A mask, since a branch here would be a toss-up.
  const std::int64_t digits =
      rounded - lastDigit + toOne + ((static_cast<std::int32_t>(ten) - toOne) & shorter);
  const std::int64_t withSign = value < 0 ? -digits : digits;
  const std::int64_t unit = kPowersOfTen<std::int64_t, 19>[std::abs(zeros)];
  return zeros < 0 ? Int128{withSign / unit} : Int128{withSign} * unit;
}

}  // namespace blossom_lab::bindings
