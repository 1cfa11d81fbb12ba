#include "solver/integer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <functional>

#include "solver/cli/commands/commands.h"
#include "solver/cli/output/report.h"
#include "solver/integer/choice.h"
#include "solver/integer/reduced.h"
#include "solver/readers/integer_reader.h"
#include "support/error.h"
#include "support/format.h"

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

std::vector<std::string> decimal(const Numbers& numbers) {
  std::vector<std::string> texts;
  texts.reserve(numbers.size());
  for (const mpz_class& number : numbers) texts.push_back(number.get_str());
  return texts;
}

// What --invariants adds.
struct Details {
  Numbers minimal_generators;
  Numbers pseudo_frobenius;  // If the semigroup is co-finite.
};

Details details_of(const Semigroup& semigroup, Budget& budget) {
  return {semigroup.minimal_generators(budget),
          semigroup.cofinite() ? semigroup.pseudo_frobenius(budget) : Numbers()};
}

// A common factor is seen at once, however hard the rest is. So unless it was asked for, the point
// from which on all its multiples are sums is given only where that takes no time.
std::optional<mpz_class> multiples_from(const Context& context, const Semigroup& semigroup,
                                        const Numbers& generators, Budget& budget) {
  constexpr std::size_t kSmallTable = 100'000;
  const mpz_class least = std::ranges::min(generators) / semigroup.gcd();
  const bool easy = generators.size() <= 3 || least * generators.size() <= kSmallTable;
  if (!context.arguments.has("invariants") && (context.json() || !easy)) return std::nullopt;
  return semigroup.multiples_from(budget);
}

std::string generators_text(const Numbers& generators) {
  std::vector<std::string> shown;
  for (std::size_t i = 0; i < std::min(generators.size(), kMostItemsShown); ++i) {
    shown.push_back(short_number(generators[i]));
  }
  return row("given",
             fmt::format("{} ({})", first_few(shown, " ", shown.size() == generators.size()),
                         counted(generators.size(), "generator")));
}

std::string semigroup_text(const Semigroup& semigroup, const std::optional<mpz_class>& from) {
  if (semigroup.cofinite()) {
    return row("frobenius",
               semigroup.frobenius().get_str() + " (the largest integer that is not a sum)") +
           row("genus", semigroup.genus().get_str() + " (how many positive integers are not sums)");
  }
  const std::string gcd = semigroup.gcd().get_str();
  return row("verdict",
             fmt::format("not co-finite: the gcd is {}, and every sum is a multiple of it", gcd)) +
         (from ? row("multiples",
                     fmt::format("from {} on, every multiple of {} is a sum", from->get_str(), gcd))
               : "");
}

std::string details_text(const Semigroup& semigroup, const Details& details) {
  const auto list = [](const Numbers& numbers, std::string_view meaning) {
    return fmt::format("{} ({})", fmt::join(decimal(numbers), " "), meaning);
  };
  std::string text = row("minimal", list(details.minimal_generators, "the minimal generators"));
  if (!semigroup.cofinite()) return text;
  return text +
         row("conductor",
             semigroup.conductor().get_str() + " (from here on, every integer is a sum)") +
         row("symmetric", semigroup.symmetric() ? "yes" : "no") +
         row("type", std::to_string(details.pseudo_frobenius.size())) +
         row("pseudo", list(details.pseudo_frobenius, "the pseudo-Frobenius numbers"));
}

void add_details(Json& fields, const Semigroup& semigroup, const Details& details) {
  const bool cofinite = semigroup.cofinite();
  fields["minimal_generators"] = decimal(details.minimal_generators);
  fields["conductor"] = cofinite ? Json(semigroup.conductor().get_str()) : Json();
  fields["symmetric"] = cofinite ? Json(semigroup.symmetric()) : Json();
  fields["type"] = cofinite ? Json(details.pseudo_frobenius.size()) : Json();
  fields["pseudo_frobenius"] = cofinite ? Json(decimal(details.pseudo_frobenius)) : Json();
}

std::string sum_text(const mpz_class& number, const Numbers& generators,
                     const std::optional<Numbers>& coefficients) {
  if (!coefficients) return row("sum", number.get_str() + " is not a sum of the generators");
  std::vector<std::string> terms;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    terms.push_back(fmt::format("{}*{}", (*coefficients)[i].get_str(), generators[i].get_str()));
  }
  return row("sum", fmt::format("{} = {}", number.get_str(), fmt::join(terms, " + ")));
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

void write_json_list(const List& list, bool exists, JsonWriter& json, Output& out) {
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

// All that is printed beside the lists.
struct Summary {
  Semigroup semigroup;
  std::optional<mpz_class> multiples_from = std::nullopt;
  std::optional<Details> details = std::nullopt;
  std::optional<mpz_class> represented = std::nullopt;
  std::optional<Numbers> coefficients = std::nullopt;
};

Summary summary_of(const Context& context, const Numbers& generators, Budget& budget) {
  const std::optional<mpz_class> number = context.arguments.natural("represent");
  Summary summary{.semigroup = Semigroup(generators, budget), .represented = number};
  if (number) summary.coefficients = summary.semigroup.represent(*number, budget);
  summary.multiples_from = multiples_from(context, summary.semigroup, generators, budget);
  if (context.arguments.has("invariants")) summary.details = details_of(summary.semigroup, budget);
  return summary;
}

std::optional<Summary> summary_if_quick(const Context& context, const Numbers& generators) {
  constexpr double kSeconds = 0.5;
  Budget brief = context.budget.renewed(std::min(kSeconds, context.budget.seconds_left()));
  try {
    return summary_of(context, generators, brief);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

Json summary_json(const Summary& summary) {
  const Semigroup& semigroup = summary.semigroup;
  Json fields = {{"cofinite", semigroup.cofinite()}, {"gcd", semigroup.gcd().get_str()}};
  fields["frobenius"] = semigroup.cofinite() ? Json(semigroup.frobenius().get_str()) : Json();
  fields["genus"] = semigroup.cofinite() ? Json(semigroup.genus().get_str()) : Json();
  if (summary.multiples_from) fields["multiples_from"] = summary.multiples_from->get_str();
  if (summary.details) add_details(fields, semigroup, *summary.details);
  if (summary.represented) {
    fields["coefficients"] = summary.coefficients ? Json(decimal(*summary.coefficients)) : Json();
  }
  return fields;
}

std::string summary_text(const Summary& summary, const Numbers& generators) {
  std::string text =
      semigroup_text(summary.semigroup, summary.multiples_from) + generators_text(generators);
  if (summary.details) text += details_text(summary.semigroup, *summary.details);
  if (summary.represented) text += sum_text(*summary.represented, generators, summary.coefficients);
  return text;
}

// Writes the gaps, which need nothing else to be known. Returns false if there are infinitely many.
bool write_gaps_first(Context& context, const Numbers& generators,
                      std::optional<JsonWriter>& json) {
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
  std::optional<Summary> summary;
  std::optional<JsonWriter> json;
  // The gaps come last, unless a reader would have to wait for them.
  if (owes_gaps && !context.out.is_file()) {
    summary = summary_if_quick(context, generators);
    if (!summary && write_gaps_first(context, generators, json)) owes_gaps = false;
  }
  if (!summary) summary = summary_of(context, generators, context.budget);
  const bool cofinite = summary->semigroup.cofinite();
  const std::vector<List> lists = lists_of(context, summary->semigroup, owes_gaps);
  if (context.json()) {
    const Json fields = summary_json(*summary);
    if (json) {
      for (const auto& field : fields.items()) json->field(field.key(), field.value().dump(), "");
    } else {
      json.emplace(context.out, fields);
    }
    for (const List& list : lists) write_json_list(list, cofinite, *json, context.out);
    json->finish();
  } else {
    context.out << summary_text(*summary, generators);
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
