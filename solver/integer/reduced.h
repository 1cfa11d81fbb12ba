// Reduces generators to a smaller problem, the core, by dropping redundant ones and dividing out
// common factors. Answers for the core are then lifted back.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/integer/method.h"

namespace frobenius::integer {

class Reduced {
 public:
  // The generators are positive, in any order. Their gcd is divided out.
  Reduced(Generators generators, Budget& budget);

  [[nodiscard]] const mpz_class& gcd() const { return gcd_; }

  // The generators that were not dropped at once, in increasing order. Some may still be redundant.
  [[nodiscard]] const Numbers& needed() const { return needed_; }

  // The invariants of the generators divided by their gcd.
  [[nodiscard]] Invariants invariants(Budget& budget) const;

  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const;
  [[nodiscard]] bool is_sum(const mpz_class& number, Budget& budget) const;

  // The pseudo-Frobenius numbers of the generators divided by their gcd, in increasing order.
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const;

  // In increasing order.
  [[nodiscard]] Numbers minimal_generators(Budget& budget) const;

  // Sends the Apéry set of a positive sum to the sink, in the order of the residues. The gcd is 1.
  void apery(const mpz_class& element, const NumberSink& sink, Budget& budget) const;

 private:
  struct Term {
    mpz_class value;
    std::size_t index;  // Among the generators as they were given.
  };
  // One step of the reduction: all terms but `kept` were divided by `factor`.
  struct Division {
    Term kept;
    mpz_class factor;
  };

  // A number, taken through the divisions. `rest` is left for the core to represent, and `forced`
  // has the number of copies of the kept term that each division took from it.
  struct Descent {
    mpz_class rest;
    Numbers forced;
  };

  [[nodiscard]] std::optional<Descent> descend(const mpz_class& number) const;
  [[nodiscard]] MethodPointer method(Budget& budget) const;
  void drop_redundant(Budget& budget);
  bool divide_all_but_one(Budget& budget);
  [[nodiscard]] std::vector<mpz_class> values() const;

  Numbers generators_;
  mpz_class gcd_;
  Numbers needed_;
  std::vector<Term> terms_;  // The core: what is left in the end.
  std::vector<Division> divisions_;
  KeptMethod method_;  // For the core.
};

}  // namespace frobenius::integer
