// Generators, reduced to a smaller problem and solved by the method that suits it.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "solver/integer/method.h"

namespace frobenius::integer {

class Reduced {
 public:
  // Any positive generators. Their gcd is divided out.
  Reduced(Generators generators, Budget& budget);

  [[nodiscard]] const mpz_class& gcd() const { return gcd_; }
  [[nodiscard]] std::size_t core_size() const { return terms_.size(); }

  // The generators that were not dropped at once, in increasing order. Some may still be redundant.
  [[nodiscard]] const Numbers& needed() const { return needed_; }

  // Of the generators divided by their gcd. What it makes for that is kept, if it is small.
  Invariants solve(Budget& budget);

  // A copy that has made all it needs to answer many of the questions below.
  [[nodiscard]] Reduced prepared(Budget& budget) const;

  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const;
  [[nodiscard]] bool is_sum(const mpz_class& number, Budget& budget) const;

  // Of the generators divided by their gcd, in increasing order.
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const;

 private:
  struct Term {
    mpz_class value;
    std::size_t index;  // Among the generators as they were given.
  };
  // All terms but one were divided by a common factor.
  struct Division {
    Term kept;
    mpz_class factor;
  };

  // What is left of a number for the core, and for each division the copies of the term that it
  // kept.
  struct Descent {
    mpz_class rest;
    Numbers forced;
  };

  [[nodiscard]] std::optional<Descent> descend(const mpz_class& number) const;
  [[nodiscard]] std::shared_ptr<const Method> method(Budget& budget) const;
  void drop_redundant(Budget& budget);
  bool divide_all_but_one(Budget& budget);
  [[nodiscard]] std::vector<mpz_class> values() const;

  std::size_t count_;
  mpz_class gcd_;
  Numbers needed_;
  std::vector<Term> terms_;  // The core: what is left in the end.
  std::vector<Division> divisions_;
  std::shared_ptr<const Method> method_;  // For the core, if one has been made.
};

}  // namespace frobenius::integer
