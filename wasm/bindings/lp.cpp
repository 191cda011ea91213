#include "wasm/bindings/lp.h"

#include <utility>

#include "core/model/lp_solver.h"

namespace blossom_lab::bindings {
namespace {

using emscripten::val;

/// Valid only until the memory grows, so the receiver must not keep it.
template <class T>
val viewOf(const std::vector<T>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data()));
}

std::vector<double> copyOf(const val& array) {
  std::vector<double> values(array["length"].as<std::size_t>());
  viewOf(values).call<void>("set", array);
  return values;
}

class HostLp final : public LpSolver {
 public:
  explicit HostLp(val program) : program_(std::move(program)) {}
  ~HostLp() override { program_.call<void>("dispose"); }

  void setColumns(const std::vector<double>& cost, const std::vector<double>& lower,
                  const std::vector<double>& upper) override {
    program_.call<void>("setColumns", viewOf(cost), viewOf(lower), viewOf(upper));
  }

  void addColumns(const std::vector<double>& cost, const LpRows& columns) override {
    program_.call<void>("addColumns", viewOf(cost), viewOf(columns.lower), viewOf(columns.upper),
                        viewOf(columns.first), viewOf(columns.column), viewOf(columns.value));
  }

  void setBounds(std::int32_t column, double lower, double upper) override {
    program_.call<void>("setBounds", column, lower, upper);
  }

  void removeRows(const std::vector<std::int32_t>& rows) override {
    program_.call<void>("removeRows", viewOf(rows));
  }

  void addRows(const LpRows& rows) override {
    program_.call<void>("addRows", viewOf(rows.lower), viewOf(rows.upper), viewOf(rows.first),
                        viewOf(rows.column), viewOf(rows.value));
  }

  std::optional<LpPoint> solve() override {
    const val point = program_.call<val>("solve");
    if (point.isUndefined()) return std::nullopt;
    return LpPoint{copyOf(point["primal"]), copyOf(point["dual"])};
  }

 private:
  val program_;
};

}  // namespace

std::shared_ptr<LpSolver> wrapLp(const emscripten::val& program) { return std::make_shared<HostLp>(program); }

}  // namespace blossom_lab::bindings
