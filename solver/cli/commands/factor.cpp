#include "solver/factor.h"

#include "solver/cli/commands/commands.h"
#include "solver/cli/output/report.h"
#include "solver/cli/output/word_writer.h"

namespace frobenius::cli {
namespace {

Exit run_factor(Context& context) {
  const WordSet set = context.set();
  const std::optional<Word> word = context.word("word", set.alphabet());
  if (!word) context.arguments.missing("word");
  const auto lengths = factor(set, *word, context.budget);
  Json fields = set_json(set);
  fields["member"] = lengths.has_value();
  if (!lengths) {
    fields["factors"] = nullptr;
    context.write_report(fields, "omitted: the word has no factorization\n");
    return Exit::kFalse;
  }
  if (!context.json() && lengths->empty()) {
    context.out << "the empty word is the product of no factors\n";
  }
  write_words(context.out, context.json(), set.alphabet(), fields, "factors",
              [&](const WordSink& sink) {
                WordView rest = *word;
                for (const std::size_t length : *lengths) {
                  sink(rest.substr(0, length), true);
                  rest.remove_prefix(length);
                }
              });
  return Exit::kAnswered;
}

}  // namespace

Command factor_command() {
  return {.name = "factor",
          .usage = "SET --word W",
          .summary = "write a word as a concatenation of words of the set",
          .description =
              "Prints the factors of one factorization, one to a line. Exits with 1 if the word is "
              "omitted.",
          .example = "--set 0,01,11 --word 001110",
          .max_operands = 1,
          .options = with_set({{"word", "W", "the word to factor"},
                               {"word-file", "FILE", "the same, with the word in a file"}}),
          .run = run_factor};
}

}  // namespace frobenius::cli
