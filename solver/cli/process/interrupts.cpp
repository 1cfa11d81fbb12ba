#include "solver/cli/process/interrupts.h"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <initializer_list>

namespace frobenius::cli {
namespace {

std::atomic<int> interrupt_signal = 0;
std::atomic<std::int64_t> interrupt_time = 0;

// Programs like timeout(1) send one signal twice, so an echo does not count.
void note_interrupt(int signal) {
  constexpr std::int64_t kEchoMilliseconds = 1000;
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const std::int64_t milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
  if (std::int64_t first = 0; interrupt_time.compare_exchange_strong(first, milliseconds)) {
    interrupt_signal = signal;
  } else if (milliseconds - first >= kEchoMilliseconds) {
    end_if_interrupted();
  }
}

}  // namespace

void catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, note_interrupt) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

bool interrupted() { return interrupt_signal != 0; }

void end_if_interrupted() {
  if (!interrupted()) return;
  std::signal(interrupt_signal, SIG_DFL);
  std::raise(interrupt_signal);
}

}  // namespace frobenius::cli
