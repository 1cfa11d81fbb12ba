// With words of at most L letters, all that matters about a prefix is its last L − 1 letters, and
// which of its last L prefixes are in S*, as a mask. That is a state, and for small L the states
// are indexes into a table that is reused from set to set.
//
// If S* is co-finite, every L letters end in a word of S, so a full mask stays full. Any other mask
// shows an omitted prefix. So S* is co-finite exactly when the states with other masks have no
// cycle, and the longest way to a full mask ends L letters after the longest omitted word.
//
// For S = {0, 11} and L = 2, the prefix 01 has the last letter 1, and of its prefixes 0 and 01 only
// the first is in S*. A further 1 ends the word 11 and gives the mask "01 no, 011 yes". A further 0
// gives the empty mask, which is never left: a cycle, so S* is not co-finite.
//
// Longer words go to the ordinary engines.
#include "solver/search/incremental_solver.h"

#include <algorithm>
#include <cassert>

#include "solver/solve.h"
#include "support/numbers.h"

namespace frobenius::search {

IncrementalSolver::IncrementalSolver(const Universe& universe, const Budget& budget)
    : universe_(universe), present_(universe.size()) {
  constexpr double kMaxStates = 1 << 21;
  const std::size_t window = universe.word(static_cast<WordIndex>(universe.size() - 1)).size();
  const double histories = rough_power(universe.letters(), window - 1);
  const double states = histories * rough_power(2, window);
  if (states > kMaxStates) return;
  budget.require((sizeof(marks_[0]) + sizeof(Frame)) * states, "the table of a search");
  window_ = static_cast<std::uint32_t>(window);
  for (WordIndex index = 0; index < universe.size(); ++index) {
    numerals_.push_back(word_to_number(universe.word(index), universe.letters()).get_ui());
  }
  unended_ = static_cast<std::size_t>(histories) * universe.letters();
  endings_.resize(unended_);
  for (std::uint32_t i = 0; i < endings_.size(); ++i) {
    histories_.push_back(i % static_cast<std::uint32_t>(histories) << window_);
  }
  marks_.resize(static_cast<std::size_t>(states));
  stack_.resize(marks_.size());
}

std::vector<WordIndex> IncrementalSolver::members() const {
  std::vector<WordIndex> members;
  for (WordIndex index = 0; index < present_.size(); ++index) {
    if (contains(index)) members.push_back(index);
  }
  return members;
}

std::optional<std::int64_t> IncrementalSolver::longest_length(Budget& budget) {
  if (window_ > 0) return unended_ > 0 ? std::nullopt : search_table(budget);
  Budget quiet = budget.fork();
  const Answer answer = solve(universe_.set(members(), quiet), {.max_word_length = 0}, quiet);
  budget.poll();
  return answer.cofinite() ? std::optional(answer.longest_length) : std::nullopt;
}

void IncrementalSolver::toggle(WordIndex index) {
  assert(index < present_.size());
  present_[index] ^= 1U;
  if (window_ == 0) return;
  const std::size_t length = universe_.word(index).size();
  const auto stride = length == window_
                          ? endings_.size()
                          : static_cast<std::size_t>(rough_power(universe_.letters(), length));
  for (std::size_t i = numerals_[index]; i < endings_.size(); i += stride) {
    unended_ -= endings_[i] == 0 ? 1 : 0;
    endings_[i] ^= 1U << (length - 1);
    unended_ += endings_[i] == 0 ? 1 : 0;
  }
}

std::optional<std::int64_t> IncrementalSolver::search_table(Budget& budget) {
  // Marks of earlier searches are below the epoch, so the table is rarely cleared.
  if (epoch_ > UINT32_MAX - 2 * (marks_.size() + 1)) {
    std::ranges::fill(marks_, 0);
    epoch_ = 0;
  }
  const std::uint32_t epoch = epoch_ += static_cast<std::uint32_t>(marks_.size() + 1);
  const std::uint32_t window = window_;
  const std::uint32_t full = (1U << window) - 1;
  const auto letters = static_cast<std::uint32_t>(universe_.letters());
  if (window == 1) return -1;

  std::size_t depth = 0;
  Frame top{1, 0, 0};  // Only the empty prefix so far.
  marks_[top.state] = epoch;
  for (std::uint64_t steps = 0;; ++steps) {
    if (top.letter == letters) {
      const std::uint32_t height = top.deepest + 1;
      if (depth == 0) {
        budget.tick(steps);
        return std::int64_t{height} - window;
      }
      marks_[top.state] = epoch + height;
      top = stack_[--depth];
      top.deepest = std::max(top.deepest, height);
      continue;
    }
    const std::uint32_t read = (top.state >> window) * letters + top.letter++;
    const std::uint32_t mask =
        (top.state << 1U | ((top.state & endings_[read]) != 0 ? 1 : 0)) & full;
    if (mask == full) continue;
    const std::uint32_t next = histories_[read] | mask;
    if (marks_[next] > epoch) {
      top.deepest = std::max(top.deepest, marks_[next] - epoch);
    } else if (marks_[next] == epoch) {
      budget.tick(steps);
      return std::nullopt;
    } else {
      marks_[next] = epoch;
      stack_[depth++] = top;
      top = {next, 0, 0};
    }
  }
}

}  // namespace frobenius::search
