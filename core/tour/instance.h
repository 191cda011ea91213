// What all parts of the search share.
#pragma once

#include <cmath>
#include <vector>

#include "core/model/tour.h"

namespace blossom_lab::tours {

/// Lengths and duals are held as multiples of one part in this many of a unit. It is a power of ten so that a
/// certificate can be written in decimals.
inline constexpr std::int32_t kScale = 1'000'000;
/// An x that is this near to 0 or 1 is taken for it.
inline constexpr double kNoise = 1e-6;
/// A cut that is violated by less is not worth a row.
inline constexpr double kLeastViolation = 1e-3;

struct Instance {
  const TourProblem& problem;
  const Graph& graph;
  /// Multiplied by kScale, as is `longest`.
  std::vector<Integer> length;
  /// No tour is longer than this.
  Integer longest;
  /// The sum of the magnitudes of all lengths.
  Integer spread;

  explicit Instance(const TourProblem& given) : problem(given), graph(given.graph) {
    length.reserve(graph.edgeCount());
    for (const Weight& weight : graph.weight) {
      const Integer& added = length.emplace_back(Integer(weight) * -kScale);
      if (added.sign() > 0) longest += added;
      spread += absolute(added);
    }
  }

  static Integer absolute(const Integer& value) { return value.sign() < 0 ? -value : value; }
};

/// What a case of the search has decided about an edge.
enum class Decision : char { kOpen, kUsed, kAvoided };

/// A point of the linear program: the edges with x > 0, and their x.
struct Point {
  std::vector<EdgeIndex> edges;
  std::vector<double> x;

  bool isFractional(std::size_t i) const { return x[i] < 1 - kNoise; }
  bool isIntegral() const {
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (isFractional(i)) return false;
    }
    return true;
  }
};

/// Carries exact numbers of any size to doubles and back, as multiples of one positive number.
class Unit {
 public:
  explicit Unit(const Integer& size) : size_(size), nearly_(static_cast<double>(size)) {}

  double toDouble(const Integer& value) const {
    if (nearly_ < kHuge) return static_cast<double>(value) / nearly_;
    return std::ldexp(static_cast<double>((value << kBits) / size_), -kBits);
  }

  Integer toExact(double value) const {
    if (nearly_ < kHuge) return Integer::truncate(std::round(value * nearly_));
    return Integer::truncate(std::ldexp(value, kBits)) * size_ >> kBits;
  }

 private:
  static constexpr double kHuge = 1e250;
  static constexpr int kBits = 60;

  Integer size_;
  double nearly_;
};

}  // namespace blossom_lab::tours
