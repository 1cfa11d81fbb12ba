// The context of a running command: its arguments, output and budget, and the reading of the inputs
// that many commands share.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "solver/alphabet.h"
#include "solver/cli/options/arguments.h"
#include "solver/cli/output/console.h"
#include "solver/cli/output/output.h"
#include "solver/read.h"
#include "solver/report/json.h"
#include "solver/word_set.h"

namespace frobenius::cli {

// Output that is meant for another tool.
using Document = std::function<void(const TextSink&)>;

struct Context {
  const Command& command;
  const Arguments& arguments;
  Budget& budget;
  Output& out;
  Console& console;
  mutable bool standard_input_taken = false;

  [[nodiscard]] bool json() const { return arguments.has("json"); }

  // Writes the fields under --json, and otherwise the text.
  void write_report(const Json& fields, std::string_view text) const;

  // With --json the fields are printed, and the document follows as "text" if --format was given.
  void write_document(const Json& fields, const Document& document) const;

  // Lays out a dot document with Graphviz.
  [[nodiscard]] Document as_svg(const Document& dot, std::uint64_t arcs) const;

  // The input, with its warnings sent to the console and its advice in terms of flags.
  [[nodiscard]] Input watched(Input input) const;

  // The file of this name, or standard input for "-", as watched() returns it.
  [[nodiscard]] Input file(const std::string& path) const;

  // The alphabet of --alphabet or -a. If neither is given, alphabet() returns 01.
  [[nodiscard]] std::optional<Alphabet> given_alphabet() const;
  [[nodiscard]] Alphabet alphabet() const;

  // Reads the set from the operand, --set, --regex or --nfa.
  [[nodiscard]] WordSet set() const;

  // From --epsilon and --start.
  [[nodiscard]] NfaOptions nfa_options() const;

  // Reads a word from --NAME, or from the file of --NAME-file. It may throw ForeignLetter.
  [[nodiscard]] std::optional<Word> word(std::string_view name, const Alphabet& alphabet) const;

  [[nodiscard]] std::uint64_t seed() const { return arguments.number("seed").value_or(0); }
};

}  // namespace frobenius::cli
