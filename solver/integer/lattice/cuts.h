// The two ways to cut a staircase into boxes. `ranks` has a row for each leading term.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "solver/integer/lattice/staircase.h"

namespace frobenius::integer {

// The ranks in a coordinate are all different, and a row of zeros comes before the others, which
// are sorted by the first coordinate. `first_positive` has each coordinate's least rank of a
// positive exponent.
void cut_at_corners(std::span<const Staircase::Rank> ranks,
                    std::vector<Staircase::Rank> first_positive,
                    const std::function<void(const Staircase::Box&)>& visit, Budget& budget);

// Equal exponents have equal ranks, and 0 has the rank 0.
void cut_at_pivots(std::size_t dimension, std::span<const Staircase::Rank> ranks,
                   const std::function<void(const Staircase::Box&)>& visit, Budget& budget);

}  // namespace frobenius::integer
