#include "wasm/bindings/convert.h"

#include <emscripten/em_js.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <string_view>
#include <utility>

#include "wasm/bindings/decimals.h"

// Embind would decode a field's name at every use, and make a view and a generic call for every array. For a
// small problem that costs more than solving it. Addresses are unsigned, since the memory can pass 2 GB.
// clang-format off
EM_JS(emscripten::EM_VAL, fieldOf, (emscripten::EM_VAL object, const char* name, emscripten::EM_VAL value), {
  var names = fieldOf.names || (fieldOf.names = new Map());
  var key = names.get(name);
  if (!key) names.set(name, key = UTF8ToString(name >>> 0));
  if (!value) return Emval.toHandle(Emval.toValue(object)[key]);
  Emval.toValue(object)[key] = Emval.toValue(value);
});
EM_JS(emscripten::EM_VAL, sliceOfMemory, (const void* address, std::size_t length, std::size_t width), {
  var first = (address >>> 0) / width;
  return Emval.toHandle((width == 4 ? HEAP32 : HEAPF64).slice(first, first + length));
});
EM_JS(void, copyToMemory, (emscripten::EM_VAL array, void* address, std::size_t width), {
  (width == 4 ? HEAP32 : HEAPF64).set(Emval.toValue(array), (address >>> 0) / width);
});
EM_JS(std::size_t, lengthOfArray, (emscripten::EM_VAL array), { return Emval.toValue(array).length; });
EM_JS(bool, isPlainArray, (emscripten::EM_VAL array), { return Array.isArray(Emval.toValue(array)); });
#ifndef BLOSSOM_LAB_COMPACT
// An array of zeros, but for some entries, each of which is a place and a value.
EM_JS(emscripten::EM_VAL, scattered, (std::size_t length, const double* entries, std::size_t count), {
  var array = new Float64Array(length);
  for (var i = entries >>> 3; count > 0; count--, i += 2) array[HEAPF64[i]] = HEAPF64[i + 1];
  return Emval.toHandle(array);
});
#endif
// The shortest decimal of a double that is not 0, in units of 10^exponent.
EM_JS(emscripten::EM_VAL, scaledDigits, (double value, int exponent), {
  var parts = value.toExponential().replace(".", "").split("e");
  return Emval.toHandle(parts[0].padEnd(parts[1] - exponent + (value < 0 ? 2 : 1), "0"));
});
// clang-format on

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

template <class T>
val copyOut(const std::vector<T>& values) {
  return val::take_ownership(sliceOfMemory(values.data(), values.size(), sizeof(T)));
}

template <class T>
void copyIn(const val& js, std::vector<T>& values) {
  values.resize(lengthOf(js));
  if (!values.empty()) copyToMemory(js.as_handle(), values.data(), sizeof(T));
}

/// Fills `values` from an array of doubles. Plain numbers need no second buffer: the doubles are put at the
/// end of their own, where each is read before it is overwritten.
template <class T, class Convert>
void convertDoubles(const val& js, std::vector<T>& values, const Convert& convert) {
  if constexpr (std::is_trivially_copyable_v<T>) {
    values.resize(lengthOf(js));
    if (values.empty()) return;
    char* next = reinterpret_cast<char*>(values.data() + values.size()) - values.size() * sizeof(double);
    copyToMemory(js.as_handle(), next, sizeof(double));
    for (T& value : values) {
      double given = 0;
      std::memcpy(&given, next, sizeof given);
      next += sizeof given;
      value = convert(given);
    }
  } else {
    std::vector<double> doubles;
    copyIn(js, doubles);
    values.resize(doubles.size());
    std::transform(doubles.begin(), doubles.end(), values.begin(), convert);
  }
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

Weight scaledDecimal(double value, int exponent) {
  if (value == 0) return 0;
#ifndef BLOSSOM_LAB_COMPACT
  if (const std::optional<Int128> quick = quickDecimal(value, exponent)) return *quick;
#endif
  Weight weight = 0;
  assign(weight, Integer::parse(val::take_ownership(scaledDigits(value, exponent)).as<std::string>()));
  return weight;
}

template <class T>
void integersFromJs(const val& js, std::vector<T>& values) {
  if constexpr (std::is_same_v<T, Weight>) {
    if (const val doubles = getField(js, "doubles"); !doubles.isUndefined()) {
      const double sense = getField(js, "sense").as<double>();
      const val place = getField(js, "exponent");
      if (place.isUndefined())
        return convertDoubles(doubles, values, [=](double x) { return toCount(sense * x); });
      const int exponent = place.as<int>();
      return convertDoubles(doubles, values, [=](double x) { return scaledDecimal(sense * x, exponent); });
    }
  }
  if (!isPlainArray(js.as_handle()))
    return convertDoubles(js, values, [](double value) { return toCount(value); });
  values.resize(lengthOf(js));
  const auto text = js.call<std::string>("join");
  std::string_view rest = text;
  for (T& value : values) {
    const std::size_t length = std::min(rest.find(','), rest.size());
    assign(value, Integer::parse(rest.substr(0, length)));
    rest.remove_prefix(std::min(length + 1, rest.size()));
  }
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
#ifndef BLOSSOM_LAB_COMPACT
  // The counts of a dense graph's edges are nearly all 0, and those need not be copied.
  std::vector<double> entries;
  EdgeIndex e = nextUsed(values, 0);
  for (; e < values.size() && entries.size() < values.size() / 16; e = nextUsed(values, e + 1))
    entries.insert(entries.end(), {static_cast<double>(e), toDouble(values[e])});
  if (e == values.size())
    return val::take_ownership(scattered(values.size(), entries.data(), entries.size() / 2));
#endif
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

val getField(const val& object, const char* name) {
  return val::take_ownership(fieldOf(object.as_handle(), name, nullptr));
}

void setField(val& object, const char* name, const val& value) {
  if (!value.isUndefined()) fieldOf(object.as_handle(), name, value.as_handle());
}

std::size_t lengthOf(const val& array) { return lengthOfArray(array.as_handle()); }

}  // namespace blossom_lab::bindings
