// What each part of the verifier supplies. For a kind of problem, and for each certificate that proves it:
//
//     Totals measure(const Kind&, const std::vector<Count>& counts);      checks that the counts are feasible
//     void checkProof(const Kind&, const Claim&, const ItsCertificate&);  checks that the status is proved
//
// Both throw a Flaw. verify.cpp calls them for every type in the catalogue, so one that is missing fails to
// link.
#pragma once

#include "core/verify/flaw.h"
#include "core/verify/verify.h"

namespace blossom_lab::verify {

/// An answer whose counts, if it has any, are known to be feasible, and what they are worth.
struct Claim {
  const Answer& answer;
  const Totals& totals;

  bool is(Status status) const { return answer.status == status; }
  void expect(Status status) const {
    if (!is(status)) reject({"wrong-certificate"});
  }
};

}  // namespace blossom_lab::verify
