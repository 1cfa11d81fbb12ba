// A program written against the installed headers of release 1.0.0. It uses every declaration in
// them, and later versions must compile and pass it as it is. Each struct is initialized both by
// position and by name, so that its fields keep their order, names and types.
#include <gmpxx.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "automata/dfa.h"
#include "automata/lasso.h"
#include "automata/nfa.h"
#include "debruijn/check.h"
#include "debruijn/count.h"
#include "debruijn/generate.h"
#include "debruijn/shape.h"
#include "solver/alphabet.h"
#include "solver/bound.h"
#include "solver/extremal.h"
#include "solver/factor.h"
#include "solver/input.h"
#include "solver/integer.h"
#include "solver/omitted.h"
#include "solver/read.h"
#include "solver/solve.h"
#include "solver/verify.h"
#include "solver/word_set.h"
#include "support/budget.h"
#include "support/error.h"
#include "support/word.h"

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

namespace {

using namespace frobenius;
using namespace frobenius::automata;
using namespace frobenius::debruijn;

int failures = 0;

void expect(bool holds, const char* claim, int line) {
  if (holds) return;
  std::cerr << __FILE__ << ':' << line << ": expected " << claim << '\n';
  ++failures;
}

template <typename Error, typename Action>
std::optional<Error> thrown(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error;
  }
  return std::nullopt;
}

Word binary(std::string_view digits) { return Alphabet::standard(2).parse(digits); }

// Appends each binary word to `text`, with a space after it.
WordSink append_to(std::string& text) {
  return [&text](WordView piece, bool last) {
    text += Alphabet::standard(2).spell(piece) + (last ? " " : "");
  };
}

// Its longest omitted words are 0111···0111, of 11 letters.
WordSet worst_set(Budget& budget) {
  return {Alphabet::standard(2), Listing{.all = {3, 4}, .words = {}, .except = {binary("0111")}},
          budget};
}

void use_words_and_errors() {
  static_assert(std::is_same_v<Letter, char16_t> && kMaxLetters == 65535);
  static_assert(std::is_same_v<Word, std::u16string>);
  static_assert(std::is_same_v<WordView, std::u16string_view>);
  static_assert(std::is_base_of_v<std::runtime_error, InputError>);
  static_assert(std::is_base_of_v<std::runtime_error, LimitError>);
  EXPECT(std::string(InputError("bad").what()) == "bad");
  EXPECT(LimitError(LimitError::Kind::kFixed, "large").kind() == LimitError::Kind::kFixed);
}

void use_budget() {
  for (const Progress& progress : {Progress{"stage", "unit", 1, 2.0},
                                   {.stage = "stage", .unit = "unit", .done = 1, .total = 2.0}}) {
    EXPECT(progress.stage == "stage" && progress.unit == "unit");
    EXPECT(progress.done == 1 && progress.total == 2);
  }
  Progress seen;
  const auto watch = [&seen](const Progress& progress) { seen = progress; };
  for (const Limits& limits : {Limits{1U << 30U, 60.0, watch},
                               {.memory = 1U << 30U, .seconds = 60.0, .progress = watch}}) {
    Budget budget(limits);
    EXPECT(budget.watched() && !budget.fork().watched());
    seen = {};
    budget.begin("starting");
    budget.begin("counting", "sheep", 5);
    budget.set_done(3);
    budget.set_total(7);
    budget.tick();
    while (seen.done != 3) budget.tick(1000);  // The time limit ends it if no progress comes.
    EXPECT(seen.stage == "counting" && seen.unit == "sheep" && seen.total == 7);
    EXPECT(budget.fits(1) && !budget.fits(1e12));
    budget.require(1);
    budget.require(1, "a byte");
    const auto error = thrown<LimitError>([&] { budget.require(1e12, "a table", "ask for less"); });
    EXPECT(error && error->kind() == LimitError::Kind::kMemory);
  }
  Budget hurried({.seconds = 0.001});
  const auto error = thrown<LimitError>([&] {
    while (true) hurried.poll();
  });
  EXPECT(error && error->kind() == LimitError::Kind::kTime);
}

// The language {01}.
Nfa one_word(Budget& budget) {
  const Transition skip{.from = 2, .letter = kEpsilon, .to = 3};
  return {NfaDescription{2, 4, {0}, {3}, {Transition{0, 0, 1}, Transition{1, 1, 2}, skip}}, budget};
}

void use_nfa(Budget& budget) {
  static_assert(std::is_same_v<State, std::uint32_t> && kEpsilon == kMaxLetters);
  const Nfa nfa = one_word(budget);
  EXPECT(nfa.letters() == 2 && nfa.size() == 3 && nfa.arc_count() == 2);
  const State start = nfa.initial().at(0);
  EXPECT(!nfa.is_final(start) && nfa.arcs(start).size() == 1 && nfa.arcs(start, 1).empty());
  EXPECT(nfa.any_final(nfa.run(nfa.initial(), binary("01"), budget)));
  EXPECT(nfa.accepts(binary("01")) && !nfa.accepts(binary("0")));
  EXPECT(Nfa(nfa.describe(), budget).accepts(binary("01")));
  EXPECT(Nfa::Arc{0, 5} == Nfa::Arc{.letter = 0, .to = 5});
  EXPECT(Nfa::Arc{0, 5} < Nfa::Arc{1, 0});

  const Nfa ones(
      {.letters = 2, .states = 1, .initial = {0}, .final = {0}, .transitions = {{0, 1, 0}}},
      budget);
  EXPECT(star(nfa, budget).accepts(binary("0101")));
  EXPECT(either(nfa, ones, budget).accepts(binary("111")));
  EXPECT(reverse(nfa, budget).accepts(binary("10")));
  EXPECT(factors(nfa, budget).accepts(binary("1")));
}

void use_dfa(Budget& budget) {
  const Dfa odd(2, {1, 1, 0, 0}, {0, 1});  // The words of odd length.
  EXPECT(odd.letters() == 2 && odd.size() == 2 && odd.next(0, 1) == 1 && odd.is_accepting(1));
  EXPECT(odd.accepts(binary("010")) && automata::complement(odd).accepts(binary("01")));
  EXPECT(minimize(determinize(to_nfa(odd, budget), budget), budget) == odd);
  const Dfa word = determinize(one_word(budget), budget);
  EXPECT(equivalent(intersect(word, complement(odd), budget), word, budget));
  EXPECT(distinguishing_word(word, odd, budget) == binary("0"));

  for (const Lasso& lasso :
       {Lasso{u"p", u"c", u"s"}, {.prefix = u"p", .cycle = u"c", .suffix = u"s"}}) {
    EXPECT(lasso.prefix + lasso.cycle + lasso.suffix == u"pcs");
  }
}

void use_shape_and_count(Budget& budget) {
  for (const Shape& shape :
       {Shape{3, 2, 4, true}, {.letters = 3, .shift = 2, .order = 4, .circular = true}}) {
    validate(shape);
    EXPECT(sequence_length(shape, budget) == 162);
  }
  EXPECT(thrown<InputError>([] { validate({.shift = 3, .order = 2, .circular = true}); }));

  static_assert(kMaxCountDigits >= 10'000'000);
  for (const Count& total :
       {count({.order = 3}, budget),
        Count{16, "16", 1.204, 0.081},
        {.exact = 16, .formula = "16", .log10 = 1.204, .log10_log10 = 0.081}}) {
    EXPECT(total.exact == 16 && !total.formula.empty());
    EXPECT(std::abs(total.log10 - 1.204) < 0.001 && std::abs(total.log10_log10 - 0.081) < 0.001);
  }
}

void use_generate(Budget& budget) {
  const Shape shape{.order = 3};
  EXPECT(generate(shape, {Algorithm::kInterleave}, budget) == binary("0001011100"));
  EXPECT(generate(shape, {Algorithm::kGreedy}, budget) == binary("0001110100"));
  EXPECT(generate(shape, {Algorithm::kLargest}, budget) == binary("1110100011"));
  EXPECT(check(shape, generate(shape, {Algorithm::kRandom, 7}, budget), budget).ok());
  for (const GenerateOptions& options :
       {GenerateOptions{Algorithm::kLeast, 7, 2, 4, 1},
        {.algorithm = Algorithm::kLeast, .seed = 7, .from = 2, .length = 4, .threads = 1}}) {
    Word word;
    const LetterSink letters = [&word](WordView piece) { word += piece; };
    generate(shape, options, letters, budget);
    EXPECT(word == binary("0101"));
    std::string text;
    const TextSink characters = [&text](std::string_view piece) { text += piece; };
    generate_text(shape, options, std::vector<std::string>{"a", "b"}, characters, budget);
    EXPECT(text == "abab");
  }
  EXPECT(locate(shape, binary("111"), budget) == 5);
  std::string sequences;
  list({.order = 2}, 2, append_to(sequences), budget);
  EXPECT(sequences == "00110 01100 ");
}

void use_check(Budget& budget) {
  const Shape shape{.order = 2};
  const auto read = [](const LetterSink& sink) { sink(binary("0101")); };
  const Verdict::Repeat repeat{.window = binary("01"), .first_offset = 0, .second_offset = 2};
  for (const Verdict& verdict :
       {check(shape, Source{read, true}, budget),
        check(shape, Source{.read = read, .rereadable = true}, budget),
        Verdict{4, 5, Verdict::Repeat{binary("01"), 0, 2}, binary("00")},
        {.length = 4, .expected_length = 5, .repeated = repeat, .missing = binary("00")}}) {
    EXPECT(!verdict.ok() && verdict.length == 4 && verdict.expected_length == 5);
    EXPECT(verdict.missing == binary("00"));
    const Verdict::Repeat found = verdict.repeated.value_or(Verdict::Repeat{});
    EXPECT(found.window == binary("01") && found.first_offset == 0U && found.second_offset == 2);
  }
}

void use_alphabet_and_set(Budget& budget) {
  const Alphabet letters = Alphabet::of_characters("βα");
  EXPECT(letters.size() == 2 && letters.symbols().at(1) == "α" && letters.text() == "βα");
  EXPECT(letters.find("α") == 1 && !letters.find("γ") && letters.separator().empty());
  const Alphabet symbols(std::vector<std::string>{"up", "down"});
  EXPECT(symbols.separator() == " " && symbols.spell(letters.parse("αβ")) == "down up");

  const WordSet listed(letters, Listing{{2}, {binary("111")}, {binary("00")}}, budget);
  EXPECT(listed.alphabet().text() == "βα" && !listed.alphabet_is_inferred());
  EXPECT(listed.contains(binary("111")) && !listed.contains(binary("00")));
  const WordSet described(letters, listed.automaton(budget).describe(), budget);
  EXPECT(described.contains(binary("01")) && !described.contains(binary("00")));
  static_assert(std::is_same_v<decltype(data_of(listed)), const SetData&>);
  EXPECT(factor(listed, binary("11101"), budget) == std::vector<std::size_t>{3, 2});
  EXPECT(!factor(listed, binary("00"), budget));
}

void use_input_and_read(Budget& budget) {
  int warnings = 0;
  const auto read = [](const TextSink& sink) { sink("\xE9\xE9, \xE9\xE9\xE9"); };  // Windows-1252
  const auto warn = [&warnings](const std::string& /*message*/) { ++warnings; };
  for (const Input& input : {Input{"name", read, true, warn},
                             {.name = "name", .read = read, .rereadable = true, .warn = warn}}) {
    warnings = 0;
    const WordSet set = read_set(input, std::nullopt, budget);
    EXPECT(set.alphabet().text() == "é" && set.alphabet_is_inferred() && warnings > 0);
  }
  const Alphabet ab = Alphabet::of_characters("ab");
  EXPECT(text_input("a", "mine").name == "mine");
  EXPECT(!read_set(file_input("/dev/null"), ab, budget).contains(ab.parse("a")));
  EXPECT(read_regex("a+b", ab, budget).contains(ab.parse("aab")));
  EXPECT(read_nfa(text_input("0 1 a\n1\n"), ab, budget).contains(ab.parse("a")));
  EXPECT(read_nfa(text_input("0 1 e\n1 2 b\n2\n"), ab, budget, "e").contains(ab.parse("b")));
}

void use_bound_and_extremal(Budget& budget) {
  for (const Bound& limit : {bound(2, 3, 4, budget),
                             Bound{3, 4, 7, 11, std::nullopt},
                             {.m = 3, .n = 4, .l = 7, .g = 11, .obstacle = std::nullopt}}) {
    EXPECT(limit.m == 3 && limit.n == 4 && limit.l == 7 && limit.g == 11 && !limit.obstacle);
  }
  const Word tau = binary("0101");
  for (const ExtremalOptions& options :
       {ExtremalOptions{Algorithm::kRandom, 7, tau},
        {.algorithm = Algorithm::kRandom, .seed = 7, .tau = tau}}) {
    const Extremal extremal(Alphabet::standard(2), 3, 4, options, budget);
    EXPECT(extremal.alphabet().size() == 2 && extremal.bound().g == 11 && extremal.tau() == tau);
    EXPECT(extremal.removed_count() == 1 && extremal.removed(0) == tau);
    const Answer answer = solve_to_verify(extremal.set(budget), Engine::kAuto, budget);
    EXPECT(verify(extremal, answer, budget).ok());
  }
}

void use_solve(Budget& budget) {
  const WordSet set = worst_set(budget);
  const Word longest = binary("01110000111");
  const Bound limit = bound(2, 3, 4, budget);
  for (const Answer& answer : {solve(set, {}, budget),
                               Answer{Engine::kGraph, std::nullopt, 11, longest, 8, 78, limit},
                               {.engine = Engine::kGraph,
                               .witness = std::nullopt,
                               .longest_length = 11,
                               .longest_word = longest,
                               .longest_count = 8,
                               .omitted_count = 78,
                               .bound = limit}}) {
    EXPECT(answer.engine == Engine::kGraph && answer.cofinite() && answer.attains_bound());
    EXPECT(answer.longest_length == 11 && answer.longest_word == longest);
    EXPECT(answer.longest_count == 8 && answer.omitted_count == 78);
  }
  for (const SolveOptions& options : {SolveOptions{Engine::kAutomaton, 5},
                                      {.engine = Engine::kAutomaton, .max_word_length = 5}}) {
    const Answer answer = solve(set, options, budget);
    EXPECT(answer.engine == Engine::kAutomaton && !answer.longest_word);
  }
  EXPECT(thrown<InputError>([&] { return solve(set, {Engine::kInteger}, budget); }));

  static_assert(std::is_same_v<Witness, Lasso>);
  const WordSet sparse = read_set(text_input("0, 01, 11"), std::nullopt, budget);
  const Witness witness = solve(sparse, {}, budget).witness.value_or(Witness{});
  EXPECT(!factor(sparse, witness.prefix + witness.cycle + witness.suffix, budget));
}

void use_verify(Budget& budget) {
  const WordSet set = worst_set(budget);
  const Answer answer = solve_to_verify(set, Engine::kGraph, budget);
  const Word word = binary("01111110111");
  for (const Claims& claims : {Claims{11, word}, {.length = 11, .word = word}}) {
    const Verification result = verify(set, answer, claims, budget);
    EXPECT(result.ok() && result.answer.longest_length == 11 && result.checks.size() >= 4);
  }
  EXPECT(verify(set, answer, {.length = 12}, budget).failed());

  const Check passed{"re2", Check::Status::kPassed, "detail"};
  const Check skipped{.name = "re2", .status = Check::Status::kSkipped, .detail = "detail"};
  EXPECT(passed.name == skipped.name && passed.detail == skipped.detail);
  EXPECT(Verification{answer, {passed}}.ok());
  EXPECT(!Verification{.answer = answer, .checks = {skipped}}.ok());
  EXPECT(Verification{answer, {{"claim", Check::Status::kFailed, "detail"}}}.failed());
}

void use_omitted(Budget& budget) {
  const WordSet set = worst_set(budget);
  for (const Selection& selection : {Selection{false, 2, "1.*", 1},
                                     {.longest = false, .length = 2, .match = "1.*", .limit = 1}}) {
    EXPECT(!is_infinite(set, selection, budget));
    std::string words;
    list_omitted(set, selection, append_to(words), budget);
    EXPECT(words == "10 ");
  }
  mpz_class letters = 0;
  const CountSink add = [&](std::uint64_t length, const mpz_class& n) { letters += length * n; };
  count_omitted(set, {.longest = true}, add, budget);
  EXPECT(letters == 11 * 8);
  std::string draws;
  sample_omitted(set, {.length = 4}, 2, 7, append_to(draws), budget);
  EXPECT(draws == "0111 0111 ");

  EXPECT(star_automaton(set, budget).size() == 13);
  EXPECT(longest_automaton(set, budget).accepts(binary("01110100111")));
  EXPECT(!uncompletable_word(set, budget));
  EXPECT(uncompletable_word(read_regex("00|01", std::nullopt, budget), budget) == binary("11"));
}

void use_integer(Budget& budget) {
  const Semigroup sums({5, 3}, budget);
  EXPECT(sums.gcd() == 1 && sums.cofinite() && sums.frobenius() == 7 && sums.genus() == 4);
  EXPECT(sums.represent(11, budget) == std::vector<mpz_class>{1, 2} && !sums.represent(7, budget));
  std::string numbers;
  const Semigroup::NumberSink append = [&](const mpz_class& n) { numbers += n.get_str() + " "; };
  sums.gaps(append, budget);
  sums.apery(append, budget);
  EXPECT(numbers == "1 2 4 7 0 10 5 ");
}

}  // namespace

int main() {
  try {
    use_words_and_errors();
    use_budget();
    Budget budget;
    for (const auto use : {use_nfa, use_dfa, use_shape_and_count, use_generate, use_check,
                           use_alphabet_and_set, use_input_and_read, use_bound_and_extremal,
                           use_solve, use_verify, use_omitted, use_integer}) {
      use(budget);
    }
  } catch (const std::exception& error) {
    std::cerr << "unexpected exception: " << error.what() << '\n';
    return 1;
  }
  return failures == 0 ? 0 : 1;
}
