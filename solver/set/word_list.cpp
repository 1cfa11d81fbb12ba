#include "solver/set/word_list.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "automata/digraph.h"
#include "support/numbers.h"

namespace frobenius {

WordList::WordList(std::size_t letters, std::size_t length)
    : length_(length),
      letter_bits_(std::bit_width(std::max<std::size_t>(letters - 1, 1))),
      letters_per_limb_(64 / letter_bits_),
      width_(std::max<std::size_t>(1, (length + letters_per_limb_ - 1) / letters_per_limb_)) {}

void WordList::push_back(WordView word, Budget& budget) {
  assert(word.size() == length_);
  if (limbs_.size() + width_ > limbs_.capacity()) {
    budget.require(bytes_of<std::uint64_t>(limbs_.size() + width_));
  }
  pack(word, limbs_);
  budget.tick(length_);
}

WordView WordList::unpack(std::size_t i, Word& buffer) const {
  assert(i < size());
  buffer.resize(length_);
  Letter* out = buffer.data();
  const unsigned bits = letter_bits_;
  std::size_t left = length_;
  for (std::uint64_t limb : packed(i)) {
    const std::size_t count = std::min(left, letters_per_limb_);
    for (std::size_t j = 0; j < count; ++j, limb <<= bits) {
      *out++ = static_cast<Letter>(limb >> (64 - bits));
    }
    left -= count;
  }
  return buffer;
}

Word WordList::operator[](std::size_t i) const {
  Word word;
  unpack(i, word);
  return word;
}

std::vector<std::uint32_t> WordList::ranks(Budget& budget) const {
  automata::require_indexable(size());
  struct Entry {
    std::uint64_t first_limb;
    std::uint32_t index;
  };
  budget.require(bytes_of<Entry>(size()) + bytes_of<std::uint32_t>(size()));
  std::vector<Entry> entries(size());
  for (std::uint32_t i = 0; i < entries.size(); ++i) entries[i] = {packed(i)[0], i};
  const auto less = [&](const Entry& x, const Entry& y) {
    if (x.first_limb != y.first_limb || width_ == 1) return x.first_limb < y.first_limb;
    return std::ranges::lexicographical_compare(packed(x.index), packed(y.index));
  };
  std::sort(entries.begin(), entries.end(), less);
  budget.tick(size());
  std::vector<std::uint32_t> rank(size());
  for (std::uint32_t i = 1, smaller = 0; i < entries.size(); ++i) {
    smaller += less(entries[i - 1], entries[i]) ? 1 : 0;
    rank[entries[i].index] = smaller;
  }
  return rank;
}

void WordList::sort(Budget& budget) {
  if (empty()) return;
  const std::vector<std::uint32_t> rank = ranks(budget);
  budget.require(bytes_of<std::uint64_t>(limbs_.size()));
  std::vector<std::uint64_t> sorted((std::size_t{std::ranges::max(rank)} + 1) * width_);
  for (std::size_t i = 0; i < rank.size(); ++i) {
    std::ranges::copy(packed(i), &sorted[rank[i] * width_]);
  }
  limbs_ = std::move(sorted);
}

bool WordList::contains(WordView word) const {
  if (empty()) return false;
  std::vector<std::uint64_t> limbs;
  pack(word, limbs);
  return contains(limbs);
}

void WordList::subtract(const WordList& other) {
  std::vector<std::uint64_t> kept;
  for (std::size_t i = 0; i < size(); ++i) {
    if (!other.contains(packed(i))) kept.insert(kept.end(), packed(i).begin(), packed(i).end());
  }
  limbs_ = std::move(kept);
}

bool WordList::contains(Packed word) const {
  std::size_t low = 0;
  for (std::size_t high = size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (std::ranges::lexicographical_compare(packed(middle), word)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < size() && std::ranges::equal(packed(low), word);
}

void WordList::pack(WordView word, std::vector<std::uint64_t>& out) const {
  for (std::size_t at = 0; at < length_; at += letters_per_limb_) {
    std::uint64_t limb = 0;
    unsigned shift = 64;
    for (const Letter letter : word.substr(at, letters_per_limb_)) {
      limb |= std::uint64_t{letter} << (shift -= letter_bits_);
    }
    out.push_back(limb);
  }
}

}  // namespace frobenius
