// What a WordSet holds, for the engines.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "automata/nfa.h"
#include "automata/regex/regex.h"
#include "solver/set/word_list.h"
#include "solver/word_set.h"

namespace frobenius {

// The words of one length, of which there is at least one.
struct Slice {
  bool full;        // If so, it has all words but the listed ones.
  WordList listed;  // Sorted.

  [[nodiscard]] std::size_t length() const { return listed.length(); }
  [[nodiscard]] bool contains(WordView word) const { return listed.contains(word) != full; }
};

struct Expression {
  std::string pattern;
  automata::Regex parsed;
};

// A set is either slices or an automaton.
struct SetData {
  Alphabet alphabet;
  bool inferred = false;
  std::vector<Slice> slices = {};  // By length.
  std::optional<automata::Nfa> automaton = std::nullopt;
  // The expression or the description that the automaton was made from, for independent checks.
  std::variant<std::monostate, Expression, automata::NfaDescription> source = {};
};

WordSet make_word_set(SetData data);
const SetData& data_of(const WordSet& set);

}  // namespace frobenius
