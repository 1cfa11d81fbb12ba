#include "python/bindings/call.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "support/error.h"

namespace frobenius::python {

namespace {

// Without a line, this removes the one that is shown.
void show_progress(const std::optional<std::string>& line) {
  nb::module_::import_("frobenius._progress").attr("show")(line);
}

}  // namespace

// GMP cannot survive a refusal. So whatever the user allows, half of the address space that ulimit
// leaves is kept back, and threads, which take some for a stack and a heap, must fit into a part of
// it.
Limits limits_of(const Allowance& allowance) {
  static const std::uint64_t memory = usable_memory() / 2;
  static const unsigned processors = usable_processors();
  constexpr std::uint64_t kSpaceForThread = std::uint64_t{1} << 29U;
  const std::uint64_t space = address_space_left();
  const auto threads =
      std::clamp<std::uint64_t>(space / kSpaceForThread, 1, allowance.threads.value_or(processors));
  return {.memory = std::min(allowance.memory.value_or(memory), space / 2),
          .seconds = allowance.seconds,
          .threads = static_cast<unsigned>(threads)};
}

Budget Job::budget(const Allowance& allowance, std::function<bool()> interrupted) {
  Limits limits = limits_of(allowance);
  limits.progress = [this](const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    if (auto line = text_.line_for(progress)) line_ = std::move(line);
  };
  limits.interrupted = interrupted ? std::move(interrupted) : [this] { return is_cancelled(); };
  return Budget(std::move(limits));
}

std::optional<std::string> Job::take_line() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(line_, std::nullopt);
}

void check_time(const Allowance& allowance, double seconds) {
  if (allowance.seconds && seconds > *allowance.seconds) {
    throw LimitError(LimitError::Kind::kTime,
                     fmt::format("the time limit of {:g} s was reached", *allowance.seconds));
  }
}

// Once the interpreter is shutting down, it ends a daemon thread that asks for the lock, by
// unwinding its stack. Within a destructor that would abort the process, so the thread stops here
// instead, and waits for the process to end.
[[gnu::noinline]] void Unlocked::lock() const {
  struct Barrier {
    bool passed = false;
    ~Barrier() {
      if (passed) return;
      for (;;) pause();
    }
  } barrier;
  PyEval_RestoreThread(state_);
  barrier.passed = true;
}

Unlocked::~Unlocked() {
  lock();
  try {
    if (shows_progress_) show_progress(std::nullopt);
  } catch (const std::exception&) {
    shows_progress_ = false;  // Another exception is on its way, and it matters more.
  }
}

void Unlocked::with_lock(const std::function<void()>& action) const {
  lock();
  std::exception_ptr error;
  try {
    action();
  } catch (const std::exception&) {
    error = std::current_exception();
  }
  PyEval_SaveThread();
  if (error) std::rethrow_exception(error);
}

void Unlocked::attend(Job& job) {
  const std::optional<std::string> line = job.take_line();
  shows_progress_ = shows_progress_ || line.has_value();
  with_lock([&] {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    if (line) show_progress(line);
  });
}

void Unlocked::finish() {
  if (std::exchange(shows_progress_, false)) with_lock([] { show_progress(std::nullopt); });
}

bool SignalWatch::interrupted(Unlocked& unlocked, Job& job) {
  if (seen_ || std::this_thread::get_id() != caller_) return seen_;
  if (std::chrono::steady_clock::now() < due_) return false;
  try {
    unlocked.attend(job);
  } catch (const nb::python_error&) {
    error_ = std::current_exception();
    seen_ = true;
  }
  due_ = std::chrono::steady_clock::now() + kSignalInterval;
  return seen_;
}

}  // namespace frobenius::python
