// Running the library from Python: without the interpreter's lock, within limits, and open to
// Ctrl-C. No signal handler is installed. The calling thread asks Python whether its own has seen
// one.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <thread>
#include <utility>

#include "python/bindings/casters.h"
#include "support/budget.h"

namespace frobenius::python {

// Seconds and bytes, as the user gave them.
using Allowance = std::pair<std::optional<double>, std::optional<std::uint64_t>>;

inline constexpr std::chrono::milliseconds kSignalInterval{30};

Budget make_budget(const Allowance& allowance, std::function<bool()> interrupted);

// Throws LimitError if so many seconds pass the time limit.
void check_time(const Allowance& allowance, double seconds);

// While it lives, this thread does not hold the interpreter's lock.
class Unlocked {
 public:
  Unlocked() : state_(PyEval_SaveThread()) {}
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked() { lock(); }

  // Throws what a signal handler of Python raises.
  void check_signals() const;

 private:
  void lock() const;

  PyThreadState* state_;
};

// Lets a budget look for signals now and then.
class SignalWatch {
 public:
  bool interrupted(const Unlocked& unlocked);

  // The library may have turned the interruption into another error, or a skipped check.
  void rethrow() const {
    if (error_) std::rethrow_exception(error_);
  }

 private:
  std::thread::id caller_ = std::this_thread::get_id();
  std::chrono::steady_clock::time_point due_ = std::chrono::steady_clock::now() + kSignalInterval;
  std::atomic<bool> seen_ = false;
  std::exception_ptr error_;
};

// Runs job(budget) on this thread, which is cheap.
template <typename Job>
auto call_here(const Allowance& allowance, const Job& job) {
  SignalWatch watch;
  try {
    const Unlocked unlocked;
    Budget budget = make_budget(allowance, [&] { return watch.interrupted(unlocked); });
    auto result = job(budget);
    watch.rethrow();
    return result;
  } catch (...) {
    watch.rethrow();
    throw;
  }
}

// Runs it on a thread of its own, for work that may not look at its budget for seconds, as within
// one call of GMP. On Ctrl-C, or `grace` seconds past its time limit, it is left to end by itself,
// so it must own all that it uses.
template <typename Job>
auto call_aside(const Allowance& allowance, Job job, double grace = 0.5) {
  const auto start = std::chrono::steady_clock::now();
  constexpr std::chrono::milliseconds kTimeToEnd{500};
  const auto cancelled = std::make_shared<std::atomic<bool>>(false);
  std::packaged_task<decltype(job(std::declval<Budget&>()))()> task(
      [allowance, cancelled, job = std::move(job)] {
        Budget budget = make_budget(allowance, [cancelled] { return cancelled->load(); });
        return job(budget);
      });
  auto result = task.get_future();
  const Unlocked unlocked;
  std::thread(std::move(task)).detach();
  try {
    while (result.wait_for(kSignalInterval) != std::future_status::ready) {
      unlocked.check_signals();
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
      check_time(allowance, spent.count() - grace);
    }
  } catch (...) {
    *cancelled = true;
    result.wait_for(kTimeToEnd);
    throw;
  }
  return result.get();
}

}  // namespace frobenius::python
