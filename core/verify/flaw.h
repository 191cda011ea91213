#pragma once

#include <exception>
#include <utility>

#include "core/model/refusal.h"

namespace blossom_lab::verify {

/// The first thing found wrong with an answer or its proof.
struct Flaw : std::exception {
  Remark remark;

  explicit Flaw(Remark detail) : remark(std::move(detail)) {}
  const char* what() const noexcept override { return remark.reason.c_str(); }
};

[[noreturn]] inline void reject(Remark remark) { throw Flaw(std::move(remark)); }

/// For what only a damaged certificate gets wrong, such as an index out of range.
inline void wellFormed(bool holds) {
  if (!holds) reject({"malformed-certificate"});
}

inline bool within(std::int64_t index, std::size_t size) {
  return index >= 0 && static_cast<std::uint64_t>(index) < size;
}

/// For each node, whether it is listed.
inline std::vector<bool> membersOf(const std::vector<NodeIndex>& nodes, NodeIndex nodeCount) {
  std::vector<bool> listed(nodeCount);
  for (const NodeIndex v : nodes) {
    wellFormed(within(v, nodeCount));
    listed[v] = true;
  }
  return listed;
}

}  // namespace blossom_lab::verify
