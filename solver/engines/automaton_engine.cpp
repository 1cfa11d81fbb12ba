// Any set. The omitted words are the words that an automaton of S* rejects. Deciding whether they
// are finitely many is PSPACE-complete, so cheap tests come first, and the subset construction
// stops at the first cycle from which a rejecting state can be reached.
#include <utility>

#include "automata/determinize/quick_lasso.h"
#include "automata/determinize/rejected.h"
#include "solver/engines/engines.h"
#include "solver/engines/if_possible.h"
#include "solver/set/set_automata.h"

namespace frobenius::engines {

Omitted find_omitted(const WordSet& set, Budget& budget) {
  const automata::Nfa star = star_of(set, budget);
  if (auto lasso = automata::quick_lasso(star, budget)) return *std::move(lasso);
  automata::Language rejected = automata::search_rejected(star, budget);
  if (!rejected.is_finite()) return rejected.lasso();
  return rejected;
}

Answer solve_by_automaton(const WordSet& set, const SolveOptions& options, Budget& budget) {
  const Omitted omitted = find_omitted(set, budget);
  Answer answer{.engine = Engine::kAutomaton};
  if (const auto* witness = std::get_if<Witness>(&omitted)) {
    answer.witness = *witness;
    return answer;
  }
  const auto& language = std::get<automata::Language>(omitted);
  answer.longest_length = language.longest_length();
  if (!language.is_empty() && answer.longest_length <= options.max_word_length) {
    answer.longest_word = language.least_longest_word();
  }
  answer.longest_count_too_large =
      if_possible(options, [&] { answer.longest_count = language.count_longest(budget); });
  answer.omitted_count_too_large =
      if_possible(options, [&] { answer.omitted_count = language.count(budget); });
  if (options.keep_automaton) answer.automaton = std::make_shared<automata::Dfa>(language.dfa());
  return answer;
}

}  // namespace frobenius::engines
