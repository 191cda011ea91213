#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "core/model/catalogue.h"

namespace blossom_lab {

/// Something to tell the user, as data. The front end has one sentence for each `reason`.
struct Remark {
  Reason reason;
  std::vector<NodeIndex> nodes = {};
  std::vector<EdgeIndex> edges = {};
  std::vector<Integer> numbers = {};

  BLOSSOM_LAB_FIELDS(reason, nodes, edges, numbers)
};

/// Shared as REFUSAL_CODES.
enum class RefusalCode { kInvalidInput, kTooLarge, kMethodNotApplicable, kSolverUnavailable, kInternal };

/// Thrown when a problem gets no answer. The remark's nodes and edges are the witness.
struct Refusal : std::exception {
  RefusalCode code;
  Remark remark;
  /// For the reason "bug": what to put in the report.
  std::string detail;

  Refusal(RefusalCode why, Remark said) : code(why), remark(std::move(said)) {}
  const char* what() const noexcept override {
    return detail.empty() ? remark.reason.c_str() : detail.c_str();
  }
};

[[noreturn]] void refuse(RefusalCode code, Reason reason);
[[noreturn]] void notApplicable(Remark remark);
[[noreturn]] void reportBug(const char* what, const char* more = "");

inline void require(bool holds, RefusalCode code, Reason reason) {
  if (!holds) refuse(code, reason);
}

/// An invariant that is checked in every build. `what` is for the bug report.
inline void ensure(bool holds, const char* what) {
  if (!holds) reportBug(what);
}

}  // namespace blossom_lab
