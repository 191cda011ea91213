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
constexpr double kLeastStep = 0.25;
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
      : rows_(table.rows()),
        columns_(table.columns()),
        width_((columns_ + kBlock - 1) / kBlock * kBlock),
        cost_(rows_ * width_, kInfinity),
        price_(width_) {
    for (std::int32_t row = 0; row < rows_; ++row) {
      Weight heaviest = table.weight(row, 0);
      table.read(row, 0, columns_, [&](std::int32_t /*column*/, const Weight& weight) {
        heaviest = std::max(heaviest, weight);
      });
      table.read(row, 0, columns_, [&](std::int32_t column, const Weight& weight) {
        range_ = std::max(range_, cost_[row * width_ + column] = toDouble(heaviest - weight));
      });
    }
  }

  Prices run() {
    // Weights of any size can be too far apart for doubles, and then all prices stay 0.
    for (double step = range_ / kScaling; range_ < 1e300 && step > std::max(kLeastStep, range_ * kFinest);
         step /= kScaling) {
      sellAll(step);
      if (rows_ < columns_) discountUnsold(step);
    }
    Prices prices{std::vector<Weight>(columns_)};
    for (std::int32_t column = 0; column < std::ssize(owner_); ++column) {
      prices.ofColumns[column] = toWeight(Integer::truncate(price_[column]));
      if (owner_[column] == kNone) prices.spare.push_back(column);
    }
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
    owner_.assign(columns_, kNone);
    for (std::int32_t first = 0; first < rows_; ++first) {
      for (std::int32_t row = first; row != kNone;) {
        const Least least = cheapestIn(&cost_[row * width_]);
        price_[least.place] += std::min(least.second - least.first, range_) + step;
        std::swap(row, owner_[least.place]);
      }
    }
  }

  /// A column without a row must cost no more than any that has one. So it lowers its price to that floor, or
  /// only as far as wins it a row, whose old column then does the same. The floor becomes 0.
  void discountUnsold(double step) {
    std::vector<std::int32_t> held(rows_);
    std::vector<double> spent(rows_);
    double floor = kInfinity;
    const auto sell = [&](std::int32_t column, std::int32_t row) {
      owner_[column] = row;
      spent[row] = cost_[row * width_ + column] + price_[column];
      return std::exchange(held[row], column);
    };
    for (std::int32_t column = 0; column < columns_; ++column) {
      if (owner_[column] == kNone) continue;
      sell(column, owner_[column]);
      floor = std::min(floor, price_[column]);
    }
    for (std::int32_t first = 0; first < columns_; ++first) {
      for (std::int32_t column = first; owner_[column] == kNone && price_[column] > floor;) {
        // The negated prices at which the rows would change over.
        Least least;
        for (std::int32_t row = 0; row < rows_; ++row) {
          const double value = cost_[row * width_ + column] - spent[row];
          if (value < least.second) least.offer(value, row);
        }
        if (-least.first - step <= floor) break;
        price_[column] = std::max(floor, -least.second - step);
        column = sell(column, static_cast<std::int32_t>(least.place));
        owner_[column] = kNone;
      }
    }
    for (std::int32_t column = 0; column < columns_; ++column)
      price_[column] = owner_[column] == kNone ? 0 : price_[column] - floor;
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

  std::int32_t rows_;
  std::int32_t columns_;
  std::size_t width_;
  std::vector<double> cost_;
  std::vector<double> price_;
  std::vector<std::int32_t> owner_;
  double range_ = 0;
};

}  // namespace

Prices auctionPrices(const Table& table) { return Auction(table).run(); }

}  // namespace blossom_lab::assignment
