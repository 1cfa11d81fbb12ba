// One letter. A word is its length, so the longest omitted word is the Frobenius number of the
// lengths, and the omitted words are the gaps.
#include "solver/engines/engines.h"
#include "solver/set/lengths.h"
#include "support/numbers.h"

namespace frobenius::engines {

Semigroup semigroup_of(const WordSet& set, Budget& budget) {
  const std::vector<std::size_t> lengths = word_lengths(set, SIZE_MAX, budget).value();
  return {{lengths.begin(), lengths.end()}, budget};
}

Answer solve_by_integers(const WordSet& set, const SolveOptions& options, Budget& budget) {
  const Semigroup semigroup = semigroup_of(set, budget);
  const auto word = [&](const mpz_class& length) {
    budget.require(2 * bytes_of<Letter>(length.get_ui()), "the word");  // And its copy.
    return Word(length.get_ui(), 0);
  };
  Answer answer{.engine = Engine::kInteger};
  if (!semigroup.cofinite()) {
    answer.witness = {word(1), word(semigroup.gcd()), {}};
  } else if (semigroup.genus() > 0) {
    answer.longest_length = semigroup.frobenius().get_si();  // Below the square of kMaxLength.
    answer.longest_count = 1;
    answer.omitted_count = semigroup.genus();
    if (answer.longest_length <= options.max_word_length) {
      answer.longest_word = word(semigroup.frobenius());
    }
  }
  return answer;
}

}  // namespace frobenius::engines
