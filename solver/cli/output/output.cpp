#include "solver/cli/output/output.h"

#include <unistd.h>

#include "support/error.h"

namespace frobenius::cli {

Output::Output(const std::optional<std::string>& path, Console& console)
    : Stream([this](std::string_view text) { deliver(text); }, console.warnings()),
      console_(console) {
  if (path && path->empty()) {
    throw InputError("found an empty name, expected that of a file to write");
  }
  if (path && *path != "-") file_.emplace(*path);
  is_terminal_ = !file_ && isatty(STDOUT_FILENO) != 0;
  if (is_terminal_) flush_each_line();
}

void Output::finish() {
  flush();
  if (file_) file_->commit();
}

void Output::abandon() {
  if (started_ && !file_) flush();
}

void Output::deliver(std::string_view text) {
  started_ = true;
  if (is_terminal_) console_.end_progress();
  if (file_) {
    file_->write(text);
  } else {
    write_all(STDOUT_FILENO, "standard output", text);
  }
}

}  // namespace frobenius::cli
