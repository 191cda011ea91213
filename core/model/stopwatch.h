#pragma once

#include <chrono>
#include <optional>

namespace blossom_lab {

/// Runs from when it is made, by the wall clock.
class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  bool hasReached(const std::optional<double>& limit) const { return limit && seconds() >= *limit; }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace blossom_lab
