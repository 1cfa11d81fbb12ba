#include "support/numbers.h"

#include <fmt/format.h>

#include <cmath>
#include <cstdlib>

#include "support/error.h"
#include "support/format.h"

namespace frobenius {

void require_number(double bits, std::string_view what, const Budget& budget) {
  const double digits = bits * std::log10(2.0);
  try {
    if (digits > static_cast<double>(kMaxDigits)) {
      throw LimitError(LimitError::Kind::kFixed,
                       fmt::format("{} would have about {:.3g} digits, and the limit is {}", what,
                                   digits, group_digits(kMaxDigits)));
    }
    // Room for the operands, GMP's scratch space and the decimal form.
    constexpr double kBytesPerBit = 2;
    budget.require(bits * kBytesPerBit, what);
  } catch (const LimitError& limit) {
    throw NumberTooLong(limit, digits);
  }
}

void on_no_memory_for_number(void (*give_up)()) {
  static void (*handler)() = nullptr;
  handler = give_up;
  static constexpr auto kAllocated = [](void* block) {
    if (block == nullptr) handler();
    return block;
  };
  mp_set_memory_functions([](std::size_t size) { return kAllocated(std::malloc(size)); },
                          [](void* block, std::size_t /*old*/, std::size_t size) {
                            return kAllocated(std::realloc(block, size));
                          },
                          nullptr);
}

mpz_class power(const mpz_class& base, std::uint64_t exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

double rough_power(std::uint64_t base, std::uint64_t exponent) {
  double result = 1;
  for (auto square = static_cast<double>(base); exponent > 0; exponent /= 2, square *= square) {
    if (exponent % 2 == 1) result *= square;
  }
  return result;
}

double power_bits(std::uint64_t base, std::uint64_t exponent) {
  return static_cast<double>(exponent) * std::log2(static_cast<double>(base));
}

double log2_of(const mpz_class& number) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, number.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(mantissa);
}

mpz_class floor_mod(const mpz_class& number, const mpz_class& modulus) {
  mpz_class result;
  mpz_mod(result.get_mpz_t(), number.get_mpz_t(), modulus.get_mpz_t());
  return result;
}

mpz_class inverse_mod(const mpz_class& number, const mpz_class& modulus) {
  mpz_class result;
  mpz_invert(result.get_mpz_t(), number.get_mpz_t(), modulus.get_mpz_t());
  return result;
}

mpz_class word_to_number(WordView word, std::size_t letters) {
  mpz_class number;
  for (const Letter letter : word) {
    number *= letters;
    number += unsigned{letter};
  }
  return number;
}

Word number_to_word(mpz_class number, std::size_t letters, std::size_t length) {
  Word word(length, 0);
  for (std::size_t i = length; i-- > 0 && number != 0;) {
    word[i] = static_cast<Letter>(mpz_fdiv_q_ui(number.get_mpz_t(), number.get_mpz_t(), letters));
  }
  return word;
}

bool next_word(Word& word, std::size_t letters) {
  for (std::size_t i = word.size(); i-- > 0;) {
    if (++word[i] < letters) return true;
    word[i] = 0;
  }
  return false;
}

void check_letters(std::size_t letters, WordView word) {
  if (letters < 1 || letters > kMaxLetters) {
    throw InputError(fmt::format("found an alphabet of {}, expected 1 to {}",
                                 counted(letters, "letter"), group_digits(kMaxLetters)));
  }
  for (const Letter letter : word) {
    if (letter >= letters) {
      throw InputError(fmt::format("found the letter number {}, expected 0 to {}", unsigned{letter},
                                   letters - 1));
    }
  }
}

}  // namespace frobenius
