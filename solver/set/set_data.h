// What a WordSet holds, for the engines.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "automata/nfa.h"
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

// A set is either slices or an automaton.
struct SetData {
  Alphabet alphabet;
  bool inferred = false;
  std::vector<Slice> slices = {};  // By length.
  std::optional<automata::Nfa> automaton = std::nullopt;
  // The expression or the description that the automaton was made from, for independent checks.
  std::variant<std::monostate, std::string, automata::NfaDescription> source = {};
};

WordSet make_word_set(SetData data);
const SetData& data_of(const WordSet& set);

// The lengths of the words but the empty one, in order, or nothing if there are more than `most`.
std::optional<std::vector<std::size_t>> word_lengths(const WordSet& set, std::size_t most,
                                                     Budget& budget);

// Whether the word is a concatenation of words of the slices.
bool is_product(const std::vector<Slice>& slices, WordView word, Budget& budget);

// The words read backwards.
WordSet reversed(const WordSet& set, Budget& budget);

automata::Nfa star_of(const WordSet& set, Budget& budget);

}  // namespace frobenius
