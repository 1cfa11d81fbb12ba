#pragma once

#include <vector>

#include "automata/nfa.h"
#include "solver/set/set_data.h"

namespace frobenius {

// An automaton of S*, whose one initial state, 0, is the one final state.
automata::Nfa star_of(const WordSet& set, Budget& budget);

// For a listing: its slices, less words that are plainly products of shorter ones. And the same
// automaton, from those.
std::vector<Slice> needed_slices(const SetData& set, Budget& budget);
automata::Nfa star_of(const std::vector<Slice>& slices, std::size_t letters, Budget& budget);

}  // namespace frobenius
