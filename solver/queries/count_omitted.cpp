// Counting the omitted words by length.
#include "automata/analysis/enumerate.h"
#include "solver/engines/shortcuts.h"
#include "solver/omitted.h"
#include "solver/queries/selection.h"
#include "solver/solve.h"

namespace frobenius {
namespace {

// Returns whether an engine could count with no automaton.
bool count_directly(const WordSet& set, const Selection& selection, const CountSink& sink,
                    Budget& budget) {
  if (selection.match || selection.length) return false;
  if (!selection.longest) {
    return selection.limit == UINT64_MAX && engines::count_by_length_directly(set, sink, budget);
  }
  const Answer answer = solve(set, {.max_word_length = 0}, budget);
  if (!answer.cofinite()) engines::refuse_longest();
  if (answer.longest_length >= 0) sink(answer.longest_length, answer.longest_count);
  return true;
}

}  // namespace

void count_omitted(const WordSet& set, const Selection& selection, const CountSink& sink,
                   Budget& budget) {
  if (selection.limit == 0 || count_directly(set, selection, sink, budget)) return;
  std::uint64_t left = selection.limit;
  queries::for_each_horizon(
      set, selection, budget,
      [&](const automata::Language& language, std::uint64_t first, std::uint64_t last) {
        automata::LengthCounter counter(language);
        for (std::uint64_t length = 0; length <= last && left > 0; ++length) {
          const mpz_class count = counter.next(budget);
          if (length < first || count == 0) continue;
          sink(length, count);
          --left;
        }
        return left > 0;
      });
}

}  // namespace frobenius
