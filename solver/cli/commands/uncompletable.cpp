#include "solver/cli/commands/commands.h"
#include "solver/omitted.h"
#include "solver/report/answer.h"
#include "support/format.h"

namespace frobenius::cli {
namespace {

Exit run_uncompletable(Context& context) {
  const WordSet set = context.set();
  const std::optional<Word> word = uncompletable_word(set, context.budget);
  const std::string spelled = set.alphabet().spell(word.value_or(Word()));
  Json fields = report::set_json(set);
  fields["complete"] = !word;
  fields["length"] = word ? Json(word->size()) : Json();
  fields["word"] = word ? Json(spelled) : Json();
  context.write_report(
      fields,
      columns(report::set_rows(set)) +
          (word ? report::row("verdict", "not complete: some word is a factor of no word of S*") +
                      report::row("shortest", counted(word->size(), "letter")) +
                      report::row("word", spelled)
                : report::row("verdict", "complete: every word is a factor of a word of S*")));
  return Exit::kAnswered;
}

}  // namespace

Command uncompletable_command() {
  return {.name = "uncompletable",
          .usage = "SET",
          .summary = "a shortest word that is a factor of no word of S*",
          .description =
              "Finds the least of the shortest words that occur inside no concatenation of words "
              "of the set. If there is none, the set is complete.",
          .example = "--set 00,01,10",
          .max_operands = 1,
          .options = with_set({}),
          .run = run_uncompletable};
}

}  // namespace frobenius::cli
