// A staircase is held as the ranks of its exponents, and is cut in one of two ways. Walking its
// corners is the faster on a staircase with no structure, by about three times. But it breaks the
// ties among the exponents, and so may visit exponentially many empty boxes in the dimension.
#include "solver/integer/lattice/staircase.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "solver/integer/lattice/cuts.h"

namespace frobenius::integer {

Staircase::Staircase(const std::vector<Numbers>& vectors)
    : dimension_(vectors.front().size()),
      steps_(dimension_, Numbers(1)),
      owners_(dimension_),
      ranks_((vectors.size() + 1) * dimension_) {
  const mpz_class zero;
  std::vector<const Numbers*> terms;
  std::vector<bool> has_axis(dimension_);
  for (const Numbers& vector : vectors) {
    terms.push_back(&vector);
    const auto is_positive = [](const mpz_class& entry) { return entry > 0; };
    if (std::ranges::count_if(vector, is_positive) == 1) {
      has_axis[std::ranges::find_if(vector, is_positive) - vector.begin()] = true;
    }
  }
  is_finite_ = std::ranges::count(has_axis, false) == 0;
  const auto by = [&](std::size_t i) {
    return [&, i](const Numbers* x, const Numbers* y) {
      return std::max((*x)[i], zero) < std::max((*y)[i], zero);
    };
  };
  std::ranges::stable_sort(terms, by(0));
  for (std::size_t i = 0; i < dimension_; ++i) {
    std::vector<Rank> order(terms.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, by(i), [&](Rank term) { return terms[term]; });
    for (const Rank term : order) {
      ranks_[(term + 1) * dimension_ + i] = static_cast<Rank>(steps_[i].size());
      steps_[i].push_back(std::max((*terms[term])[i], zero));
      owners_[i].push_back(static_cast<Rank>(terms[term] - vectors.data()));
    }
  }
}

void Staircase::for_each_box(const std::function<void(const Box&)>& visit, Budget& budget) const {
  constexpr std::size_t kFewDimensions = 10;
  assert(is_finite_);
  if (dimension_ > kFewDimensions) return cut_at_pivots(dimension_, tied_ranks(), visit, budget);
  std::vector<Rank> first_positive;
  first_positive.reserve(steps_.size());
  for (const Numbers& steps : steps_) {
    first_positive.push_back(static_cast<Rank>(std::ranges::count(steps, 0)));
  }
  cut_at_corners(ranks_, std::move(first_positive), visit, budget);
}

// The rows of the leading terms, in which equal exponents all have the least of their ranks.
std::vector<Staircase::Rank> Staircase::tied_ranks() const {
  std::vector<Rank> tied(ranks_.begin() + static_cast<std::ptrdiff_t>(dimension_), ranks_.end());
  for (std::size_t at = 0; at < tied.size(); ++at) {
    const Numbers& steps = steps_[at % dimension_];
    tied[at] = static_cast<Rank>(std::ranges::lower_bound(steps, steps[tied[at]]) - steps.begin());
  }
  return tied;
}

}  // namespace frobenius::integer
