// An answer of another engine is compared with the automaton of the omitted words. An answer of
// that automaton is compared with the one of the reversed set, which has quite different states.
#include <fmt/core.h>

#include <algorithm>

#include "automata/determinize/rejected.h"
#include "solver/checks/checks.h"
#include "solver/set/reversed.h"
#include "solver/set/set_automata.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius::checks {
namespace {

using automata::Dfa;
using automata::Language;
using automata::State;

// The least of the reversals of the longest words. They all have one length, so any letter that can
// be read leads on to a whole word.
Word least_reversed_longest(const Language& language, Budget& budget) {
  const automata::Nfa backwards = reverse(to_nfa(longest_words(language, budget), budget), budget);
  Word word;
  for (std::vector<State> states = backwards.initial(); !backwards.any_final(states);) {
    std::vector<State> next;
    Letter letter = 0;
    while ((next = backwards.run(states, {&letter, 1}, budget)).empty()) ++letter;
    word += letter;
    states = std::move(next);
  }
  return word;
}

// (τΣᵐ)^(m−2)τ as a chain of states, written down from τ alone.
Dfa theorem_language(const Extremal& extremal, Budget& budget) {
  const std::size_t letters = extremal.alphabet().size();
  const std::size_t m = extremal.bound().m;
  const Word& tau = extremal.tau();
  const std::size_t length = (m - 1) * (tau.size() + m) - m;
  automata::require_indexable((length + 2) * letters);
  budget.require(bytes_of<State>(length * letters));
  std::vector<State> next((length + 2) * letters, static_cast<State>(length + 1));
  for (State state = 0; state < length; ++state) {
    const std::size_t at = state % (tau.size() + m);
    for (std::size_t letter = 0; letter < letters; ++letter) {
      if (at >= tau.size() || tau[at] == letter) next[state * letters + letter] = state + 1;
    }
  }
  std::vector<std::uint8_t> accepting(length + 2);
  accepting[length] = 1;
  return {letters, std::move(next), std::move(accepting)};
}

std::optional<std::string> difference(const Answer& ours, const Answer& theirs) {
  if (ours.cofinite() != theirs.cofinite()) {
    return theirs.cofinite() ? "a co-finite star" : "a star that is not co-finite";
  }
  if (!ours.cofinite()) return std::nullopt;
  if (ours.longest_length != theirs.longest_length) {
    return fmt::format("the longest length {}", theirs.longest_length);
  }
  if (ours.longest_count != theirs.longest_count) {
    return theirs.longest_count.get_str() + " longest words";
  }
  if (ours.omitted_count != theirs.omitted_count) {
    return theirs.omitted_count.get_str() + " omitted words";
  }
  if (ours.longest_word && ours.longest_word != theirs.longest_word) {
    return "another least longest word";
  }
  return std::nullopt;
}

}  // namespace

Outcome by_automaton(const WordSet& set, const Answer& answer,
                     std::optional<engines::Omitted>& omitted, Budget& budget) {
  // There is a state for each letter of the longest word.
  constexpr double kBytesPerState = 64;
  budget.require(kBytesPerState * static_cast<double>(answer.longest_length), "the automaton");
  const bool backwards = answer.engine == Engine::kAutomaton;
  const std::string_view name =
      backwards ? "the complement automaton of the reversed set" : "the complement automaton";
  engines::Omitted found = engines::find_omitted(backwards ? reversed(set, budget) : set, budget);
  Answer other = engines::describe(found, answer.longest_word ? INT64_MAX : 0, budget);
  if (backwards && other.longest_word) {
    other.longest_word = least_reversed_longest(std::get<Language>(found), budget);
  }
  const std::size_t states = other.cofinite() ? std::get<Language>(found).dfa().size() : 0;
  if (!backwards) omitted = std::move(found);

  if (const auto what = difference(answer, other)) {
    return failed(fmt::format("{} gives {}", name, *what));
  }
  if (answer.cofinite()) {
    return passed(fmt::format("{} ({}) gives the same answer", name, counted(states, "state")));
  }
  if (answer.witness->cycle.empty() ||
      !rejects_all(star_of(set, budget), *answer.witness, budget)) {
    return failed("the witness does not give infinitely many omitted words");
  }
  return passed(fmt::format(
      "{} accepts infinitely many words, and the witness is omitted for every k", name));
}

Outcome longest_language(const Extremal& extremal, const engines::Omitted& omitted,
                         Budget& budget) {
  const auto* language = std::get_if<Language>(&omitted);
  if (language == nullptr) return failed("the star is not co-finite");
  const std::string expected = fmt::format("(tau A^{})^{} tau, for the alphabet A",
                                           extremal.bound().m, extremal.bound().m - 2);
  if (!equivalent(longest_words(*language, budget), theorem_language(extremal, budget), budget)) {
    return failed("the longest omitted words are not " + expected);
  }
  return passed("the longest omitted words are exactly " + expected);
}

}  // namespace frobenius::checks
