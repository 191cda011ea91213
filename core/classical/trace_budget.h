#pragma once

#include <cstddef>

#include "core/model/context.h"

namespace blossom_lab::classical {

/// Refuses a trace that has too many events, or too many numbers in them.
class TraceBudget {
 public:
  void addEvent(std::size_t numbers) {
    numbers_ += numbers;
    require(++events_ <= kMaxTraceEvents && numbers_ <= 10 * kMaxTraceEvents, RefusalCode::kTooLarge,
            "trace-too-long");
  }

 private:
  std::size_t events_ = 0;
  std::size_t numbers_ = 0;
};

}  // namespace blossom_lab::classical
