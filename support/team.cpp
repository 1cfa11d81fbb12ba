#include "support/team.h"

#include <fmt/format.h>

#include <utility>

#include "support/error.h"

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
    } catch (const std::exception&) {  // The system has no more threads, or no memory for one.
      break;
    }
  }
}

Team::~Team() {
  {
    const std::scoped_lock lock(mutex_);
    work_ = nullptr;
    ++round_;
  }
  started_.notify_all();
  for (std::thread& thread : others_) thread.join();
}

void Team::run(const std::function<void(unsigned)>& work, const std::function<void()>& cancel) {
  {
    const std::scoped_lock lock(mutex_);
    work_ = &work;
    cancel_ = &cancel;
    busy_ = size();
    ++round_;
  }
  started_.notify_all();
  take_part(0);
  const auto lock = wait_until([&] { return busy_ == 0; }, mutex_, ended_);
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Team::run_each(std::size_t count, const std::function<void(std::size_t, unsigned)>& work) {
  std::vector<std::atomic<bool>> taken(count);
  run([&](unsigned member) {
    const auto first_of = [&](std::size_t owner) { return count * owner / size(); };
    for (std::size_t i = first_of(member); i < first_of(member + 1); ++i) {
      if (!taken[i].exchange(true)) work(i, member);
    }
    for (unsigned step = 1; step < size(); ++step) {
      const unsigned other = (member + step) % size();
      for (std::size_t i = first_of(other + 1); i-- > first_of(other);) {
        if (taken[i] || taken[i].exchange(true)) break;
        work(i, member);
      }
    }
  });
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
  try {
    (*work_)(member);
  } catch (...) {
    // std::call_once will not do here. GCC 16.2 can lose the exception when a handler in
    // position-independent code uses a thread-local variable, as that function does.
    if (const std::scoped_lock lock(mutex_); !failure_) failure_ = std::current_exception();
    if (*cancel_) (*cancel_)();
  }
  const std::scoped_lock lock(mutex_);
  if (--busy_ == 0) ended_.notify_one();
}

void run_in_parallel(unsigned threads, Budget& budget,
                     const std::function<void(unsigned, Budget&)>& work,
                     const std::function<void()>& cancel) {
  Team team(threads);
  if (team.size() < threads) {
    cancel();
    throw LimitError(LimitError::Kind::kFixed,
                     fmt::format("the system allows only {} of the {} threads; ask for fewer",
                                 team.size(), threads));
  }
  std::vector<Budget> forks;
  forks.reserve(threads);
  for (unsigned i = 1; i < threads; ++i) forks.push_back(budget.fork());
  const auto with_budget = [&](unsigned member) {
    if (member == 0) {
      work(0, budget);
    } else {
      // Every tick writes to the budget, so it moves out of the cache line of its neighbours.
      Budget own = std::move(forks[member - 1]);
      work(member, own);
    }
  };
  team.run(with_budget, cancel);
}

}  // namespace frobenius
