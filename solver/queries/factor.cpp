// Both methods find, for each prefix in S*, where its longest possible last factor starts. A
// listing is asked directly, with no automaton, which makes this an independent check on the
// engines.
#include "solver/factor.h"

#include <algorithm>
#include <utility>

#include "solver/set/set_data.h"
#include "support/numbers.h"

namespace frobenius {
namespace {

constexpr std::size_t kNoStart = SIZE_MAX;

std::vector<std::size_t> only_the_empty_prefix(WordView word, const Budget& budget) {
  budget.require(8.0 * static_cast<double>(word.size()), "factoring a word");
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

bool is_product(const std::vector<Slice>& slices, WordView word, Budget& budget) {
  std::vector<std::size_t> start = only_the_empty_prefix(word, budget);
  find_starts(slices, word, start, budget);
  return start.back() != kNoStart;
}

std::optional<std::vector<std::size_t>> factor(const WordSet& set, WordView word, Budget& budget) {
  check_letters(set.alphabet().size(), word);
  budget.begin("factoring", "letters", static_cast<double>(word.size()));
  std::vector<std::size_t> start = only_the_empty_prefix(word, budget);
  if (const SetData& data = data_of(set); data.automaton) {
    find_starts(*data.automaton, word, start, budget);
  } else {
    find_starts(data.slices, word, start, budget);
  }
  if (start.back() == kNoStart) return std::nullopt;
  std::vector<std::size_t> lengths;
  for (std::size_t end = word.size(); end > 0; end = start[end]) {
    lengths.push_back(end - start[end]);
  }
  std::ranges::reverse(lengths);
  return lengths;
}

}  // namespace frobenius
