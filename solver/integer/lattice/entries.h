// Arithmetic on the entries of vectors, which are either machine integers with overflow checks or
// GMP's integers. The lattice code tries the first, and falls back on the second.
#pragma once

#include <gmpxx.h>

#include <bit>
#include <climits>
#include <cmath>
#include <type_traits>

namespace frobenius::integer {

// Thrown when an entry does not fit a machine integer. The catcher starts again with mpz_class.
struct Overflow {};

// A machine integer, which is tried before GMP's. It has 64 bits, and unlike std::int64_t it
// converts to mpz_class on every system.
using Machine = long;

// Subtracts factor · other from `from`. LONG_MIN cannot be negated, so it counts as an overflow.
inline void subtract_product(Machine& from, Machine factor, Machine other) {
  Machine product = 0;
  if (__builtin_mul_overflow(factor, other, &product) ||
      __builtin_sub_overflow(from, product, &from) || from == LONG_MIN) {
    throw Overflow{};
  }
}

inline void subtract_product(mpz_class& from, const mpz_class& factor, const mpz_class& other) {
  mpz_submul(from.get_mpz_t(), factor.get_mpz_t(), other.get_mpz_t());
}

inline void double_and_add(Machine& number, bool bit) {
  subtract_product(number, -1, number);
  number += bit ? 1 : 0;
}

inline void double_and_add(mpz_class& number, bool bit) {
  number <<= 1;
  if (bit) ++number;
}

// These two take a number that is not negative.
inline std::size_t bit_width(Machine number) {
  return std::bit_width(static_cast<unsigned long>(number));
}
inline std::size_t bit_width(const mpz_class& number) {
  return mpz_sizeinbase(number.get_mpz_t(), 2);
}

inline bool has_bit(Machine number, std::size_t bit) { return (number >> bit & 1) != 0; }
inline bool has_bit(const mpz_class& number, std::size_t bit) {
  return mpz_tstbit(number.get_mpz_t(), bit) != 0;
}

// The number, divided by 2 to the power `shift` if it is GMP's. It may come out as 0 or infinite.
inline double approximate(Machine number, long /*shift*/) { return static_cast<double>(number); }

inline double approximate(const mpz_class& number, long shift) {
  long exponent = 0;
  const double digits = mpz_get_d_2exp(&exponent, number.get_mpz_t());
  return std::scalbln(digits, exponent - shift);
}

template <typename Entry>
Entry to_entry(const mpz_class& number) {
  if constexpr (std::is_same_v<Entry, Machine>) {
    if (!number.fits_slong_p() || number == LONG_MIN) throw Overflow{};
    return number.get_si();
  } else {
    return number;
  }
}

}  // namespace frobenius::integer
