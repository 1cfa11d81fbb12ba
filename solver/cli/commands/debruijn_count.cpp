#include <fmt/format.h>

#include <cmath>

#include "debruijn/count.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/report/answer.h"

namespace frobenius::cli {
namespace {

Exit run_debruijn_count(Context& context) {
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(context.arguments, alphabet);
  const debruijn::Count count = debruijn::count(shape, context.budget);
  const std::string digits = count.exact ? count.exact->get_str() : "";
  const bool in_range = std::isfinite(count.log10);
  Json fields = shape_json(shape, alphabet);
  fields["count"] = count.exact ? Json(digits) : Json();
  fields["formula"] = count.formula;
  fields["log10"] = in_range ? Json(count.log10) : Json();
  if (!in_range) fields["log10_log10"] = count.log10_log10;
  context.write_report(
      fields,
      report::row("count",
                  count.exact ? digits : "too long to print: more than ten million digits") +
          report::row("formula", count.formula) +
          report::row("log10", in_range ? fmt::format("{:.10g}", count.log10)
                                        : fmt::format("10^{:.12g}", count.log10_log10)));
  return Exit::kAnswered;
}

}  // namespace

Command debruijn_count_command() {
  return {.name = "debruijn count",
          .usage = "-n N",
          .summary = "how many sequences there are",
          .description =
              "Gives the exact number of sequences, up to ten million digits, with its formula and "
              "its logarithm.",
          .example = "-m 2 -n 4",
          .options = with_alphabet({kOrderOption,
                                    kShiftOption,
                                    {"circular", "", "count circular sequences, up to rotation"}}),
          .run = run_debruijn_count};
}

}  // namespace frobenius::cli
