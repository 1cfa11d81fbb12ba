// The lattice method: the Apéry set from the standard monomials of a lattice ideal. Its time grows
// quickly with the number of generators, but hardly with their size.
#pragma once

#include <memory>
#include <optional>

#include "solver/integer/lattice/lattice.h"
#include "solver/integer/lattice/moves.h"
#include "solver/integer/lattice/staircase.h"
#include "solver/integer/method.h"

namespace frobenius::integer {

class LatticeMethod final : public Method {
 public:
  static bool takes(Generators generators) {
    return generators.size() >= 2 && generators.size() - 1 <= kMaxLatticeDimension;
  }

  // The first generator is the modulus, and need not be the least.
  static std::unique_ptr<LatticeMethod> solve(Generators generators, Budget& budget);

  [[nodiscard]] Invariants invariants(Budget& /*budget*/) const override { return invariants_; }
  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const override;
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const override;
  [[nodiscard]] std::vector<bool> minimal(Budget& budget) const override;
  void apery(const NumberSink& sink, Budget& budget) const override;

  // Only solve() calls this. It is public for std::make_unique.
  LatticeMethod(Lattice lattice, const std::vector<Numbers>& moves, Staircase staircase,
                Invariants invariants, Budget& budget);

 private:
  enum class Goal { kNormalForm, kLighter };

  // Reduces a point to its normal form, or with Goal::kLighter perhaps only until it is lighter.
  // Returns whether its weight fell.
  bool reduce(Numbers& point, Goal goal, Budget& budget) const;

  Lattice lattice_;
  Staircase staircase_;
  Invariants invariants_;
  Moves<mpz_class> moves_;
  std::optional<Moves<Machine>> machine_moves_;  // The same moves, if their entries fit.
};

}  // namespace frobenius::integer
