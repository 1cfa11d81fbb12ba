// Four tests, each of which finds infinitely many rejected words or gives up:
//
//   test                                 a set that it catches   its star rejects
//   the lengths have a common factor     {00, 01, 10, 11}        0(00)ᵏ
//   no word starts in some way           {0, 01}                 1·0ᵏ
//   no word ends in some way             {0, 10, 11}             0ᵏ·01
//   a short period is rejected forever   {1, 00, 01, 10}         (00)ᵏ·0
#include "automata/determinize/quick_lasso.h"

#include <algorithm>
#include <cassert>
#include <deque>
#include <map>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

#include "automata/digraph.h"
#include "support/numbers.h"

namespace frobenius::automata {
namespace {

// Each test gives up after it has handled this many states, counted with repeats.
constexpr std::size_t kEffort = 4000;

// The gcd of the lengths of the words is the gcd of the lengths of the cycles. It is 0 for {ε}.
std::size_t gcd_of_lengths(const Nfa& star) {
  std::vector<std::uint32_t> depth(star.size(), kNone);
  depth[0] = 0;
  std::size_t gcd = 0;
  for (State state = 0; state < star.size() && gcd != 1; ++state) {  // In breadth-first order.
    for (const Nfa::Arc arc : star.arcs(state)) {
      depth[arc.to] = std::min(depth[arc.to], depth[state] + 1);
      gcd = std::gcd(gcd, depth[state] + 1 - depth[arc.to]);
    }
  }
  return gcd;
}

// A short word that no accepted word starts with.
std::optional<Word> dead_end(const Nfa& nfa, Budget& budget) {
  std::set<std::vector<State>> seen = {nfa.initial()};
  std::deque<std::pair<std::vector<State>, Word>> queue = {{nfa.initial(), Word()}};
  for (std::size_t effort = 0; !queue.empty() && effort < kEffort / 8; queue.pop_front()) {
    const auto& [states, word] = queue.front();
    for (Letter letter = 0; letter < nfa.letters(); ++letter) {
      std::vector<State> next = nfa.run(states, {&letter, 1}, budget);
      if (next.empty()) return word + letter;
      effort += next.size();
      const bool is_new = seen.insert(next).second;
      if (is_new) queue.emplace_back(std::move(next), word + letter);
    }
  }
  return std::nullopt;
}

// Reads period·period·… until the states repeat, and looks for a rejected prefix within the loop.
std::optional<Lasso> periodic(const Nfa& nfa, const Word& period, std::size_t& effort,
                              Budget& budget) {
  std::map<std::vector<State>, std::size_t> first_seen;
  std::vector<State> states = nfa.initial();
  Word read;
  std::size_t last_rejected = 0;
  while (effort < kEffort) {
    const auto [entry, is_new] = first_seen.emplace(states, read.size());
    if (!is_new) {
      const std::size_t loop = entry->second;
      if (last_rejected <= loop) return std::nullopt;
      return Lasso{.prefix = read.substr(0, loop),
                   .cycle = read.substr(loop),
                   .suffix = read.substr(loop, last_rejected - loop)};
    }
    for (const Letter letter : period) {
      states = nfa.run(std::move(states), {&letter, 1}, budget);
      effort += states.size() + 1;
      read += letter;
      if (!nfa.any_final(states)) last_rejected = read.size();
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Lasso> quick_lasso(const Nfa& star, Budget& budget) {
  assert(star.initial().size() == 1 && star.is_final(0));
  const Word first_letter(1, 0);
  if (const std::size_t gcd = gcd_of_lengths(star); gcd != 1) {
    return Lasso{first_letter, Word(std::max<std::size_t>(gcd, 1), 0), {}};
  }
  if (const auto start = dead_end(star, budget)) return Lasso{*start, first_letter, {}};
  if (const auto end = dead_end(reverse(star, budget), budget)) {
    return Lasso{{}, first_letter, Word(end->rbegin(), end->rend())};
  }
  std::size_t effort = 0;
  for (Word period = first_letter; effort < kEffort;) {
    if (auto lasso = periodic(star, period, effort, budget)) return lasso;
    const bool wrapped = !next_word(period, star.letters());
    if (wrapped) period += Letter{0};  // On to the first word of the next length.
  }
  return std::nullopt;
}

}  // namespace frobenius::automata
