// Positions in the least circular de Bruijn sequence over blocks of letters, without scanning it.
#pragma once

#include <gmpxx.h>

#include <cstddef>

#include "support/budget.h"
#include "support/word.h"

namespace frobenius::debruijn {

// The least ordinary sequence whose "letters" are blocks, and whose windows have `blocks` of them.
// It is the concatenation of the primitive roots of all necklaces of that many blocks, in order.
struct Strand {
  std::size_t letters;
  std::size_t block;
  std::size_t blocks;

  [[nodiscard]] std::size_t order() const { return block * blocks; }
};

// The number of blocks in the sequence.
mpz_class period(const Strand& strand);

// The block at which a window of order() letters starts.
mpz_class rank_window(const Strand& strand, WordView window, Budget& budget);

struct Place {
  Word necklace;
  std::size_t root;    // The length of its primitive root, in letters.
  std::size_t offset;  // Into the root, in letters.
};

// Where the block with this index lies.
Place find_block(const Strand& strand, const mpz_class& index, Budget& budget);

}  // namespace frobenius::debruijn
