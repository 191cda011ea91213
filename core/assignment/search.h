// Each column has a price, and a row's gain from a column is the cell's weight less that price. Every matched
// row has a column of the greatest gain. The rows are matched one by one, each along the alternating path
// that loses least gain, which Dijkstra's algorithm finds, as in Jonker and Volgenant, "A shortest augmenting
// path algorithm for dense and sparse linear assignment problems".
//
// Departure. A row keeps a shortlist of its best columns, and a bound on the gain from all others. Prices
// only rise, so the bound stays true. The rest of the row is read only if the search gets as far as that
// bound.
//
// A column that stays free must end at the lowest price. From equal prices it does. From others, the spare
// columns are held by imagined rows of zeros, which the search passes through as one.
#pragma once

#include <optional>
#include <vector>

#include "core/assignment/table.h"
#include "core/model/context.h"

namespace blossom_lab::assignment {

struct Assignment {
  std::vector<std::int32_t> columnOf;
  std::vector<Weight> price;
};

/// With little patience, the search gives up as soon as the shortlists often miss. With much, it does so only
/// when it has read each cell many times.
enum class Patience { kLittle, kMuch };

/// Absent if it gives up.
std::optional<Assignment> search(const Table& table, Prices prices, Patience patience, Context& context);

}  // namespace blossom_lab::assignment
