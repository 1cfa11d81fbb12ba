#include "solver/queries/selection.h"

#include <re2/re2.h>

#include <algorithm>

#include "solver/factor.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

TEST(Selection, UpToALengthAgreesWithTheDefinition) {
  Random random(81);
  const std::vector<std::optional<std::string>> filters = {std::nullopt, "0.*", ".*1.{3}", "(01)*"};
  for (int i = 0; i < 80 && !HasFailure(); ++i) {
    const Set words = random_set(random, 2, {3, 4, 6}, random.below(30));
    const WordSet set = listed(words, 2);
    const Selection selection{.match = filters[i % 4], .max_length = random.below(10)};
    Strings expected;
    for (const std::string& one : oracle::words_up_to(2, *selection.max_length)) {
      if (!oracle::in_star(words, one) && RE2::FullMatch(one, selection.match.value_or(".*"))) {
        expected.push_back(one);
      }
    }
    Strings all;
    list_omitted(set, selection, collect(all), budget());
    EXPECT_EQ(all, expected);
    EXPECT_EQ(total_omitted(set, selection, budget()), expected.size());
    Strings drawn;
    sample_omitted(set, selection, 20, 0, collect(drawn), budget());
    EXPECT_EQ(drawn.size(), expected.empty() ? 0 : 20);
    for (const std::string& one : drawn) EXPECT_EQ(std::ranges::count(expected, one), 1);

    const std::string probe = text(random.word(2, 12));
    std::size_t reach = probe.size();
    while (!oracle::in_star(words, probe.substr(0, reach))) --reach;
    EXPECT_EQ(longest_product_prefix(set, word(probe), budget()), reach);
  }
}

TEST(Selection, TotalsByEveryRoute) {
  for (const char* name : {"xu-3-7", "six-words", "unary-500-501", "mixed-7-15"}) {
    const Answer answer = solve(stored(name), {}, budget());
    EXPECT_EQ(total_omitted(stored(name), {}, budget()), answer.omitted_count);
    EXPECT_EQ(total_omitted(stored(name), {.longest = true}, budget()), answer.longest_count);
  }
  EXPECT_EQ(total_omitted(stored("xu-3-7"), {.match = ".*"}, budget()), 133998);
  EXPECT_EQ(total_omitted(stored("xu-3-7"), {.limit = 1, .max_length = 101}, budget()), 133998);
  EXPECT_EQ(total_omitted(parsed("0 01 11"), {.match = "1{0,5}"}, budget()), 3);
  EXPECT_THROW(total_omitted(parsed("0 01 11"), {}, budget()), InputError);
}

TEST(Selection, TheAutomatonIsBuiltOnce) {
  Strings stages;
  Budget watched({.progress = [&](const Progress& progress) { stages.push_back(progress.stage); }});
  queries::Selected selected(stored("mixed-7-15"), {.limit = 100'000}, watched);
  ASSERT_FALSE(selected.is_infinite());
  EXPECT_THAT(stages, ::testing::Contains("building the minimal automaton"));
  stages.clear();
  watched.begin("listing");
  Strings listed_words;
  selected.list(collect(listed_words));
  EXPECT_EQ(listed_words.size(), 100'000);
  EXPECT_THAT(stages,
              ::testing::Each(::testing::AnyOf("listing", "going through the omitted words")));
}

}  // namespace
}  // namespace frobenius::test
