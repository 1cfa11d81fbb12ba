#include "automata/regex/regex.h"

#include <re2/re2.h>

#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

constexpr std::string_view kRegexLetters = "ab1-]{";

automata::Nfa compiled(const std::string& pattern) {
  const std::u32string letters(kRegexLetters.begin(), kRegexLetters.end());
  return compile_regex(automata::parse_regex(std::u32string(pattern.begin(), pattern.end())),
                       letters, budget());
}

void expect_same_language(const automata::Nfa& nfa, const RE2& re2) {
  static const Strings short_words = oracle::words_up_to(kRegexLetters.size(), 2);
  static const Strings long_words = oracle::words_up_to(2, 5);
  for (const Strings* words : {&short_words, &long_words}) {
    for (const std::string& one : *words) {
      std::string spelled;
      for (const char digit : one) spelled += kRegexLetters[digit - '0'];
      ASSERT_EQ(nfa.accepts(word(one)), RE2::FullMatch(spelled, re2))
          << re2.pattern() << " on " << spelled;
    }
  }
}

std::string pick(Random& random, const Strings& choices) {
  return choices[random.below(choices.size())];
}

TEST(Regex, AgreesWithRe2OnRandomExpressions) {
  const Strings atoms = {"a",     "b",       "a",     "b",       "1",           ".",
                         "",      "[ab]",    "[^a]",  "[a-b1]",  "[]a]",        "[^]-]",
                         "\\d",   "\\D",     "\\w",   "[^\\W1]", "[[:alpha:]]", "[[:^digit:]]",
                         "\\x61", "\\x{62}", "\\141", "\\-",     "\\Q]{\\E",    "{",
                         "\\S"};
  const Strings repeats = {"*", "+", "?", "*?", "{2}", "{0}", "{1,}", "{2,}", "{0,2}", "{1,3}?"};
  Random random(9);
  for (int i = 0; i < 1000 && !HasFailure(); ++i) {
    Strings parts = {pick(random, atoms), pick(random, atoms)};
    for (auto steps = random.below(6); steps > 0; --steps) {
      const std::string opening = pick(random, {"(", "(?:"});
      const std::string part = pick(random, parts);
      const std::string other = pick(random, random.below(2) == 0 ? atoms : parts);
      parts.push_back(pick(random, {part + other, std::string(part).append("|").append(other),
                                    opening + part + ")" + pick(random, repeats)}));
    }
    const RE2 re2(parts.back(), RE2::Quiet);
    ASSERT_TRUE(re2.ok()) << parts.back();
    expect_same_language(compiled(parts.back()), re2);
  }
}

TEST(Regex, AcceptsAndRefusesWhatRe2DoesInRandomText) {
  const Strings pieces = {"a", "b", "1",  "(", ")", "[",  "]",  "[^",  "-", "|",  "*",  "+", "?",
                          "{", "}", "{1", ",", "0", "2}", "\\", "\\d", ".", "[:", ":]", "^", "$"};
  Random random(10);
  int valid = 0;
  for (int i = 0; i < 6000 && !HasFailure(); ++i) {
    std::string pattern;
    for (auto size = 1 + random.below(7); size > 0; --size) pattern += pick(random, pieces);
    const RE2 re2(pattern, RE2::Quiet);
    try {
      const automata::Nfa nfa = compiled(pattern);
      ASSERT_TRUE(re2.ok()) << pattern;
      expect_same_language(nfa, re2);
      ++valid;
    } catch (const InputError& error) {
      ASSERT_TRUE(!re2.ok() || RE2::PartialMatch(error.what(), "not supported|the anchor"))
          << pattern << ": " << error.what();
    }
  }
  EXPECT_GT(valid, 1000);
}

TEST(Regex, RefusesTheRestByName) {
  const std::vector<Strings> cases = {{"a^3", "character 2: the anchor '^'"},
                                      {"(^a)*", "the anchor '^'"},
                                      {"(a$|b)c", "the anchor '$'"},
                                      {"a$b", "character 2: the anchor '$'"},
                                      {"a\\b", "word boundary"},
                                      {"(a)\\1", "backreference"},
                                      {"(?=a)", "lookahead"},
                                      {"(?<!a)", "lookbehind"},
                                      {"(?i)a", "flag"},
                                      {"\\pL", "Unicode class"},
                                      {"a*+", "possessive"},
                                      {"a**", "two repetitions"},
                                      {"ab(c", "character 3: found '(' with no ')'"},
                                      {"a{1001}", "limit of 1000"},
                                      {"a{99999999999999999999}", "limit of 1000"},
                                      {"a{3,2}", "smaller count first"},
                                      {"[b-a]", "backwards"},
                                      {"*", "nothing to repeat"},
                                      {std::string(50000, '('), "nested deeper"}};
  for (const Strings& one : cases) {
    EXPECT_THAT(message_of([&] { compiled(one[0]); }), HasSubstr(one[1]));
  }
  EXPECT_THROW(compiled("((a{1000}){1000}){1000}"), LimitError);
}

}  // namespace
}  // namespace frobenius::test
