#include <fmt/format.h>

#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/queries/sequence_faults.h"
#include "solver/readers/word_reader.h"
#include "solver/report/answer.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

Json verdict_json(const debruijn::Verdict& verdict, const Alphabet& alphabet) {
  Json fields = {{"ok", verdict.ok()},
                 {"length", verdict.length},
                 {"expected_length", verdict.expected_length},
                 {"repeated", nullptr}};
  if (const auto& repeat = verdict.repeated) {
    const Json first = repeat->first_offset ? Json(std::to_string(*repeat->first_offset)) : Json();
    fields["repeated"] = {{"window", alphabet.spell(repeat->window)},
                          {"offsets", Json::array({first, std::to_string(repeat->second_offset)})}};
  }
  fields["missing"] = verdict.missing ? Json(alphabet.spell(*verdict.missing)) : Json();
  return fields;
}

Exit run_debruijn_verify(Context& context) {
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(context.arguments, alphabet);
  if (context.arguments.operands().empty()) {
    throw InputError("expected the file of the sequence, or '-' for standard input");
  }
  const Input input = context.file(context.arguments.operands().front());
  const auto read = [&](const LetterSink& sink) {
    try {
      readers::read_letters(input, alphabet, sink, context.budget);
    } catch (const ForeignLetter& error) {
      if (context.given_alphabet()) throw;
      throw InputError(fmt::format(
          "{}; give the letters with --alphabet, as in --alphabet ACGT, or their number with -a",
          error.what()));
    }
  };
  const debruijn::Verdict verdict =
      debruijn::check(shape, {read, input.rereadable}, context.budget);

  Json fields = shape_json(shape, alphabet);
  fields.update(verdict_json(verdict, alphabet));
  std::string text = fmt::format("{} {}de Bruijn sequence of shift {} and order {}\n",
                                 verdict.ok() ? "valid: a" : "invalid: not a",
                                 shape.circular ? "circular " : "", shape.shift, shape.order);
  for (const std::string& fault : sequence_faults(verdict, alphabet)) {
    text += fmt::format("  {}\n", fault);
  }
  if (!shape.circular && shape.shift < shape.order &&
      verdict.length + shape.order - shape.shift == verdict.expected_length) {
    text += "  it has the length of the circular form; try --circular\n";
  }
  context.write_report(fields, text);
  return verdict.ok() ? Exit::kAnswered : Exit::kFalse;
}

}  // namespace

Command debruijn_verify_command() {
  return {.name = "debruijn verify",
          .usage = "-n N FILE|-",
          .summary = "check a sequence, and explain what is wrong with it",
          .description =
              "Streams the sequence, with one bit of memory for each possible window. White space "
              "is skipped. "
              "Exits with 1 and the reasons: the length, a repeated window, a missing one.",
          .example = "-n 3 - <<< 0001011100",
          .max_operands = 1,
          .options = with_alphabet({kOrderOption, kShiftOption, kCircularOption}),
          .run = run_debruijn_verify};
}

}  // namespace frobenius::cli
