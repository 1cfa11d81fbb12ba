// Numerical semigroups by their definitions. The generators are positive, and have gcd 1.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <vector>

namespace frobenius::oracle {

class NumericalSemigroup {
 public:
  explicit NumericalSemigroup(const std::vector<std::uint64_t>& generators);

  [[nodiscard]] bool is_sum(long number) const;
  [[nodiscard]] long frobenius() const { return gaps_.empty() ? -1 : gaps_.back(); }
  [[nodiscard]] const std::vector<long>& gaps() const { return gaps_; }
  [[nodiscard]] bool symmetric() const;

  // These are in increasing order, but for the Apéry set, which is in that of the residues.
  [[nodiscard]] std::vector<mpz_class> minimal_generators() const;
  [[nodiscard]] std::vector<mpz_class> pseudo_frobenius() const;
  [[nodiscard]] std::vector<mpz_class> apery(long element) const;

  // The lexicographically greatest coefficients that give this sum.
  [[nodiscard]] std::vector<mpz_class> greatest_representation(long sum) const;

 private:
  std::vector<std::uint64_t> generators_;
  std::vector<bool> is_sum_;  // All later numbers are sums.
  std::vector<long> gaps_;
};

// The Frobenius number of n and n + s for each offset s. The offsets have gcd 1, and n exceeds
// twice the cube of the largest.
mpz_class frobenius_of_shifted(const mpz_class& n, const std::vector<std::uint64_t>& offsets);

}  // namespace frobenius::oracle
