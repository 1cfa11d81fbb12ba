#include <fmt/format.h>

#include <set>

#include "solver/cli/commands/commands.h"
#include "solver/cli/options/limits.h"
#include "solver/cli/output/search_report.h"
#include "solver/cli/process/interrupts.h"
#include "solver/cli/process/process.h"
#include "solver/search/space/universe.h"
#include "support/error.h"
#include "support/scan.h"

namespace frobenius::cli {
namespace {

struct Question {
  search::Spec spec;
  Alphabet alphabet;
};

std::vector<std::size_t> search_lengths(const Arguments& arguments) {
  const std::string expected =
      fmt::format("lengths from 1 to {}, like 2,3,4", search::kMaxSearchLength);
  std::set<std::size_t> lengths;
  for (const std::string& piece : split_list(arguments.text("lengths").value_or(""))) {
    const mpz_class length = as_big_integer(piece).value_or(0);
    if (length < 1 || length > search::kMaxSearchLength) arguments.reject("lengths", expected);
    lengths.insert(length.get_ui());
  }
  if (lengths.empty()) arguments.reject("lengths", expected);
  return {lengths.begin(), lengths.end()};
}

Question question_of(const Context& context) {
  const Arguments& arguments = context.arguments;
  const std::optional<std::string> start = arguments.text("from-set");
  if (!arguments.has("lengths") && !start) arguments.missing("lengths");
  arguments.at_most_one_of({"samples", "improve"});
  search::Spec spec{.max_words = arguments.number("max-words"),
                    .samples = arguments.number("samples", 1),
                    .seed = context.seed(),
                    .runs = arguments.number("improve", 1)};
  if (start && !spec.runs) throw InputError("--from-set needs --improve N, the number of runs");
  if (arguments.has("seed") && spec.is_census()) {
    throw InputError("--seed needs --samples or --improve; a census is not random");
  }
  if (arguments.has("lengths")) spec.lengths = search_lengths(arguments);
  if (!start) {
    const Alphabet alphabet = context.alphabet();
    spec.letters = alphabet.size();
    return {spec, alphabet};
  }
  const Input file = context.file(*start);
  const WordSet set = read_set(file, context.given_alphabet(), context.budget);
  spec.letters = set.alphabet().size();
  try {
    search::set_start(spec, set, context.budget);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--from-set: {}: {}", file.name, error.what()));
  }
  return {spec, set.alphabet()};
}

// A local search has a result even if it is stopped. The proof of it gets the time limit once more.
void allow_stop(search::Plan& plan, const Arguments& arguments) {
  if (const std::optional<double> seconds = limits_of(arguments, 1).seconds) {
    const double proof_seconds = search::proof_seconds_after(*seconds);
    plan.proof_seconds = proof_seconds;
    start_watchdog(*seconds, proof_seconds);
  }
  catch_interrupts();
}

Exit run_search(Context& context, const std::vector<search::Worker>& remote,
                unsigned default_threads) {
  const Question question = question_of(context);
  if (const auto path = context.arguments.text("checkpoint"); path == "-" || path == "") {
    context.arguments.reject("checkpoint", "the name of a file");
  }
  search::Plan plan{{threads_of(context.arguments, default_threads), search::local_worker()},
                    context.arguments.text("checkpoint")};
  plan.workers.insert(plan.workers.end(), remote.begin(), remote.end());
  if (question.spec.runs) allow_stop(plan, context.arguments);
  const auto report = [&](const search::Result& result) {
    if (context.json()) {
      write_json(context.out, search_json(question.spec, result, question.alphabet));
    } else {
      write_search(context.out, question.spec, result, question.alphabet);
    }
  };
  try {
    report(search::run(question.spec, plan, context.budget));
  } catch (const search::Stopped& stop) {
    report(stop.result());
    context.out.finish();
    throw;
  }
  return Exit::kAnswered;
}

}  // namespace

Command search_command(const std::vector<search::Worker>& remote, unsigned default_threads) {
  return {
      .name = "search",
      .usage = "--lengths L1,L2,...",
      .summary = "find the sets whose longest omitted word is longest",
      .description =
          "Counts the co-finite sets of words of the given lengths by their longest omitted "
          "length, and gives a best one: the longest omitted word, then the fewest words, then "
          "the least. The report is a set file. Where a census is out of reach, --improve "
          "gives a lower bound. It can be stopped at any time, by --timeout or Ctrl-C, and then "
          "prints the best set so far.",
      .example = "--lengths 2,3,4",
      .options = with_alphabet(
          {{"lengths", "LIST", "the lengths that words may have"},
           {"max-words", "K", "only sets of at most K words"},
           {"improve", "N", "make N runs of local search instead of a census"},
           {"from-set", "FILE", "start those runs from this co-finite set"},
           {"samples", "N", "make N random descents instead of a census"},
           kSeedOption,
           kThreadsOption,
           {.name = "checkpoint",
            .value = "FILE",
            .help = "save the work to FILE as it goes, and resume from FILE if it exists",
            .is_written = true}}),
      .run = [=](Context& context) { return run_search(context, remote, default_threads); }};
}

}  // namespace frobenius::cli
