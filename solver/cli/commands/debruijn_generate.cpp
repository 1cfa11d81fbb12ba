#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/cli/options/limits.h"

namespace frobenius::cli {
namespace {

// More threads than this outrun any disk or pipe.
constexpr unsigned kUsefulThreads = 4;

Exit run_debruijn_generate(Context& context) {
  const Arguments& arguments = context.arguments;
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(arguments, alphabet);
  const debruijn::GenerateOptions options{
      kAlgorithms.given(context.arguments).value_or(debruijn::Algorithm::kInterleave),
      context.seed(), arguments.natural("from").value_or(0), arguments.natural("length"),
      threads_of(arguments, kUsefulThreads)};
  std::vector<std::string> symbols = alphabet.symbols();
  if (!context.json()) {
    debruijn::generate_text(shape, options, symbols, context.out.sink(), context.budget);
    context.out << "\n";
    return Exit::kAnswered;
  }
  for (std::string& symbol : symbols) symbol = report::json_escape(symbol);
  report::JsonWriter json(context.out, shape_json(shape, alphabet));
  json.field("sequence", "\"", "\"");
  debruijn::generate_text(shape, options, symbols, context.out.sink(), context.budget);
  json.finish();
  return Exit::kAnswered;
}

}  // namespace

Command debruijn_generate_command() {
  return {
      .name = "debruijn generate",
      .usage = "-n N",
      .summary = "write a multi-shift de Bruijn sequence",
      .description =
          "Writes a word that has each word of N letters exactly once at a multiple of M. The "
          "algorithm interleave "
          "streams in little memory and seeks, and for M = 1 gives the least sequence. The others "
          "need a table.",
      .example = "-m 2 -n 5",
      .options = with_alphabet({kOrderOption,
                                kShiftOption,
                                kAlgorithms.option("which sequence (default interleave)"),
                                kSeedOption,
                                kCircularOption,
                                {"from", "I", "start at offset I, counted from 0"},
                                {"length", "L", "write only L letters"},
                                kThreadsOption}),
      .run = run_debruijn_generate};
}

}  // namespace frobenius::cli
