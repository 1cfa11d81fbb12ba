#include "debruijn/generate.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/report/word_writer.h"

namespace frobenius::cli {
namespace {

Exit run_debruijn_list(Context& context) {
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(context.arguments, alphabet);
  const std::uint64_t limit = context.arguments.number("limit").value_or(UINT64_MAX);
  report::write_words(
      context.out, context.json(), alphabet, shape_json(shape, alphabet), "sequences",
      [&](const WordSink& sink) { debruijn::list(shape, limit, sink, context.budget); });
  return Exit::kAnswered;
}

}  // namespace

Command debruijn_list_command() {
  return {
      .name = "debruijn list",
      .usage = "-n N",
      .summary = "every sequence, in order",
      .description = "Streams all sequences in dictionary order, one to a line.",
      .example = "-m 2 -n 3 --limit 5",
      .options = with_alphabet(
          {kOrderOption,
           kShiftOption,
           {"limit", "K", "stop after K sequences"},
           {"circular", "", "circular sequences, each once, from its window of first letters"}}),
      .run = run_debruijn_list};
}

}  // namespace frobenius::cli
