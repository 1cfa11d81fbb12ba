#include "solver/integer.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "solver/cli/commands/commands.h"
#include "solver/cli/output/report.h"
#include "solver/readers/integer_reader.h"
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

std::vector<std::string> decimal(const Numbers& numbers) {
  std::vector<std::string> texts;
  texts.reserve(numbers.size());
  for (const mpz_class& number : numbers) texts.push_back(number.get_str());
  return texts;
}

std::string semigroup_text(const Semigroup& semigroup) {
  if (!semigroup.cofinite()) {
    return row("verdict",
               fmt::format("not co-finite: the gcd is {}, and every sum is a multiple of it",
                           semigroup.gcd().get_str()));
  }
  return row("frobenius",
             semigroup.frobenius().get_str() + " (the largest integer that is not a sum)") +
         row("genus", semigroup.genus().get_str() + " (how many positive integers are not sums)");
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

constexpr std::array kLists = {std::pair{"apery", &Semigroup::apery},
                               std::pair{"gaps", &Semigroup::gaps}};

void write_json_lists(Context& context, const Semigroup& semigroup, JsonWriter& json) {
  const auto write = [&](const mpz_class& number) {
    json.element();
    context.out << "\"" << number.get_str() << "\"";
  };
  for (const auto& [name, list] : kLists) {
    if (!context.arguments.has(name)) continue;
    if (semigroup.cofinite()) {
      json.field(name, "[", "]");
      (semigroup.*list)(write, context.budget);
    } else {
      json.field(name, "null", "");
    }
  }
}

void write_text_lists(Context& context, const Semigroup& semigroup) {
  for (const auto& [name, list] : kLists) {
    if (!context.arguments.has(name) || !semigroup.cofinite()) continue;
    context.out << fmt::format("{:<9}", name);
    (semigroup.*list)([&](const mpz_class& number) { context.out << " " << number.get_str(); },
                      context.budget);
    context.out << "\n";
  }
}

Exit run_integer(Context& context) {
  const Numbers generators = generators_of(context);
  const std::optional<mpz_class> number = context.arguments.natural("represent");
  const Semigroup semigroup(generators, context.budget);
  const std::optional<Numbers> coefficients =
      number ? semigroup.represent(*number, context.budget) : std::nullopt;
  if (context.json()) {
    Json fields = {{"cofinite", semigroup.cofinite()}, {"gcd", semigroup.gcd().get_str()}};
    fields["frobenius"] = semigroup.cofinite() ? Json(semigroup.frobenius().get_str()) : Json();
    fields["genus"] = semigroup.cofinite() ? Json(semigroup.genus().get_str()) : Json();
    if (number) fields["coefficients"] = coefficients ? Json(decimal(*coefficients)) : Json();
    JsonWriter json(context.out, fields);
    write_json_lists(context, semigroup, json);
    json.finish();
  } else {
    context.out << semigroup_text(semigroup) +
                       (number ? sum_text(*number, generators, coefficients) : "");
    write_text_lists(context, semigroup);
  }
  return number && !coefficients ? Exit::kFalse : Exit::kAnswered;
}

}  // namespace

Command integer_command() {
  return {
      .name = "integer",
      .usage = "A B ...|-",
      .summary = "the Frobenius number of positive integers",
      .description =
          "Finds the largest integer that is not a sum of the generators, and the genus, which "
          "counts the positive integers "
          "that are not. Up to three generators may have any size. More need 8 bytes for each "
          "residue of the least.",
      .example = "6 9 20 --represent 44",
      .max_operands = SIZE_MAX,
      .options = {{"apery", "", "list the least sum in each residue class of the least generator"},
                  {"gaps", "", "list the positive integers that are not sums"},
                  {"represent", "N", "write N as a sum; exit with 1 if it is not one"}},
      .run = run_integer};
}

}  // namespace frobenius::cli
