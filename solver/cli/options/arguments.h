// The options and operands that were given. Every mistake in them throws InputError.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <initializer_list>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "solver/cli/options/command.h"

namespace frobenius::cli {

class Arguments {
 public:
  Arguments(const Command& command, const std::vector<std::string>& tokens);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  [[nodiscard]] bool has(std::string_view name) const { return values_.contains(name); }
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;
  [[nodiscard]] std::vector<std::string> texts(
      std::string_view name) const;  // Of a repeatable one.
  [[nodiscard]] std::optional<mpz_class> integer(std::string_view name) const;
  [[nodiscard]] std::optional<mpz_class> natural(std::string_view name) const;
  [[nodiscard]] std::optional<std::uint64_t> number(std::string_view name, std::uint64_t min = 0,
                                                    std::uint64_t max = UINT64_MAX) const;
  [[nodiscard]] std::uint64_t required_number(std::string_view name, std::uint64_t min,
                                              std::uint64_t max) const;

  void at_most_one_of(std::initializer_list<std::string_view> names) const;

  // Throws an InputError like "--limit: found 'x', expected …".
  [[noreturn]] void reject(std::string_view name, std::string_view expected) const;
  [[noreturn]] void reject_choice(std::string_view name) const;
  [[noreturn]] void missing(std::string_view name) const;

 private:
  [[nodiscard]] const Option& option(std::string_view name) const;
  [[nodiscard]] std::string flag(std::string_view name) const;

  Options options_;
  std::map<std::string, std::vector<std::string>, std::less<>> values_;
  std::vector<std::string> operands_;
};

// The pieces between commas and white space.
std::vector<std::string> split_list(std::string_view text);

// Quotes the text as one word of a shell command.
std::string shell_quoted(std::string_view text);

// "; did you mean 'solve'?", or nothing if no candidate is close.
std::string suggestion(std::string_view typed, std::span<const std::string> candidates);

}  // namespace frobenius::cli
