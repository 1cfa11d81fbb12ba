// The interface of the methods for numerical semigroups. A method takes generators in increasing
// order, with gcd 1. A "sum" is an element of the semigroup.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <utility>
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
using NumberSink = std::function<void(const mpz_class&)>;

// The invariants from the largest element and the total of the Apéry set of `modulus`, by the
// formulas of Brauer and Shockley (1962) for the Frobenius number and Selmer (1977) for the genus.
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

  // The coefficient of each generator in a sum that equals the number, if there is one. The methods
  // that take turns all give the lexicographically greatest, so it does not matter which one won.
  // Here and in is_sum(), the number must not be negative.
  [[nodiscard]] virtual std::optional<Coefficients> represent(const mpz_class& number,
                                                              Budget& budget) const = 0;
  [[nodiscard]] virtual bool is_sum(const mpz_class& number, Budget& budget) const {
    return represent(number, budget).has_value();
  }

  // The integers that are not sums, but become sums when any generator is added, in any order.
  [[nodiscard]] virtual Numbers pseudo_frobenius(Budget& budget) const = 0;

  // For each generator, whether it is not a sum of those before it.
  [[nodiscard]] virtual std::vector<bool> minimal(Budget& budget) const = 0;

  // Sends the Apéry set of the first generator to the sink, in the order of the residues.
  virtual void apery(const NumberSink& sink, Budget& budget) const = 0;
};

using MethodPointer = std::shared_ptr<const Method>;

// A method that is made when it is first needed. Copies and threads share it. Two threads may both
// make it, since waiting for the other could not be interrupted.
class KeptMethod {
 public:
  MethodPointer get(const std::function<MethodPointer()>& make) const {
    if (const std::scoped_lock lock(shared_->mutex); shared_->method) return shared_->method;
    MethodPointer made = make();
    const std::scoped_lock lock(shared_->mutex);
    return shared_->method = std::move(made);
  }

 private:
  struct Shared {
    std::mutex mutex;
    MethodPointer method;
  };

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

// The making of a method, in short turns.
struct Attempt {
  // A low estimate of the time that it needs in all, from a bound on its steps.
  double least_seconds;
  // Takes one turn. Returns nothing if it needs more, and null if it gives up.
  std::function<std::optional<MethodPointer>(Budget&)> advance;
};

}  // namespace frobenius::integer
