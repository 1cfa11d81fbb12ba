// Sets of states as arrays of 64-bit words.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "automata/nfa.h"

namespace frobenius::automata {

inline void set_bit(std::span<std::uint64_t> bits, State state) {
  bits[state / 64] |= std::uint64_t{1} << (state % 64);
}

inline bool test_bit(std::span<const std::uint64_t> bits, State state) {
  return (bits[state / 64] >> (state % 64) & 1U) != 0;
}

// Visits the members of the word with this index, in increasing order.
template <typename Visit>
void for_each_bit(std::uint64_t word, std::size_t index, const Visit& visit) {
  for (; word != 0; word &= word - 1) {
    visit(static_cast<State>(64 * index + std::countr_zero(word)));
  }
}

template <typename Visit>
void for_each_bit(std::span<const std::uint64_t> bits, const Visit& visit) {
  for (std::size_t index = 0; index < bits.size(); ++index) for_each_bit(bits[index], index, visit);
}

}  // namespace frobenius::automata
