// The Hungarian method for large full tables, in the form of shortest augmenting paths.
//
//     table.h      the graph as a table
//     search.h     the method, which is exact and looks at few cells of each row
//     auction.h    prices to start from, for tables on which the search would have to look at most cells
#pragma once

#include <optional>

#include "core/model/context.h"

namespace blossom_lab::assignment {

/// Absent unless the problem is a matching in a large complete bipartite graph whose edges come row by row,
/// and also if the table turns out to be one on which this method is slow.
std::optional<Answer> solve(const SubgraphProblem& problem, Context& context);

}  // namespace blossom_lab::assignment
