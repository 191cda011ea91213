#include "wasm/bindings/convert.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string_view>
#include <utility>

namespace blossom_lab::bindings {
namespace {

constexpr std::int64_t kSafe = (std::int64_t{1} << 53) - 1;

bool isSafe(const Integer& value) {
  return value.fitsInt64() && value.toInt64() >= -kSafe && value.toInt64() <= kSafe;
}

val toBigInt(const Integer& value) { return val::global("BigInt")(value.toString()); }

double toDouble(Count value) {
  return value == kUnbounded ? std::numeric_limits<double>::infinity() : static_cast<double>(value);
}

Count toCount(double value) { return std::abs(value) < 0x1p62 ? static_cast<Count>(value) : kUnbounded; }

// A view dies when the memory grows, so each is copied at once.
template <class T>
val copyOut(const std::vector<T>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).template call<val>("slice");
}

template <class T>
void copyIn(const val& js, std::vector<T>& values) {
  values.resize(lengthOf(js));
  val(emscripten::typed_memory_view(values.size(), values.data())).template call<void>("set", js);
}

template <class T>
val integersToJs(const std::vector<T>& values) {
  std::vector<double> doubles;
  doubles.reserve(values.size());
  for (const Integer value : values) {  // NOLINT(performance-for-range-copy): converts a Weight.
    if (!isSafe(value)) break;
    doubles.push_back(static_cast<double>(value.toInt64()));
  }
  if (doubles.size() == values.size()) return copyOut(doubles);
  // Big integers cross as one string, since a call for each would cost more than solving.
  std::string text;
  for (const T& value : values) text.append(Integer(value).toString()).push_back(',');
  text.pop_back();
  return val(text).call<val>("split", val(",")).call<val>("map", val::global("BigInt"));
}

void assign(Integer& to, Integer from) { to = std::move(from); }
#ifndef BLOSSOM_LAB_WIDE
/// 30 digits leave room for a sum over every edge, which the methods take for granted.
void assign(Weight& to, const Integer& from) {
  to = from.toInt128();
  requireHeadroom(to, Int128{1} << 100);
}
#endif
void assign(Count& to, const Integer& from) { to = from.fitsInt64() ? from.toInt64() : kUnbounded; }

template <class T>
void integersFromJs(const val& js, std::vector<T>& values) {
  values.resize(lengthOf(js));
  if (js.isArray()) {
    const auto text = js.call<std::string>("join");
    std::string_view rest = text;
    for (T& value : values) {
      const std::size_t length = std::min(rest.find(','), rest.size());
      assign(value, Integer::parse(rest.substr(0, length)));
      rest.remove_prefix(std::min(length + 1, rest.size()));
    }
    return;
  }
  std::vector<double> doubles;
  copyIn(js, doubles);
  std::transform(doubles.begin(), doubles.end(), values.begin(), toCount);
}

}  // namespace

val toJs(bool value) { return val(value); }
val toJs(double value) { return val(value); }
val toJs(std::int32_t value) { return val(value); }
val toJs(std::uint32_t value) { return val(value); }
val toJs(Count value) { return val(toDouble(value)); }
val toJs(const Integer& value) { return isSafe(value) ? toJs(value.toInt64()) : toBigInt(value); }
val toJs(const std::string& value) { return val(value); }
val toJs(const char* value) { return val(value); }
val toJs(const std::vector<std::int32_t>& values) { return copyOut(values); }
val toJs(const std::vector<double>& values) { return copyOut(values); }
val toJs(const std::vector<Integer>& values) { return integersToJs(values); }

val toJs(const std::vector<Count>& values) {
  std::vector<double> doubles(values.size());
  std::transform(values.begin(), values.end(), doubles.begin(), toDouble);
  return copyOut(doubles);
}

void fromJs(const val& js, bool& value) { value = js.isTrue(); }
void fromJs(const val& js, double& value) { value = js.as<double>(); }
void fromJs(const val& js, std::int32_t& value) { value = js.as<std::int32_t>(); }
void fromJs(const val& js, std::uint32_t& value) { value = js.as<std::uint32_t>(); }
void fromJs(const val& js, Count& value) { value = toCount(js.as<double>()); }
void fromJs(const val& js, std::string& value) { value = js.as<std::string>(); }
void fromJs(const val& js, std::vector<std::int32_t>& values) { copyIn(js, values); }
void fromJs(const val& js, std::vector<double>& values) { copyIn(js, values); }
void fromJs(const val& js, std::vector<Count>& values) { integersFromJs(js, values); }
void fromJs(const val& js, std::vector<Integer>& values) { integersFromJs(js, values); }

void fromJs(const val& js, Integer& value) {
  value =
      js.isNumber() ? Integer(toCount(js.as<double>())) : Integer::parse(js.call<std::string>("toString"));
}

#ifndef BLOSSOM_LAB_WIDE
val toJs(Weight value) { return toJs(Integer(value)); }
val toJs(const std::vector<Weight>& values) { return integersToJs(values); }
void fromJs(const val& js, std::vector<Weight>& values) { integersFromJs(js, values); }

void fromJs(const val& js, Weight& value) {
  Integer integer;
  fromJs(js, integer);
  assign(value, integer);
}
#endif

val getField(const val& object, const char* name) { return object[name]; }

void setField(val& object, const char* name, const val& value) {
  if (!value.isUndefined()) object.set(name, value);
}

std::size_t lengthOf(const val& array) { return array["length"].as<std::size_t>(); }

}  // namespace blossom_lab::bindings
