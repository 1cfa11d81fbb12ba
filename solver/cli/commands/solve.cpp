#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/output/verdict.h"
#include "solver/report/answer.h"

namespace frobenius::cli {
namespace {

Exit run_solve(Context& context) {
  const Engine engine = kEngines.given(context.arguments).value_or(Engine::kAuto);
  const WordSet set = context.set();
  const Answer answer = solve(set, {.engine = engine, .partial = true}, context.budget);
  if (context.json()) {
    write_json(context.out, report::answer_json(set, answer));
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
