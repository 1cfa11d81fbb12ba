// From each prefix that is in S*, every word of S that follows it leads to another. A listing is
// asked directly, with no automaton.
//
// For S = {0, 01, 11} and the word 0111, the prefixes 0 and 01 have a last factor that starts at 0.
// Then 11 follows both, so 011 has the start 1, and 0111 the start 2.
#include "solver/set/products.h"

#include <algorithm>
#include <utility>

namespace frobenius {
namespace {

std::vector<std::size_t> only_the_empty_prefix(WordView word, const Budget& budget) {
  budget.require(sizeof(std::size_t) * static_cast<double>(word.size()), "factoring a word");
  std::vector<std::size_t> start = {0};
  start.resize(word.size() + 1, kNoStart);
  return start;
}

void find_starts(const std::vector<Slice>& slices, WordView word, std::vector<std::size_t>& start,
                 Budget& budget) {
  for (std::size_t from = 0; from < word.size(); ++from) {
    if (start[from] == kNoStart) continue;
    for (const Slice& slice : slices) {
      const std::size_t end = from + slice.length();
      if (end > word.size()) break;
      if (start[end] == kNoStart && slice.contains(word.substr(from, slice.length()))) {
        start[end] = from;
      }
      budget.tick(slice.listed.empty() ? 1 : slice.length());
    }
    budget.set_done(from);
  }
}

// Runs all attempts at once. Of those in one state only the oldest matters, and it comes first.
void find_starts(const automata::Nfa& nfa, WordView word, std::vector<std::size_t>& start,
                 Budget& budget) {
  struct Attempt {
    automata::State state;
    std::size_t from;
  };
  std::vector<Attempt> attempts;
  std::vector<Attempt> next;
  std::vector<std::size_t> reached_at(nfa.size(), 0);
  for (std::size_t end = 1; end <= word.size(); ++end) {
    if (start[end - 1] != kNoStart) {
      for (const automata::State state : nfa.initial()) attempts.push_back({state, end - 1});
    }
    for (const Attempt attempt : attempts) {
      for (const automata::Nfa::Arc arc : nfa.arcs(attempt.state, word[end - 1])) {
        if (std::exchange(reached_at[arc.to], end) == end) continue;
        next.push_back({arc.to, attempt.from});
        if (nfa.is_final(arc.to)) start[end] = std::min(start[end], attempt.from);
      }
    }
    budget.set_done(end);
    budget.tick(attempts.size());
    attempts.swap(next);
    next.clear();
  }
}

}  // namespace

std::vector<std::size_t> last_factor_starts(const SetData& set, WordView word, Budget& budget) {
  std::vector<std::size_t> start = only_the_empty_prefix(word, budget);
  if (set.automaton) {
    find_starts(*set.automaton, word, start, budget);
  } else {
    find_starts(set.slices, word, start, budget);
  }
  return start;
}

bool is_product(const std::vector<Slice>& slices, WordView word, Budget& budget) {
  std::vector<std::size_t> start = only_the_empty_prefix(word, budget);
  find_starts(slices, word, start, budget);
  return start.back() != kNoStart;
}

}  // namespace frobenius
