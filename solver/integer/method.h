// What each method for integers can tell. Its generators are in increasing order, with gcd 1.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <span>
#include <vector>

#include "support/budget.h"

namespace frobenius::integer {

struct Invariants {
  mpz_class frobenius = -1;
  mpz_class genus = 0;
};

using Generators = std::span<const mpz_class>;
using Numbers = std::vector<mpz_class>;
using Coefficients = std::vector<mpz_class>;

// By Selmer's formulas, from the Apéry set of `modulus`.
inline Invariants from_apery_set(const mpz_class& modulus, const mpz_class& largest,
                                 const mpz_class& total) {
  return {.frobenius = largest - modulus, .genus = (2 * total / modulus - (modulus - 1)) / 2};
}

class Method {
 public:
  Method() = default;
  Method(const Method&) = delete;
  Method& operator=(const Method&) = delete;
  virtual ~Method() = default;

  [[nodiscard]] virtual Invariants invariants(Budget& budget) const = 0;

  // These two take a number that is not negative.
  [[nodiscard]] virtual std::optional<Coefficients> represent(const mpz_class& number,
                                                              Budget& budget) const = 0;
  [[nodiscard]] virtual bool is_sum(const mpz_class& number, Budget& budget) const {
    return represent(number, budget).has_value();
  }

  // The integers that are no sums, but become one with any generator added. In any order.
  [[nodiscard]] virtual Numbers pseudo_frobenius(Budget& budget) const = 0;
};

}  // namespace frobenius::integer
