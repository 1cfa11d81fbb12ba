// Numbers byte strings 0, 1, 2, … in the order in which they are first seen. Every construction
// that discovers states (subsets, pairs, rows of arcs) keeps them here, in flat storage.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "automata/digraph.h"
#include "support/budget.h"
#include "support/flat_array.h"

namespace frobenius::automata {

class Interner {
 public:
  using Key = std::span<const std::byte>;

  explicit Interner(Budget& budget);

  [[nodiscard]] std::size_t size() const { return start_.size() - 1; }

  // Valid until the next call of intern(). It is safe to read kSpareBytes past its end.
  [[nodiscard]] Key key(State number) const {
    return {bytes_.data() + start_[number], bytes_.data() + start_[number + 1]};
  }

  // A new key gets the number size().
  State intern(Key key);

  // The same with the caller's hash. is_same(other) is asked only about keys of the same size.
  template <typename IsSame>
  State intern(Key key, std::uint32_t hash, const IsSame& is_same) {
    std::size_t at = home(hash);
    for (; slots_[at].number != kNone; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].hash != hash) continue;
      const Key other = this->key(slots_[at].number);
      if (other.size() == key.size() && is_same(other)) return slots_[at].number;
    }
    return add(key, hash, at);
  }

  // Lets the cache misses of several keys overlap.
  void prefetch(std::uint32_t hash) const { __builtin_prefetch(&slots_[home(hash)]); }

 private:
  static constexpr std::size_t kSpareBytes = 8;

  struct Slot {
    std::uint32_t hash;
    State number;
  };

  [[nodiscard]] std::size_t home(std::uint32_t hash) const {
    return (hash * std::uint64_t{slots_.size()}) >> 32U;
  }
  State add(Key key, std::uint32_t hash, std::size_t slot);
  void grow();

  Budget& budget_;
  FlatArray<std::byte> bytes_;
  FlatArray<std::uint64_t> start_;
  std::vector<Slot> slots_;
};

}  // namespace frobenius::automata
