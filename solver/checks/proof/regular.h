// The checker's methods for a set that was given as an expression or an automaton.
#pragma once

#include <optional>
#include <vector>

#include "automata/dfa.h"
#include "automata/lasso.h"
#include "solver/set/set_data.h"

namespace frobenius::proof {

// An automaton of S* with ε-transitions, as in the textbook. State 0 is its start and its one final
// state.
class RegularStar {
 public:
  RegularStar(const SetData& set, Budget& budget);

  [[nodiscard]] bool omits(WordView word);
  [[nodiscard]] bool omits_all(const automata::Lasso& lasso);

  // The first word that the automaton accepts though it is in S*, or rejects though it is not.
  [[nodiscard]] std::optional<Word> wrong_word(const automata::Dfa& dfa);

 private:
  using State = automata::State;
  using States = std::vector<State>;  // Sorted.

  struct Arc {
    Letter letter;
    State to;
  };

  State add_state();
  void add_automaton(const automata::NfaDescription& nfa);
  void add_expression(const automata::Regex& regex, const Alphabet& alphabet);

  // Of the states that ε leads to, just those that read a letter, and state 0.
  States closure(States pending);
  States after(const States& states, WordView word);
  static bool accepts(const States& states) { return !states.empty() && states.front() == 0; }

  Budget& budget_;
  std::vector<std::vector<Arc>> arcs_;
  std::vector<std::size_t> seen_in_;  // By state: the last closure that had it.
  std::size_t closures_ = 0;
};

}  // namespace frobenius::proof
