// A word as a product of words of a set, or the reason why it is none.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solver/report/rows.h"
#include "solver/report/stream.h"
#include "solver/word_set.h"

namespace frobenius::report {

struct Factoring {
  Word word = {};
  std::optional<std::vector<std::size_t>> lengths = std::nullopt;  // Of the factors, if it has any.
  std::optional<std::size_t> prefix_length = std::nullopt;  // Of the longest prefix that has some.
  std::string remark = {};  // A sentence, where the factors do not speak for themselves.

  void list_factors(const WordSink& sink) const;
};

// `read_word` may throw ForeignLetter. If the alphabet was inferred, the word is then just omitted.
Factoring factoring_of(const WordSet& set, const std::function<Word()>& read_word,
                       const std::function<void(const std::string&)>& warn, Budget& budget);

// The verdict, for a reader who is shown at most so many factors.
Row factoring_row(const Factoring& factoring, std::size_t most_shown);

void write_factoring_json(Stream& out, const WordSet& set, const Factoring& factoring);

}  // namespace frobenius::report
