#include "solver/solve.h"

#include "solver/engines/engines.h"
#include "solver/set/set_data.h"
#include "support/error.h"

namespace frobenius {

Engine engines::choose(const WordSet& set, Engine wanted, Budget& budget) {
  const auto lengths =
      set.alphabet().size() == 1 ? word_lengths(set, SIZE_MAX, budget) : std::nullopt;
  const bool integers = lengths && !lengths->empty();
  const bool graph = data_of(set).slices.size() == 2;
  if (wanted == Engine::kInteger && !integers) {
    throw InputError(
        "the integer engine needs finitely many words, and at least one, over one letter");
  }
  if (wanted == Engine::kGraph && !graph) {
    throw InputError("the graph engine needs a list of words that have exactly two lengths");
  }
  if (wanted != Engine::kAuto) return wanted;
  if (integers) return Engine::kInteger;
  return graph ? Engine::kGraph : Engine::kAutomaton;
}

Answer solve(const WordSet& set, const SolveOptions& options, Budget& budget) {
  const Engine engine = engines::choose(set, options.engine, budget);
  const auto run = engine == Engine::kInteger ? engines::solve_by_integers
                   : engine == Engine::kGraph ? engines::solve_by_graph
                                              : engines::solve_by_automaton;
  Answer answer = run(set, options.max_word_length, budget);
  if (const auto lengths = word_lengths(set, 2, budget); lengths && lengths->size() == 2) {
    answer.bound = bound(set.alphabet().size(), lengths->front(), lengths->back(), budget);
  }
  return answer;
}

}  // namespace frobenius
