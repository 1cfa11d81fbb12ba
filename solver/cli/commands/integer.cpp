#include "solver/integer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <functional>

#include "solver/cli/commands/commands.h"
#include "solver/integer/choice.h"
#include "solver/integer/reduced.h"
#include "solver/readers/integer_reader.h"
#include "solver/report/semigroup.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

using Numbers = std::vector<mpz_class>;

Numbers generators_of(const Context& context) {
  const std::vector<std::string>& operands = context.arguments.operands();
  const std::string typed = fmt::format("{}", fmt::join(operands, " "));
  const Input input = typed == "-" ? context.file(typed) : context.watched(text_input(typed, ""));
  Numbers generators = readers::read_generators(input, context.budget);
  if (generators.empty()) {
    throw InputError("expected the generators, as in 'frobenius integer 6 9 20'");
  }
  return generators;
}

// A list that is written as it is found.
struct List {
  std::string_view name;
  std::function<void(const Semigroup::NumberSink&)> produce;
};

std::vector<List> lists_of(const Context& context, const Semigroup& semigroup, bool with_gaps) {
  Budget& budget = context.budget;
  std::vector<List> lists;
  if (context.arguments.has("apery")) {
    lists.push_back({"apery", [&](const auto& sink) { semigroup.apery(sink, budget); }});
  }
  if (const std::optional<mpz_class> element = context.arguments.natural("apery-of")) {
    if (*element == 0 || (semigroup.cofinite() && !semigroup.represent(*element, budget))) {
      context.arguments.reject("apery-of", "a positive sum of the generators");
    }
    lists.push_back({"apery", [&, modulus = *element](const auto& sink) {
                       semigroup.apery_of(modulus, sink, budget);
                     }});
  }
  if (with_gaps) {
    lists.push_back({"gaps", [&](const auto& sink) { semigroup.gaps(sink, budget); }});
  }
  return lists;
}

void write_json_list(const List& list, bool exists, report::JsonWriter& json, Output& out) {
  if (!exists) return json.field(list.name, "null", "");
  json.field(list.name, "[", "]");
  list.produce([&](const mpz_class& number) {
    json.element();
    out << "\"" << number.get_str() << "\"";
  });
}

void write_text_list(const List& list, Output& out) {
  out << fmt::format("{:<9}", list.name);
  list.produce([&](const mpz_class& number) { out << " " << number.get_str(); });
  out << "\n";
}

report::SemigroupSummary summary_of(const Context& context, const Numbers& generators,
                                    Budget& budget) {
  return report::summarize_semigroup(generators,
                                     {.invariants = context.arguments.has("invariants"),
                                      .represent = context.arguments.natural("represent"),
                                      .for_reader = !context.json()},
                                     budget);
}

std::optional<report::SemigroupSummary> summary_if_quick(const Context& context,
                                                         const Numbers& generators) {
  constexpr double kSeconds = 0.5;
  Budget brief = context.budget.renewed(std::min(kSeconds, context.budget.seconds_left()));
  try {
    return summary_of(context, generators, brief);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

// Writes the gaps, which need nothing else to be known. Returns false if there are infinitely many.
bool write_gaps_first(Context& context, const Numbers& generators,
                      std::optional<report::JsonWriter>& json) {
  const integer::Reduced reduced(generators, context.budget);
  if (reduced.gcd() != 1) return false;
  const List gaps{"gaps", [&](const auto& sink) {
                    integer::list_gaps(reduced.needed(), 0, sink, context.budget);
                  }};
  if (context.json()) {
    write_json_list(gaps, true, json.emplace(context.out, Json::object()), context.out);
  } else {
    write_text_list(gaps, context.out);
  }
  return true;
}

Exit run_integer(Context& context) {
  const Numbers generators = generators_of(context);
  context.arguments.at_most_one_of({"apery", "apery-of"});
  bool owes_gaps = context.arguments.has("gaps");
  std::optional<report::SemigroupSummary> summary;
  std::optional<report::JsonWriter> json;
  // The gaps come last, unless a reader would have to wait for them.
  if (owes_gaps && !context.out.is_file()) {
    summary = summary_if_quick(context, generators);
    if (!summary && write_gaps_first(context, generators, json)) owes_gaps = false;
  }
  if (!summary) summary = summary_of(context, generators, context.budget);
  const bool cofinite = summary->semigroup.cofinite();
  const std::vector<List> lists = lists_of(context, summary->semigroup, owes_gaps);
  if (context.json()) {
    const Json fields = semigroup_json(*summary);
    if (json) {
      for (const auto& field : fields.items()) json->field(field.key(), field.value().dump(), "");
    } else {
      json.emplace(context.out, fields);
    }
    for (const List& list : lists) write_json_list(list, cofinite, *json, context.out);
    json->finish();
  } else {
    context.out << columns(semigroup_rows(*summary));
    for (const List& list : lists) {
      if (cofinite) write_text_list(list, context.out);
    }
  }
  return summary->represented && !summary->coefficients ? Exit::kFalse : Exit::kAnswered;
}

}  // namespace

Command integer_command() {
  return {
      .name = "integer",
      .usage = "A B ...|-",
      .summary = "the Frobenius number of positive integers",
      .description =
          "Finds the largest integer that is not a sum of the generators, and the genus, which "
          "counts the positive integers that are not. The generators may have any size. If they "
          "are large and have no structure, each one past the eighth makes it about ten times as "
          "slow.",
      .example = "6 9 20 --represent 44",
      .max_operands = SIZE_MAX,
      .options = {{"invariants", "",
                   "also give the minimal generators, conductor, symmetry, type and "
                   "pseudo-Frobenius numbers"},
                  {"apery", "", "list the least sum in each residue class of the least generator"},
                  {"apery-of", "N", "the same for the residue classes of N, which must be a sum"},
                  {"gaps", "", "list the positive integers that are not sums"},
                  {"represent", "N", "write N as a sum; exit with 1 if it is not one"}},
      .run = run_integer};
}

}  // namespace frobenius::cli
