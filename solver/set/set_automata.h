#pragma once

#include "automata/nfa.h"
#include "solver/word_set.h"

namespace frobenius {

// An automaton of S*, whose one initial state, 0, is the one final state.
automata::Nfa star_of(const WordSet& set, Budget& budget);

}  // namespace frobenius
