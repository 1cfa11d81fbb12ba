#include "solver/engines/residuals/name_table.h"

#include <utility>

#include "support/error.h"

namespace frobenius::residuals {

// A record may start anywhere in a block, and run on into the room after it.
Record Shard::add(std::span<const std::byte> name, std::uint32_t hash, Slot& slot) {
  if (end_ >= blocks_.size() * kBlockBytes) {
    if (end_ >= kFree - 2 * kBlockBytes) {
      throw LimitError(LimitError::Kind::kFixed,
                       "the names of the states pass the limit of 256 GB");
    }
    end_ = static_cast<std::uint32_t>(blocks_.size() * kBlockBytes);
    blocks_.push_back(std::make_unique<Block>());
  }
  slot = {hash, end_};
  const Record record = record_at(end_);
  record.set_number(automata::kNone);
  std::memcpy(blocks_.back()->data() + end_ % kBlockBytes + sizeof(automata::State), name.data(),
              name.size());
  end_ += sizeof(automata::State) + name.size();
  if (++names_ > slots_.size() / 5 * 4) grow();
  return record;
}

void Shard::grow() {
  std::vector<Slot> taken = std::exchange(slots_, std::vector<Slot>(slots_.size() * 3 / 2));
  std::size_t count = 0;
  for (const Slot slot : taken) {  // Each is stored, and kept if it is taken, with no branch.
    taken[count] = slot;
    count += slot.place != kFree ? 1 : 0;
  }
  for (const Slot old : std::span(taken).first(count)) {
    std::size_t at = home(old.hash);
    while (slots_[at].place != kFree) at = at + 1 == slots_.size() ? 0 : at + 1;
    slots_[at] = old;
  }
}

}  // namespace frobenius::residuals
