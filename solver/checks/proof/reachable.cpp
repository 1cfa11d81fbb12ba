#include "solver/checks/proof/reachable.h"

#include <algorithm>
#include <optional>

namespace frobenius::proof {

using automata::State;

std::vector<State> reachable_states(const automata::Dfa& dfa, Budget& budget) {
  std::vector<bool> seen(dfa.size());
  std::vector<State> states = {0};
  states.reserve(dfa.size());
  seen[0] = true;
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (std::size_t c = 0; c < dfa.letters(); ++c) {
      const State to = dfa.next(states[i], c);
      if (seen[to]) continue;
      seen[to] = true;
      states.push_back(to);
    }
    budget.tick(dfa.letters());
  }
  return states;
}

Word word_to(State goal, const automata::Dfa& dfa, Budget& budget) {
  std::vector<std::optional<automata::Transition>> first_arc_to(dfa.size());
  for (const State state : reachable_states(dfa, budget)) {
    for (Letter c = 0; c < dfa.letters(); ++c) {
      const State to = dfa.next(state, c);
      if (!first_arc_to[to]) first_arc_to[to] = {state, c, to};
    }
  }
  Word word;
  for (; goal != 0; goal = first_arc_to[goal].value().from) {
    word += first_arc_to[goal].value().letter;
  }
  std::ranges::reverse(word);
  return word;
}

}  // namespace frobenius::proof
