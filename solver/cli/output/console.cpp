#include "solver/cli/output/console.h"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace frobenius::cli {
namespace {

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void put(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

}  // namespace

std::string paint(std::string_view text, Colour colour, bool to_terminal) {
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  if (!to_terminal || (no_colour != nullptr && *no_colour != 0) ||
      (terminal != nullptr && std::string_view(terminal) == "dumb")) {
    return std::string(text);
  }
  return fmt::format("\033[{}m{}\033[0m", static_cast<int>(colour), text);
}

Console::Console() : is_terminal_(isatty(STDERR_FILENO) != 0) {}

void Console::error(std::string_view message) { say("error", Colour::kRed, message); }
void Console::note(std::string_view message) { say("note", Colour::kYellow, message); }

void Console::warning(const std::string& message) {
  if (strict_) throw StrictStop(message + " (a warning, and --strict was given)");
  if (std::ranges::count(warnings_, message) > 0) return;
  warnings_.push_back(message);
  say("warning", Colour::kYellow, message);
}

void Console::show(const Progress& progress) {
  const std::scoped_lock lock(mutex_);
  const std::optional<std::string> line = progress_.line_for(progress);
  if (ended_ || !line) return;
  put(fmt::format("\r{}\033[K", line->substr(0, terminal_width() - 1)));
  shown_ = true;
}

void Console::end_progress() {
  const std::scoped_lock lock(mutex_);
  clear();
  ended_ = true;
}

void Console::say(std::string_view label, Colour colour, std::string_view message) {
  const std::scoped_lock lock(mutex_);
  clear();
  put(fmt::format("frobenius: {}: {}\n", paint(label, colour, is_terminal_), message));
}

void Console::clear() {
  if (std::exchange(shown_, false)) put("\r\033[K");
}

}  // namespace frobenius::cli
