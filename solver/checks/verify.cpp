#include "solver/verify.h"

#include <fmt/core.h>

#include <algorithm>
#include <new>
#include <utility>

#include "solver/checks/checks.h"
#include "solver/factor.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius {
namespace {

using checks::Outcome;

template <typename Run>
Check run_check(const char* name, const Run& run) {
  Outcome outcome;
  try {
    outcome = run();
  } catch (const LimitError& limit) {
    outcome = checks::skipped(limit.what());
  } catch (const std::bad_alloc&) {
    outcome = checks::skipped("the system ran out of memory");
  }
  return {name, outcome.status, std::move(outcome.detail)};
}

Outcome check_bound(const Answer& answer) {
  if (!answer.bound) return checks::skipped("the words do not have exactly two lengths");
  if (!answer.cofinite()) return checks::skipped("the bound is for a co-finite star");
  const int order = cmp(answer.bound->g, answer.longest_length);
  const std::string detail =
      fmt::format("the longest length, {}, is {} g(m, l)", answer.longest_length,
                  order == 0  ? "equal to"
                  : order > 0 ? "below"
                              : "above");
  return order >= 0 ? checks::passed(detail) : checks::failed(detail);
}

Outcome check_claims(const WordSet& set, const Answer& answer, const Claims& claims,
                     Budget& budget) {
  if (!claims.length && !claims.word) return checks::skipped("no length or word was claimed");
  if (!answer.cofinite()) {
    return checks::failed("the star is not co-finite, so no omitted word is longest");
  }
  if (claims.length && claims.length != answer.longest_length) {
    return checks::failed(
        fmt::format("the longest length is {}, not {}", answer.longest_length, *claims.length));
  }
  if (!claims.word) return checks::passed(fmt::format("the longest length is {}", *claims.length));
  if (std::ssize(*claims.word) != answer.longest_length) {
    return checks::failed(fmt::format("the word has {}, but the longest length is {}",
                                      counted(claims.word->size(), "letter"),
                                      answer.longest_length));
  }
  if (factor(set, *claims.word, budget)) {
    return checks::failed("the word is not omitted: it has a factorization");
  }
  return checks::passed(fmt::format("the word has no factorization, and has the longest length, {}",
                                    answer.longest_length));
}

Verification run_checks(const WordSet& set, Answer answer, const Claims& claims,
                        std::optional<engines::Omitted>& omitted, Budget& budget) {
  // The automaton may use up the time, so it goes last. A claim that cannot be checked is an error.
  const Outcome claim = check_claims(set, answer, claims, budget);
  const Check re2 = run_check("re2", [&] { return checks::by_re2(set, answer, budget); });
  const Check bound = run_check("bound", [&] { return check_bound(answer); });
  const Check automaton =
      run_check("automaton", [&] { return checks::by_automaton(set, answer, omitted, budget); });
  return {std::move(answer), {automaton, re2, bound, {"claim", claim.status, claim.detail}}};
}

}  // namespace

bool Verification::failed() const {
  return std::ranges::count(checks, Check::Status::kFailed, &Check::status) > 0;
}

bool Verification::ok() const {
  return !failed() && std::ranges::any_of(checks, [](const Check& check) {
    return check.status == Check::Status::kPassed &&
           (check.name == "automaton" || check.name == "re2");
  });
}

Verification verify(const WordSet& set, Answer answer, const Claims& claims, Budget& budget) {
  std::optional<engines::Omitted> omitted;
  return run_checks(set, std::move(answer), claims, omitted, budget);
}

Verification verify(const Extremal& extremal, Answer answer, Budget& budget) {
  // The theorem claims the length g(m, l), and for a word (τ0ᵐ)^(m−2)τ.
  const Bound& bound = extremal.bound();
  Claims claims{.length = bound.g.get_si()};
  if (answer.longest_word) {
    claims.word = extremal.tau();
    for (std::size_t i = 2; i < bound.m; ++i) {
      claims.word->append(bound.m, 0).append(extremal.tau());
    }
  }
  const WordSet set = extremal.set(budget);
  std::optional<engines::Omitted> omitted;
  Verification result = run_checks(set, std::move(answer), claims, omitted, budget);
  const Check automaton = result.checks.front();
  result.checks.push_back(run_check("longest-language", [&] {
    if (automaton.status == Check::Status::kSkipped) return checks::skipped(automaton.detail);
    if (!omitted) omitted = engines::find_omitted(set, budget);
    return checks::longest_language(extremal, *omitted, budget);
  }));
  return result;
}

Answer solve_to_verify(const WordSet& set, Engine engine, Budget& budget) {
  constexpr double kBytesPerLetter = 16;  // For the copies that the checks make.
  SolveOptions options{.engine = engine};
  for (const std::int64_t length : {1'000'000, 5'000'000, 20'000'000}) {
    if (budget.fits(kBytesPerLetter * static_cast<double>(length))) {
      options.max_word_length = length;
    }
  }
  return solve(set, options, budget);
}

}  // namespace frobenius
