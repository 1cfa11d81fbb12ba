// Drawing omitted words at random.
#include <algorithm>

#include "automata/analysis/enumerate.h"
#include "automata/determinize/rejected.h"
#include "solver/omitted.h"
#include "solver/queries/selection.h"
#include "support/error.h"

namespace frobenius {

void sample_omitted(const WordSet& set, const Selection& selection, std::uint64_t draws,
                    std::uint64_t seed, const WordSink& sink, Budget& budget) {
  const auto draw_from = [&](const automata::Language& language) {
    if (!language.is_finite()) {
      throw InputError("infinitely many words are omitted, so no draw is uniform; choose a length");
    }
    if (language.is_empty()) return;
    const automata::Sampler sampler(language, budget);
    Random random(seed);
    for (std::uint64_t i = 0; i < std::min(draws, selection.limit); ++i) {
      const Word word = sampler.draw(random);
      sink(word, true);
      budget.tick(word.size());
    }
  };
  if (selection.length) {
    queries::for_each_horizon(
        set, selection, budget,
        [&](const automata::Language& language, std::uint64_t length, std::uint64_t /*last*/) {
          draw_from(automata::Language(words_of_length(language, length, budget), budget));
          return false;
        });
  } else if (selection.longest) {
    draw_from(automata::Language(queries::selected_longest(set, selection, budget), budget));
  } else {
    draw_from(search_rejected(queries::unselected(set, selection, budget), budget));
  }
}

}  // namespace frobenius
