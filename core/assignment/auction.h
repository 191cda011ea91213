// Prices that are nearly right, by Bertsekas, "The auction algorithm: a distributed relaxation method for the
// assignment problem", with ε-scaling. It works in doubles, two at a time. The search is exact from any
// prices, so rounding here can cost time and nothing else.
#pragma once

#include <vector>

#include "core/assignment/table.h"

namespace blossom_lab::assignment {

/// For a square table.
std::vector<Weight> auctionPrices(const Table& table);

}  // namespace blossom_lab::assignment
