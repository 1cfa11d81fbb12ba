// Cuts a staircase into boxes by enumerating its outer corners, which correspond to the irreducible
// components of the monomial ideal.
//
// Each exponent is replaced by its rank, with ties broken, so that no two leading terms agree in
// any coordinate (a generic deformation). An outer corner is then a point with no leading term
// strictly below it, which is stopped in each coordinate by one term: that term equals the corner
// there, and is below it in all other coordinates.
//
// The terms are taken in the order of their first coordinates, starting from one corner at
// infinity. A term below a corner splits it into one child for each coordinate, lowered there to
// the term's rank. A child is kept if the terms that stop it in the other coordinates are still
// below it. The child lowered in the first coordinate is final, since no later term is below it. So
// the corners form a tree, and a depth-first walk stores only its path, with the terms below each
// corner on it.
//
// Each final corner is the upper end of one box. In coordinate i, the box starts at the highest of
// the terms that stop the corner in the coordinates before i. These boxes tile the staircase.
//
// The leading terms (0, 3), (1, 1) and (3, 0) give the corners (1, 3) and (3, 1). The first is
// stopped in the first coordinate by (1, 1), so its box is [0, 1) × [1, 3). The box of the second
// is [0, 3) × [0, 1).
#include "solver/integer/lattice/cuts.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

namespace frobenius::integer {
namespace {

class CornerWalk {
 public:
  using Rank = Staircase::Rank;

  // Term 0 is a sentinel with the rank 0 in every coordinate. It stops a corner at infinity.
  CornerWalk(std::size_t dimension, std::span<const Rank> ranks, std::vector<Rank> first_positive)
      : dimension_(dimension),
        ranks_(ranks),
        first_positive_(std::move(first_positive)),
        stops_(dimension, 0),
        low_(dimension),
        high_(dimension, UINT32_MAX),
        below_(ranks.size() / dimension - 1) {
    std::iota(below_.begin(), below_.end(), 1);
  }

  void run(const std::function<void(const Staircase::Box&)>& visit, Budget& budget) {
    std::uint64_t boxes = 0;
    for (enter(0, 0); !path_.empty();) {
      Frame& frame = path_.back();
      const Rank term = below_[frame.first];
      if (frame.next == 0) {
        if (can_lower(0, term)) visit(box_of(term));
        budget.set_done(++boxes);
        budget.tick(dimension_ * dimension_ + below_.size() - frame.first);
        ++frame.next;
      }
      while (frame.next < dimension_ && !can_lower(frame.next, term)) ++frame.next;
      if (frame.next < dimension_) {
        descend(frame.next++, term);
      } else {
        leave();
      }
    }
  }

 private:
  struct Frame {
    std::size_t first;    // The terms below this corner are those of `below_` from here on.
    std::size_t next;     // The coordinate to lower next.
    std::size_t lowered;  // The coordinate in which it differs from its parent.
    Rank stop_of_parent;
  };

  [[nodiscard]] Rank rank(Rank term, std::size_t coordinate) const {
    return ranks_[term * dimension_ + coordinate];
  }

  // A corner that is lowered to 0 has no point under it.
  [[nodiscard]] bool can_lower(std::size_t coordinate, Rank term) const {
    const Rank to = rank(term, coordinate);
    if (to < first_positive_[coordinate]) return false;
    for (std::size_t other = 1; other < dimension_; ++other) {
      if (other != coordinate && rank(stops_[other], coordinate) > to) return false;
    }
    return true;
  }

  Staircase::Box box_of(Rank term) {
    stops_[0] = term;
    for (std::size_t i = 0; i < dimension_; ++i) {
      high_[i] = rank(stops_[i], i);
      low_[i] = 0;
      for (std::size_t earlier = 0; earlier < i; ++earlier) {
        low_[i] = std::max(low_[i], rank(stops_[earlier], i));
      }
    }
    return {low_, high_};
  }

  void enter(std::size_t first, std::size_t lowered) {
    path_.push_back({first, 0, lowered, stops_[lowered]});
  }

  void descend(std::size_t coordinate, Rank term) {
    const std::size_t end = below_.size();
    const Rank limit = rank(term, coordinate);
    const std::size_t first = path_.back().first + 1;
    std::size_t kept = end;
    below_.resize(end + (end - first));
    for (std::size_t i = first; i < end; ++i) {
      below_[kept] = below_[i];
      kept += rank(below_[i], coordinate) < limit ? 1 : 0;
    }
    below_.resize(kept);
    assert(below_.size() > end);  // A term on the first axis is below every corner.
    enter(end, coordinate);
    stops_[coordinate] = term;
  }

  void leave() {
    stops_[path_.back().lowered] = path_.back().stop_of_parent;
    below_.resize(path_.back().first);
    path_.pop_back();
  }

  std::size_t dimension_;
  std::span<const Rank> ranks_;
  std::vector<Rank> first_positive_;  // For each coordinate, the least rank of a positive value.
  std::vector<Rank> stops_;           // For each coordinate, the term that stops the corner.
  std::vector<Rank> low_;
  std::vector<Rank> high_;
  std::vector<Rank> below_;
  std::vector<Frame> path_;
};

}  // namespace

void cut_at_corners(std::span<const Staircase::Rank> ranks,
                    std::vector<Staircase::Rank> first_positive,
                    const std::function<void(const Staircase::Box&)>& visit, Budget& budget) {
  const std::size_t dimension = first_positive.size();
  CornerWalk(dimension, ranks, std::move(first_positive)).run(visit, budget);
}

}  // namespace frobenius::integer
