#include <fmt/format.h>

#include "solver/cli/commands/choices.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/lengths.h"
#include "solver/cli/output/verdict.h"
#include "solver/cli/process/process.h"
#include "solver/report/extremal.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius::cli {
namespace {

constexpr std::uint64_t kMaxExpandedWords = 1'000'000'000;

// If a limit stops even the solving, no proof can begin.
Verification prove(const Extremal& extremal, Budget& budget) {
  const auto stopped = [](const std::string& reason) {
    Verification result;
    for (const char* name :
         {"automaton", "re2", "bound", "claim", "longest-language", "two-lengths"}) {
      result.checks.push_back({name, Check::Status::kSkipped, reason});
    }
    return result;
  };
  try {
    Answer answer = solve_to_verify(extremal.set(budget), {.partial = true}, budget);
    return verify(extremal, std::move(answer), budget);
  } catch (const LimitError& limit) {
    return stopped(limit.what());
  } catch (const std::bad_alloc&) {
    return stopped("the system ran out of memory");
  }
}

Exit run_extremal(Context& context) {
  const auto [m, n] = two_lengths(context.arguments);
  context.arguments.at_most_one_of({"tau", "tau-file", "algorithm"});
  const Alphabet alphabet = context.alphabet();
  const ExtremalOptions options{
      kAlgorithms.given(context.arguments).value_or(debruijn::Algorithm::kGreedy), context.seed(),
      context.word("tau", alphabet)};
  const Extremal extremal(alphabet, m, n, options, context.budget);
  if (context.arguments.has("expand") && rough_power(alphabet.size(), n) > kMaxExpandedWords) {
    throw LimitError(LimitError::Kind::kFixed,
                     fmt::format("--expand would list about {}^{} words, and the limit is {}; the "
                                 "set can be written without it",
                                 alphabet.size(), n, group_digits(kMaxExpandedWords)));
  }
  std::optional<Verification> result;
  if (context.arguments.has("verify")) {
    // The set is written however the proof ends, so no limit may end the process or the writing.
    stop_watchdog();
    result = prove(extremal, context.budget);
    context.budget = Budget();
  }
  Output& out = context.out;
  const report::Members members =
      context.arguments.has("expand") ? report::Members::kListed : report::Members::kImplied;
  if (context.json()) {
    write_extremal_json(out, extremal, result, members, context.budget);
  } else {
    write_extremal_set(out, extremal, members, context.budget);
    if (result) out << verification_text(*result, out.warnings(), "# ", out.is_terminal());
  }
  return result ? conclude(*result, context.console) : Exit::kAnswered;
}

}  // namespace

Command extremal_command() {
  return {.name = "extremal",
          .usage = "-m M -n N",
          .summary = "build a set of two lengths that attains the bound",
          .description =
              "Writes a set file: all words of the lengths M and N, except the aligned windows of "
              "tau, a de Bruijn "
              "sequence of shift M and order N - M. It needs 1 < M < N and gcd(M, N) = 1.",
          .example = "-m 3 -n 7 --verify",
          .options = with_alphabet({kShorterOption,
                                    kLongerOption,
                                    {"tau", "W", "use this sequence; it is checked first"},
                                    {"tau-file", "FILE", "the same, with the sequence in a file"},
                                    kAlgorithms.option("how to make tau (default greedy)"),
                                    kSeedOption,
                                    kThreadsOption,
                                    {"expand", "", "list every word of the set"},
                                    {"verify", "", "prove the result, as 'verify' does"}}),
          .run = run_extremal};
}

}  // namespace frobenius::cli
