// The minimal automata of the star, and of the longest omitted words.
#include "solver/engines/engines.h"
#include "solver/omitted.h"
#include "solver/queries/selection.h"

namespace frobenius {

automata::Dfa star_automaton(const WordSet& set, Budget& budget) {
  automata::Race race = engines::race_to_omitted(set, automata::Order::kBreadthFirst, budget);
  automata::Construction& winner = race.winner();
  const bool is_minimal = winner.is_minimal();
  automata::Dfa star = complement(winner.finish());
  race = {};
  return is_minimal ? std::move(star) : minimize(star, budget);
}

automata::Dfa longest_automaton(const WordSet& set, Budget& budget) {
  return minimize(queries::Selected(set, {}, budget).longest(), budget);
}

}  // namespace frobenius
