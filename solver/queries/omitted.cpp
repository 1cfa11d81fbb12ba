// Short omitted words can be listed even when the automaton of all of them is out of reach. So the
// subset construction runs breadth first, only a little ahead of the length that is being listed.
// Where the graph or the integer engine knows the answer, no automaton is built at all.
#include "solver/omitted.h"

#include <algorithm>
#include <utility>

#include "automata/analysis/enumerate.h"
#include "automata/determinize/rejected.h"
#include "automata/determinize/subsets.h"
#include "solver/engines/engines.h"
#include "solver/engines/missing_word_graph.h"
#include "solver/readers/regex_reader.h"
#include "solver/set/set_data.h"
#include "support/buffered.h"
#include "support/error.h"

namespace frobenius {
namespace {

using automata::Dfa;
using automata::Language;
using automata::Nfa;

[[noreturn]] void no_longest_word() {
  throw InputError("S* is not co-finite, so there is no longest omitted word");
}

Dfa filter_of(const WordSet& set, const std::string& match, Budget& budget) {
  return minimize(determinize(readers::read_filter(match, set.alphabet(), budget), budget), budget);
}

// Rejects exactly the omitted words that match.
Nfa unselected(const WordSet& set, const Selection& selection, Budget& budget) {
  if (!selection.match) return star_of(set, budget);
  const Nfa no_match = to_nfa(complement(filter_of(set, *selection.match, budget)), budget);
  return either(star_of(set, budget), no_match, budget);
}

Dfa longest_omitted(const WordSet& set, Budget& budget) {
  const engines::Omitted omitted = engines::find_omitted(set, budget);
  if (std::holds_alternative<Witness>(omitted)) no_longest_word();
  return longest_words(std::get<Language>(omitted), budget);
}

Dfa selected_longest(const WordSet& set, const Selection& selection, Budget& budget) {
  if (!selection.match) return longest_omitted(set, budget);
  const Dfa filter = filter_of(set, *selection.match, budget);
  return intersect(longest_omitted(set, budget), filter, budget);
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

// Calls visit(language, first, last), with the lengths in consecutive ranges, until it returns
// false. Within its range, each language has just the selected words.
template <typename Visit>
void for_each_horizon(const WordSet& set, const Selection& selection, Budget& budget,
                      const Visit& visit) {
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

// Counts by length with no automaton, if an engine can. Returns whether one could.
bool count_directly(const WordSet& set, const Selection& selection, const CountSink& sink,
                    Budget& budget) {
  if (selection.match || selection.length) return false;
  if (selection.longest) {
    const Answer answer = solve(set, {.max_word_length = 0}, budget);
    if (!answer.cofinite()) no_longest_word();
    if (answer.longest_length >= 0) sink(answer.longest_length, answer.longest_count);
    return true;
  }
  if (selection.limit != UINT64_MAX) return false;
  const Engine engine = engines::choose(set, Engine::kAuto, budget);
  if (engine == Engine::kInteger) {
    const Semigroup semigroup = engines::semigroup_of(set, budget);
    if (semigroup.cofinite()) {
      semigroup.gaps([&](const mpz_class& gap) { sink(gap.get_ui(), 1); }, budget);
    }
    return semigroup.cofinite();
  }
  if (engine != Engine::kGraph) return false;
  const auto built = engines::build_missing_word_graph(set, budget);
  const auto* graph = std::get_if<engines::MissingWordGraph>(&built);
  if (graph != nullptr) engines::count_by_length(*graph, sink, budget);
  return graph != nullptr;
}

bool list_directly(const WordSet& set, const Selection& selection, const WordSink& sink,
                   Budget& budget) {
  if (set.alphabet().size() == 1) {
    const auto write = [&](std::uint64_t length, const mpz_class& /*one*/) {
      Buffered<Letter> out([&](WordView piece) {
        sink(piece, false);
        budget.tick(piece.size());
      });
      out.repeat(0, length);
      out.flush();
      sink({}, true);
    };
    return count_directly(set, selection, write, budget);
  }
  if (!selection.longest || selection.match || selection.length ||
      engines::choose(set, Engine::kAuto, budget) != Engine::kGraph) {
    return false;
  }
  const auto built = engines::build_missing_word_graph(set, budget);
  if (std::holds_alternative<Witness>(built)) no_longest_word();
  engines::list_longest(std::get<engines::MissingWordGraph>(built), selection.limit, sink, budget);
  return true;
}

}  // namespace

bool is_infinite(const WordSet& set, const Selection& selection, Budget& budget) {
  if (selection.longest || selection.length) return false;
  if (!selection.match) return !solve(set, {.max_word_length = 0}, budget).cofinite();
  return !search_rejected(unselected(set, selection, budget), budget).is_finite();
}

void list_omitted(const WordSet& set, const Selection& selection, const WordSink& sink,
                  Budget& budget) {
  if (selection.limit == 0 || list_directly(set, selection, sink, budget)) return;
  std::uint64_t left = selection.limit;
  for_each_horizon(set, selection, budget,
                   [&](const Language& language, std::uint64_t first, std::uint64_t last) {
                     for (std::uint64_t length = first; length <= last && left > 0; ++length) {
                       left -= automata::list_words(language, length, left, sink, budget);
                       budget.tick();
                     }
                     return left > 0;
                   });
}

void count_omitted(const WordSet& set, const Selection& selection, const CountSink& sink,
                   Budget& budget) {
  if (selection.limit == 0 || count_directly(set, selection, sink, budget)) return;
  std::uint64_t left = selection.limit;
  for_each_horizon(set, selection, budget,
                   [&](const Language& language, std::uint64_t first, std::uint64_t last) {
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

void sample_omitted(const WordSet& set, const Selection& selection, std::uint64_t draws,
                    std::uint64_t seed, const WordSink& sink, Budget& budget) {
  const auto draw_from = [&](const Language& language) {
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
    for_each_horizon(set, selection, budget,
                     [&](const Language& language, std::uint64_t length, std::uint64_t /*last*/) {
                       draw_from(Language(words_of_length(language, length, budget), budget));
                       return false;
                     });
  } else if (selection.longest) {
    draw_from(Language(selected_longest(set, selection, budget), budget));
  } else {
    draw_from(search_rejected(unselected(set, selection, budget), budget));
  }
}

Dfa star_automaton(const WordSet& set, Budget& budget) {
  return minimize(determinize(star_of(set, budget), budget), budget);
}

Dfa longest_automaton(const WordSet& set, Budget& budget) {
  return minimize(longest_omitted(set, budget), budget);
}

std::optional<Word> uncompletable_word(const WordSet& set, Budget& budget) {
  return first_rejected(factors(star_of(set, budget), budget), budget);
}

}  // namespace frobenius
