#include "solver/report/semigroup.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "support/format.h"

namespace frobenius::report {
namespace {

using Numbers = SemigroupSummary::Numbers;
using Details = SemigroupSummary::Details;

std::vector<std::string> decimal(const Numbers& numbers) {
  std::vector<std::string> texts;
  texts.reserve(numbers.size());
  for (const mpz_class& number : numbers) texts.push_back(number.get_str());
  return texts;
}

// A common factor is seen at once, however hard the rest is. So unless it was asked for, the point
// from which on all its multiples are sums is given only where that takes no time.
bool is_easy(const Semigroup& semigroup, const Numbers& generators) {
  constexpr std::size_t kSmallTable = 100'000;
  const mpz_class least = std::ranges::min(generators) / semigroup.gcd();
  return generators.size() <= 3 || least * generators.size() <= kSmallTable;
}

Row generators_row(const Numbers& generators) {
  std::vector<std::string> shown;
  for (std::size_t i = 0; i < std::min(generators.size(), kMostItemsShown); ++i) {
    shown.push_back(short_number(generators[i]));
  }
  return {"given", fmt::format("{} ({})", first_few(shown, " ", shown.size() == generators.size()),
                               counted(generators.size(), "generator"))};
}

Rows main_rows(const Semigroup& semigroup, const std::optional<mpz_class>& from) {
  if (semigroup.cofinite()) {
    return {
        {"frobenius", semigroup.frobenius().get_str() + " (the largest integer that is not a sum)"},
        {"genus", semigroup.genus().get_str() + " (how many positive integers are not sums)"}};
  }
  const std::string gcd = semigroup.gcd().get_str();
  Rows rows = {{"verdict",
                fmt::format("not co-finite: the gcd is {}, and every sum is a multiple of it", gcd),
                Tone::kDoubtful}};
  if (from) {
    rows.push_back({"multiples", fmt::format("from {} on, every multiple of {} is a sum",
                                             from->get_str(), gcd)});
  }
  return rows;
}

Rows details_rows(const Semigroup& semigroup, const Details& details) {
  const auto list = [](const Numbers& numbers, std::string_view meaning) {
    return fmt::format("{} ({})", fmt::join(decimal(numbers), " "), meaning);
  };
  const Row minimal = {"minimal", list(details.minimal_generators, "the minimal generators")};
  if (!semigroup.cofinite()) return {minimal};
  return {
      minimal,
      {"conductor", semigroup.conductor().get_str() + " (from here on, every integer is a sum)"},
      {"symmetric", semigroup.symmetric() ? "yes" : "no"},
      {"type", std::to_string(details.pseudo_frobenius.size())},
      {"pseudo", list(details.pseudo_frobenius, "the pseudo-Frobenius numbers")}};
}

void add_details(Json& fields, const Semigroup& semigroup, const Details& details) {
  const bool cofinite = semigroup.cofinite();
  fields["minimal_generators"] = decimal(details.minimal_generators);
  fields["conductor"] = cofinite ? Json(semigroup.conductor().get_str()) : Json();
  fields["symmetric"] = cofinite ? Json(semigroup.symmetric()) : Json();
  fields["type"] = cofinite ? Json(details.pseudo_frobenius.size()) : Json();
  fields["pseudo_frobenius"] = cofinite ? Json(decimal(details.pseudo_frobenius)) : Json();
}

Row sum_row(const mpz_class& number, const Numbers& generators,
            const std::optional<Numbers>& coefficients) {
  if (!coefficients) return {"sum", number.get_str() + " is not a sum of the generators"};
  std::vector<std::string> terms;
  terms.reserve(generators.size());
  for (std::size_t i = 0; i < generators.size(); ++i) {
    terms.push_back(fmt::format("{}*{}", (*coefficients)[i].get_str(), generators[i].get_str()));
  }
  return {"sum", fmt::format("{} = {}", number.get_str(), fmt::join(terms, " + "))};
}

}  // namespace

SemigroupSummary summarize_semigroup(const Numbers& generators, const SemigroupQuestion& question,
                                     Budget& budget) {
  SemigroupSummary summary{generators, Semigroup(generators, budget), question.represent};
  const Semigroup& semigroup = summary.semigroup;
  if (question.represent) summary.coefficients = semigroup.represent(*question.represent, budget);
  if (question.invariants || (question.for_reader && is_easy(semigroup, generators))) {
    summary.multiples_from = semigroup.multiples_from(budget);
  }
  if (question.invariants) {
    summary.details = {semigroup.minimal_generators(budget),
                       semigroup.cofinite() ? semigroup.pseudo_frobenius(budget) : Numbers()};
  }
  return summary;
}

Rows semigroup_rows(const SemigroupSummary& summary) {
  Rows rows = main_rows(summary.semigroup, summary.multiples_from);
  rows.push_back(generators_row(summary.generators));
  if (summary.details) rows = rows + details_rows(summary.semigroup, *summary.details);
  if (summary.represented) {
    rows.push_back(sum_row(*summary.represented, summary.generators, summary.coefficients));
  }
  return rows;
}

Json semigroup_json(const SemigroupSummary& summary) {
  const Semigroup& semigroup = summary.semigroup;
  Json fields = {{"cofinite", semigroup.cofinite()}, {"gcd", semigroup.gcd().get_str()}};
  fields["frobenius"] = semigroup.cofinite() ? Json(semigroup.frobenius().get_str()) : Json();
  fields["genus"] = semigroup.cofinite() ? Json(semigroup.genus().get_str()) : Json();
  if (summary.details) {
    fields["multiples_from"] = summary.multiples_from.value().get_str();
    add_details(fields, semigroup, *summary.details);
  }
  if (summary.represented) {
    fields["coefficients"] = summary.coefficients ? Json(decimal(*summary.coefficients)) : Json();
  }
  return fields;
}

}  // namespace frobenius::report
