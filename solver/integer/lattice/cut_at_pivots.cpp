// The divide and conquer that is usual for the Hilbert series of a monomial ideal. A box is split
// at a pivot, which is a power of one variable: into the monomials that the pivot divides, and the
// others. Seen from the least point of a part, a leading term may have just one variable left. Such
// a pure power only trims the part, and a part in which no other term is left is a box of the
// staircase.
//
// With the leading terms x³, xy and y³, the pure powers leave the box [0, 3) × [0, 3). The pivot x
// splits it. Where x = 0 no term is left, and where x ≥ 1 the term xy is the pure power y. So the
// boxes are [0, 1) × [0, 3) and [1, 3) × [0, 1).
#include "solver/integer/lattice/cuts.h"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

namespace frobenius::integer {
namespace {

class PivotSplitter {
 public:
  using Rank = Staircase::Rank;

  PivotSplitter(std::size_t dimension, std::span<const Rank> ranks)
      : dimension_(dimension), ranks_(ranks) {}

  void run(const std::function<void(const Staircase::Box&)>& visit, Budget& budget) {
    std::vector<Part> waiting = {everything()};
    std::uint64_t boxes = 0;
    while (!waiting.empty()) {
      Part part = std::move(waiting.back());
      waiting.pop_back();
      budget.tick(dimension_ + 16 * part.terms.size());
      trim(part);
      if (part.terms.empty()) {
        visit({part.low, part.high});
        budget.set_done(++boxes);
        continue;
      }
      const auto [coordinate, pivot] = choose_pivot(part);
      Part upper = part;
      upper.low[coordinate] = part.high[coordinate] = pivot;
      for (Term& term : upper.terms) {
        if (term.ranks[coordinate] <= pivot) term.support &= ~(std::uint64_t{1} << coordinate);
      }
      waiting.push_back(std::move(part));
      waiting.push_back(std::move(upper));
    }
  }

 private:
  struct Term {
    const Rank* ranks;
    std::uint64_t support;  // The coordinates in which it is above the least point of the part.
  };

  struct Part {
    std::vector<Rank> low;
    std::vector<Rank> high;
    std::vector<Term> terms;
  };

  [[nodiscard]] Part everything() const {
    Part part{std::vector<Rank>(dimension_), std::vector<Rank>(dimension_, UINT32_MAX), {}};
    for (std::size_t row = 0; row < ranks_.size(); row += dimension_) {
      Term& term = part.terms.emplace_back(Term{&ranks_[row], 0});
      for (std::size_t i = 0; i < dimension_; ++i) {
        if (term.ranks[i] > 0) term.support |= std::uint64_t{1} << i;
      }
    }
    return part;
  }

  // Lowers the part to its pure powers, and drops the terms that then lie outside it.
  static void trim(Part& part) {
    for (const Term& term : part.terms) {
      if (!std::has_single_bit(term.support)) continue;
      const int i = std::countr_zero(term.support);
      part.high[i] = std::min(part.high[i], term.ranks[i]);
    }
    std::erase_if(part.terms, [&](const Term& term) {
      for (std::uint64_t rest = term.support; rest != 0; rest &= rest - 1) {
        const int i = std::countr_zero(rest);
        if (term.ranks[i] >= part.high[i]) return true;
      }
      return false;
    });
  }

  // The median exponent of the variable that is in the most terms, of those with the fewest
  // variables.
  std::pair<std::size_t, Rank> choose_pivot(const Part& part) {
    const auto variables = [](const Term& term) { return std::popcount(term.support); };
    const int fewest = variables(std::ranges::min(part.terms, {}, variables));
    counts_.assign(dimension_, 0);
    for (const Term& term : part.terms) {
      if (variables(term) > fewest) continue;
      for (std::uint64_t rest = term.support; rest != 0; rest &= rest - 1) {
        ++counts_[std::countr_zero(rest)];
      }
    }
    const auto coordinate =
        static_cast<std::size_t>(std::ranges::max_element(counts_) - counts_.begin());
    exponents_.clear();
    for (const Term& term : part.terms) {
      if (variables(term) == fewest && (term.support >> coordinate & 1) != 0) {
        exponents_.push_back(term.ranks[coordinate]);
      }
    }
    const auto median = exponents_.begin() + std::ssize(exponents_) / 2;
    std::ranges::nth_element(exponents_, median);
    return {coordinate, *median};
  }

  std::size_t dimension_;
  std::span<const Rank> ranks_;
  std::vector<std::size_t> counts_;
  std::vector<Rank> exponents_;
};

}  // namespace

void cut_at_pivots(std::size_t dimension, std::span<const Staircase::Rank> ranks,
                   const std::function<void(const Staircase::Box&)>& visit, Budget& budget) {
  PivotSplitter(dimension, ranks).run(visit, budget);
}

}  // namespace frobenius::integer
