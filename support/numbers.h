// Large numbers. GMP aborts when it runs out of memory, so sizes are checked beforehand.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string_view>

#include "support/budget.h"
#include "support/error.h"
#include "support/word.h"

namespace frobenius {

static_assert(sizeof(unsigned long) == 8, "64-bit values are passed to GMP as unsigned long");

// The same value, as the type that gmpxx takes. On macOS, std::int64_t and std::uint64_t are long
// long types, and it has no overloads for those.
constexpr long as_long(std::int64_t number) { return number; }
constexpr unsigned long as_long(std::uint64_t number) { return number; }

// The longest word of a set, and the largest shift or order of a sequence.
inline constexpr std::uint64_t kMaxLength = 1'000'000'000;
inline constexpr std::uint64_t kMaxDigits = 100'000'000;

// The bytes that `count` values of this type take, for Budget::require.
template <typename Value>
constexpr double bytes_of(std::uint64_t count) {
  return sizeof(Value) * static_cast<double>(count);
}

struct NumberTooLong : LimitError {
  NumberTooLong(const LimitError& limit, double size) : LimitError(limit), digits(size) {}

  double digits;
};

// Throws NumberTooLong unless a number of this size can be computed and printed.
void require_number(double bits, std::string_view what, const Budget& budget);

// GMP cannot recover from a failed allocation, so `give_up` must not return. This holds for the
// whole process, so only the owner of the process may call it.
void on_no_memory_for_number(void (*give_up)());

mpz_class power(const mpz_class& base, std::uint64_t exponent);

// base^exponent as an estimate: exact up to 2^53, and infinite past the range of a double.
double rough_power(std::uint64_t base, std::uint64_t exponent);

// log2(base^exponent).
double power_bits(std::uint64_t base, std::uint64_t exponent);

// The logarithm to base 2 of a positive number, which may be far too large for a double.
double log2_of(const mpz_class& number);

// The remainder in 0 … modulus−1, also of a negative number.
mpz_class floor_mod(const mpz_class& number, const mpz_class& modulus);

// The x in 0 … modulus−1 with number·x ≡ 1. The two must be coprime.
mpz_class inverse_mod(const mpz_class& number, const mpz_class& modulus);

// A word read as a numeral in base `letters`, and back.
mpz_class word_to_number(WordView word, std::size_t letters);
Word number_to_word(mpz_class number, std::size_t letters, std::size_t length);

// Replaces a word by the next one of its length, in lexicographic order. The last word is replaced
// by the first, and only then is the result false.
bool next_word(Word& word, std::size_t letters);

// Throws InputError unless the size is that of an alphabet, and the word is over it.
void check_letters(std::size_t letters, WordView word = {});

}  // namespace frobenius
