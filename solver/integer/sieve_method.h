// The sieve as a method. Its first run keeps little, and each later question runs it again.
#pragma once

#include <optional>

#include "solver/integer/method.h"
#include "solver/integer/sieve.h"

namespace frobenius::integer {

class SieveMethod final : public Method {
 public:
  // Returns nothing where the table is sure to be cheaper.
  static std::optional<Attempt> attempt(Generators generators);

  // The sieve is finished. It need not have been given the generators that it did not reach.
  SieveMethod(Generators generators, const Sieve& sieve);

  [[nodiscard]] Invariants invariants(Budget& /*budget*/) const override { return invariants_; }
  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const override {
    return by_residue(budget)->represent(number, budget);
  }
  [[nodiscard]] bool is_sum(const mpz_class& number, Budget& budget) const override {
    return number > invariants_.frobenius || by_residue(budget)->is_sum(number, budget);
  }
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const override;
  [[nodiscard]] std::vector<bool> minimal(Budget& /*budget*/) const override { return minimal_; }
  void apery(const NumberSink& sink, Budget& budget) const override {
    by_residue(budget)->apery(sink, budget);
  }

 private:
  [[nodiscard]] Numbers minimal_generators() const;
  [[nodiscard]] MethodPointer by_residue(Budget& budget) const;
  [[nodiscard]] MethodPointer fill_table(Budget& budget) const;

  Numbers generators_;
  Invariants invariants_;
  std::vector<bool> minimal_;
  KeptMethod by_residue_;
};

}  // namespace frobenius::integer
