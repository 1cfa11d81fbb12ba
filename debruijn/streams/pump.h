// Sends a range of the interleaved sequence to a sink, on one thread or several.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <functional>

#include "debruijn/shape.h"
#include "debruijn/streams/stream.h"

namespace frobenius::debruijn {

struct PumpOptions {
  mpz_class from;
  mpz_class length;
  unsigned threads = 1;
  // Long enough that seeking to the start of a range costs little beside writing it.
  std::size_t range = std::size_t{1} << 22U;
};

template <typename Unit>
void pump(const Shape& shape, Glyphs<Unit> glyphs, const PumpOptions& options,
          const std::function<void(Glyphs<Unit>)>& sink, Budget& budget);

}  // namespace frobenius::debruijn
