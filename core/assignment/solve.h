// The Hungarian method for large tables, in the form of shortest augmenting paths.
//
//     table.h      the graph as a table
//     search.h     the method, which is exact and looks at few cells of each row
//     auction.h    prices to start from, for tables on which the search would have to look at most cells
#pragma once

#include <optional>

#include "core/model/context.h"

namespace blossom_lab::assignment {

/// Absent unless the problem is a large table, and also if that turns out to be one on which this method is
/// slow.
std::optional<Answer> solve(const SubgraphProblem& problem, Context& context);

}  // namespace blossom_lab::assignment
