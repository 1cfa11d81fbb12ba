// Questions about the words that a nondeterministic automaton rejects.
#pragma once

#include <optional>

#include "automata/analysis/language.h"
#include "automata/lasso.h"
#include "automata/nfa.h"

namespace frobenius::automata {

// All rejected words if they are finitely many. Otherwise the search stops early, and the result
// is an infinite part of them.
Language search_rejected(const Nfa& nfa, Budget& budget);

// The first rejected word, by length and then alphabet order.
std::optional<Word> first_rejected(const Nfa& nfa, Budget& budget);

}  // namespace frobenius::automata
