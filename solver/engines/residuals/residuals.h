// The minimal automaton of the omitted words of a finite set, built directly.
#pragma once

#include <memory>
#include <vector>

#include "automata/determinize/construction.h"
#include "solver/set/set_data.h"

namespace frobenius::residuals {

// Null if there are no words, or they are too long for the method. It uses the budget's threads.
std::unique_ptr<automata::Construction> construct(std::vector<Slice> slices, std::size_t letters,
                                                  Budget& budget);

}  // namespace frobenius::residuals
