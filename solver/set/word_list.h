// Words of one length, packed: a binary word of up to 64 letters takes eight bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "support/budget.h"
#include "support/word.h"

namespace frobenius {

class WordList {
 public:
  WordList(std::size_t letters, std::size_t length);

  [[nodiscard]] std::size_t size() const { return limbs_.size() / width_; }
  [[nodiscard]] bool empty() const { return limbs_.empty(); }
  [[nodiscard]] std::size_t length() const { return length_; }

  void push_back(WordView word, Budget& budget);

  // Writes word i into a buffer, and returns a view of it.
  WordView unpack(std::size_t i, Word& buffer) const;
  [[nodiscard]] Word operator[](std::size_t i) const;

  [[nodiscard]] Letter letter(std::size_t i, std::size_t position) const {
    const std::uint64_t limb = packed(i)[position / letters_per_limb_];
    return static_cast<Letter>(limb << (position % letters_per_limb_ * letter_bits_) >>
                               (64 - letter_bits_));
  }

  // For each word in turn, its first and then its last `length` letters.
  [[nodiscard]] WordList ends(std::size_t length, Budget& budget) const;

  // For each word, the number of different smaller ones.
  [[nodiscard]] std::vector<std::uint32_t> ranks(Budget& budget) const;

  // Also removes repeats. The two after it need a sorted list.
  void sort(Budget& budget);
  [[nodiscard]] bool contains(WordView word) const;
  void subtract(const WordList& other);

 private:
  using Packed = std::span<const std::uint64_t>;

  [[nodiscard]] Packed packed(std::size_t i) const { return {&limbs_[i * width_], width_}; }
  [[nodiscard]] bool contains(Packed word) const;
  [[nodiscard]] unsigned bits() const { return static_cast<unsigned>(length_ * letter_bits_); }
  [[nodiscard]] std::vector<std::uint32_t> ranks_by_marking(Budget& budget) const;
  void pack(WordView word, std::vector<std::uint64_t>& out) const;

  // The first letter of a limb is in its highest bits, so limbs compare as their words do.
  std::size_t length_;
  unsigned letter_bits_;
  std::size_t letters_per_limb_;
  std::size_t width_;
  std::vector<std::uint64_t> limbs_;
};

}  // namespace frobenius
