#include "support/budget.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/error.h"
#include "support/format.h"
#include "support/system/machine.h"

namespace frobenius {
namespace {

constexpr double kAddressSpace = 0x1p47;
// Smaller requests are left to the periodic look, which saves a system call for each.
constexpr double kSmallRequest = 1 << 18;
constexpr std::chrono::milliseconds kLookInterval(2);

// Reading the size costs as much as solving a small set. Beside a large limit, the growth since a
// reading of a moment ago is nothing.
std::uint64_t resident_at_start(std::uint64_t limit, std::chrono::steady_clock::time_point now) {
  constexpr std::uint64_t kLargeLimit = 1U << 29U;
  constexpr std::chrono::microseconds kMoment(500);
  thread_local std::chrono::steady_clock::time_point stale_at;
  thread_local std::uint64_t bytes = 0;
  if (limit < kLargeLimit || now >= stale_at) {
    bytes = resident_bytes();
    stale_at = now + kMoment;
  }
  return bytes;
}

}  // namespace

Budget::Budget(Limits limits)
    : limits_(std::move(limits)),
      start_(Clock::now()),
      next_look_(start_ + kLookInterval),
      resident_at_start_(limits_.memory ? resident_at_start(*limits_.memory, start_) : 0) {}

Budget Budget::fork() const {
  Budget copy = *this;
  copy.limits_.progress = nullptr;
  copy.limits_.threads = 1;
  return copy;
}

Budget Budget::renewed(std::optional<double> seconds) const {
  Budget copy = fork();
  copy.limits_.seconds = seconds;
  copy.limits_.interrupted = nullptr;
  copy.start_ = Clock::now();
  return copy;
}

Budget Budget::with_pauses(std::function<void()> pause) const {
  Budget copy = *this;
  copy.limits_.interrupted = [pause = std::move(pause), interrupted = limits_.interrupted] {
    pause();
    return interrupted && interrupted();
  };
  return copy;
}

void Budget::begin(std::string_view stage, std::string_view unit, double total) {
  progress_.stage = stage;
  progress_.unit = unit;
  progress_.done = 0;
  progress_.total = total;
  progress_.remark.clear();
}

void Budget::poll() {
  work_ = 0;
  const auto now = Clock::now();
  if (limits_.seconds && std::chrono::duration<double>(now - start_).count() > *limits_.seconds) {
    throw LimitError(LimitError::Kind::kTime, fmt::format("the time limit of {:g} s was reached{}",
                                                          *limits_.seconds, position()));
  }
  if (limits_.interrupted && limits_.interrupted()) {
    throw LimitError(LimitError::Kind::kTime, "interrupted" + position());
  }
  if (now < next_look_) return;
  next_look_ = now + kLookInterval;
  if (!has_room(0)) out_of_memory();
  if (limits_.progress) limits_.progress(progress_);
}

double Budget::seconds_left() const {
  const double spent = std::chrono::duration<double>(Clock::now() - start_).count();
  return limits_.seconds.value_or(INFINITY) - spent;
}

bool Budget::fits(double bytes) const {
  const bool small =
      bytes < kSmallRequest && bytes < static_cast<double>(limits_.memory.value_or(-1));
  return small || has_room(bytes);
}

void Budget::require(double bytes) const {
  if (!fits(bytes)) out_of_memory();
}

void Budget::require(double bytes, std::string_view what, std::string_view advice) const {
  if (fits(bytes)) return;
  std::string message = fmt::format("{} needs {} of memory", what, format_bytes(bytes));
  if (limits_.memory) {
    const auto limit = static_cast<double>(*limits_.memory);
    message += bytes > limit
                   ? ", and the memory limit is " + format_bytes(limit)
                   : fmt::format(", and {} of the memory limit of {} is left",
                                 format_bytes(std::max(available(), 0.0)), format_bytes(limit));
  }
  if (!advice.empty()) message += fmt::format("; {}", advice);
  throw LimitError(LimitError::Kind::kMemory, message);
}

bool Budget::has_room(double bytes) const {
  if (bytes <= available()) return true;
  return_freed_memory();
  return bytes <= available();
}

double Budget::available() const {
  if (!limits_.memory) return kAddressSpace;
  const double grown =
      static_cast<double>(resident_bytes()) - static_cast<double>(resident_at_start_);
  return std::min(kAddressSpace, static_cast<double>(*limits_.memory) - std::max(grown, 0.0));
}

std::string Budget::position() const {
  std::string text = progress_.stage.empty() ? "" : " while " + progress_.stage;
  if (!progress_.unit.empty()) {
    text += fmt::format(", after {} {}", group_digits(progress_.done), progress_.unit);
  }
  return text;
}

void Budget::out_of_memory() const {
  const double limit = limits_.memory ? static_cast<double>(*limits_.memory) : kAddressSpace;
  throw LimitError(LimitError::Kind::kMemory, fmt::format("the memory limit of {} was reached{}",
                                                          format_bytes(limit), position()));
}

}  // namespace frobenius
