#include "solver/checks/proof/proof.h"
#include "solver/omitted.h"
#include "solver/read.h"
#include "solver/set/set_automata.h"
#include "solver/set/set_data.h"
#include "solver/verify.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

std::vector<Engine> engines_for(const WordSet& set) {
  std::vector<Engine> engines = {Engine::kAutomaton};
  if (data_of(set).slices.size() == 2) engines.push_back(Engine::kGraph);
  if (set.alphabet().size() == 1 && !data_of(set).slices.empty()) {
    engines.push_back(Engine::kInteger);
  }
  return engines;
}

// The same set, written with 'all:' and 'except:'.
WordSet by_exceptions(const Set& set, std::size_t letters,
                      const std::vector<std::size_t>& lengths) {
  Listing listing{.all = lengths};
  for (const std::size_t length : lengths) {
    for (const std::string& one : oracle::all_words(letters, length)) {
      if (!set.contains(one)) listing.except.push_back(word(one));
    }
  }
  return {Alphabet::standard(letters), listing, budget()};
}

// Returns whether the set is co-finite.
bool check_all_engines(const Set& set, std::size_t letters, const std::vector<WordSet>& forms) {
  const oracle::Solution solution = oracle::solve(set, letters);
  for (const WordSet& form : forms) {
    for (const Engine engine : engines_for(form)) {
      expect_right(solve(form, {.engine = engine}, budget()), set, solution);
    }
    if (!solution.cofinite) continue;
    std::map<std::uint64_t, mpz_class> by_length;
    count_omitted(
        form, {}, [&](std::uint64_t length, const mpz_class& count) { by_length[length] = count; },
        budget());
    EXPECT_EQ(by_length, solution.by_length) << ::testing::PrintToString(set);
  }
  return solution.cofinite;
}

TEST(Oracle, AgreesWithTheDefinition) {
  const Set set = {"1", "00", "01", "10", "000", "01010"};
  Strings omitted;
  for (const std::string& one : oracle::words_up_to(2, 10)) {
    if (!oracle::in_star(set, one)) omitted.push_back(one);
  }
  const oracle::Solution solution = oracle::solve(set, 2);
  EXPECT_EQ(solution.omitted_count, omitted.size());
  EXPECT_EQ(solution.longest_word, omitted.back());
  EXPECT_FALSE(oracle::solve({"0", "01", "11"}, 2).cofinite);
}

class EveryBinarySet : public ::testing::TestWithParam<unsigned> {};

TEST_P(EveryBinarySet, OfLengthsOneToThree) {
  const Strings universe = oracle::words_up_to(2, 3);
  for (unsigned mask = GetParam(); mask < 1U << 14U && !HasFailure(); mask += 4) {
    Set set;
    for (unsigned i = 0; i < 14; ++i) {
      if ((mask >> i & 1U) != 0) set.insert(universe[i + 1]);
    }
    check_all_engines(set, 2,
                      {mask / 4 % 2 == 0 ? listed(set, 2) : by_exceptions(set, 2, {1, 2, 3})});
  }
}

INSTANTIATE_TEST_SUITE_P(Quarters, EveryBinarySet, ::testing::Range(0U, 4U));

TEST(Engines, AgreeWithTheOracleOnRandomSetsOfTwoLengths) {
  Random random(11);
  int cofinite = 0;
  for (int i = 0; i < 300 && !HasFailure(); ++i) {
    const std::size_t letters = i % 4 == 0 ? 3 : 2;
    const std::size_t n = 3 + random.below(letters == 2 ? 5 : 2);
    const std::size_t m = 2 + random.below(std::min<std::size_t>(n - 2, 3));
    Set set = random_set(random, letters, {n}, random.below(i % 7 == 0 ? 100 : 14));
    set.merge(random_set(random, letters, {m}, i % 9 == 0 ? 10 : 0));
    cofinite +=
        check_all_engines(set, letters, {listed(set, letters), by_exceptions(set, letters, {m, n})})
            ? 1
            : 0;
  }
  EXPECT_GT(cofinite, 70);
  EXPECT_LT(cofinite, 230);
}

TEST(Engines, AgreeWithTheOracleOnRandomSetsOfManyLengths) {
  Random random(12);
  int cofinite = 0;
  for (int i = 0; i < 200 && !HasFailure(); ++i) {
    const std::size_t letters = 1 + random.below(3);
    std::vector<std::size_t> lengths;
    for (std::size_t length = 2; length <= std::vector<std::size_t>{11, 6, 4}[letters - 1];
         ++length) {
      if (random.below(4) > 0) lengths.push_back(length);
    }
    const Set set = random_set(random, letters, lengths, random.below(letters == 1 ? 80 : 25));
    cofinite += check_all_engines(set, letters, {by_exceptions(set, letters, lengths)}) ? 1 : 0;
  }
  EXPECT_GT(cofinite, 40);
  EXPECT_LT(cofinite, 160);
}

TEST(Engines, GiveTheKnownAnswers) {
  for (const Strings& row : table("sets/expected.tsv")) {
    const WordSet set = stored(row[0]);
    for (const Engine engine : engines_for(set)) {
      SCOPED_TRACE(row[0] + ", engine " + std::to_string(static_cast<int>(engine)));
      const Answer answer = solve(set, {.engine = engine}, budget());
      ASSERT_EQ(answer.cofinite(), row[1] == "true");
      if (!answer.cofinite()) {
        EXPECT_TRUE(proof::is_witness(data_of(set), *answer.witness, budget()));
        continue;
      }
      EXPECT_EQ(std::to_string(answer.longest_length), row[2]);
      EXPECT_EQ(answer.longest_count.get_str(), row[3]);
      EXPECT_EQ(answer.omitted_count.get_str(), row[4]);
      // The proof covers the longest word. Over one letter, its length says all.
      EXPECT_TRUE(set.alphabet().size() == 1 || verify(set, answer, {}, budget()).proved());
    }
  }
}

TEST(Engines, AgreeOnWordsLongerThanAMachineWord) {
  Random random(13);
  const Word walk = random.word(3, 70 + 3 * 5);
  Listing listing{.all = {3, 70}};
  for (std::size_t i = 0; i <= 5; ++i) listing.except.push_back(walk.substr(3 * i, 70));
  listing.except.push_back(listing.except[0].substr(0, 69) +
                           static_cast<Letter>((walk[69] + 1) % 3));
  const WordSet set(Alphabet::standard(3), listing, budget());
  const Answer graph = solve(set, {.engine = Engine::kGraph}, budget());
  const Answer automaton = solve(set, {.engine = Engine::kAutomaton}, budget());
  EXPECT_EQ(graph.longest_word, walk + Word(3, 0) + walk);
  EXPECT_EQ(graph.longest_word, automaton.longest_word);
  EXPECT_EQ(graph.omitted_count, automaton.omitted_count);
  EXPECT_EQ(graph.longest_count, 27);
}

TEST(Engines, FindACycleWithoutListingTheMissingWords) {
  Set set = {"00", "01", "10", "11", std::string(101, '0'), std::string(100, '0') + "1"};
  const Answer answer = solve(listed(set, 2), {}, budget());
  EXPECT_EQ(answer.engine, Engine::kGraph);
  expect_right(answer, set, {});
}

TEST(Engines, WordsThatAreProductsOfOthersCostNoStates) {
  Random random(24);
  Listing listing{.all = {3, 5, 399'999'999}, .except = {word("00001")}};
  for (int i = 0; i < 500; ++i) listing.words.push_back(random.word(2, 40 + i % 7));
  EXPECT_EQ(star_of(WordSet(Alphabet::standard(2), Listing{.all = {3, 5, 400'000'000}}, budget()),
                    budget())
                .size(),
            5);
  EXPECT_EQ(star_of(WordSet(Alphabet::standard(2), listing, budget()), budget()).size(),
            star_of(parsed("alphabet: 01 all: 3 5 except: 00001"), budget()).size());
}

TEST(Engines, OneThatDoesNotApplyIsAnError) {
  EXPECT_THAT(message_of([] { solve(parsed("0 00 000 1"), {.engine = Engine::kGraph}, budget()); }),
              HasSubstr("two lengths"));
  EXPECT_THAT(message_of([] { solve(parsed("0 1"), {.engine = Engine::kInteger}, budget()); }),
              HasSubstr("one letter"));
  EXPECT_THROW(
      solve(read_regex("a+", std::nullopt, budget()), {.engine = Engine::kInteger}, budget()),
      InputError);
}

TEST(Engines, AFiniteExpressionHasABoundAndLengths) {
  const Answer two = solve(read_regex("[01]{3}|[01]{5}", std::nullopt, budget()), {}, budget());
  EXPECT_EQ(two.longest_length, 7);
  EXPECT_EQ(two.bound.value().g, 25);
  const Answer boxes = solve(read_regex("a{6}|a{9}|a{20}", std::nullopt, budget()), {}, budget());
  EXPECT_EQ(boxes.engine, Engine::kInteger);
  EXPECT_EQ(boxes.longest_length, 43);
  EXPECT_FALSE(boxes.bound);
}

TEST(Engines, ALengthWhoseWordsAreAllExceptedIsNoLength) {
  EXPECT_EQ(solve(parsed("alphabet: 01 all: 1 2 3 except: 0 1"), {}, budget()).bound.value().m, 2);
}

}  // namespace
}  // namespace frobenius::test
