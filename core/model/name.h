#pragma once

#include <string>
#include <string_view>

namespace blossom_lab {

/// Never defined. The compiler names it when it meets a Name that is misspelt or missing from its list.
void thisNameIsNotListed();

/// A string literal that the compiler has found in one of the lists. It is spelt as TypeScript and users see
/// it, so one search finds the place that gives it, its sentence and its test.
template <const auto&... kLists>
class Name : public std::string_view {
 public:
  constexpr Name() : std::string_view("") {}
  consteval Name(const char* text) : std::string_view(text) {
    if (!(isIn(kLists) || ...)) thisNameIsNotListed();
  }

  const char* c_str() const { return data(); }
  operator std::string() const { return {data(), size()}; }
  friend bool operator==(Name a, Name b) { return a.compare(b) == 0; }

 private:
  constexpr bool isIn(const auto& list) const {
    for (const char* listed : list) {
      if (compare(listed) == 0) return true;
    }
    return false;
  }
};

}  // namespace blossom_lab
