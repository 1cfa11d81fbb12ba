#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "solver/cli/commands/commands.h"
#include "solver/queries/selection.h"
#include "solver/report/answer.h"
#include "solver/report/word_writer.h"
#include "support/error.h"
#include "support/numbers.h"

namespace frobenius::cli {
namespace {

// Counts grow exponentially, so a bar is as long as the count has digits, scaled to the largest.
void write_chart(Output& out, const std::vector<std::pair<std::uint64_t, mpz_class>>& counts) {
  constexpr double kLongestBar = 40;
  double widest = 1;
  for (const auto& [length, count] : counts) widest = std::max(widest, 1 + log2_of(count));
  out << fmt::format("{:>8}  {:<40}  {}\n", "length", "omitted words (logarithmic scale)", "count");
  for (const auto& [length, count] : counts) {
    std::string bar;
    for (auto i = std::lround(std::ceil(kLongestBar * (1 + log2_of(count)) / widest)); i > 0; --i) {
      bar += "█";
    }
    out << fmt::format("{:>8}  {:<40}  {}\n", length, bar, report::short_number(count));
  }
}

void write_counts(Context& context, const WordSet& set, queries::Selected& selected, bool endless) {
  Output& out = context.out;
  if (context.json()) {
    report::JsonWriter json(out, report::set_json(set));
    json.field("by_length", "{", "}");
    const auto write = [&](std::uint64_t length, const mpz_class& count) {
      json.element();
      out << fmt::format(R"("{}":"{}")", length, count.get_str());
    };
    selected.count(write);
    json.finish();
  } else if (out.is_terminal() && !endless) {
    std::vector<std::pair<std::uint64_t, mpz_class>> counts;
    selected.count(
        [&](std::uint64_t length, const mpz_class& count) { counts.emplace_back(length, count); });
    write_chart(out, counts);
  } else {
    const auto write = [&](std::uint64_t length, const mpz_class& count) {
      out << fmt::format("{}\t{}\n", length, count.get_str());
    };
    selected.count(write);
  }
}

Exit run_omitted(Context& context) {
  const Arguments& arguments = context.arguments;
  arguments.at_most_one_of({"longest", "length", "max-length"});
  arguments.at_most_one_of({"sample", "by-length", "count"});
  arguments.at_most_one_of({"sample", "limit", "count"});
  const Selection selection{arguments.has("longest"), arguments.number("length", 0, kMaxLength),
                            arguments.text("match"), arguments.number("limit").value_or(UINT64_MAX),
                            arguments.number("max-length", 0, kMaxLength)};
  const std::optional<std::uint64_t> draws = arguments.number("sample");
  const std::uint64_t seed = context.seed();
  const WordSet set = context.set();
  queries::Selected selected(set, selection, context.budget);

  const bool endless = !draws && !arguments.has("limit") && selected.is_infinite();
  if (arguments.has("count")) {
    if (endless) {
      throw InputError(
          "infinitely many words are omitted; give --length or --max-length to count some");
    }
    const std::string count = selected.total().get_str();
    Json fields = report::set_json(set);
    fields["count"] = count;
    context.write_report(fields, count + "\n");
    return Exit::kAnswered;
  }
  if (endless && (context.json() || context.out.is_file())) {
    throw InputError(
        "infinitely many words are omitted, so the output would never be whole; give --limit or "
        "--length");
  }
  if (endless) {
    context.console.note(
        "infinitely many words are omitted, so this list has no end; --limit or --length gives it "
        "one");
  }
  if (arguments.has("by-length")) {
    write_counts(context, set, selected, endless);
    return Exit::kAnswered;
  }
  report::write_words(context.out, context.json(), set.alphabet(), report::set_json(set), "words",
                      [&](const WordSink& sink) {
                        draws ? selected.sample(*draws, seed, sink) : selected.list(sink);
                      });
  return Exit::kAnswered;
}

}  // namespace

Command omitted_command() {
  return {.name = "omitted",
          .usage = "SET",
          .summary = "list, count or sample the omitted words",
          .description =
              "Streams the words that are not concatenations of words of the set, one to a line, "
              "by length and then alphabet order.",
          .example = "--regex '[01]{2,3}|[01]{5}' --by-length",
          .max_operands = 1,
          .options = with_set(
              {{"longest", "", "only the longest"},
               {"length", "N", "only those of N letters"},
               {"max-length", "N", "only those of at most N letters"},
               {"match", "REGEX", "only those that REGEX matches in full"},
               {"limit", "K", "stop after K lines"},
               {"sample", "K", "draw K of them, uniformly and independently"},
               kSeedOption,
               {"count", "", "print just how many there are"},
               {"by-length", "", "count them for each length (a bar chart on a terminal)"}}),
          .run = run_omitted};
}

}  // namespace frobenius::cli
