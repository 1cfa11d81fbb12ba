#pragma once

#include <vector>

#include "automata/dfa.h"

namespace frobenius::test {

// Every automaton that differs from this one in one arc, or in whether one state accepts.
inline std::vector<automata::Dfa> mutants_of(const automata::Dfa& dfa) {
  std::vector<automata::State> next;
  std::vector<std::uint8_t> accepting;
  for (automata::State state = 0; state < dfa.size(); ++state) {
    accepting.push_back(dfa.is_accepting(state) ? 1 : 0);
    for (std::size_t c = 0; c < dfa.letters(); ++c) next.push_back(dfa.next(state, c));
  }
  std::vector<automata::Dfa> mutants;
  for (std::uint8_t& accepts : accepting) {
    accepts ^= 1U;
    mutants.emplace_back(dfa.letters(), next, accepting);
    accepts ^= 1U;
  }
  for (automata::State& target : next) {
    const automata::State right = target;
    for (target = 0; target < dfa.size(); ++target) {
      if (target != right) mutants.emplace_back(dfa.letters(), next, accepting);
    }
    target = right;
  }
  return mutants;
}

}  // namespace frobenius::test
