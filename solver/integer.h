// The Frobenius problem for integers: which numbers are sums of the generators?
#pragma once

#include <gmpxx.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "support/budget.h"

namespace frobenius {

// The generators may have any size. Up to about ten of them take seconds at most. More are fast
// only if the least is small, or if they have some structure.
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

  // Those that are not sums of others, in increasing order and with no repeats.
  [[nodiscard]] std::vector<mpz_class> minimal_generators(Budget& budget) const;

  // From this multiple of the gcd on, every one is a sum. It is the conductor if cofinite().
  [[nodiscard]] mpz_class multiples_from(Budget& budget) const;

  // The rest throw InputError unless cofinite().

  // The largest integer that is not a sum, which is −1 if 1 is a generator.
  [[nodiscard]] const mpz_class& frobenius() const;

  [[nodiscard]] mpz_class conductor() const { return frobenius() + 1; }

  // Whether, of any two integers that add up to the Frobenius number, one is a sum.
  [[nodiscard]] bool symmetric() const { return 2 * genus() == conductor(); }

  // The integers that are not sums, but become one with any generator added, in increasing order.
  // Their number is the type. If 1 is a generator, there is just −1.
  [[nodiscard]] std::vector<mpz_class> pseudo_frobenius(Budget& budget) const;

  // The positive integers that are not sums: their number, and each in increasing order.
  [[nodiscard]] const mpz_class& genus() const;
  void gaps(const NumberSink& sink, Budget& budget) const;

  // The least sum in each residue class of the least generator, by residue.
  void apery(const NumberSink& sink, Budget& budget) const;

  // The same for any positive sum. Another number throws InputError before the sink is called.
  void apery_of(const mpz_class& element, const NumberSink& sink, Budget& budget) const;

 private:
  struct Data;
  [[nodiscard]] const Data& finite() const;

  std::shared_ptr<const Data> data_;
};

}  // namespace frobenius
