// What a command works with, and the inputs that many commands share.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "debruijn/generate.h"
#include "solver/alphabet.h"
#include "solver/cli/options/arguments.h"
#include "solver/cli/output/console.h"
#include "solver/cli/output/output.h"
#include "solver/input.h"
#include "solver/solve.h"

namespace frobenius::cli {

struct Context {
  const Arguments& arguments;
  Budget& budget;
  Output& out;
  Console& console;

  [[nodiscard]] bool json() const { return arguments.has("json"); }

  // A file, or "-", whose warnings go to the console.
  [[nodiscard]] Input file(const std::string& path) const;

  // From --alphabet or -a. The second is 01 if neither is given.
  [[nodiscard]] std::optional<Alphabet> given_alphabet() const;
  [[nodiscard]] Alphabet alphabet() const;

  // From the operand, --set, --regex or --nfa.
  [[nodiscard]] WordSet set() const;

  // From --NAME, or from the file of --NAME-file.
  [[nodiscard]] std::optional<Word> word(std::string_view name, const Alphabet& alphabet) const;

  [[nodiscard]] Engine engine() const;
  [[nodiscard]] std::optional<debruijn::Algorithm> algorithm() const;
  [[nodiscard]] std::uint64_t seed() const { return arguments.number("seed").value_or(0); }
};

inline constexpr std::string_view kAlgorithms = "interleave|greedy|least|largest|random";

}  // namespace frobenius::cli
