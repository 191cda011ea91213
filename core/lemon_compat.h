// Lets LEMON 1.3.1 compile as C++20, header-only. Include it before any other LEMON header.
#pragma once

#define LEMON_ONLY_TEMPLATES
// clang-format off
#include <lemon/core.h>
#include <lemon/bits/default_map.h>
// clang-format on

#include <type_traits>

namespace lemon {

// The default for these types, ArrayMap, calls allocator::construct, which C++20 removed.
template <class G, class I, class V>
  requires(!std::is_arithmetic_v<V> && !std::is_pointer_v<V>)
struct DefaultMapSelector<G, I, V> {
  using Map = VectorMap<G, I, V>;
};

}  // namespace lemon
