// The staircase of some leads: the points that have none of them within.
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

  // The leads are the positive parts of these vectors, of which there is at least one.
  explicit Staircase(const std::vector<Numbers>& vectors);

  // The values that occur in a coordinate, in increasing order and with repeats.
  [[nodiscard]] const Numbers& steps(std::size_t coordinate) const { return steps_[coordinate]; }

  // The index of the vector that has this step, which is not the first.
  [[nodiscard]] std::size_t owner(std::size_t coordinate, Rank step) const {
    return owners_[coordinate][step - 1];
  }

  // Whether it has finitely many points. Only then can it be cut.
  [[nodiscard]] bool is_finite() const { return is_finite_; }

  // Cuts it into disjoint boxes. Each maximal point is the greatest point of one. A box may be
  // empty.
  void for_each_box(const std::function<void(const Box&)>& visit, Budget& budget) const;

 private:
  std::size_t dimension_;
  std::vector<Numbers> steps_;
  std::vector<std::vector<Rank>> owners_;
  std::vector<Rank> ranks_;  // Of the leads, in the order of their first coordinates.
  bool is_finite_ = false;
};

}  // namespace frobenius::integer
