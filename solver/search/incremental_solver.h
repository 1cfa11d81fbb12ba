// Solves one subset of a universe after another, each a few words away from the last.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "solver/search/universe.h"

namespace frobenius::search {

class IncrementalSolver {
 public:
  // Starts with the empty set. The universe must outlive this.
  IncrementalSolver(const Universe& universe, const Budget& budget);

  [[nodiscard]] bool contains(WordIndex index) const { return present_[index] != 0; }
  void set(WordIndex index, bool present) {
    if (contains(index) != present) toggle(index);
  }
  [[nodiscard]] std::vector<WordIndex> members() const;

  // The length of the longest omitted word, or nothing if the star is not co-finite.
  std::optional<std::int64_t> longest_length(Budget& budget);

 private:
  struct Frame {
    std::uint32_t state;
    std::uint32_t letter;
    std::uint32_t deepest;
  };

  void toggle(WordIndex index);
  std::optional<std::int64_t> search_table(Budget& budget);

  const Universe& universe_;
  std::vector<std::uint8_t> present_;

  // The rest is unused if the words are too long for a table.
  std::uint32_t window_ = 0;             // L, the longest length.
  std::vector<std::uint32_t> numerals_;  // Of the words.
  std::vector<std::uint32_t> endings_;  // For each L letters, bit i: the last i + 1 are in the set.
  std::vector<std::uint32_t>
      histories_;                     // For each L letters, the last L − 1, shifted into a state.
  std::size_t unended_ = 0;           // Zeros in `endings_`.
  std::vector<std::uint32_t> marks_;  // By state: `epoch_` while on the stack, then plus its depth.
  std::uint32_t epoch_ = 0;
  std::vector<Frame> stack_;
};

}  // namespace frobenius::search
