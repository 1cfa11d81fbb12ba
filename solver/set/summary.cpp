#include "solver/set/summary.h"

#include "solver/set/set_data.h"
#include "support/numbers.h"

namespace frobenius {
namespace {

std::optional<mpz_class> count_words(const SetData& set) {
  constexpr double kMaxCountedBits = 1e6;
  const std::size_t letters = set.alphabet.size();
  mpz_class words;
  for (const Slice& slice : set.slices) {
    if (!slice.full) {
      words += slice.listed.size();
    } else if (power_bits(letters, slice.length()) < kMaxCountedBits) {
      words += power(letters, slice.length()) - slice.listed.size();
    } else {
      return std::nullopt;
    }
  }
  return words;
}

}  // namespace

SetSummary summarize(const WordSet& set) {
  const SetData& data = data_of(set);
  if (const auto* automaton = std::get_if<automata::NfaDescription>(&data.source)) {
    return AutomatonSummary{automaton->states};
  }
  if (const auto* expression = std::get_if<Expression>(&data.source)) {
    return ExpressionSummary{expression->pattern};
  }
  ListingSummary summary{{}, count_words(data)};
  for (const Slice& slice : data.slices) summary.lengths.push_back(slice.length());
  return summary;
}

}  // namespace frobenius
