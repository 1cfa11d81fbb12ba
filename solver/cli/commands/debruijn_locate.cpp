#include "debruijn/generate.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/report/answer.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

Exit run_debruijn_locate(Context& context) {
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(context.arguments, alphabet);
  if (context.arguments.operands().empty()) throw InputError("expected the word to locate");
  const std::string offset =
      debruijn::locate(shape, alphabet.parse(context.arguments.operands().front()), context.budget)
          .get_str();
  Json fields = shape_json(shape, alphabet);
  fields["offset"] = offset;
  context.write_report(fields, offset + "\n");
  return Exit::kAnswered;
}

}  // namespace

Command debruijn_locate_command() {
  return {.name = "debruijn locate",
          .usage = "-n N WORD",
          .summary = "the offset of a word in the default sequence",
          .description =
              "Computes where the aligned window WORD starts, counted from 0, in the sequence of "
              "the algorithm interleave. "
              "It never scans the sequence. 'debruijn generate --from' is the inverse.",
          .example = "-n 8 --alphabet abcdefghijklmnopqrstuvwxyz baaacaaa",
          .max_operands = 1,
          .options = with_alphabet({kOrderOption, kShiftOption}),
          .run = run_debruijn_locate};
}

}  // namespace frobenius::cli
