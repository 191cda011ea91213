#include "core/model/integer.h"

#include <atomic>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>

#include "core/model/refusal.h"

namespace blossom_lab {

using Number =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

using Limb = boost::multiprecision::limb_type;
constexpr int kLimbBits = std::numeric_limits<Limb>::digits;
constexpr int kLimbsIn128 = 128 / kLimbBits;

/// Never changed, so that copies of an Integer can share it.
struct Integer::Big {
  Number value;
  std::atomic<std::int32_t> owners = 1;

  bool fits127Bits() const {
    const auto& digits = value.backend();
    return digits.size() < kLimbsIn128 ||
           (digits.size() == kLimbsIn128 && digits.limbs()[kLimbsIn128 - 1] >> (kLimbBits - 1) == 0);
  }

  static const Number& of(const Integer& x, Number& spare) {
    return x.big_ ? x.big_->value : spare = x.small_;
  }

  static Integer wrap(Number value) {
    using Limits = std::numeric_limits<std::int64_t>;
    if (value >= Limits::min() && value <= Limits::max()) return value.convert_to<std::int64_t>();
    Integer result(value.sign());
    result.big_ = new Big{std::move(value)};
    return result;
  }
};

Integer::Big* Integer::share(Big* big) {
  ++big->owners;
  return big;
}

void Integer::release(Big* big) {
  if (--big->owners == 0) delete big;
}

void Integer::setWide(Int128 value) {
  small_ = value < 0 ? -1 : 1;
  big_ = new Big;
  auto& digits = big_->value.backend();
  digits.resize(kLimbsIn128, kLimbsIn128);
  const auto size = value < 0 ? -static_cast<__uint128_t>(value) : static_cast<__uint128_t>(value);
  for (int i = 0; i < kLimbsIn128; ++i) digits.limbs()[i] = static_cast<Limb>(size >> (i * kLimbBits));
  digits.normalize();
  if (value < 0) digits.negate();
}

Int128 Integer::wide() const {
  require(big_->fits127Bits(), RefusalCode::kTooLarge, "weights-overflow");
  const auto& digits = big_->value.backend();
  Int128 size = 0;
  for (auto i = digits.size(); i > 0; --i) size = size << kLimbBits | digits.limbs()[i - 1];
  return small_ < 0 ? -size : size;
}

int Integer::compareBig(const Integer& a, const Integer& b) {
  if (!a.big_ || !b.big_) return a.big_ ? a.sign() : -b.sign();
  return a.big_ == b.big_ ? 0 : a.big_->value.compare(b.big_->value);
}

Integer Integer::slow(char operation, const Integer& a, const Integer& b) {
  Number spareA;
  Number spareB;
  const Number& x = Big::of(a, spareA);
  const Number& y = Big::of(b, spareB);
  switch (operation) {
    case '+':
      return b.sign() == 0 ? a : Big::wrap(x + y);
    case '-':
      return b.sign() == 0 ? a : Big::wrap(x - y);
    case '*':
      return Big::wrap(x * y);
    case '/':
      return Big::wrap(x / y);
    case '<':
      return Big::wrap(x << static_cast<unsigned>(b.small_));
    default:
      return Big::wrap(x % y);
  }
}

Integer Integer::operator>>(int bits) const {
  if (!big_) return small_ >> bits;
  const Integer unit = std::int64_t{1} << bits;
  return (sign() < 0 ? *this - unit + 1 : *this) / unit;
}

Integer::operator double() const {
  if (!big_) return static_cast<double>(small_);
  const int dropped = static_cast<int>(msb(abs(big_->value))) - 62;
  return std::ldexp(static_cast<double>((*this / (Integer(1) << dropped)).small_), dropped);
}

Integer Integer::truncate(double value) {
  int exponent = 0;
  const double mantissa = std::frexp(value, &exponent);
  if (exponent <= 62) return static_cast<std::int64_t>(value);
  return Integer(static_cast<std::int64_t>(mantissa * 0x1p62)) << (exponent - 62);
}

Integer Integer::parse(std::string_view text) {
  const bool negative = !text.empty() && text.front() == '-';
  text.remove_prefix(negative ? 1 : 0);
  // 36 digits at a time, which is all that most numbers have, need no big number.
  Integer value;
  for (; !text.empty(); text.remove_prefix(std::min<std::size_t>(36, text.size()))) {
    Int128 digits = 0;
    Int128 unit = 1;
    for (const char digit : text.substr(0, 36)) {
      digits = digits * 10 + (digit - '0');
      unit *= 10;
    }
    Integer piece(negative ? -digits : digits);
    value = value.sign() == 0 ? std::move(piece) : value * unit + piece;
  }
  return value;
}

std::string Integer::toString() const {
  constexpr std::int64_t kChunk = 1'000'000'000'000'000'000;
#ifndef BLOSSOM_LAB_COMPACT
  if (big_ && big_->fits127Bits()) {
    const Int128 value = wide();
    const Int128 head = value / kChunk;
    const auto last = static_cast<std::int64_t>(value - head * kChunk);
    return Integer(head).toString().append(std::to_string(kChunk + std::abs(last)), 1);
  }
#endif
  std::string tail;
  Integer rest = *this;
  for (; rest.big_; rest = rest / kChunk) {
    tail.insert(0, std::to_string(kChunk + sign() * (rest % kChunk).small_).substr(1));
  }
  return std::to_string(rest.small_) + tail;
}

}  // namespace blossom_lab
