// Merges two strands: a block of the first, a block of the second, and so on.
#pragma once

#include <cstddef>

#include "debruijn/streams/stream.h"

namespace frobenius::debruijn {

template <typename Unit>
struct BlockRun {
  const Unit* text;
  std::size_t block;
};

// Takes `steps` blocks of each. It may read and write kSlack units past the ends.
template <typename Unit>
void merge_blocks(BlockRun<Unit> first, BlockRun<Unit> second, std::size_t steps, Unit* out) {
  for (; steps > 0; --steps, first.text += first.block, second.text += second.block) {
    copy_in_strides<8>(first.text, first.block, out);
    copy_in_strides<8>(second.text, second.block, out + first.block);
    out += first.block + second.block;
  }
}

// The same for text, with vector instructions if the blocks are short.
void merge_blocks(BlockRun<char> first, BlockRun<char> second, std::size_t steps, char* out);

}  // namespace frobenius::debruijn
