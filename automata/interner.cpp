// Open addressing with linear probing. A slot keeps the hash of its key, and its place follows from
// the high bits, so growing the table is one sequential pass that reads no key.
#include "automata/interner.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "support/hash.h"

namespace frobenius::automata {

Interner::Interner(Budget& budget) : budget_(budget), slots_(64, Slot{0, kNone}) {
  std::fill_n(bytes_.extend(kSpareBytes), kSpareBytes, std::byte{0});
  start_.push_back(0);
}

State Interner::intern(Key key) {
  std::uint64_t sum = key.size();
  std::size_t at = 0;
  for (std::uint64_t chunk = 0; at + sizeof chunk <= key.size(); at += sizeof chunk) {
    std::memcpy(&chunk, &key[at], sizeof chunk);
    sum = mix(sum ^ chunk);
  }
  std::uint64_t tail = 0;
  for (; at < key.size(); ++at) tail = tail << 8U | std::to_integer<std::uint64_t>(key[at]);
  const auto hash = static_cast<std::uint32_t>(mix(sum + (tail << 8U)));
  return intern(key, hash,
                [&](Key other) { return std::equal(key.begin(), key.end(), other.begin()); });
}

State Interner::add(Key key, std::uint32_t hash, std::size_t slot) {
  const auto number = static_cast<State>(size());
  slots_[slot] = {hash, number};
  // The key starts in the spare bytes, and as many are spare again after it.
  std::byte* const place = bytes_.extend(key.size()) - kSpareBytes;
  std::copy(key.begin(), key.end(), place);
  start_.push_back(bytes_.size() - kSpareBytes);
  if (8 * size() >= 5 * slots_.size()) grow();  // At five eighths full.
  return number;
}

// While the table is small, it is cheaper to waste space than to grow often.
void Interner::grow() {
  constexpr std::size_t kSmallTable = 1U << 18U;
  const std::size_t capacity = slots_.size() * (slots_.size() < kSmallTable ? 4 : 2);
  require_indexable(capacity);
  budget_.require(static_cast<double>(sizeof(Slot) * capacity));
  const std::vector<Slot> old = std::exchange(slots_, std::vector(capacity, Slot{0, kNone}));
  for (const Slot slot : old) {
    if (slot.number == kNone) continue;
    std::size_t at = home(slot.hash);
    while (slots_[at].number != kNone) at = (at + 1) & (capacity - 1);
    slots_[at] = slot;
  }
}

}  // namespace frobenius::automata
