#include "solver/solve.h"

#include "solver/engines/engines.h"
#include "solver/engines/if_possible.h"
#include "solver/set/lengths.h"

namespace frobenius {
namespace {

Answer run_engine(const WordSet& set, const SolveOptions& options, Budget& budget) {
  switch (engines::choose(set, options.engine, budget)) {
    case Engine::kInteger:
      return engines::solve_by_integers(set, options, budget);
    case Engine::kGraph:
      return engines::solve_by_graph(set, options, budget);
    default:
      return engines::solve_by_automaton(set, options, budget);
  }
}

}  // namespace

Answer solve(const WordSet& set, const SolveOptions& options, Budget& budget) {
  Answer answer = run_engine(set, options, budget);
  if (const auto lengths = word_lengths(set, 2, budget); lengths && lengths->size() == 2) {
    answer.bound_too_large = engines::if_possible(options, [&] {
      answer.bound = bound(set.alphabet().size(), lengths->front(), lengths->back(), budget);
    });
  }
  return answer;
}

}  // namespace frobenius
