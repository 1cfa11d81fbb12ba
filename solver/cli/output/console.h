// Standard error: messages, and a line of progress if it is a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>

#include "support/budget.h"

namespace frobenius::cli {

enum class Colour { kRed = 31, kGreen = 32, kYellow = 33 };

// In colour only for a terminal, and not under NO_COLOR.
std::string paint(std::string_view text, Colour colour, bool to_terminal);

class Console {
 public:
  Console();

  [[nodiscard]] bool is_terminal() const { return is_terminal_; }

  void error(std::string_view message);
  void warning(std::string_view message);
  void note(std::string_view message);

  // Shows nothing during the first second.
  void show(const Progress& progress);

  // Clears the line of progress for good, because results are going to the terminal.
  void end_progress();

 private:
  using Clock = std::chrono::steady_clock;

  void say(std::string_view label, Colour colour, std::string_view message);
  void clear();

  bool is_terminal_;
  std::mutex mutex_;
  bool shown_ = false;
  bool ended_ = false;
  Clock::time_point next_show_;
  Progress first_;  // Of this stage, to tell its rate.
  Clock::time_point first_time_;
};

}  // namespace frobenius::cli
