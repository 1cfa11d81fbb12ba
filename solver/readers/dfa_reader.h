#pragma once

#include "automata/dfa.h"
#include "solver/read.h"

namespace frobenius::readers {

// A deterministic automaton in AT&T text or Mata's format. Arcs that are missing go to a dead
// state.
automata::Dfa read_dfa(const Input& input, const Alphabet& alphabet, const NfaOptions& options,
                       Budget& budget);

}  // namespace frobenius::readers
