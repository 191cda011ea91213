#include "core/assignment/auction.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <utility>

namespace blossom_lab::assignment {
namespace {

using Pair = double __attribute__((vector_size(16)));

constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// A row is read in blocks, which are compared by their least cost alone.
constexpr std::size_t kBlock = 16;
constexpr double kScaling = 8;
/// A smaller part of the costs' range could be lost when it is added to a price.
constexpr double kFinest = 0x1p-44;

double toDouble(const Weight& weight) {
  const auto narrow = static_cast<std::int64_t>(weight);
  return weight == narrow ? static_cast<double>(narrow) : static_cast<double>(weight);
}

class Auction {
 public:
  /// A cell costs what it weighs less than the heaviest of its row.
  explicit Auction(const Table& table)
      : size_(table.rows),
        width_((size_ + kBlock - 1) / kBlock * kBlock),
        cost_(size_ * width_, kInfinity),
        price_(width_) {
    for (std::int32_t row = 0; row < table.rows; ++row) {
      Weight heaviest = table.weight(row, 0);
      for (std::int32_t column = 1; column < table.columns; ++column)
        heaviest = std::max(heaviest, table.weight(row, column));
      for (std::int32_t column = 0; column < table.columns; ++column) {
        const double cost = cost_[row * width_ + column] = toDouble(heaviest - table.weight(row, column));
        range_ = std::max(range_, cost);
      }
    }
  }

  std::vector<Weight> run() {
    // Weights of any size can be too far apart for doubles, and then all prices stay 0.
    for (double step = range_ / kScaling; range_ < 1e300 && step > std::max(0.25, range_ * kFinest);
         step /= kScaling)
      sellAll(step);
    std::vector<Weight> prices(size_);
    for (std::size_t column = 0; column < size_; ++column)
      prices[column] = toWeight(Integer::truncate(price_[column]));
    return prices;
  }

 private:
  /// The two least of the values offered, and where the least was.
  struct Least {
    double first = kInfinity;
    double second = kInfinity;
    std::size_t place = 0;

    void offer(double value, std::size_t at) {
      second = std::min(second, std::max(first, value));
      place = value < first ? at : place;
      first = std::min(first, value);
    }
  };

  /// Each row without a column outbids the owner of its cheapest, by `step` more than makes the next as
  /// cheap.
  void sellAll(double step) {
    std::vector<std::int32_t> owner(size_, kNone);
    for (std::size_t first = 0; first < size_; ++first) {
      for (auto row = static_cast<std::int32_t>(first); row != kNone;) {
        const Least least = cheapestIn(&cost_[row * width_]);
        price_[least.place] += least.second - least.first + step;
        std::swap(row, owner[least.place]);
      }
    }
  }

  Least cheapestIn(const double* costs) const {
    Least blocks;
    for (std::size_t block = 0; block < width_; block += kBlock) {
      Pair least = pairAt(costs + block) + pairAt(&price_[block]);
      for (std::size_t i = 2; i < kBlock; i += 2) {
        const Pair total = pairAt(costs + block + i) + pairAt(&price_[block + i]);
        least = total < least ? total : least;
      }
      const double value = std::min(least[0], least[1]);
      if (value < blocks.second) blocks.offer(value, block);
    }
    Least cells{.second = blocks.second};
    for (std::size_t column = blocks.place; column < blocks.place + kBlock; ++column)
      cells.offer(costs[column] + price_[column], column);
    return cells;
  }

  static Pair pairAt(const double* values) {
    Pair pair;
    std::memcpy(&pair, values, sizeof pair);
    return pair;
  }

  std::size_t size_;
  std::size_t width_;
  std::vector<double> cost_;
  std::vector<double> price_;
  double range_ = 0;
};

}  // namespace

std::vector<Weight> auctionPrices(const Table& table) { return Auction(table).run(); }

}  // namespace blossom_lab::assignment
