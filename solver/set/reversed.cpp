#include "solver/set/reversed.h"

#include <algorithm>
#include <utility>

#include "solver/set/set_data.h"

namespace frobenius {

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
