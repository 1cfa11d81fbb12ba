#include "solver/engines/residuals/recurrence.h"

#include <cassert>

namespace frobenius::residuals {

Recurrence::Recurrence(const std::vector<Slice>& slices, std::size_t letters, Budget& budget)
    : n_(slices.back().length()), diagrams_(letters, budget) {
  assert(n_ <= kLongestWord);
  std::vector<Node> missing;
  for (const Slice& slice : slices) {
    const std::size_t j = n_ - slice.length();
    missing.push_back(diagrams_.missing_from(slice));
    missing_[j] = diagrams_.after_any(j, missing.back());
    lengths_ |= std::uint64_t{1} << j;
    if (missing.back() == kNone) complete_ |= std::uint64_t{1} << j;
  }
  std::vector<Node> start = {kNone};
  for (std::size_t j = 1; j < n_; ++j) {
    Node omitted = kAll;
    for (std::size_t i = 0; slices[i].length() <= j; ++i) {
      const std::size_t before = j - slices[i].length();
      const Node term = diagrams_.combine(Operation::kUnion, start[before],
                                          diagrams_.after_any(before, missing[i]));
      omitted = diagrams_.combine(Operation::kIntersection, omitted, term);
    }
    start.push_back(omitted);
    before_start_.set(j + 1, diagrams_.after_any(1, omitted));
  }
}

}  // namespace frobenius::residuals
