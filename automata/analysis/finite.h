// A finite language, in eight bytes for each state beside its automaton.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "automata/dfa.h"

namespace frobenius::automata {

class FiniteLanguage {
 public:
  // Nothing if the language is infinite. Every state must be reachable.
  static std::optional<FiniteLanguage> of(std::shared_ptr<const Dfa> dfa, Budget& budget);

  [[nodiscard]] const std::shared_ptr<const Dfa>& dfa() const { return dfa_; }

  // −1 for the empty language.
  [[nodiscard]] std::int64_t longest_length() const { return std::int64_t{height_[0]} - 1; }
  [[nodiscard]] Word least_longest_word() const;
  [[nodiscard]] mpz_class count(Budget& budget) const;
  [[nodiscard]] mpz_class count_longest(Budget& budget) const;

 private:
  FiniteLanguage() = default;

  [[nodiscard]] bool descends(State from, State to) const {
    return height_[from] > 1 && height_[to] == height_[from] - 1;
  }

  std::shared_ptr<const Dfa> dfa_;
  std::vector<State> order_;           // Every arc between these states goes forwards.
  std::vector<std::uint32_t> height_;  // One more than the longest accepted length, or 0.
};

}  // namespace frobenius::automata
