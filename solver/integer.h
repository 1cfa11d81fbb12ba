// Numerical semigroups, and the Frobenius problem for integers. A "sum" is a sum of generators,
// each taken any number of times.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "support/budget.h"

namespace frobenius {

// The generators may have any size. Up to about ten random ones take seconds at most. More are
// fast only if the least is small, or if they have some structure, as an interval has.
class Semigroup {
 public:
  using NumberSink = std::function<void(const mpz_class&)>;

  // The generators are positive, in any order, and may repeat.
  Semigroup(std::vector<mpz_class> generators, Budget& budget);

  [[nodiscard]] const mpz_class& gcd() const;
  [[nodiscard]] bool cofinite() const { return gcd() == 1; }

  // How often to take each generator, in the order given, to make this number.
  [[nodiscard]] std::optional<std::vector<mpz_class>> represent(const mpz_class& number,
                                                                Budget& budget) const;

  // The generators that are not sums of others, in increasing order and with no repeats.
  [[nodiscard]] std::vector<mpz_class> minimal_generators(Budget& budget) const;

  // A multiple of the gcd from which on every multiple is a sum. It is the conductor if cofinite().
  [[nodiscard]] mpz_class multiples_from(Budget& budget) const;

  // The functions below throw InputError unless cofinite().

  // The largest integer that is not a sum, which is −1 if 1 is a generator.
  [[nodiscard]] const mpz_class& frobenius() const;

  [[nodiscard]] mpz_class conductor() const { return frobenius() + 1; }

  // Whether, of any two integers that add up to the Frobenius number, one is a sum.
  [[nodiscard]] bool symmetric() const { return 2 * genus() == conductor(); }

  // The integers that are not sums, but become sums when any generator is added, in increasing
  // order. Their number is the type of the semigroup. If 1 is a generator, there is just −1.
  [[nodiscard]] std::vector<mpz_class> pseudo_frobenius(Budget& budget) const;

  // The gaps are the positive integers that are not sums, and the genus is their number. gaps()
  // lists them in increasing order.
  [[nodiscard]] const mpz_class& genus() const;
  void gaps(const NumberSink& sink, Budget& budget) const;

  // The Apéry set: the least sum in each residue class modulo the least generator, by residue.
  void apery(const NumberSink& sink, Budget& budget) const;

  // The Apéry set of any positive sum. Another number throws InputError before the sink is called.
  void apery_of(const mpz_class& element, const NumberSink& sink, Budget& budget) const;

 private:
  struct Data;
  [[nodiscard]] const Data& finite() const;

  std::shared_ptr<const Data> data_;
};

}  // namespace frobenius
