// Where results go: standard output, or the file of -o.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "solver/cli/output/console.h"
#include "solver/report/json.h"
#include "solver/report/stream.h"
#include "support/system/output_file.h"

namespace frobenius::cli {

using report::Json;

class Output : public report::Stream {
 public:
  Output(const std::optional<std::string>& path, Console& console);

  [[nodiscard]] bool is_terminal() const { return is_terminal_; }
  [[nodiscard]] bool is_file() const { return file_.has_value(); }

  // Call this when the output is complete.
  void finish();

  // Call this if the work was stopped. Output that nobody has seen yet is dropped, but a stream
  // still ends on a whole item.
  void abandon();

 private:
  void deliver(std::string_view text);

  Console& console_;
  std::optional<OutputFile> file_;
  bool is_terminal_;
  bool started_ = false;
};

}  // namespace frobenius::cli
