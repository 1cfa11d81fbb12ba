// The engines. Each fills in an Answer but for the bound.
#pragma once

#include <variant>

#include "automata/analysis/language.h"
#include "solver/integer.h"
#include "solver/solve.h"

namespace frobenius::engines {

Engine choose(const WordSet& set, Engine wanted, Budget& budget);

Answer solve_by_integers(const WordSet& set, const SolveOptions& options, Budget& budget);
Answer solve_by_graph(const WordSet& set, const SolveOptions& options, Budget& budget);
Answer solve_by_automaton(const WordSet& set, const SolveOptions& options, Budget& budget);

// The lengths of a set for the integer engine.
Semigroup semigroup_of(const WordSet& set, Budget& budget);

// The omitted words, or a witness that they are infinitely many.
using Omitted = std::variant<automata::Language, Witness>;
Omitted find_omitted(const WordSet& set, Budget& budget);

}  // namespace frobenius::engines
