#include "python/bindings/bindings.h"
#include "python/bindings/call.h"
#include "solver/checks/checks.h"
#include "solver/set/set_data.h"
#include "solver/verify.h"

namespace frobenius::python {
namespace {

auto answer_fields(const Answer& answer) {
  std::optional<std::tuple<Word, Word, Word>> witness;
  if (const auto& lasso = answer.witness) witness = {lasso->prefix, lasso->cycle, lasso->suffix};
  Warnings left_out;
  const auto unless = [&](const std::optional<TooLarge>& too_large, const mpz_class& count) {
    if (too_large) left_out.push_back(too_large->reason);
    return too_large ? std::nullopt : std::optional(count);
  };
  auto longest_count = unless(answer.longest_count_too_large, answer.longest_count);
  auto omitted_count = unless(answer.omitted_count_too_large, answer.omitted_count);
  if (answer.bound_too_large) left_out.push_back(answer.bound_too_large->reason);
  return std::tuple(answer.engine, std::move(witness), answer.longest_length, answer.longest_word,
                    std::move(longest_count), std::move(omitted_count),
                    answer.bound ? std::optional(fields_of(*answer.bound)) : std::nullopt,
                    std::move(left_out));
}

auto verification_fields(const Verification& result) {
  std::vector<std::tuple<std::string, std::string, std::string>> rows;
  rows.reserve(result.checks.size());
  for (const Check& check : result.checks) {
    rows.emplace_back(check.name, checks::name_of(check.status), check.detail);
  }
  return std::tuple(answer_fields(result.answer), std::move(rows), result.ok(), result.proofs(),
                    result.wrong_word);
}

// Only long words give counts on which a single call of GMP takes long.
auto solve_set(const WordSet& set, Engine engine, const Allowance& allowance) {
  constexpr std::size_t kShortWord = 20;
  const auto job = [set, engine](Budget& budget) {
    return answer_fields(solve(set, {.engine = engine, .partial = true}, budget));
  };
  const std::vector<Slice>& slices = data_of(set).slices;
  const bool is_short = !slices.empty() && slices.back().length() <= kShortWord;
  return is_short ? call_here(allowance, job) : call_aside(allowance, job);
}

auto verify_set(const WordSet& set, Engine engine, std::optional<std::int64_t> length,
                std::optional<Word> word, std::optional<automata::Dfa> automaton,
                const Allowance& allowance) {
  return call_aside(
      allowance, [set, engine,
                  claims = Claims{length, std::move(word), std::move(automaton)}](Budget& budget) {
        Answer answer = solve_to_verify(set, {.engine = engine, .partial = true}, budget);
        return verification_fields(verify(set, std::move(answer), claims, budget));
      });
}

auto verify_extremal(const Alphabet& alphabet, std::size_t m, std::size_t n, const Word& tau,
                     Engine engine, const Allowance& allowance) {
  return call_aside(allowance, [=](Budget& budget) {
    const Extremal extremal(alphabet, m, n, {.tau = tau}, budget);
    Answer answer =
        solve_to_verify(extremal.set(budget), {.engine = engine, .partial = true}, budget);
    return verification_fields(verify(extremal, std::move(answer), budget));
  });
}

auto bound_of(std::size_t letters, std::size_t m, std::size_t n, const Allowance& allowance) {
  return call_aside(allowance,
                    [=](Budget& budget) { return fields_of(bound(letters, m, n, budget)); });
}

}  // namespace

void bind_answers(nb::module_& module) {
  module.def("solve", solve_set)
      .def("verify", verify_set)
      .def("verify_extremal", verify_extremal)
      .def("bound", bound_of);
}

}  // namespace frobenius::python
