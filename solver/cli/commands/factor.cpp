#include <utility>

#include "solver/cli/commands/commands.h"
#include "solver/report/factoring.h"
#include "solver/report/word_writer.h"

namespace frobenius::cli {
namespace {

Exit run_factor(Context& context) {
  const WordSet set = context.set();
  const auto read_word = [&] {
    std::optional<Word> word = context.word("word", set.alphabet());
    if (!word) context.arguments.missing("word");
    return std::move(*word);
  };
  const auto warn = [&](const std::string& message) { context.console.warning(message); };
  const report::Factoring factoring = report::factoring_of(set, read_word, warn, context.budget);
  if (context.json()) {
    write_factoring_json(context.out, set, factoring);
  } else {
    if (!factoring.remark.empty()) context.out << factoring.remark << "\n";
    factoring.list_factors(report::WordWriter(context.out, set.alphabet()).sink());
  }
  return factoring.lengths ? Exit::kAnswered : Exit::kFalse;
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
