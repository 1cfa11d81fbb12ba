// A program that uses what release 1.1.0 added to the installed headers. Later versions must
// compile and pass it as it is.
#include <gmpxx.h>

#include <cmath>
#include <exception>
#include <iostream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "automata/dfa.h"
#include "solver/factor.h"
#include "solver/input.h"
#include "solver/integer.h"
#include "solver/omitted.h"
#include "solver/read.h"
#include "solver/solve.h"
#include "solver/verify.h"
#include "support/budget.h"
#include "support/error.h"

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

namespace {

using namespace frobenius;

int failures = 0;

void expect(bool holds, const char* claim, int line) {
  if (holds) return;
  std::cerr << __FILE__ << ':' << line << ": expected " << claim << '\n';
  ++failures;
}

Word binary(std::string_view digits) { return Alphabet::standard(2).parse(digits); }

WordSet set_of(const char* text, Budget& budget) {
  return read_set(text_input(text), Alphabet::standard(2), budget);
}

void use_budget(Budget& /*shared*/) {
  std::string remark;
  bool stop = false;
  Budget budget({.progress = [&](const Progress& progress) { remark = progress.remark; },
                 .threads = 2,
                 .interrupted = [&] { return stop; }});
  EXPECT(budget.threads() == 2 && budget.fork().threads() == 1);
  EXPECT(std::isinf(budget.seconds_left()) && budget.renewed(5).seconds_left() <= 5);
  budget.set_remark("nearly");
  while (remark.empty()) budget.poll();
  stop = true;
  budget.renewed(std::nullopt).poll();
  try {
    budget.poll();
    EXPECT(!stop);
  } catch (const LimitError& error) {
    EXPECT(error.kind() == LimitError::Kind::kTime);
  }
}

void use_read(Budget& budget) {
  std::string warning;
  Input input = text_input("aa, aaa, eps");
  input.size = 12;
  input.warn = [&](const std::string& message) { warning = message; };
  input.setting = [](std::string_view name, std::string_view) { return "my " + std::string(name); };
  EXPECT(read_set(input, std::nullopt, budget).alphabet_is_inferred());
  EXPECT(warning.find("my alphabet") != std::string::npos);

  const Alphabet letters = Alphabet::standard(2);
  EXPECT(read_regex(text_input("0+1"), letters, budget).contains(binary("001")));
  const NfaOptions options{.epsilon = {"e"}, .start = "1"};
  EXPECT(read_nfa(text_input("0 1 0\n1 2 e\n2 3 1\n3\n"), letters, options, budget)
             .contains(binary("1")));
}

void use_solve(Budget& budget) {
  const WordSet set = set_of("all: 3 4 except: 0111", budget);
  const SolveOptions options{.engine = Engine::kAutomaton, .keep_automaton = true};
  const Answer answer = solve_to_verify(set, options, budget);
  const Answer::States states = answer.states.value_or(Answer::States{0, false});
  EXPECT(states.count == 13 && states.minimal);
  EXPECT(answer.automaton->row(0)[1] == answer.automaton->next(0, 1));
  const Verification right = verify(set, answer, {.automaton = *answer.automaton}, budget);
  EXPECT(right.proved() && !right.wrong_word && !right.claim_unchecked);
  EXPECT(verify(set, answer, {.automaton = star_automaton(set, budget)}, budget).wrong_word);

  const Answer part = solve(set_of("all: 100000 100001", budget), {.partial = true}, budget);
  const TooLarge count = part.omitted_count_too_large.value_or(TooLarge{});
  EXPECT(!count.reason.empty() && count.digits > 1e9);
  EXPECT(part.longest_count_too_large && !part.bound_too_large);
}

void use_queries(Budget& budget) {
  const WordSet set = set_of("0, 01, 11", budget);
  EXPECT(longest_product_prefix(set, binary("0111101"), budget) == 7);
  EXPECT(longest_product_prefix(set, binary("1110"), budget) == 2);
  EXPECT(total_omitted(set, {.max_length = 3}, budget) == 5);
}

void use_integer(Budget& budget) {
  const Semigroup sums({8, 5, 7, 13}, budget);
  EXPECT(sums.minimal_generators(budget) == std::vector<mpz_class>{5, 7, 8});
  EXPECT(sums.pseudo_frobenius(budget) == std::vector<mpz_class>{9, 11});
  EXPECT(sums.conductor() == 12 && !sums.symmetric());
  EXPECT(Semigroup({4, 10}, budget).multiples_from(budget) == 8);
  std::string numbers;
  const Semigroup::NumberSink append = [&](const mpz_class& n) { numbers += n.get_str() + " "; };
  sums.apery_of(7, append, budget);
  EXPECT(numbers == "0 8 16 10 18 5 13 ");
}

}  // namespace

int main() {
  try {
    Budget budget;
    for (const auto use : {use_budget, use_read, use_solve, use_queries, use_integer}) use(budget);
  } catch (const std::exception& error) {
    std::cerr << "unexpected exception: " << error.what() << '\n';
    return 1;
  }
  return failures == 0 ? 0 : 1;
}
