#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/output/verdict.h"
#include "solver/readers/dfa_reader.h"
#include "solver/report/verification.h"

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
  if (const auto path = context.arguments.text("automaton")) {
    const NfaOptions options = context.arguments.has("nfa") ? NfaOptions() : context.nfa_options();
    claims.automaton =
        readers::read_dfa(context.file(*path), set.alphabet(), options, context.budget);
  }
  Answer answer = solve_to_verify(set, {.engine = engine, .partial = true}, context.budget);
  const Verification result = verify(set, std::move(answer), claims, context.budget);
  if (context.json()) {
    write_json(context.out, report::verified_answer_json(set, result));
  } else {
    const bool colour = context.out.is_terminal();
    context.out << answer_text(set, result.answer, colour) << "\n"
                << verification_text(result, context.console.warnings(), "", colour);
  }
  return conclude(result, context.console);
}

}  // namespace

Command verify_command() {
  return {
      .name = "verify",
      .usage = "SET",
      .summary = "solve, and prove the answer",
      .description =
          "Solves, and proves the answer with a checker that shares no code with the engines. "
          "Two lengths and whole lengths are proved at any size, and other sets by their "
          "automaton. "
          "It also tries RE2, the bound and your claims. Exits with 1 if a check fails, and with "
          "3 if no independent check could run or, with --strict, if the answer is not proved.",
      .example = "--set 1,00,01,10,000,01010 --length 3",
      .max_operands = 1,
      .options =
          with_set({{"length", "L", "claim that the longest omitted words have L letters"},
                    {"word", "W", "claim that W is one of them"},
                    {"word-file", "FILE", "the same, with the word in a file"},
                    {"automaton", "FILE",
                     "claim that this deterministic automaton accepts just the omitted words"},
                    kEngines.option(kEngineHelp)}),
      .run = run_verify};
}

}  // namespace frobenius::cli
