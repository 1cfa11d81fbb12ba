// Gives the symbols of an automaton file their meaning: which are ε, and which letter each other
// is.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "automata/formats/nfa_file.h"
#include "solver/read.h"
#include "solver/readers/letters.h"
#include "solver/set/set_data.h"
#include "solver/text/decoder.h"
#include "support/error.h"

namespace frobenius {
namespace {

using automata::NfaFile;

constexpr std::array<std::string_view, 5> kEpsilonLabels = {"<eps>", "<epsilon>", "@0@",
                                                            "@_EPSILON_SYMBOL_@", "ε"};

bool means_epsilon(const NfaFile& file, const std::string& symbol,
                   const std::optional<Alphabet>& declared) {
  if (std::ranges::count(file.declared_epsilon, symbol) > 0) return true;
  return std::ranges::count(kEpsilonLabels, symbol) > 0 && !(declared && declared->find(symbol));
}

std::optional<Alphabet> enumerated_alphabet(const NfaFile& file) {
  std::vector<std::string> letters = file.declared_letters;
  std::erase_if(letters, [&](const std::string& s) {
    return std::ranges::count(file.declared_epsilon, s) > 0;
  });
  if (letters.empty()) return std::nullopt;
  return Alphabet(std::move(letters));
}

Alphabet occurring_alphabet(const Input& input, const NfaFile& file) {
  std::set<std::string> letters;  // The order of UTF-8 bytes is that of code points.
  for (const NfaFile::Symbol& symbol : file.symbols) {
    if (!means_epsilon(file, symbol.text, std::nullopt)) letters.insert(symbol.text);
  }
  if (letters.empty()) {
    throw InputError("no transition has a letter; give the alphabet with " +
                     text::setting(input, "alphabet"));
  }
  return Alphabet({letters.begin(), letters.end()});
}

// With no symbol table, OpenFst prints labels as numbers, and 0 for ε. But 0 is also our favourite
// letter, so it stays one, with a warning unless the alphabet is just 0 and 1.
void warn_of_numbered_labels(const Input& input, const NfaFile& file, const Alphabet& alphabet) {
  const std::string all = alphabet.text();
  const bool numbers = all.find_first_not_of("0123456789 ") == std::string::npos;
  if (!file.is_att || !numbers || !alphabet.find("0") || all == "0" || all == "01" ||
      alphabet.size() < file.symbols.size()) {
    return;
  }
  const auto zero = std::ranges::find(file.symbols, "0", &NfaFile::Symbol::text);
  text::warn(input, zero->line,
             fmt::format("the label 0 is read as a letter; if it is OpenFst's number for ε, give "
                         "{}, and if not, give the alphabet",
                         text::setting(input, "epsilon", "0")));
}

}  // namespace

WordSet read_nfa(const Input& input, const std::optional<Alphabet>& alphabet, Budget& budget,
                 std::string_view epsilon) {
  const std::string content = text::decode(input, budget);
  try {
    NfaFile file = automata::read_nfa_file(content, budget);
    if (!epsilon.empty()) file.declared_epsilon.push_back(text::normalize(epsilon));
    const std::optional<Alphabet> declared = alphabet ? alphabet : enumerated_alphabet(file);
    const Alphabet letters = declared ? *declared : occurring_alphabet(input, file);
    if (!declared) warn_of_numbered_labels(input, file, letters);

    Word meaning;
    for (const NfaFile::Symbol& symbol : file.symbols) {
      const auto letter = means_epsilon(file, symbol.text, declared) ? automata::kEpsilon
                                                                     : letters.find(symbol.text);
      if (!letter) {
        throw InputError(
            fmt::format("line {}: {}", symbol.line, readers::not_a_letter(symbol.text, letters)));
      }
      meaning += *letter;
    }
    file.automaton.letters = letters.size();
    for (automata::Transition& t : file.automaton.transitions) t.letter = meaning[t.letter];
    return make_word_set({.alphabet = letters,
                          .inferred = !declared,
                          .automaton = automata::Nfa(file.automaton, budget),
                          .source = std::move(file.automaton)});
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}, {}", input.name, error.what()));
  }
}

}  // namespace frobenius
