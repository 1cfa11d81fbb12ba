// The minimal automata of the star, and of the longest omitted words.
#include "solver/omitted.h"
#include "solver/queries/selection.h"
#include "solver/set/set_automata.h"

namespace frobenius {

automata::Dfa star_automaton(const WordSet& set, Budget& budget) {
  return minimize(determinize(star_of(set, budget), budget), budget);
}

automata::Dfa longest_automaton(const WordSet& set, Budget& budget) {
  return minimize(queries::selected_longest(set, {}, budget), budget);
}

}  // namespace frobenius
