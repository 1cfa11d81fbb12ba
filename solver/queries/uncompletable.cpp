// With every state both initial and final, an automaton of S* accepts the factors of its words. The
// first word that it rejects is uncompletable. For S = {00, 01, 10} that is 111: each way to cut it
// into pairs has the pair 11.
#include "automata/determinize/rejected.h"
#include "solver/omitted.h"
#include "solver/set/set_automata.h"

namespace frobenius {

std::optional<Word> uncompletable_word(const WordSet& set, Budget& budget) {
  return first_rejected(factors(star_of(set, budget), budget), budget);
}

}  // namespace frobenius
