#include <fmt/format.h>

#include <set>

#include "solver/cli/commands/commands.h"
#include "solver/cli/options/limits.h"
#include "solver/cli/output/report.h"
#include "solver/cli/output/set_file.h"
#include "solver/search/universe.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

search::Spec spec_of(const Context& context, const Alphabet& alphabet) {
  const Arguments& arguments = context.arguments;
  if (!arguments.has("lengths")) arguments.missing("lengths");
  if (arguments.has("seed") && !arguments.has("samples")) {
    throw InputError("--seed needs --samples; a census is not random");
  }
  const std::string expected =
      fmt::format("lengths from 1 to {}, like 2,3,4", search::kMaxSearchLength);
  std::set<std::size_t> lengths;
  for (const std::string& piece : split_list(arguments.text("lengths").value_or(""))) {
    const mpz_class length = parse_integer(piece).value_or(0);
    if (length < 1 || length > search::kMaxSearchLength) arguments.reject("lengths", expected);
    lengths.insert(length.get_ui());
  }
  if (lengths.empty()) arguments.reject("lengths", expected);
  return {alphabet.size(),
          {lengths.begin(), lengths.end()},
          arguments.number("max-words"),
          arguments.number("samples", 1),
          context.seed()};
}

Json result_json(const search::Spec& spec, const search::Result& result, const Alphabet& alphabet) {
  Json fields = {{"alphabet", alphabet.text()},
                 {"lengths", spec.lengths},
                 {"exact", !spec.samples},
                 {"sets", result.sets.get_str()},
                 {"cofinite_sets", result.cofinite_sets.get_str()},
                 {"by_longest", Json::object()},
                 {"best", nullptr}};
  for (const auto& [length, sets] : result.by_longest) {
    fields["by_longest"][std::to_string(length)] = sets.get_str();
  }
  if (result.best_words.empty()) return fields;
  fields["best"] = {{"longest_length", result.best_length}, {"words", Json::array()}};
  for (const Word& word : result.best_words) {
    fields["best"]["words"].push_back(alphabet.spell(word));
  }
  return fields;
}

// The whole report is a set file that holds the best set.
void write_result(Output& out, const search::Spec& spec, const search::Result& result,
                  const Alphabet& alphabet) {
  out << fmt::format(
             "# {} sets of words of the lengths {}{}\n",
             spec.samples ? "Random descents to minimal co-finite" : "An exact census of all",
             fmt::join(spec.lengths, ","),
             spec.max_words ? fmt::format(", with at most {} words", *spec.max_words) : "")
      << "# " << row(spec.samples ? "samples" : "sets", result.sets.get_str()) << "# "
      << row("co-finite", result.cofinite_sets.get_str());
  if (result.best_words.empty()) return;
  out << "#\n# " << row("longest", "sets");
  for (const auto& [length, sets] : result.by_longest) {
    out << "# " << row(std::to_string(length), sets.get_str());
  }
  out << fmt::format("#\n# The best set{} has {} words and the longest omitted length {}.\n",
                     spec.samples ? " found" : "", result.best_words.size(), result.best_length);
  if (spec.samples) {
    out << "# This is only a lower bound: a set that was not sampled may do better.\n";
  }
  const WordSink sink = set_file_sink(out << alphabet_line(alphabet) << "words:\n", alphabet);
  for (const Word& word : result.best_words) sink(word, true);
}

Exit run_search(Context& context, const std::vector<search::Worker>& remote,
                unsigned default_threads) {
  const Alphabet alphabet = context.alphabet();
  const search::Spec spec = spec_of(context, alphabet);
  if (const auto path = context.arguments.text("checkpoint"); path == "-" || path == "") {
    context.arguments.reject("checkpoint", "the name of a file");
  }
  search::Plan plan{{threads_of(context.arguments, default_threads), search::local_worker()},
                    context.arguments.text("checkpoint")};
  plan.workers.insert(plan.workers.end(), remote.begin(), remote.end());
  const search::Result result = search::run(spec, plan, context.budget);
  if (context.json()) {
    write_json(context.out, result_json(spec, result, alphabet));
  } else {
    write_result(context.out, spec, result, alphabet);
  }
  return Exit::kAnswered;
}

}  // namespace

Command search_command(const std::vector<search::Worker>& remote, unsigned default_threads) {
  return {.name = "search",
          .usage = "--lengths L1,L2,...",
          .summary = "find the sets whose longest omitted word is longest",
          .description =
              "Counts the co-finite sets of words of the given lengths by their longest omitted "
              "length, and gives a best "
              "one: the longest omitted word, then the fewest words, then the least. The report is "
              "a set file. "
              "Where a census is out of reach, sampling gives a lower bound.",
          .example = "--lengths 2,3,4",
          .options = with_alphabet(
              {{"lengths", "LIST", "the lengths that words may have"},
               {"max-words", "K", "only sets of at most K words"},
               {"samples", "N", "make N random descents instead of a census"},
               kSeedOption,
               kThreadsOption,
               {"checkpoint", "FILE",
                "save the work to FILE as it goes, and resume from FILE if it exists"}}),
          .run = [=](Context& context) { return run_search(context, remote, default_threads); }};
}

}  // namespace frobenius::cli
