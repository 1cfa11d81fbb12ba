// The lexical level of a regular expression: escapes, classes and repeat counts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "automata/regex/regex.h"

namespace frobenius::automata {

class RegexScanner {
 public:
  explicit RegexScanner(std::u32string_view pattern) : pattern_(pattern) {}

  [[nodiscard]] bool done() const { return at_ == pattern_.size(); }
  [[nodiscard]] bool looking_at(std::u32string_view text) const {
    return pattern_.substr(at_).starts_with(text);
  }

  // Errors are reported at the last mark.
  void mark() { mark_ = at_; }
  [[nodiscard]] std::size_t position() const { return mark_ + 1; }
  [[noreturn]] void fail(std::string_view problem) const;
  [[noreturn]] void refuse(std::string_view feature) const;

  bool skip(std::u32string_view text);

  // Each of these takes its piece of syntax from the front.
  std::optional<Regex::Step> repetition();
  void group_prefix();
  CharacterSet literal();
  CharacterSet character_set();

 private:
  std::optional<std::uint32_t> number();
  bool named_class(CharacterSet& set, bool in_brackets);
  char32_t character();
  char32_t escape();
  std::optional<char32_t> digits(unsigned base, std::size_t at_least, std::size_t at_most);

  std::u32string_view pattern_;
  std::size_t at_ = 0;
  std::size_t mark_ = 0;
};

}  // namespace frobenius::automata
