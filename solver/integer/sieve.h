// A sieve with one bit for each integer. It gives the invariants, and nothing else.
#pragma once

#include <cstdint>
#include <optional>

#include "solver/integer/method.h"

namespace frobenius::integer {

// It gives up, mostly before it starts, if it would take more nanoseconds than this, or too much
// memory.
std::optional<Invariants> sieve_within(Generators generators, double time, Budget& budget);

// The sieve itself. It gives up at `limit`, and needs a least generator of 64 or more.
std::optional<Invariants> sieve(Generators generators, std::uint64_t limit, Budget& budget);

}  // namespace frobenius::integer
