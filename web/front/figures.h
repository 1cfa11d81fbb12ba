// The data of the two figures. The page only lays them out.
#pragma once

#include "solver/solve.h"
#include "web/front/reply.h"

namespace frobenius::web {

// How many words are omitted at each length.
void send_chart(const WordSet& set, const Answer& answer, const Reply& reply, Budget& budget);

// The minimal automaton of the omitted words, or a note if that is too large to read.
void send_automaton(const WordSet& set, const Answer& answer, const Reply& reply, Budget& budget);

}  // namespace frobenius::web
