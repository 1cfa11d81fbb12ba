// The short part of a lattice. Generators with some structure have small relations, whatever their
// size. Their lattice then has a sublattice of short vectors, beside a few very long ones.
#pragma once

#include <cstddef>
#include <vector>

#include "solver/integer/lattice/lattice.h"

namespace frobenius::integer {

// A basis of the sublattice. It is empty if all basis vectors of the lattice have similar lengths.
std::vector<Numbers> short_vectors(const Lattice& lattice, Budget& budget);

// The circuits of the sublattice, which are its vectors of minimal support, given its rank. Returns
// none if there would be very many.
std::vector<Numbers> circuits(const Lattice& lattice, std::size_t rank, Budget& budget);

}  // namespace frobenius::integer
