// One bit for each integer says whether it is a sum: the OR of the bits that lie one generator
// back. A block no longer than the least generator a depends only on earlier blocks, so it is made
// 64 integers at a time, by sequential passes that the compiler vectorizes. A ring keeps as many
// bits as the largest generator, and the sieve ends at a run of sums as long as a.
//
// For the generators 3 and 5, in blocks of three bits, the last gap is 7:
//
//   integers   0…2   3…5   6…8   9…11
//   3 back           100   101   101
//   5 back           001   001   011
//   sums       100   101   101   111
//
// That is k·F/64 steps for the Frobenius number F, against k·a steps that miss the cache for the
// round robin. So it wins when F is at most some hundreds of times a, as with many generators.
#include "solver/integer/sieve.h"

#include <algorithm>
#include <bit>
#include <cassert>

#include "support/numbers.h"

namespace frobenius::integer {
namespace {

// The number, or the bound if that is less.
std::uint64_t at_most(const mpz_class& number, std::uint64_t bound) {
  return number < as_long(bound) ? number.get_ui() : bound;
}

constexpr std::uint64_t kMaxBlockBits = 1U << 16U;
constexpr std::uint64_t kNeverReached = std::uint64_t{1} << 62U;

}  // namespace

// The ring starts with two blocks of zeros, for the negative integers.
Sieve::Sieve(Generators generators)
    : generators_(generators.begin(), generators.end()),
      block_(at_most(generators.front(), kMaxBlockBits) / 64),
      ring_size_((at_most(generators.back(), kNeverReached) / 64 / block_.size() + 3) *
                 block_.size()),
      ring_(2 * block_.size()),
      at_(ring_.size()) {
  assert(generators.front() >= kLeastGenerator);
}

void Sieve::advance(Budget& budget) {
  std::ranges::fill(block_, 0);
  block_[0] = end_ == 0 ? 1 : 0;
  end_ += 64 * block_.size();
  for (const std::uint64_t step : steps_) add_shifted(step, 0, block_.data());
  add_generators();
  store(budget);
  for (const std::uint64_t sums : block_) gaps_ += std::popcount(~sums);
  const auto gap =
      std::find_if(block_.rbegin(), block_.rend(), [](std::uint64_t sums) { return ~sums != 0; });
  if (gap != block_.rend()) {
    last_gap_ = start() + 64 * (block_.rend() - gap) - 1 - std::countl_one(*gap);
  }
  budget.tick(block_.size() * (steps_.size() + 1));
}

void Sieve::mark_behind(std::uint64_t distance, Mark mark, std::span<std::uint64_t> out) const {
  assert(out.size() == block_.size() && distance < end_);
  add_shifted(distance + 64 * block_.size(), mark == Mark::kGaps ? UINT64_MAX : 0, out.data());
}

Invariants Sieve::invariants() const { return {as_long(last_gap_), as_long(gaps_)}; }

// The generators that were not reached are past the Frobenius number by more than the least one.
std::vector<bool> Sieve::minimal() const {
  std::vector<bool> all = minimal_;
  all.resize(generators_.size());
  return all;
}

// ORs into a block the bits that lie `distance` before the next block of the ring, each XORed with
// `flip`.
void Sieve::add_shifted(std::uint64_t distance, std::uint64_t flip,
                        std::uint64_t* __restrict out) const {
  const std::uint64_t* __restrict from =
      &ring_[(at_ + ring_size_ - distance / 64 - 1) % ring_size_];
  const unsigned shift = distance % 64;
  const std::size_t size = block_.size();
  for (std::size_t i = 0; i < size; ++i) {
    // Two shifts to the right, since one by 64 would be undefined.
    out[i] |= ((from[i + 1] << shift) | (from[i] >> 1U >> (63 - shift))) ^ flip;
  }
}

// A generator within the block is minimal unless the earlier ones have set its bit.
void Sieve::add_generators() {
  while (minimal_.size() < generators_.size() && generators_[minimal_.size()] < as_long(end_)) {
    const std::uint64_t generator = generators_[minimal_.size()].get_ui();
    std::uint64_t& word = block_[(generator - start()) / 64];
    const std::uint64_t bit = std::uint64_t{1} << generator % 64;
    minimal_.push_back((word & bit) == 0);
    if (minimal_.back()) steps_.push_back(generator);
    word |= bit;
  }
}

// The first block is repeated after the end of the ring, so that reading never wraps.
void Sieve::store(const Budget& budget) {
  const std::size_t needed = (at_ == 0 ? ring_size_ : at_) + block_.size();
  if (needed > ring_.capacity()) {
    const std::size_t capacity = std::min(2 * needed, ring_size_ + block_.size());
    budget.require(bytes_of<std::uint64_t>(capacity));
    ring_.reserve(capacity);
  }
  ring_.resize(std::max(needed, ring_.size()));
  std::ranges::copy(block_, &ring_[at_]);
  if (at_ == 0) std::ranges::copy(block_, &ring_[ring_size_]);
  at_ = (at_ + block_.size()) % ring_size_;
}

void for_each_clear_bit(std::span<const std::uint64_t> block, std::uint64_t start,
                        const std::function<void(std::uint64_t)>& visit) {
  for (std::size_t i = 0; i < block.size(); ++i) {
    for (std::uint64_t rest = ~block[i]; rest != 0; rest &= rest - 1) {
      visit(start + 64 * i + std::countr_zero(rest));
    }
  }
}

}  // namespace frobenius::integer
