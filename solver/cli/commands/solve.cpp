#include <fmt/format.h>

#include <algorithm>

#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/output/report.h"

namespace frobenius::cli {
namespace {

// Whoever types 6,9,20 most likely means the integers, but not whoever types 1,10,11.
void hint_at_integers(Context& context, const WordSet& set) {
  const std::vector<std::string> words = split_list(context.arguments.text("set").value_or(""));
  const auto is_positive = [](const std::string& word) {
    return word[0] != '0' && parse_integer(word) > 0;
  };
  if (words.size() < 2 || !set.alphabet_is_inferred() || !std::ranges::all_of(words, is_positive)) {
    return;
  }
  if (set.alphabet().symbols().back() == "1") return;
  context.console.note(
      fmt::format("these are read as words; for the numbers, try 'frobenius integer {}'",
                  fmt::join(words, " ")));
}

Exit run_solve(Context& context) {
  const Engine engine = kEngines.given(context.arguments).value_or(Engine::kAuto);
  const WordSet set = context.set();
  hint_at_integers(context, set);
  const Answer answer = solve(set, {.engine = engine}, context.budget);
  if (context.json()) {
    write_json(context.out, answer_json(set, answer));
  } else {
    context.out << answer_text(set, answer, context.out.is_terminal());
  }
  return Exit::kAnswered;
}

}  // namespace

Command solve_command() {
  return {.name = "solve",
          .usage = "SET",
          .summary = "is S* co-finite, and which is the longest omitted word?",
          .description =
              "Decides whether only finitely many words are omitted, that is, are not "
              "concatenations of words of the set. "
              "If so, gives the least of the longest, exact counts, and for two lengths the bound. "
              "If not, gives a witness.",
          .example = "--set 1,00,01,10,000,01010",
          .max_operands = 1,
          .options = with_set({kEngines.option(kEngineHelp)}),
          .run = run_solve};
}

}  // namespace frobenius::cli
