// Rødseth's algorithm for three generators a < b < c with gcd(a, b) = 1. It takes a logarithmic
// number of steps, and needs no table.
#pragma once

#include "solver/integer/method.h"

namespace frobenius::integer {

class ThreeGenerators final : public Method {
 public:
  explicit ThreeGenerators(Generators generators)
      : generators_(generators.begin(), generators.end()) {}

  [[nodiscard]] Invariants invariants(Budget& budget) const override;
  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const override;
  [[nodiscard]] bool is_sum(const mpz_class& number, Budget& budget) const override;
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const override;
  [[nodiscard]] std::vector<bool> minimal(Budget& budget) const override;
  void apery(const NumberSink& sink, Budget& budget) const override;

 private:
  Numbers generators_;
};

}  // namespace frobenius::integer
