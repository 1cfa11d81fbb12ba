// RE2 must reject the words that the answer says are omitted, and accept words that are longer than
// the longest. Random words are almost always in S*, so most samples are made from the longest
// word, by adding letters: if the answer stopped too soon, a longer omitted word is likely there.
#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>

#include "solver/checks/checks.h"
#include "solver/checks/pattern.h"
#include "support/format.h"
#include "support/numbers.h"
#include "support/random.h"

namespace frobenius::checks {
namespace {

class Matcher {
 public:
  Matcher(const WordSet& set, Budget& budget)
      : pattern_(star_pattern(set, budget)),
        re2_(pattern_.star, options(pattern_, budget)),
        budget_(budget) {}

  [[nodiscard]] const RE2& re2() const { return re2_; }

  bool accepts(WordView word) {
    budget_.poll();
    std::string text;
    for (const Letter letter : word) text += pattern_.symbols[letter];
    return RE2::FullMatch(text, re2_);
  }

 private:
  static RE2::Options options(const Pattern& pattern, const Budget& budget) {
    std::int64_t memory = std::int64_t{1} << 28U;
    while (memory > 1 && !budget.fits(2.0 * static_cast<double>(memory))) memory /= 2;
    RE2::Options options;
    options.set_encoding(pattern.latin1 ? RE2::Options::EncodingLatin1
                                        : RE2::Options::EncodingUTF8);
    options.set_dot_nl(true);
    options.set_never_capture(true);
    options.set_log_errors(false);
    options.set_max_mem(memory);
    return options;
  }

  Pattern pattern_;
  RE2 re2_;
  Budget& budget_;
};

Outcome check_witness(Matcher& matcher, const Witness& witness, Budget& budget) {
  constexpr std::size_t kMostCycles = 12;
  constexpr double kCopies = 4;  // As letters and as text, while each grows.
  budget.require(kCopies * bytes_of<Letter>(kMostCycles * witness.cycle.size()),
                 "the words of the witness");
  Word start = witness.prefix;
  for (std::size_t k = 0; k <= kMostCycles; ++k, start += witness.cycle) {
    if (matcher.accepts(start + witness.suffix)) {
      return failed(fmt::format("RE2 accepts the witness with k = {}", k));
    }
  }
  return passed(fmt::format("RE2 rejects the witness for k = 0 to {}", kMostCycles));
}

// The nonempty words by length and then alphabet order, from 0.
Word nth_word(std::size_t index, std::size_t letters) {
  Word word;
  for (++index; index > 0; index /= letters) {
    word.insert(0, 1, static_cast<Letter>(--index % letters));
  }
  return word;
}

Word longer_word(const Word& longest, std::size_t index, std::size_t letters, Random& random) {
  constexpr std::size_t kWays = 6;
  const Word extra = index % kWays < 2 ? nth_word(index / kWays, letters)
                                       : random.word(letters, 1 + index / kWays);
  if (index % kWays < 4) return index % 2 == 0 ? longest + extra : extra + longest;
  if (index % kWays == 4) return Word(longest).insert(random.below(longest.size() + 1), extra);
  return random.word(letters, longest.size()) + extra;
}

}  // namespace

Outcome by_re2(const WordSet& set, const Answer& answer, Budget& budget) {
  if (answer.cofinite() && answer.longest_length >= 0 && !answer.longest_word) {
    return skipped("the longest word is too long to hold in memory");
  }
  budget.begin("checking with RE2");
  Matcher matcher(set, budget);
  if (!matcher.re2().ok()) {
    return skipped("RE2 cannot take the pattern: " + matcher.re2().error().substr(0, 60));
  }
  if (answer.witness) return check_witness(matcher, *answer.witness, budget);

  const Word longest = answer.longest_word.value_or(Word());
  if (answer.longest_word &&
      (std::ssize(longest) != answer.longest_length || matcher.accepts(longest))) {
    return failed("the longest word has another length, or RE2 accepts it");
  }
  constexpr std::size_t kSampledLetters = 2'000'000;
  const std::size_t samples =
      std::clamp<std::size_t>(kSampledLetters / (longest.size() + 1), 6, 256);
  Random random(0);
  for (std::size_t i = 0; i < samples; ++i) {
    const Word word = longer_word(longest, i, set.alphabet().size(), random);
    if (!matcher.accepts(word)) {
      return failed(fmt::format("RE2 rejects {}, which has {}", quote(set.alphabet().spell(word)),
                                counted(word.size(), "letter")));
    }
  }
  return passed(
      answer.longest_word
          ? fmt::format("RE2 rejects the longest word, and accepts {} sampled longer words",
                        samples)
          : fmt::format("RE2 accepts {} sampled words", samples));
}

}  // namespace frobenius::checks
