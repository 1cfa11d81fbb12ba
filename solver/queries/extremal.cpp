// Generates the de Bruijn sequence τ, or checks a given one, and builds the extremal set from it.
#include "solver/extremal.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "debruijn/check.h"
#include "solver/queries/sequence_faults.h"
#include "solver/set/set_data.h"
#include "support/error.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius {
namespace {

void check_tau(const debruijn::Shape& shape, WordView tau, const Alphabet& alphabet,
               Budget& budget) {
  const mpz_class length = sequence_length(shape, budget);
  const std::vector<std::string> faults =
      length == tau.size()
          ? sequence_faults(debruijn::check(shape, tau, budget), alphabet)
          : std::vector{fmt::format("its length is {}, expected {}", tau.size(), length.get_str())};
  if (faults.empty()) return;
  throw InputError(fmt::format("tau is not a de Bruijn sequence of shift {} and order {}: {}",
                               shape.shift, shape.order, fmt::join(faults, "; ")));
}

}  // namespace

Extremal::Extremal(Alphabet alphabet, std::size_t m, std::size_t n, const ExtremalOptions& options,
                   Budget& budget)
    : alphabet_(std::move(alphabet)), bound_(frobenius::bound(alphabet_.size(), m, n, budget)) {
  if (bound_.obstacle) throw InputError("there is no extremal set: " + *bound_.obstacle);
  const debruijn::Shape shape{.letters = alphabet_.size(), .shift = m, .order = n - m};
  if (options.tau) {
    check_tau(shape, *options.tau, alphabet_, budget);
    tau_ = *options.tau;
    return;
  }
  const double windows = rough_power(shape.letters, shape.order);
  budget.require(
      sizeof(Letter) * (windows * static_cast<double>(m) + static_cast<double>(shape.order)),
      fmt::format("a set with {}^{} - 1 removed words of {} letters", shape.letters, shape.order,
                  group_digits(n)));
  tau_ = debruijn::generate(shape, {.algorithm = options.algorithm, .seed = options.seed}, budget);
}

WordSet Extremal::set(Budget& budget) const {
  WordList removed_words(alphabet_.size(), bound_.n);
  for (std::size_t i = 0; i < removed_count(); ++i) removed_words.push_back(removed(i), budget);
  removed_words.sort(budget);
  SetData data{.alphabet = alphabet_};
  data.slices.push_back({true, WordList(alphabet_.size(), bound_.m)});
  data.slices.push_back({true, std::move(removed_words)});
  return make_word_set(std::move(data));
}

}  // namespace frobenius
