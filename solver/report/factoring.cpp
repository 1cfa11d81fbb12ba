#include "solver/report/factoring.h"

#include <fmt/format.h>

#include "solver/factor.h"
#include "solver/readers/syntax/formula_tokens.h"
#include "solver/report/answer.h"
#include "solver/report/word_writer.h"
#include "solver/spelling/word_parser.h"
#include "solver/text/unicode.h"
#include "support/format.h"

namespace frobenius::report {

void Factoring::list_factors(const WordSink& sink) const {
  if (!lengths) return;
  WordView rest = word;
  for (const std::size_t length : *lengths) {
    sink(rest.substr(0, length), /*last=*/true);
    rest.remove_prefix(length);
  }
}

Factoring factoring_of(const WordSet& set, const std::function<Word()>& read_word,
                       const std::function<void(const std::string&)>& warn, Budget& budget) {
  Factoring result;
  try {
    result.word = read_word();
  } catch (const ForeignLetter& foreign) {
    if (!set.alphabet_is_inferred()) throw;
    if (!text::is_alphanumeric(text::code_point(foreign.letter)) ||
        readers::is_superscript(foreign.letter)) {
      warn(
          fmt::format("{}; it is read as one more letter, so if it is notation, write the word out",
                      foreign.what()));
    }
    return {.remark = "omitted: no word of the set has the letter " + quote(foreign.letter)};
  }
  result.lengths = factor(set, result.word, budget);
  if (!result.lengths) {
    result.prefix_length = longest_product_prefix(set, result.word, budget);
    result.remark = fmt::format(
        "omitted: the word has no factorization; the longest prefix that has one is {} of its {}",
        group_digits(*result.prefix_length), counted(result.word.size(), "letter"));
  } else if (result.word.empty()) {
    result.remark = "the empty word is the product of no factors";
  }
  return result;
}

Row factoring_row(const Factoring& factoring, std::size_t most_shown) {
  if (!factoring.lengths) return {"verdict", factoring.remark, Tone::kDoubtful};
  const std::size_t count = factoring.lengths->size();
  if (count == 0) return {"verdict", factoring.remark, Tone::kGood};
  std::string text =
      fmt::format("in S*: the word is a product of {} of the set", counted(count, "word"));
  if (count > most_shown) {
    text += "; the JSON has those after the first " + group_digits(most_shown);
  }
  return {"verdict", text, Tone::kGood};
}

void write_factoring_json(Stream& out, const WordSet& set, const Factoring& factoring) {
  Json fields = set_json(set);
  fields["member"] = factoring.lengths.has_value();
  if (factoring.lengths) {
    return write_words(out, /*json=*/true, set.alphabet(), fields, "factors",
                       [&](const WordSink& sink) { factoring.list_factors(sink); });
  }
  fields["factors"] = nullptr;
  fields["prefix_length"] = factoring.prefix_length ? Json(*factoring.prefix_length) : Json();
  write_json(out, fields);
}

}  // namespace frobenius::report
