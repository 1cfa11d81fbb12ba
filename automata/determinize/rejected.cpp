#include "automata/determinize/rejected.h"

#include <algorithm>
#include <cassert>
#include <vector>

#include "automata/determinize/subsets.h"

namespace frobenius::automata {
namespace {

// The states that wait to be expanded, lightest first and then newest first.
class Frontier {
 public:
  [[nodiscard]] bool empty() const { return size_ == 0; }

  void push(State state, std::size_t weight) {
    if (weight >= by_weight_.size()) by_weight_.resize(weight + 1);
    by_weight_[weight].push_back(state);
    lightest_ = std::min(lightest_, weight);
    ++size_;
  }

  State pop() {
    assert(!empty());
    while (by_weight_[lightest_].empty()) ++lightest_;
    const State state = by_weight_[lightest_].back();
    by_weight_[lightest_].pop_back();
    --size_;
    return state;
  }

 private:
  std::vector<std::vector<State>> by_weight_;
  std::size_t lightest_ = 0;
  std::size_t size_ = 0;
};

}  // namespace

// A set with few members accepts little, so the cycles that prove the answer infinite lie among the
// light sets, and those are expanded first. The part built so far is examined each time that it has
// grown eightfold, which costs little more than examining the whole once.
Language search_rejected(const Nfa& nfa, Budget& budget) {
  Subsets subsets(nfa, budget);
  Frontier frontier;
  frontier.push(0, 0);
  for (std::size_t examine_at = 64;; examine_at = 8 * subsets.size()) {
    while (!frontier.empty() && subsets.size() < examine_at) {
      const auto first_new = static_cast<State>(subsets.size());
      subsets.expand(frontier.pop());
      for (State found = first_new; found < subsets.size(); ++found) {
        frontier.push(found, subsets.weight(found));
      }
    }
    Language language(subsets.rejected(), budget);
    if (frontier.empty() || !language.is_finite()) return language;
  }
}

std::optional<Word> first_rejected(const Nfa& nfa, Budget& budget) {
  Subsets subsets(nfa, budget);
  for (State state = 0; state < subsets.size(); ++state) {
    if (!subsets.is_accepting(state)) return Language(subsets.rejected(), budget).first_word();
    subsets.expand(state);
  }
  return std::nullopt;
}

}  // namespace frobenius::automata
