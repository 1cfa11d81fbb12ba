#include <fmt/format.h>

#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/lengths.h"
#include "solver/report/answer.h"

namespace frobenius::cli {
namespace {

Exit run_bound(Context& context) {
  const auto [m, n] = two_lengths(context.arguments);
  const std::size_t letters = context.alphabet().size();
  const Bound result = bound(letters, m, n, context.budget);
  if (context.json()) {
    Json fields = report::bound_json(result);
    fields["attainable"] = !result.obstacle;
    if (result.obstacle) fields["reason"] = *result.obstacle;
    write_json(context.out, fields);
  } else {
    context.out << report::row("l", fmt::format("{0} * {1}^{2} + {2} = {3}", m, letters, n - m,
                                                result.l.get_str()))
                << report::row("bound", fmt::format("g({}, l) = {}", m, result.g.get_str()))
                << report::row("attained", result.obstacle
                                               ? "never: " + *result.obstacle
                                               : "yes, by the set that 'extremal' builds");
  }
  return Exit::kAnswered;
}

}  // namespace

Command bound_command() {
  return {.name = "bound",
          .usage = "-m M -n N",
          .summary = "the bound on the longest omitted word for two lengths",
          .description =
              "If the words have the lengths m < n over a letters and S* is co-finite, no omitted "
              "word is longer than "
              "g(m, l) = ml - m - l, where l = m a^(n-m) + n - m. It is attained if m > 1 and "
              "gcd(m, n) = 1.",
          .example = "-m 3 -n 7",
          .options = with_alphabet({kShorterOption, kLongerOption}),
          .run = run_bound};
}

}  // namespace frobenius::cli
