// Consecutive samples or runs, as a unit of work: "first count".
#pragma once

#include <fmt/core.h>

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace frobenius::search {

struct Range {
  std::uint64_t first = 0;
  std::uint64_t count = 0;

  // Nothing unless the text is that of some numbers below `end`.
  static std::optional<Range> parse(std::string_view text, std::uint64_t end) {
    Range range;
    const char* middle = std::from_chars(text.begin(), text.end(), range.first).ptr;
    if (middle != text.end()) std::from_chars(middle + 1, text.end(), range.count);
    const bool valid = range.text() == text && range.first < end && range.count > 0 &&
                       range.count <= end - range.first;
    return valid ? std::optional(range) : std::nullopt;
  }

  [[nodiscard]] std::string text() const { return fmt::format("{} {}", first, count); }
};

}  // namespace frobenius::search
