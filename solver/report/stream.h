// Where a report goes, and the warnings that its JSON must carry.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/buffered.h"
#include "support/word.h"

namespace frobenius::report {

class Stream {
 public:
  Stream(TextSink deliver, const std::vector<std::string>& warnings)
      : warnings_(warnings), buffer_(std::move(deliver)) {}
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  ~Stream() = default;

  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  Stream& operator<<(std::string_view text) {
    buffer_ << text;
    if (flushes_lines_ && text.ends_with('\n')) flush();
    return *this;
  }

  TextSink sink() {
    return [this](std::string_view text) { *this << text; };
  }

  void flush() { buffer_.flush(); }
  void flush_each_line() { flushes_lines_ = true; }

 private:
  const std::vector<std::string>& warnings_;
  Buffered<char> buffer_;
  bool flushes_lines_ = false;
};

}  // namespace frobenius::report
