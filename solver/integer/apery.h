// The Apéry set as a table: the least sum in each residue class modulo the first generator. The
// first generator need not be the least, but the others must be in increasing order.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "solver/integer/method.h"

namespace frobenius::integer {

class AperyTable final : public Method {
 public:
  // The bytes of the table, and a low estimate of the time that it takes to fill.
  static double memory(Generators generators);
  static double least_seconds(Generators generators);

  // These two fill the table by the round robin algorithm: at once, or a generator in each turn.
  AperyTable(Generators generators, Budget& budget);
  static Attempt attempt(Generators generators);

  // A table that was filled in another way.
  AperyTable(Generators generators, std::vector<bool> minimal, std::vector<unsigned long> least);

  [[nodiscard]] std::size_t size() const { return generators_.front().get_ui(); }
  [[nodiscard]] mpz_class operator[](std::uint64_t residue) const;

  [[nodiscard]] Invariants invariants(Budget& budget) const override;
  [[nodiscard]] std::optional<Coefficients> represent(const mpz_class& number,
                                                      Budget& budget) const override;
  [[nodiscard]] bool is_sum(const mpz_class& number, Budget& budget) const override;
  [[nodiscard]] Numbers pseudo_frobenius(Budget& budget) const override;
  [[nodiscard]] std::vector<bool> minimal(Budget& /*budget*/) const override { return minimal_; }
  void apery(const NumberSink& sink, Budget& budget) const override { list_from(0, sink, budget); }
  void list_from(std::uint64_t residue, const NumberSink& sink, Budget& budget) const;

 private:
  // Adds one more generator, and returns whether any is left.
  bool add_generator(Budget& budget);

  Numbers generators_;
  std::vector<bool> minimal_;  // For each generator that has been added.
  std::variant<std::vector<unsigned long>, Numbers> least_;
};

}  // namespace frobenius::integer
