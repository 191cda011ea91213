// Prices that are nearly right, by Bertsekas, "The auction algorithm: a distributed relaxation method for the
// assignment problem", with ε-scaling. It works in doubles, two at a time. The search is exact from any
// prices, so rounding here can cost time and nothing else. Columns that are left over lower their prices as
// in Bertsekas and Castañon, "A forward/reverse auction algorithm for asymmetric assignment problems".
#pragma once

#include "core/assignment/table.h"

namespace blossom_lab::assignment {

Prices auctionPrices(const Table& table);

}  // namespace blossom_lab::assignment
