// Buchberger's algorithm for a lattice ideal, with binomials held as vectors.
#pragma once

#include <vector>

#include "solver/integer/lattice/lattice.h"

namespace frobenius::integer {

// Which critical pairs are reduced.
enum class Pairs {
  // Skips the pairs whose trailing terms share a variable. That is much faster and nearly always
  // enough, but it is used as a heuristic: the caller must check the result.
  kLikely,
  kAll,
};

// Returns moves of which no leading term divides another. With Pairs::kAll they are a minimal
// Gröbner basis, so the normal form of a point is the lightest point of its residue. `known` are
// any moves to start from.
std::vector<Numbers> groebner_basis(const Lattice& lattice, std::vector<Numbers> known, Pairs pairs,
                                    Budget& budget);

}  // namespace frobenius::integer
