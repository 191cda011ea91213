#pragma once

#include "core/model/answer.h"

namespace blossom_lab::verify {

/// If the answer has a walk: it is closed, and takes each edge as often as the counts say.
void checkWalk(const Graph& graph, const Answer& answer);

}  // namespace blossom_lab::verify
