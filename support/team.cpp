#include "support/team.h"

#include <system_error>
#include <utility>

namespace frobenius {
namespace {

// Waking a thread can take as long as a round, so a wait starts by staying awake for a moment.
template <typename Ready>
std::unique_lock<std::mutex> wait_until(const Ready& ready, std::mutex& mutex,
                                        std::condition_variable& changed) {
  constexpr int kPolls = 1000;
  for (int poll = 0; poll < kPolls && !ready(); ++poll) std::this_thread::yield();
  std::unique_lock lock(mutex);
  changed.wait(lock, ready);
  return lock;
}

}  // namespace

Team::Team(unsigned members) {
  others_.reserve(members);
  for (unsigned member = 1; member < members; ++member) {
    try {
      others_.emplace_back([this, member] { serve(member); });
    } catch (const std::system_error&) {
      break;
    }
  }
}

Team::~Team() {
  {
    const std::lock_guard lock(mutex_);
    work_ = nullptr;
    ++round_;
  }
  started_.notify_all();
  for (std::thread& thread : others_) thread.join();
}

void Team::run(const std::function<void(unsigned)>& work) {
  {
    const std::lock_guard lock(mutex_);
    work_ = &work;
    busy_ = size();
    ++round_;
  }
  started_.notify_all();
  take_part(0);
  const auto lock = wait_until([&] { return busy_ == 0; }, mutex_, ended_);
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Team::serve(unsigned member) {
  for (std::uint64_t served = 0;; ++served) {
    {
      const auto lock = wait_until([&] { return round_ > served; }, mutex_, started_);
      if (work_ == nullptr) return;
    }
    take_part(member);
  }
}

void Team::take_part(unsigned member) {
  std::exception_ptr failure;
  try {
    (*work_)(member);
  } catch (...) {
    failure = std::current_exception();
  }
  const std::lock_guard lock(mutex_);
  if (!failure_) failure_ = failure;
  if (--busy_ == 0) ended_.notify_one();
}

}  // namespace frobenius
