// Carries the core's structs to JavaScript and back, by their `fields`. wasm/runtime/protocol.ts lists the
// mapping.
#pragma once

#include <emscripten/val.h>

#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "core/model/graph.h"
#include "core/model/refusal.h"

namespace blossom_lab::bindings {

using emscripten::val;

// The leaves are compiled once, in convert.cpp, which keeps the code for each struct small.
val toJs(bool value);
val toJs(double value);
val toJs(std::int32_t value);
val toJs(std::uint32_t value);
val toJs(Count value);
val toJs(const Integer& value);
val toJs(const std::string& value);
val toJs(const char* value);
val toJs(const std::vector<std::int32_t>& values);
val toJs(const std::vector<double>& values);
val toJs(const std::vector<Count>& values);
val toJs(const std::vector<Integer>& values);

void fromJs(const val& js, bool& value);
void fromJs(const val& js, double& value);
void fromJs(const val& js, std::int32_t& value);
void fromJs(const val& js, std::uint32_t& value);
void fromJs(const val& js, Count& value);
void fromJs(const val& js, Integer& value);
void fromJs(const val& js, std::string& value);
void fromJs(const val& js, std::vector<std::int32_t>& values);
void fromJs(const val& js, std::vector<double>& values);
void fromJs(const val& js, std::vector<Count>& values);
void fromJs(const val& js, std::vector<Integer>& values);

#ifndef BLOSSOM_LAB_WIDE
val toJs(Weight value);
val toJs(const std::vector<Weight>& values);
void fromJs(const val& js, Weight& value);
void fromJs(const val& js, std::vector<Weight>& values);
#endif

/// A name must be a literal, since it is remembered by its address.
val getField(const val& object, const char* name);
void setField(val& object, const char* name, const val& value);
std::size_t lengthOf(const val& array);

template <class T, template <class...> class Template>
inline constexpr bool kIs = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool kIs<Template<Arguments...>, Template> = true;

template <class T>
[[gnu::noinline]] val toJs(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return toJs(static_cast<std::int32_t>(value));
  } else if constexpr (std::is_base_of_v<std::string_view, T>) {
    return toJs(value.c_str());
  } else if constexpr (kIs<T, std::optional>) {
    return value ? toJs(*value) : val::undefined();
  } else if constexpr (kIs<T, std::vector>) {
    val array = val::array();
    for (std::size_t i = 0; i < value.size(); ++i)
      array.set(i, toJs(static_cast<const typename T::value_type&>(value[i])));
    return array;
  } else if constexpr (kIs<T, std::variant>) {
    return std::visit(
        [](const auto& alternative) {
          val object = toJs(alternative);
          setField(object, "type", toJs(alternative.kType));
          return object;
        },
        value);
  } else {
    val object = val::object();
    // `fields` serves both directions, so it is not const; nothing is changed here.
    const_cast<T&>(value).fields(
        [&](const char* name, const auto& field) { setField(object, name, toJs(field)); });
    return object;
  }
}

template <class T>
[[gnu::noinline]] void fromJs(const val& js, T& value) {
  if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(js.as<std::int32_t>());
  } else if constexpr (kIs<T, std::optional>) {
    if (!js.isUndefined()) fromJs(js, value.emplace());
  } else if constexpr (kIs<T, std::vector>) {
    value.clear();
    for (std::size_t i = 0, length = lengthOf(js); i < length; ++i) {
      typename T::value_type item{};
      fromJs(js[i], item);
      value.push_back(std::move(item));
    }
  } else if constexpr (kIs<T, std::variant>) {
    const auto type = getField(js, "type").as<std::string>();
    [&]<class... Alternatives>(std::variant<Alternatives...>& variant) {
      require(((type == Alternatives::kType) || ...), RefusalCode::kSolverUnavailable, "method-left-out");
      ((type == Alternatives::kType ? fromJs(js, variant.template emplace<Alternatives>()) : void()), ...);
    }(value);
  } else {
    value.fields([&](const char* name, auto& field) { fromJs(getField(js, name), field); });
  }
}

}  // namespace blossom_lab::bindings
