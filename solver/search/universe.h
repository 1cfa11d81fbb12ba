// All the words that the sets of a search are made of.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/search/spec.h"
#include "solver/word_set.h"

namespace frobenius::search {

inline constexpr std::size_t kMaxCensusWords = 1024;
inline constexpr std::size_t kMaxSampledWords = 65536;
inline constexpr std::size_t kMaxSearchLength = 1000;

class Universe {
 public:
  // Checks the spec, and its limits.
  explicit Universe(const Spec& spec);

  [[nodiscard]] std::size_t letters() const { return letters_; }
  [[nodiscard]] std::size_t size() const { return words_.size(); }
  [[nodiscard]] const Word& word(WordIndex index) const { return words_[index]; }
  [[nodiscard]] std::optional<WordIndex> find(WordView word) const;

  [[nodiscard]] WordSet set(std::span<const WordIndex> members, Budget& budget) const;

 private:
  std::size_t letters_;
  std::vector<Word> words_;
};

// How many subsets of at most `most` elements a set of this size has.
mpz_class count_subsets(std::uint64_t size, std::uint64_t most);

}  // namespace frobenius::search
