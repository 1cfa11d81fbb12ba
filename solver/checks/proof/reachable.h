#pragma once

#include <vector>

#include "automata/dfa.h"

namespace frobenius::proof {

// In breadth-first order.
std::vector<automata::State> reachable_states(const automata::Dfa& dfa, Budget& budget);

// The first word that leads to a state, which must be reachable.
Word word_to(automata::State goal, const automata::Dfa& dfa, Budget& budget);

}  // namespace frobenius::proof
