// The staircase of a monomial ideal: its standard monomials, which are the points that no leading
// term divides.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "solver/integer/method.h"

namespace frobenius::integer {

class Staircase {
 public:
  // Only the order of the coordinates matters, so a box is given by indexes into `steps`.
  using Rank = std::uint32_t;
  struct Box {
    std::span<const Rank> low;   // Its least point.
    std::span<const Rank> high;  // One more than its greatest, in every coordinate.
  };

  // The leading terms are the positive parts of these vectors. There must be at least one.
  explicit Staircase(const std::vector<Numbers>& vectors);

  // 0, and then the exponents of the leading terms in a coordinate, sorted and with repeats.
  [[nodiscard]] const Numbers& steps(std::size_t coordinate) const { return steps_[coordinate]; }

  // The index of the vector from which a step comes. Step 0 comes from none.
  [[nodiscard]] std::size_t owner(std::size_t coordinate, Rank step) const {
    return owners_[coordinate][step - 1];
  }

  // Whether there are finitely many standard monomials, as for_each_box() requires.
  [[nodiscard]] bool is_finite() const { return is_finite_; }

  // Partitions the staircase into boxes (a Stanley decomposition), some of which may be empty. Each
  // maximal standard monomial is the greatest point of a box.
  void for_each_box(const std::function<void(const Box&)>& visit, Budget& budget) const;

 private:
  [[nodiscard]] std::vector<Rank> tied_ranks() const;

  std::size_t dimension_;
  std::vector<Numbers> steps_;
  std::vector<std::vector<Rank>> owners_;
  // A row of zeros, and then one for each leading term, sorted by the first coordinate.
  std::vector<Rank> ranks_;
  bool is_finite_ = false;
};

}  // namespace frobenius::integer
