// The omitted words that a Selection means, as automata.
#pragma once

#include <cstdint>
#include <functional>

#include "automata/analysis/language.h"
#include "solver/omitted.h"

namespace frobenius::queries {

// Rejects exactly the omitted words that match.
automata::Nfa unselected(const WordSet& set, const Selection& selection, Budget& budget);

// Accepts the longest omitted words that match.
automata::Dfa selected_longest(const WordSet& set, const Selection& selection, Budget& budget);

// Of the lengths from `first` to `last`, the language has just the selected words.
using HorizonVisitor =
    std::function<bool(const automata::Language&, std::uint64_t first, std::uint64_t last)>;

// Visits the lengths in consecutive ranges, until the visitor returns false.
void for_each_horizon(const WordSet& set, const Selection& selection, Budget& budget,
                      const HorizonVisitor& visit);

}  // namespace frobenius::queries
