// Two subset constructions side by side, for the words that one automaton rejects and another
// accepts. Each goes only as far as the pairs lead it, so a filter like .*1.{25} costs nothing on
// short words. The members are those of Subsets.
#pragma once

#include "automata/determinize/subsets.h"
#include "automata/explore.h"

namespace frobenius::automata {

struct FilteredNfa {
  Nfa nfa;
  Nfa filter;
};

class FilteredSubsets {
 public:
  FilteredSubsets(const FilteredNfa& input, Budget& budget);

  [[nodiscard]] std::size_t size() const { return pairs_.size(); }
  [[nodiscard]] std::size_t weight(State state) const { return main_.weight(pair_of(state)[0]); }
  [[nodiscard]] double steps() const { return main_.steps() + filter_.steps(); }
  void expand(State state);
  [[nodiscard]] Dfa rejected() const;

 private:
  [[nodiscard]] Pair pair_of(State state) const;
  State number(Pair pair);

  std::size_t letters_;
  Budget& budget_;
  Subsets main_;
  Subsets filter_;
  Interner pairs_;
  FlatArray<State> next_;
  FlatArray<std::uint8_t> selected_;
};

}  // namespace frobenius::automata
