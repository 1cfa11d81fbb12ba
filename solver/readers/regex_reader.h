#pragma once

#include <string_view>

#include "automata/nfa.h"
#include "solver/alphabet.h"

namespace frobenius::readers {

// The words over the alphabet that a filter matches in full.
automata::Nfa read_filter(std::string_view pattern, const Alphabet& alphabet, Budget& budget);

}  // namespace frobenius::readers
