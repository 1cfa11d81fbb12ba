// Let E_k be the words of k letters that are not in S. A word is omitted unless it ends in a word
// of S that follows a word of S*. So the endings of n letters that give an omitted word are
//
//     O_n = the intersection, over the lengths k of S, of  O_{n−k}·Σᵏ ∪ Σ^(n−k)·E_k.
//
// After the empty prefix, O_0 is empty, and the same holds for each j < n with the lengths k ≤ j.
#pragma once

#include <vector>

#include "solver/engines/residuals/names.h"

namespace frobenius::residuals {

class Recurrence {
 public:
  Recurrence(const std::vector<Slice>& slices, std::size_t letters, Budget& budget);

  [[nodiscard]] std::size_t n() const { return n_; }
  [[nodiscard]] const Diagrams& diagrams() const { return diagrams_; }

  // Endings whose successor, on any letter, is the start.
  [[nodiscard]] const Endings& before_start() const { return before_start_; }

  // O_n. The second gives kUnknown where the first would add to the diagrams.
  Node next(const Endings& endings) {
    return apply(endings, [&](Operation operation, Node x, Node y) {
      return diagrams_.combine(operation, x, y);
    });
  }
  [[nodiscard]] Node next_if_known(const Endings& endings) const {
    return apply(endings, [&](Operation operation, Node x, Node y) {
      return diagrams_.look_up(operation, x, y);
    });
  }

 private:
  template <typename Combine>
  [[nodiscard]] Node apply(const Endings& endings, const Combine& combine) const {
    if ((complete_ & ~(endings.all | endings.inner)) != 0) return kNone;
    Node result = kAll;
    for (std::uint64_t left = lengths_ & ~endings.all; left != 0; left &= left - 1) {
      const int j = std::countr_zero(left);
      const Node term = combine(Operation::kUnion, endings[j], missing_[j]);
      if (term == kUnknown) return kUnknown;
      result = combine(Operation::kIntersection, result, term);
      if (result == kUnknown || result == kNone) break;
    }
    return result;
  }

  std::size_t n_;
  Diagrams diagrams_;
  // All three by j = n − k.
  std::uint64_t lengths_ = 0;
  std::uint64_t complete_ = 0;                   // Those of which no word is missing.
  std::array<Node, kLongestWord> missing_ = {};  // Σʲ·E_k
  Endings before_start_ = {};
};

}  // namespace frobenius::residuals
