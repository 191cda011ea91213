#include "core/assignment/search.h"

#include <algorithm>
#include <utility>

namespace blossom_lab::assignment {
namespace {

/// The row of a spare column.
constexpr std::int32_t kImagined = -2;
constexpr std::int64_t kMostReadsOfACell = 48;

class Search {
 public:
  Search(const Table& table, Prices prices, std::size_t shortlist)
      : table_(table),
        shortlist_(shortlist),
        rows_(table.rows()),
        columns_(table.columns()),
        price_(std::move(prices.ofColumns)) {
    for (const std::int32_t column : prices.spare) columns_[column].row = kImagined;
  }

  /// How often a shortlist was too short.
  std::int64_t misses() const { return misses_; }
  std::int64_t cellsRead() const { return cellsRead_; }

  void match(std::int32_t root) {
    root_ = root;
    end_ = firstSpare_ = kNone;
    queue_.clear();
    settled_.clear();
    shortlist(root, shortlist_);
    scan(root, 0);
    while (!queue_.empty() && isBeforeEnd(queue_.front().loss)) {
      std::pop_heap(queue_.begin(), queue_.end(), isLater);
      const Event event = queue_.back();
      queue_.pop_back();
      if (event.column == kNone) {
        ++misses_;
        const Weight reach = event.loss + rows_[event.row].bound;
        shortlist(event.row, 2 * rows_[event.row].listed.size());
        scan(event.row, reach);
      } else if (event.row == kImagined) {
        if (firstSpare_ == kNone) scanImagined(event.column);
      } else if (event.loss == columns_[event.column].loss) {
        settled_.push_back(event.column);
        scan(event.row, event.loss + rows_[event.row].weight - price_[event.column]);
      }
    }
    for (const std::int32_t column : settled_) price_[column] += columns_[end_].loss - columns_[column].loss;
    for (std::int32_t column = end_; column != kNone;) {
      const std::int32_t row = columns_[column].row = columns_[column].from;
      if (row == kImagined) {
        column = firstSpare_;
        continue;
      }
      rows_[row].weight = table_.weight(row, column);
      std::swap(column, rows_[row].column);
    }
  }

  Assignment finish() {
    Assignment found{{}, std::move(price_)};
    for (const Row& row : rows_) found.columnOf.push_back(row.column);
    return found;
  }

 private:
  struct Cell {
    Weight value;
    std::int32_t column;
  };

  struct Row {
    /// The weights of the shortlist, and the most that any other column gains.
    std::vector<Cell> listed;
    Weight bound = 0;
    /// The matched cell.
    Weight weight = 0;
    std::int32_t column = kNone;
  };

  struct Column {
    /// The least loss of a path to here, and its last row, in the search from `root`.
    Weight loss = 0;
    std::int32_t from = kNone;
    std::int32_t root = kNone;
    std::int32_t row = kNone;
  };

  /// The search reaches a column and the row that has it, or with no column the bound of that row.
  struct Event {
    Weight loss;
    std::int32_t row;
    std::int32_t column;
  };

  static constexpr auto isLater = [](const Event& a, const Event& b) {
    return a.loss != b.loss ? a.loss > b.loss : a.column < b.column;
  };

  bool isBeforeEnd(const Weight& loss) const { return end_ == kNone || loss < columns_[end_].loss; }

  void schedule(const Event& event) {
    queue_.push_back(event);
    std::push_heap(queue_.begin(), queue_.end(), isLater);
  }

  void offer(std::int32_t row, std::int32_t to, const Weight& loss) {
    Column& column = columns_[to];
    if (!isBeforeEnd(loss) || (column.root == root_ && loss >= column.loss)) return;
    column = {loss, row, root_, column.row};
    if (column.row == kNone) {
      end_ = to;
    } else {
      schedule({loss, column.row, to});
    }
  }

  /// Settles all spare columns at the loss of the first, and goes on from them to every other.
  void scanImagined(std::int32_t first) {
    firstSpare_ = first;
    const Weight loss = columns_[first].loss;
    for (std::int32_t column = 0; column < table_.columns(); ++column) {
      if (columns_[column].row != kImagined) {
        offer(kImagined, column, loss + price_[column] - price_[first]);
        continue;
      }
      columns_[column].loss = loss;
      columns_[column].root = root_;
      settled_.push_back(column);
    }
    cellsRead_ += table_.columns();
  }

  /// A path through this row to a column loses `reach` less the gain there.
  void scan(std::int32_t row, const Weight& reach) {
    for (const Cell& cell : rows_[row].listed)
      offer(row, cell.column, reach - cell.value + price_[cell.column]);
    cellsRead_ += static_cast<std::int64_t>(rows_[row].listed.size());
    const Weight beyond = reach - rows_[row].bound;
    if (rows_[row].listed.size() < columns_.size() && isBeforeEnd(beyond)) schedule({beyond, row, kNone});
  }

  /// Cuts the candidates down to the `length` best, and gives the best gain among those that go.
  Weight keepBest(std::size_t length) {
    const auto cut = candidates_.begin() + static_cast<std::ptrdiff_t>(length);
    std::nth_element(candidates_.begin(), cut, candidates_.end(),
                     [](const Cell& a, const Cell& b) { return a.value > b.value; });
    Weight bound = cut->value;
    candidates_.resize(length);
    return bound;
  }

  void shortlist(std::int32_t row, std::size_t length) {
    const Weight* price = price_.data();
    Weight bound = 0;
    bool bounded = false;
    candidates_.clear();
    // Each row starts at a column of its own, or with ties all would list the same few.
    for (const auto& [first, last] : {std::pair(row, table_.columns()), std::pair(0, row)}) {
      table_.read(row, first, last, [&](std::int32_t column, const Weight& weight) {
        const Weight gain = weight - price[column];
        if (bounded && gain <= bound) [[likely]]
          return;
        candidates_.push_back({gain, column});
        if (candidates_.size() < 3 * length) return;
        bound = keepBest(length);
        bounded = true;
      });
    }
    rows_[row].bound = candidates_.size() > length ? keepBest(length) : bound;
    for (Cell& cell : candidates_) cell.value += price[cell.column];
    rows_[row].listed = candidates_;
    cellsRead_ += table_.columns();
  }

  const Table& table_;
  std::size_t shortlist_;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  std::vector<Weight> price_;
  std::int32_t root_ = kNone;
  /// The free column with the least loss so far.
  std::int32_t end_ = kNone;
  /// The spare column by which the search has reached the imagined rows.
  std::int32_t firstSpare_ = kNone;
  std::vector<Event> queue_;
  std::vector<std::int32_t> settled_;
  std::vector<Cell> candidates_;
  std::int64_t misses_ = 0;
  std::int64_t cellsRead_ = 0;
};

}  // namespace

std::optional<Assignment> search(const Table& table, Prices prices, Patience patience, Context& context) {
  Search state(table, std::move(prices), context.thresholds.shortlist);
  for (std::int32_t row = 0; row < table.rows(); ++row) {
    if (patience == Patience::kLittle && state.misses() > context.thresholds.misses + row / 2)
      return std::nullopt;
    if (state.cellsRead() > kMostReadsOfACell * table.rows() * table.columns()) return std::nullopt;
    context.report({"augmenting", static_cast<double>(row), static_cast<double>(table.rows())});
    state.match(row);
  }
  return state.finish();
}

}  // namespace blossom_lab::assignment
