#pragma once

#include "core/model/context.h"

namespace blossom_lab::tours {

Answer solve(const TourProblem& problem, Context& context);

}  // namespace blossom_lab::tours
