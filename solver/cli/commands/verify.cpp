#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/output/report.h"

namespace frobenius::cli {
namespace {

Exit run_verify(Context& context) {
  Claims claims;
  if (const std::optional<mpz_class> length = context.arguments.integer("length")) {
    if (*length < -1 || !length->fits_slong_p()) {
      context.arguments.reject("length", "a length, or -1 for no omitted word");
    }
    claims.length = length->get_si();
  }
  const Engine engine = kEngines.given(context.arguments).value_or(Engine::kAuto);
  const WordSet set = context.set();
  claims.word = context.word("word", set.alphabet());
  const Verification result =
      verify(set, solve_to_verify(set, engine, context.budget), claims, context.budget);
  if (context.json()) {
    Json fields = answer_json(set, result.answer);
    fields["ok"] = result.ok();
    fields["checks"] = checks_json(result);
    write_json(context.out, fields);
  } else {
    const bool colour = context.out.is_terminal();
    context.out << answer_text(set, result.answer, colour) << "\n"
                << checks_text(result, "", colour) << "\n";
    const std::vector<std::string>& warnings = context.console.warnings();
    for (const std::string& warning : warnings) context.out << row("warning", warning);
    context.out << (result.ok()       ? "verified"
                    : result.failed() ? "FAILED"
                                      : "NOT VERIFIED")
                << (warnings.empty() ? "\n" : ", for the set as it was read: see the warnings\n");
  }
  return conclude(result, context.console);
}

}  // namespace

Command verify_command() {
  return {
      .name = "verify",
      .usage = "SET",
      .summary = "solve, and check the answer by independent means",
      .description =
          "Solves, and then checks the answer with another automaton, with RE2, against the bound, "
          "and against your "
          "claims. Exits with 1 if a check fails, and with 3 if no independent check could run.",
      .example = "--set 1,00,01,10,000,01010 --length 3",
      .max_operands = 1,
      .options = with_set({{"length", "L", "claim that the longest omitted words have L letters"},
                           {"word", "W", "claim that W is one of them"},
                           {"word-file", "FILE", "the same, with the word in a file"},
                           kEngines.option(kEngineHelp)}),
      .run = run_verify};
}

}  // namespace frobenius::cli
