#include "solver/word_set.h"

#include <fmt/core.h>

#include <algorithm>

#include <utility>

#include "automata/digraph.h"
#include "solver/set/set_builder.h"
#include "solver/set/set_data.h"
#include "support/error.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius {
namespace {

std::vector<Slice> slices_of(const Alphabet& alphabet, const Listing& listing, Budget& budget) {
  SetBuilder builder(alphabet.size(), budget);
  for (const std::size_t length : listing.all) builder.add_all(length);
  for (const Word& word : listing.words) {
    check_letters(alphabet.size(), word);
    builder.add(word);
  }
  for (const Word& word : listing.except) {
    check_letters(alphabet.size(), word);
    if (!builder.remove(word)) {
      throw InputError(
          fmt::format("the exception {} is not in the set", quote(alphabet.spell(word))));
    }
  }
  return std::move(builder).finish();
}

// With no cycle, every walk ends within as many steps as there are states.
std::optional<std::vector<std::size_t>> accepted_lengths(const automata::Nfa& nfa, std::size_t most,
                                                         Budget& budget) {
  const auto graph = automata::Digraph::from_arcs(nfa.size(), [&](const auto& add) {
    for (automata::State state = 0; state < nfa.size(); ++state) {
      for (const automata::Nfa::Arc arc : nfa.arcs(state)) add(state, arc.to);
    }
  });
  if (std::ranges::count(automata::heights(graph, budget), automata::kNone) > 0) {
    return std::nullopt;
  }
  std::vector<std::size_t> lengths;
  std::vector<std::size_t> reached_at(nfa.size(), 0);
  std::vector<automata::State> layer = nfa.initial();
  for (std::size_t length = 1; !layer.empty(); ++length) {
    for (const automata::State state : std::exchange(layer, {})) {
      for (const automata::State to : graph.heads(state)) {
        if (std::exchange(reached_at[to], length) != length) layer.push_back(to);
      }
      budget.tick(graph.heads(state).size());
    }
    if (nfa.any_final(layer)) lengths.push_back(length);
    if (lengths.size() > most) return std::nullopt;
  }
  return lengths;
}

}  // namespace

WordSet::WordSet(std::shared_ptr<const SetData> data) : data_(std::move(data)) {}

WordSet::WordSet(const Alphabet& alphabet, const Listing& listing, Budget& budget)
    : WordSet(
          make_word_set({.alphabet = alphabet, .slices = slices_of(alphabet, listing, budget)})) {}

WordSet::WordSet(const Alphabet& alphabet, const automata::NfaDescription& language, Budget& budget)
    : WordSet(make_word_set({.alphabet = alphabet,
                             .automaton = automata::Nfa(language, budget),
                             .source = language})) {
  if (language.letters != alphabet.size()) {
    throw InputError(fmt::format("the automaton has {}, expected {}",
                                 counted(language.letters, "letter"), alphabet.size()));
  }
}

const Alphabet& WordSet::alphabet() const { return data_->alphabet; }

bool WordSet::alphabet_is_inferred() const { return data_->inferred; }

bool WordSet::contains(WordView word) const {
  check_letters(alphabet().size(), word);
  if (data_->automaton) return !word.empty() && data_->automaton->accepts(word);
  const auto slice = std::ranges::find(data_->slices, word.size(), &Slice::length);
  return slice != data_->slices.end() && slice->contains(word);
}

WordSet make_word_set(SetData data) {
  return WordSet(std::make_shared<const SetData>(std::move(data)));
}

const SetData& data_of(const WordSet& set) { return *set.data_; }

std::optional<std::vector<std::size_t>> word_lengths(const WordSet& set, std::size_t most,
                                                     Budget& budget) {
  const SetData& data = data_of(set);
  if (data.automaton) return accepted_lengths(*data.automaton, most, budget);
  if (data.slices.size() > most) return std::nullopt;
  std::vector<std::size_t> lengths(data.slices.size());
  std::ranges::transform(data.slices, lengths.begin(), &Slice::length);
  return lengths;
}

WordSet reversed(const WordSet& set, Budget& budget) {
  const SetData& data = data_of(set);
  SetData result{.alphabet = data.alphabet};
  if (data.automaton) result.automaton = automata::reverse(*data.automaton, budget);
  Word word;
  for (const Slice& slice : data.slices) {
    WordList list(data.alphabet.size(), slice.length());
    for (std::size_t i = 0; i < slice.listed.size(); ++i) {
      slice.listed.unpack(i, word);
      std::ranges::reverse(word);
      list.push_back(word, budget);
    }
    list.sort(budget);
    result.slices.push_back({slice.full, std::move(list)});
  }
  return make_word_set(std::move(result));
}

}  // namespace frobenius
