#include "solver/omitted.h"

#include <re2/re2.h>

#include <map>

#include "solver/factor.h"
#include "solver/read.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

Strings omitted_words(const WordSet& set, const Selection& selection) {
  Strings words;
  list_omitted(set, selection, collect(words), budget());
  return words;
}

Strings filtered(Strings words, const std::function<bool(const std::string&)>& keep) {
  std::erase_if(words, std::not_fn(keep));
  return words;
}

TEST(Omitted, ListsAndCountsWhatTheDefinitionGives) {
  constexpr std::size_t kLength = 9;
  const Strings universe = oracle::words_up_to(2, kLength);
  const RE2 pattern("0.*1|1+");
  Random random(15);
  for (int i = 0; i < 40 && !HasFailure(); ++i) {
    const Set members =
        random_set(random, 2, {2 + random.below(2), 4, 5 + random.below(3)}, random.below(30));
    const WordSet set = listed(members, 2);
    const Strings expected =
        filtered(universe, [&](const std::string& one) { return !oracle::in_star(members, one); });
    EXPECT_EQ(omitted_words(set, {.limit = expected.size()}), expected);
    const Strings matching =
        filtered(expected, [&](const std::string& one) { return RE2::FullMatch(one, pattern); });
    EXPECT_EQ(omitted_words(set, {.match = pattern.pattern(), .limit = matching.size()}), matching);
    EXPECT_EQ(omitted_words(set, {.length = 7}),
              filtered(expected, [](const std::string& one) { return one.size() == 7; }));
    EXPECT_EQ(omitted_words(set, {.match = "^.{0,9}$"}), expected);

    std::map<std::uint64_t, mpz_class> by_length;
    for (const std::string& one : expected) ++by_length[one.size()];
    std::map<std::uint64_t, mpz_class> counted;
    count_omitted(
        set, {.limit = by_length.size()},
        [&](std::uint64_t length, const mpz_class& count) { counted[length] = count; }, budget());
    EXPECT_EQ(counted, by_length);
  }
}

TEST(Omitted, TheGraphListsTheSameLongestWordsAsTheAutomaton) {
  Random random(16);
  int cofinite = 0;
  for (int i = 0; i < 120 && !HasFailure(); ++i) {
    const std::size_t m = 2 + i % 3;
    Set members = random_set(random, 2, {m == 3 ? 7U : 5U}, random.below(12));
    members.merge(random_set(random, 2, {m}, 0));
    const WordSet set = listed(members, 2);
    if (is_infinite(set, {}, budget())) continue;
    ++cofinite;
    EXPECT_EQ(omitted_words(set, {.longest = true, .limit = 2500}),
              omitted_words(set, {.longest = true, .match = ".*", .limit = 2500}));
  }
  EXPECT_GT(cofinite, 30);
}

TEST(Omitted, OneLongLengthIsFoundOrRuledOutInLittleMemory) {
  const WordSet set = stored("two-5-16");
  std::map<std::uint64_t, mpz_class> by_length;
  count_omitted(
      set, {}, [&](std::uint64_t length, const mpz_class& count) { by_length[length] = count; },
      budget());
  for (std::uint64_t length = 20000; length < 20005; ++length) {
    Budget small({.memory = 200U << 20U});
    Strings words;
    list_omitted(set, {.length = length, .limit = 1}, collect(words), small);
    ASSERT_EQ(words.size(), by_length.count(length)) << length;
    for (const std::string& one : words) {
      EXPECT_TRUE(one.size() == length && !factor(set, word(one), budget()));
    }
  }
}

TEST(Omitted, EdgeCases) {
  EXPECT_THAT(omitted_words(parsed("0 1"), {}), IsEmpty());
  EXPECT_THAT(omitted_words(parsed("0 1 01"), {.longest = true}), IsEmpty());
  EXPECT_THAT(omitted_words(parsed("0 1 01 000"), {.longest = true}), IsEmpty());
  EXPECT_THAT(omitted_words(parsed("000 00000"), {}), ElementsAre("0", "00", "0000", "0000000"));
  EXPECT_THAT(omitted_words(parsed("000 00000"), {.longest = true}), ElementsAre("0000000"));
  EXPECT_THAT(omitted_words(parsed("00 0000"), {.limit = 2}), ElementsAre("0", "000"));
  EXPECT_THAT(omitted_words(stored("six-words"), {.length = 1000}), IsEmpty());
  EXPECT_THAT(omitted_words(stored("dense-10-14"), {.match = "0{1,3}"}),
              ElementsAre("0", "00", "000"));
  EXPECT_THROW(omitted_words(stored("cycle-3-5"), {.longest = true}), InputError);
  EXPECT_THAT(message_of([] { omitted_words(parsed("0 1"), {.match = "2"}); }),
              HasSubstr("found '2'"));
}

TEST(Omitted, SamplesAreUniform) {
  const std::vector<std::pair<const char*, Selection>> cases = {{"kao-3-5", {.match = ".{0,7}"}},
                                                                {"kao-3-5", {.longest = true}},
                                                                {"cycle-3-5", {.length = 8}},
                                                                {"six-words", {}}};
  for (const auto& [name, selection] : cases) {
    std::map<std::string, int> hits;
    for (const std::string& one : omitted_words(stored(name), selection)) hits[one] = 0;
    Strings samples;
    sample_omitted(stored(name), selection, 100 * hits.size(), 1, collect(samples), budget());
    for (const std::string& one : samples) ++hits.at(one);
    EXPECT_GT(hits.size(), 1);
    for (const auto& [one, count] : hits) EXPECT_NEAR(count, 100, 40) << name << ' ' << one;
  }
  Strings none;
  EXPECT_THROW(sample_omitted(stored("cycle-3-5"), {}, 1, 1, collect(none), budget()), InputError);
}

TEST(Factor, FindsAFactorizationExactlyWhenThereIsOne) {
  Random random(17);
  for (int i = 0; i < 40; ++i) {
    const Set members = random_set(random, 2, {1 + random.below(2), 3, 4}, 60);
    const WordSet list = listed(members, 2);
    for (const WordSet& set :
         {list, WordSet(list.alphabet(), list.automaton(budget()).describe(), budget())}) {
      for (const std::string& one : oracle::words_up_to(2, 7)) {
        const auto lengths = factor(set, word(one), budget());
        ASSERT_EQ(lengths.has_value(), oracle::in_star(members, one));
        std::size_t at = 0;
        for (const std::size_t length : lengths.value_or(std::vector<std::size_t>())) {
          ASSERT_TRUE(members.contains(one.substr(std::exchange(at, at + length), length)));
        }
        ASSERT_TRUE(!lengths || at == one.size());
      }
    }
  }
}

TEST(Uncompletable, IsTheFirstWordThatTheDefinitionGives) {
  Random random(18);
  for (int i = 0; i < 60; ++i) {
    const Set members = random_set(random, 2, {2, 3}, 55);
    const std::optional<Word> found = uncompletable_word(listed(members, 2), budget());
    ASSERT_TRUE(!found || !oracle::is_completable(members, text(*found)));
    for (const std::string& one : oracle::words_up_to(2, 7)) {
      if (word(one) == found) break;
      ASSERT_TRUE(oracle::is_completable(members, one));
    }
  }
}

TEST(Families, OfGusevAndPribavkina) {
  for (const std::size_t k : {4, 5, 6}) {
    const Listing listing{.all = {k - 1, k},
                          .except = {word("1") + Word(k - 1, 0), Word(k - 1, 1) + word("0"),
                                     Word(k - 1, 0), Word(k - 1, 1)}};
    EXPECT_EQ(uncompletable_word(WordSet(Alphabet::standard(2), listing, budget()), budget())
                  .value()
                  .size(),
              5 * k * k + 13 - 17 * k);
  }
}

TEST(Families, OfKaoShallitAndXu) {
  for (std::size_t t = 2; t <= 11; ++t) {
    Set members = {"0", "0" + std::string(t - 1, '1') + "0"};
    for (std::size_t i = 0; i + 2 <= t; ++i) {
      members.insert(std::string(t - i - 1, '1') + "0" + std::string(i + 1, '1'));
    }
    EXPECT_EQ(star_automaton(listed(members, 2), budget()).size(),
              (3 * t << (t - 2)) + (1U << (t - 1)));
  }
}

}  // namespace
}  // namespace frobenius::test
