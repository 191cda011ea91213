#pragma once

#include <optional>
#include <vector>

#include "core/model/catalogue.h"

namespace blossom_lab {

/// Refuses, as invalid input, a problem whose columns, indices or bounds do not fit together, and a starting
/// solution that exceeds a capacity or a degree.
void validate(const Problem& problem, const std::optional<std::vector<Count>>& initial = std::nullopt);
void validate(const FactorProblem& problem);

}  // namespace blossom_lab
