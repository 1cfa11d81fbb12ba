// A sieve with one bit for each integer, which makes the sums in increasing order.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/integer/method.h"

namespace frobenius::integer {

class Sieve {
 public:
  static constexpr int kLeastGenerator = 64;

  // It keeps one bit for each integer that it has passed, up to as many as the largest generator.
  explicit Sieve(Generators generators);

  // Makes the next block.
  void advance(Budget& budget);

  // The latest block has a bit for each integer from start() to end() − 1, which is set for a sum.
  [[nodiscard]] std::span<const std::uint64_t> block() const { return block_; }
  [[nodiscard]] std::uint64_t start() const { return end_ - 64 * block_.size(); }
  [[nodiscard]] std::uint64_t end() const { return end_; }

  // Sets the bit of `out` for each integer n of the block for which n − distance is a sum, or else
  // is not. The distance is below end(), and no more than the largest generator.
  enum class Mark { kSums, kGaps };
  void mark_behind(std::uint64_t distance, Mark mark, std::span<std::uint64_t> out) const;

  // Whether no gap is left. Only then may the two functions below be called.
  [[nodiscard]] bool finished() const {
    return !steps_.empty() && end_ > last_gap_ + steps_.front();
  }
  [[nodiscard]] Invariants invariants() const;
  [[nodiscard]] std::vector<bool> minimal() const;

 private:
  void add_shifted(std::uint64_t distance, std::uint64_t flip, std::uint64_t* out) const;
  void add_generators();
  void store(const Budget& budget);

  Numbers generators_;
  std::vector<bool> minimal_;         // For each generator that has been passed.
  std::vector<std::uint64_t> steps_;  // The minimal ones among them.
  std::vector<std::uint64_t> block_;
  std::size_t ring_size_;
  std::vector<std::uint64_t> ring_;  // It grows to its size as it is first filled.
  std::size_t at_;                   // Where the next block will be stored.
  std::uint64_t end_ = 0;
  std::uint64_t gaps_ = 0;
  std::uint64_t last_gap_ = 0;
};

// Calls `visit` with each integer whose bit is clear, in a block that begins at `start`.
void for_each_clear_bit(std::span<const std::uint64_t> block, std::uint64_t start,
                        const std::function<void(std::uint64_t)>& visit);

}  // namespace frobenius::integer
