#include "solver/cli/process/process.h"

#include <fmt/format.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <csignal>

#include "solver/cli/options/command.h"
#include "support/numbers.h"
#include "support/system/descriptor.h"

namespace frobenius::cli {
namespace {

[[noreturn]] void die_at_limit(std::string_view message) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  _exit(static_cast<int>(Exit::kLimit));
}

std::array<char, 128> timeout_message{};

}  // namespace

void prepare_process() {
  guard_standard_descriptors();
  std::signal(SIGCHLD, SIG_DFL);  // If it were ignored, the exit code of a child would be lost.
  std::signal(SIGPIPE, SIG_DFL);  // A closed pipe ends the program quietly, whatever was inherited.
  std::signal(SIGXFSZ, SIG_IGN);  // A file that may not grow is reported like a full disk.
  on_no_memory_for_number([] {
    die_at_limit(
        "frobenius: error: the system has no more memory for a large number (see --max-memory)\n");
  });
}

void start_watchdog(double seconds, double grace) {
  fmt::format_to_n(
      timeout_message.data(), timeout_message.size() - 1,
      "frobenius: error: the time limit of {:g} s was reached (raise it with --timeout)\n",
      seconds);
  std::signal(SIGALRM, [](int /*signal*/) { die_at_limit(timeout_message.data()); });
  double whole = 0;
  const double fraction = std::modf(seconds + grace, &whole);
  const itimerval timer{{0, 0},
                        {static_cast<time_t>(whole), static_cast<suseconds_t>(fraction * 1e6)}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void stop_watchdog() {
  const itimerval never{};
  setitimer(ITIMER_REAL, &never, nullptr);
}

}  // namespace frobenius::cli
