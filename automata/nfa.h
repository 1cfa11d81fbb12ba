// Nondeterministic finite automata over the letters 0 … a−1.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "support/budget.h"
#include "support/word.h"

namespace frobenius::automata {

using State = std::uint32_t;

// The label of a transition that reads nothing.
inline constexpr Letter kEpsilon = kMaxLetters;

struct Transition {
  State from;
  Letter letter;
  State to;
};

// An automaton as someone wrote it: ε-transitions, repeats and useless states are all allowed.
struct NfaDescription {
  std::size_t letters = 0;
  std::size_t states = 0;
  std::vector<State> initial = {};
  std::vector<State> final = {};
  std::vector<Transition> transitions = {};
};

// A trim automaton with no ε-transitions: every state lies on a path from an initial state to a
// final one. The empty language has no states.
class Nfa {
 public:
  struct Arc {
    Letter letter;
    State to;
    friend std::strong_ordering operator<=>(const Arc&, const Arc&) = default;
  };

  // Removes ε-transitions and useless states. The language stays, but the states are renumbered.
  Nfa(NfaDescription description, Budget& budget);

  [[nodiscard]] std::size_t letters() const { return letters_; }
  [[nodiscard]] std::size_t size() const { return final_.size(); }
  [[nodiscard]] std::size_t arc_count() const { return arcs_.size(); }
  [[nodiscard]] const std::vector<State>& initial() const { return initial_; }
  [[nodiscard]] bool is_final(State state) const { return final_[state] != 0; }

  // Sorted by letter, then by target.
  [[nodiscard]] std::span<const Arc> arcs(State state) const {
    return {arcs_.data() + first_arc_[state], arcs_.data() + first_arc_[state + 1]};
  }
  [[nodiscard]] std::span<const Arc> arcs(State state, Letter letter) const;

  // The states that `word` leads to from `states`, sorted.
  [[nodiscard]] std::vector<State> run(std::vector<State> states, WordView word,
                                       Budget& budget) const;
  [[nodiscard]] bool any_final(std::span<const State> states) const;
  [[nodiscard]] bool accepts(WordView word) const;

  [[nodiscard]] NfaDescription describe() const;

 private:
  std::size_t letters_;
  std::vector<State> initial_;
  std::vector<std::uint8_t> final_;
  std::vector<std::uint32_t> first_arc_;
  std::vector<Arc> arcs_;
};

// The Kleene star. State 0 of the result is its only initial and its only final state.
Nfa star(const Nfa& nfa, Budget& budget);

// The union of two languages over one alphabet.
Nfa either(const Nfa& x, const Nfa& y, Budget& budget);

// The words of the language, read backwards.
Nfa reverse(const Nfa& nfa, Budget& budget);

// All factors of words of the language.
Nfa factors(const Nfa& nfa, Budget& budget);

}  // namespace frobenius::automata
