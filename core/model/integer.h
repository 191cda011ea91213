#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace blossom_lab {

using Int128 = __int128_t;

/// An integer of any size. Values that fit 64 bits cost an overflow check and no allocation.
class Integer {
 public:
  Integer() = default;
  template <std::signed_integral T>
    requires(sizeof(T) <= sizeof(std::int64_t))
  Integer(T value) : small_(value) {}
  Integer(Int128 value) : small_(static_cast<std::int64_t>(value)) {
    if (small_ != value) setWide(value);
  }
  Integer(const Integer& other) : small_(other.small_), big_(other.big_ ? share(other.big_) : nullptr) {}
  Integer(Integer&& other) noexcept : small_(other.small_), big_(std::exchange(other.big_, nullptr)) {}
  Integer& operator=(Integer other) noexcept {
    small_ = other.small_;
    std::swap(big_, other.big_);
    return *this;
  }
  ~Integer() {
    if (big_) release(big_);
  }

  /// Reads decimal digits with an optional minus sign.
  static Integer parse(std::string_view text);
  std::string toString() const;
  /// The whole part of a finite double.
  static Integer truncate(double value);
  /// Nearly the same number, or an infinity.
  explicit operator double() const;
  /// For code that is written for built-in integers too. The value must fit.
  template <std::signed_integral T>
    requires(sizeof(T) <= sizeof(std::int64_t))
  explicit operator T() const {
    return static_cast<T>(small_);
  }

  bool fitsInt64() const { return !big_; }
  /// Requires fitsInt64().
  std::int64_t toInt64() const { return small_; }
  /// Throws a too-large Refusal if the value does not fit.
  Int128 toInt128() const { return big_ ? wide() : small_; }
  int sign() const { return (small_ > 0) - (small_ < 0); }
  bool isOdd() const { return big_ ? (*this % 2).sign() != 0 : (small_ & 1) != 0; }
  /// Half of the value, rounded down.
  Integer floorHalf() const { return big_ ? *this >> 1 : Integer(small_ >> 1); }

  friend Integer operator+(const Integer& a, const Integer& b) {
    std::int64_t sum = 0;
    return a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum) ? slow('+', a, b) : sum;
  }
  friend Integer operator-(const Integer& a, const Integer& b) {
    std::int64_t rest = 0;
    return a.big_ || b.big_ || __builtin_sub_overflow(a.small_, b.small_, &rest) ? slow('-', a, b) : rest;
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    // WebAssembly has no multiplication that reports overflow, so the common case is tested for first.
    if (a.fitsInt32() && b.fitsInt32()) return a.small_ * b.small_;
    return a.big_ || b.big_ ? slow('*', a, b) : Integer(static_cast<Int128>(a.small_) * b.small_);
  }
  /// Division rounds towards zero, as for built-in integers.
  friend Integer operator/(const Integer& a, const Integer& b) { return slow('/', a, b); }
  friend Integer operator%(const Integer& a, const Integer& b) { return slow('%', a, b); }
  Integer operator<<(int bits) const { return slow('<', *this, bits); }
  /// Rounds down, as for built-in integers. `bits` is below 63.
  Integer operator>>(int bits) const;
  Integer operator-() const { return Integer() - *this; }
  Integer& operator+=(const Integer& other) { return *this = *this + other; }
  Integer& operator-=(const Integer& other) { return *this = *this - other; }
  Integer& operator*=(const Integer& other) { return *this = *this * other; }

  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? compareBig(a, b) <=> 0 : a.small_ <=> b.small_;
  }
  friend bool operator==(const Integer& a, const Integer& b) { return (a <=> b) == 0; }

 private:
  struct Big;

  bool fitsInt32() const { return !big_ && small_ == static_cast<std::int32_t>(small_); }
  void setWide(Int128 value);
  Int128 wide() const;
  static Integer slow(char operation, const Integer& a, const Integer& b);
  static int compareBig(const Integer& a, const Integer& b);
  static Big* share(Big* big);
  static void release(Big* big);

  std::int64_t small_ = 0;  // The value, or only its sign while big_ is set.
  Big* big_ = nullptr;      // Set exactly when the value does not fit 64 bits.
};

}  // namespace blossom_lab
