// The paper's first algorithm, as a stream.
#pragma once

#include <memory>

#include "debruijn/shape.h"
#include "debruijn/streams/necklace_ranks.h"
#include "debruijn/streams/stream.h"

namespace frobenius::debruijn {

// Reading past the circular form gives the end of the ordinary one.
template <typename Unit>
std::unique_ptr<Stream<Unit>> make_interleave_stream(const Shape& shape, Glyphs<Unit> glyphs);

// When n = km + r with 0 < r < m < n, every m letters are a block of each of two strands.
struct Weave {
  Strand first;   // k + 1 blocks of r letters.
  Strand second;  // k blocks of m − r letters.

  explicit Weave(const Shape& shape);
};

// Weaves any two circular sequences of those shapes that start with their window of zeros.
template <typename Unit>
std::unique_ptr<Stream<Unit>> make_woven_stream(const Weave& weave,
                                                std::unique_ptr<Stream<Unit>> first,
                                                std::unique_ptr<Stream<Unit>> second, Unit zero);

// A stream that repeats a sequence held in memory.
template <typename Unit>
std::unique_ptr<Stream<Unit>> make_repeating_stream(Glyphs<Unit> period);

}  // namespace frobenius::debruijn
