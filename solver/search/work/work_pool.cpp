#include "solver/search/work/work_pool.h"

#include <algorithm>

namespace frobenius::search {

// The newest units go first, as in a depth-first search, which keeps the pool small. Most units are
// tiny, so a worker gets its share of them in one batch.
Units WorkPool::take(std::size_t worker) {
  constexpr std::size_t kMaxBatch = 64;
  std::unique_lock lock(mutex_);
  Units& waiting = work_.pending;
  const auto all_idle = [&] { return std::ranges::all_of(taken_, std::ranges::empty); };
  changed_.wait(lock, [&] { return cancelled_ || !waiting.empty() || all_idle(); });
  if (cancelled_ || waiting.empty()) return {};
  const std::size_t batch = std::clamp<std::size_t>(waiting.size() / taken_.size(), 1, kMaxBatch);
  taken_[worker].assign(waiting.end() - static_cast<std::ptrdiff_t>(batch), waiting.end());
  waiting.resize(waiting.size() - batch);
  return taken_[worker];
}

void WorkPool::hand_back(std::size_t worker, const Work& result) {
  const std::scoped_lock lock(mutex_);
  work_.done.merge(result.done);
  work_.pending.insert(work_.pending.end(), result.pending.begin(), result.pending.end());
  taken_[worker].clear();
  changed_.notify_all();
}

void WorkPool::cancel() {
  const std::scoped_lock lock(mutex_);
  cancelled_ = true;
  changed_.notify_all();
}

std::optional<std::int64_t> WorkPool::best_length() {
  const std::scoped_lock lock(mutex_);
  return work_.done.best ? std::optional(work_.done.best->longest_length) : std::nullopt;
}

Work WorkPool::snapshot() {
  const std::scoped_lock lock(mutex_);
  Work work = work_;
  for (const Units& units : taken_) {
    work.pending.insert(work.pending.end(), units.begin(), units.end());
  }
  return work;
}

}  // namespace frobenius::search
