// For the generators n, n + 2, n + 3 and n + 7, the short vectors are the v with
// 2v₁ + 3v₂ + 7v₃ = 0. The circuits are (3, −2, 0), (7, 0, −2) and (0, 7, −3).
#include "solver/integer/lattice/short_vectors.h"

#include <algorithm>

#include "solver/integer/lattice/lll.h"

namespace frobenius::integer {
namespace {

mpz_class length_of(Numbers vector, const Lattice& lattice) {
  for (mpz_class& entry : vector) entry = abs(entry);
  return lattice.weight(vector);
}

// Removes the vectors that are not far shorter than the longest of the basis.
void keep_short(std::vector<Numbers>& vectors, const Lattice& lattice) {
  constexpr int kLengthRatio = 16;
  const auto length = [&](const Numbers& vector) { return length_of(vector, lattice); };
  const mpz_class longest = length(std::ranges::max(lattice.basis(), {}, length));
  std::erase_if(vectors,
                [&](const Numbers& vector) { return kLengthRatio * length(vector) >= longest; });
}

// A short vector of the lattice that is 0 outside the chosen coordinates.
Numbers shortest_within(const std::vector<bool>& chosen, const Lattice& lattice, Budget& budget) {
  Numbers weights;
  mpz_class divisor = lattice.modulus();
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (chosen[i]) divisor = gcd(divisor, weights.emplace_back(lattice.weights()[i]));
  }
  for (mpz_class& weight : weights) weight /= divisor;
  const Lattice section(lattice.modulus() / divisor, weights, budget);
  Numbers vector(chosen.size());
  auto entry = section.basis().front().begin();
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (chosen[i]) vector[i] = *entry++;
  }
  return vector;
}

}  // namespace

std::vector<Numbers> short_vectors(const Lattice& lattice, Budget& budget) {
  std::vector<Numbers> basis = lattice.basis();
  keep_short(basis, lattice);
  // If the weights differ widely, these vectors take the light ones very often. Reducing them again
  // without the weights finds relations with small entries, where there are any.
  reduce_lattice(basis, budget);
  return basis;
}

// A sublattice of rank r meets the span of any d − r + 1 of the d coordinates.
std::vector<Numbers> circuits(const Lattice& lattice, std::size_t rank, Budget& budget) {
  constexpr int kMostCircuits = 200;
  mpz_class count;
  if (rank > 0) mpz_bin_uiui(count.get_mpz_t(), lattice.dimension(), rank - 1);
  if (rank < 2 || count > kMostCircuits) return {};
  std::vector<bool> chosen(lattice.dimension(), true);
  std::fill_n(chosen.begin(), rank - 1, false);
  std::vector<Numbers> found;
  do {
    found.push_back(shortest_within(chosen, lattice, budget));
  } while (std::next_permutation(chosen.begin(), chosen.end()));
  keep_short(found, lattice);
  return found;
}

}  // namespace frobenius::integer
