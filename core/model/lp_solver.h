#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace blossom_lab {

/// Sparse rows, lower ≤ a·x ≤ upper. The entries of row i are those from first[i] up to first[i + 1] - 1.
struct LpRows {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<std::int32_t> first = {0};
  std::vector<std::int32_t> column;
  std::vector<double> value;

  std::int32_t size() const { return static_cast<std::int32_t>(lower.size()); }
  void addEntry(std::int32_t at, double coefficient) {
    column.push_back(at);
    value.push_back(coefficient);
  }
  void endRow(double least, double most) {
    lower.push_back(least);
    upper.push_back(most);
    first.push_back(static_cast<std::int32_t>(column.size()));
  }
};

/// An optimum. A column's reduced cost is its cost less the sum of its entries times their rows' duals.
struct LpPoint {
  std::vector<double> primal;
  std::vector<double> dual;
};

/// A linear program to maximise, which is changed and solved again from its last basis. It works in floating
/// point, so nothing that it says is taken as proof.
class LpSolver {
 public:
  virtual ~LpSolver() = default;

  /// Sets the cost and bounds of every column. The first call decides how many there are.
  virtual void setColumns(const std::vector<double>& cost, const std::vector<double>& lower,
                          const std::vector<double>& upper) = 0;
  /// Takes the columns as rows of the transpose: each has its bounds, and entries that name rows.
  virtual void addColumns(const std::vector<double>& cost, const LpRows& columns) = 0;
  virtual void setBounds(std::int32_t column, double lower, double upper) = 0;
  virtual void addRows(const LpRows& rows) = 0;
  /// Takes them in ascending order. The later rows move up.
  virtual void removeRows(const std::vector<std::int32_t>& rows) = 0;
  /// Absent if no optimum was found, for whatever reason.
  virtual std::optional<LpPoint> solve() = 0;
};

}  // namespace blossom_lab
