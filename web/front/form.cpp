#include "web/front/form.h"

#include <fmt/format.h>

#include "solver/read.h"
#include "solver/readers/alphabet_reader.h"
#include "solver/readers/integer_reader.h"
#include "solver/readers/word_reader.h"
#include "solver/text/decoder.h"
#include "support/error.h"
#include "support/format.h"
#include "support/numbers.h"
#include "support/pieces.h"
#include "support/scan.h"

namespace frobenius::web {
namespace {

// The advice in a message names the controls of the page, as index.html labels them.
std::string control_for(std::string_view setting, std::string_view value) {
  if (setting == "integer") return "the tab 'Integers'";
  if (setting == "regex") return "the choice 'Read as: a regular expression'";
  if (setting == "nfa") return "the choice 'Read as: an automaton'";
  std::string shown(value);
  if (setting == "letters") {
    shown = Alphabet::standard(as_integer<unsigned>(value).value_or(2)).text();
  }
  const char* field = "Alphabet";
  if (setting == "epsilon") field = "Empty word";
  if (setting == "start") field = "Start state";
  return fmt::format("{}the field '{}'", shown.empty() ? "" : shown + " in ", field);
}

}  // namespace

WordSet Form::set() const {
  // In the program an empty list is the empty set. Here it is far more likely an oversight.
  if (!question_.file && !has("set")) {
    throw InputError("set: the box is empty; type a set, or drop a file");
  }
  const Input source = question_.file ? watched(*question_.file) : input("set");
  const std::string syntax = question_.field("as");
  if (syntax == "regex") {
    // A file, or text that was pasted, tends to end in a line end that is not meant.
    std::string pattern = text::decode(source, budget_);
    pattern.erase(pattern.find_last_not_of('\n') + 1);
    return read_regex(watched(text_input(pattern, source.name)), alphabet(), budget_);
  }
  if (syntax != "automaton") return read_set(source, alphabet(), budget_);
  NfaOptions options;
  const std::string labels = trimmed("epsilon");
  for (const std::string_view label : pieces_of(labels, " ")) options.epsilon.emplace_back(label);
  if (has("start")) options.start = trimmed("start");
  return read_nfa(source, alphabet(), options, budget_);
}

std::optional<Alphabet> Form::alphabet() const {
  if (!has("alphabet")) return std::nullopt;
  const bool has_labels = question_.field("as") == "automaton";
  return (has_labels ? readers::read_symbols : readers::read_alphabet)(input("alphabet"), budget_);
}

Word Form::word(const Alphabet& alphabet) const {
  Word word;
  readers::read_letters(
      input("word"), alphabet, [&](WordView piece) { word += piece; }, budget_, Comments::kNone);
  return word;
}

std::vector<mpz_class> Form::generators() const {
  std::vector<mpz_class> numbers = readers::read_generators(input("integers"), budget_);
  if (numbers.empty()) reject("integers", "the generators, as in 6 9 20");
  return numbers;
}

std::size_t Form::length(const std::string& name) const {
  const std::optional<mpz_class> number = as_big_integer(trimmed(name));
  if (!number || *number < 1 || *number > as_long(kMaxLength)) {
    reject(name, fmt::format("a whole number from 1 to {}", kMaxLength));
  }
  return number->get_ui();
}

std::optional<mpz_class> Form::natural(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  std::optional<mpz_class> number = as_big_integer(trimmed(name));
  if (!number || *number < 0) reject(name, "a whole number that is not negative");
  return number;
}

std::string Form::trimmed(const std::string& name) const {
  constexpr const char* kBlanks = " \t\r\n";
  std::string text = question_.field(name);
  text.erase(text.find_last_not_of(kBlanks) + 1);
  return text.erase(0, text.find_first_not_of(kBlanks));
}

Input Form::input(const std::string& name) const {
  return watched(text_input(question_.field(name), name));
}

Input Form::watched(Input input) const {
  input.warn = [this](const std::string& message) { reply_.warn(message); };
  input.setting = control_for;
  return input;
}

void Form::reject(const std::string& name, std::string_view expected) const {
  throw InputError(fmt::format("{}: found {}, expected {}", name,
                               has(name) ? quote(trimmed(name)) : "nothing", expected));
}

}  // namespace frobenius::web
