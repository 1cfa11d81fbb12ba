// Listing the omitted words.
#include "automata/analysis/enumerate.h"
#include "solver/engines/shortcuts.h"
#include "solver/omitted.h"
#include "solver/queries/selection.h"
#include "support/buffered.h"

namespace frobenius {
namespace {

// Over one letter, each length that has an omitted word has just one.
void list_unary(const WordSet& set, const Selection& selection, const WordSink& sink,
                Budget& budget) {
  const auto write = [&](std::uint64_t length, const mpz_class& /*one*/) {
    Buffered<Letter> out([&](WordView piece) {
      sink(piece, false);
      budget.tick(piece.size());
    });
    out.repeat(0, length);
    out.flush();
    sink({}, true);
  };
  count_omitted(set, selection, write, budget);
}

}  // namespace

void list_omitted(const WordSet& set, const Selection& selection, const WordSink& sink,
                  Budget& budget) {
  if (selection.limit == 0) return;
  if (set.alphabet().size() == 1) return list_unary(set, selection, sink, budget);
  const bool all_longest = selection.longest && !selection.match && !selection.length;
  if (all_longest && engines::list_longest_directly(set, selection.limit, sink, budget)) return;
  std::uint64_t left = selection.limit;
  queries::for_each_horizon(
      set, selection, budget,
      [&](const automata::Language& language, std::uint64_t first, std::uint64_t last) {
        for (std::uint64_t length = first; length <= last && left > 0; ++length) {
          left -= automata::list_words(language, length, left, sink, budget);
          budget.tick();
        }
        return left > 0;
      });
}

}  // namespace frobenius
