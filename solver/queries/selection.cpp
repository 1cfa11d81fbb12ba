// Short omitted words can be listed even when the automaton of all of them is out of reach. So the
// subset construction runs breadth first, only a little ahead of the length that is being listed.
#include "solver/queries/selection.h"

#include <algorithm>
#include <utility>

#include "automata/determinize/rejected.h"
#include "automata/determinize/subsets.h"
#include "solver/engines/engines.h"
#include "solver/engines/shortcuts.h"
#include "solver/readers/regex_reader.h"
#include "solver/set/set_automata.h"
#include "solver/set/set_data.h"

namespace frobenius::queries {
namespace {

using automata::Dfa;
using automata::Language;
using automata::Nfa;

Dfa filter_of(const WordSet& set, const std::string& match, Budget& budget) {
  return minimize(determinize(readers::read_filter(match, set.alphabet(), budget), budget), budget);
}

Dfa longest_omitted(const WordSet& set, Budget& budget) {
  const engines::Omitted omitted = engines::find_omitted(set, budget);
  if (std::holds_alternative<Witness>(omitted)) engines::refuse_longest();
  return longest_words(std::get<Language>(omitted), budget);
}

// Which lengths a state accepts depends above all on their residue modulo the shortest word of S.
// With the wanted residue built in, the bounds on the lengths of each state become sharp.
Dfa with_residue_of(std::uint64_t length, Dfa dfa, const WordSet& set, Budget& budget) {
  constexpr std::size_t kMaxModulus = 64;
  const std::vector<Slice>& slices = data_of(set).slices;
  const std::size_t modulus = slices.empty() ? 1 : slices.front().length();
  if (modulus > kMaxModulus || length <= kMaxModulus) return dfa;
  std::vector<automata::State> next;
  for (std::size_t r = 1; r <= modulus; ++r) {
    next.insert(next.end(), dfa.letters(), static_cast<automata::State>(r % modulus));
  }
  std::vector<std::uint8_t> accepting(modulus);
  accepting[length % modulus] = 1;
  return intersect(dfa, Dfa(dfa.letters(), next, accepting), budget);
}

}  // namespace

Nfa unselected(const WordSet& set, const Selection& selection, Budget& budget) {
  if (!selection.match) return star_of(set, budget);
  const Nfa no_match = to_nfa(complement(filter_of(set, *selection.match, budget)), budget);
  return either(star_of(set, budget), no_match, budget);
}

Dfa selected_longest(const WordSet& set, const Selection& selection, Budget& budget) {
  if (!selection.match) return longest_omitted(set, budget);
  const Dfa filter = filter_of(set, *selection.match, budget);
  return intersect(longest_omitted(set, budget), filter, budget);
}

void for_each_horizon(const WordSet& set, const Selection& selection, Budget& budget,
                      const HorizonVisitor& visit) {
  std::uint64_t first = selection.length.value_or(0);
  const auto visit_up_to = [&](Dfa dfa, std::uint64_t horizon) {
    if (selection.length) dfa = with_residue_of(first, std::move(dfa), set, budget);
    const Language language(std::move(dfa), budget);
    const std::uint64_t end = language.is_finite() ? language.longest_length() + 1 : UINT64_MAX;
    budget.begin("going through the omitted words");
    return first >= end || visit(language, first, std::min(end - 1, horizon));
  };
  const std::uint64_t last = selection.length.value_or(UINT64_MAX);
  if (selection.longest) {
    visit_up_to(selected_longest(set, selection, budget), last);
    return;
  }

  const Nfa nfa = unselected(set, selection, budget);
  automata::Subsets subsets(nfa, budget);
  automata::State expanded = 0;
  std::size_t next_visit = selection.length ? SIZE_MAX : 256;
  for (std::uint64_t depth = 0; expanded < subsets.size() && depth < last; ++depth) {
    if (subsets.size() >= next_visit) {
      if (!visit_up_to(subsets.rejected(), depth)) return;
      first = depth + 1;
      next_visit = 2 * subsets.size();
      budget.begin("determinizing", "states");
    }
    for (const std::size_t end = subsets.size(); expanded < end; ++expanded) {
      subsets.expand(expanded);
    }
  }
  visit_up_to(subsets.rejected(), last);
}

}  // namespace frobenius::queries

namespace frobenius {

bool is_infinite(const WordSet& set, const Selection& selection, Budget& budget) {
  if (selection.longest || selection.length) return false;
  if (!selection.match) return !solve(set, {.max_word_length = 0}, budget).cofinite();
  return !search_rejected(queries::unselected(set, selection, budget), budget).is_finite();
}

}  // namespace frobenius
