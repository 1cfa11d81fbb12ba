// The memory and time that a computation may take, and a view of how far it is.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace frobenius {

struct Progress {
  std::string stage;  // "determinizing"
  std::string unit;   // "states"; empty if the stage counts nothing
  std::uint64_t done = 0;
  double total = 0;         // 0 if unknown
  std::string remark = {};  // "longest so far 41"
};

struct Limits {
  // Bytes by which the resident memory of the process may grow. Measuring the process, instead of
  // adding up containers, also covers what GMP, RE2 and the allocator take.
  std::optional<std::uint64_t> memory = std::nullopt;
  std::optional<double> seconds = std::nullopt;
  // Called every few milliseconds of work. It may throw to cancel the computation.
  std::function<void(const Progress&)> progress = nullptr;
  // That the automaton engine may use. No result depends on it.
  unsigned threads = 1;
  // Asked as often, but by every thread. True stops the work as the time limit does.
  std::function<bool()> interrupted = nullptr;
};

// Passing a limit throws LimitError. A Budget belongs to one thread; give others a fork().
class Budget {
 public:
  Budget() : Budget(Limits{}) {}
  explicit Budget(Limits limits);

  // The same memory limit and deadline, with no progress callback and one thread.
  [[nodiscard]] Budget fork() const;

  // A fork that cannot be interrupted, with a new deadline so many seconds from now.
  [[nodiscard]] Budget renewed(std::optional<double> seconds) const;

  // A copy that also calls `pause` whenever it looks at the limits, so that other work can take a
  // turn. It may throw. The copy must not be forked.
  [[nodiscard]] Budget with_pauses(std::function<void()> pause) const;

  // Names what is being done, for progress and for the message if it is stopped.
  void begin(std::string_view stage, std::string_view unit = {}, double total = 0);
  void set_done(std::uint64_t done) { progress_.done = done; }
  void set_total(double total) { progress_.total = total; }
  void set_remark(std::string_view remark) { progress_.remark = remark; }
  [[nodiscard]] unsigned threads() const { return limits_.threads; }
  [[nodiscard]] bool watched() const { return limits_.progress != nullptr; }

  // Accounts for about `work` machine operations, and looks at the limits now and then.
  void tick(std::uint64_t work = 1) {
    work_ += work;
    if (work_ >= kWorkPerPoll) poll();
  }

  // Infinite if there is no deadline.
  [[nodiscard]] double seconds_left() const;

  // Looks at the limits now.
  void poll();

  // Call these before allocating. Sizes are doubles so that an estimate cannot wrap around.
  [[nodiscard]] bool fits(double bytes) const;
  void require(double bytes) const;
  // The error reads "`what` needs 2 GB, …; `advice`".
  void require(double bytes, std::string_view what, std::string_view advice = {}) const;

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::uint64_t kWorkPerPoll = 1U << 13U;

  [[nodiscard]] bool has_room(double bytes) const;
  [[nodiscard]] double available() const;
  [[nodiscard]] std::string position() const;
  [[noreturn]] void out_of_memory() const;

  Limits limits_;
  Progress progress_;
  Clock::time_point start_;
  Clock::time_point next_look_;
  std::uint64_t resident_at_start_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace frobenius
