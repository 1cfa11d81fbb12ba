#include "automata/formats/write.h"
#include "solver/omitted.h"
#include "solver/read.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

WordSet from_nfa(const std::string& file, const std::optional<Alphabet>& alphabet = std::nullopt) {
  return read_nfa(text_input(file, "f"), alphabet, budget());
}

automata::Dfa minimal_of(const WordSet& set) {
  return minimize(determinize(set.automaton(budget()), budget()), budget());
}

TEST(NfaFile, AllSpellingsGiveTheSameAutomaton) {
  const automata::Dfa expected = minimal_of(read_regex("ab*", std::nullopt, budget()));
  for (const char* file :
       {"0 1 a\n1 1 b\n1\n", "7\t3\ta\ta\r\n3\t3\tb\tb\r\n03\r\n", "0 1 a 0.5\n1 1 b 2\n1 1.5",
        "0 1 a 3\n1 1 b\n1", "0 1 a a 0.5\n1 1 b b\n1 2 a a Infinity\n0 Infinity\n1 0\n2",
        "\uFEFF# note\n\n0,1,a,a\n1,1,b,b\n,,,\n1,,,\n",
        "0 2 <eps>\n2 0 @0@\n2 3 ε\n3 1 a\n1 1 b\n1\n8 9 a\n9\n1 5 a",
        "@NFA-explicit\n%Alphabet-auto\n%Initial p\n%Final q\np a q\nq b q\n",
        "# note\n@NFA-explicit\n%Epsilon e\n%Alphabet-enum a b e\n%Initial o | \\\n p\n%Final !p & "
        "!o\no e p\np \"a\" \"q 1\"\n\"q 1\" b \"q 1\""}) {
    EXPECT_EQ(minimal_of(from_nfa(file)), expected) << file;
  }
}

TEST(NfaFile, AnEpsilonCycleAtTheStart) {
  EXPECT_EQ(solve(from_nfa("0 2 ε\n2 0 ε\n2 1 a\n1 1 a\n1"), {}, budget()).omitted_count, 0);
}

TEST(NfaFile, ZeroIsALetterUnlessItIsSaidToBeEpsilon) {
  std::string warning;
  Input input = text_input("0 1 1 1\n1 2 0 0\n2 3 2 2\n3\n", "f");
  input.warn = [&](const std::string& message) { warning = message; };
  EXPECT_EQ(read_nfa(input, std::nullopt, budget(), "0").alphabet().text(), "12");
  EXPECT_EQ(warning, "");
  EXPECT_EQ(read_nfa(input, std::nullopt, budget()).alphabet().text(), "012");
  EXPECT_THAT(warning, HasSubstr("line 2: the label 0 is read as a letter"));
}

TEST(NfaFile, ErrorsNameTheLineAndTheCause) {
  const std::vector<Strings> cases = {
      {"0 1 a a\n1 2 a b\n2",
       "f, line 2: found the labels 'a' and 'b', expected equal ones: this is a transducer"},
      {"0 1 1 1\n1 2 1 2\n2", "line 2: found the labels '1' and '2'"},
      {"0 1 a 1\n1", "decimal point"},
      {"0 1 a b 0.5", "transducer"},
      {"0 1 a a\n1 2 b 0.5\n2", "transducer"},
      {"0 1 a\nq 2 a", "line 2: found 'q', expected the number of a state"},
      {"0 1 a\n1 x", "expected a weight"},
      {"0 1 a a 1 1", "6 columns"},
      {"0 1 a\n1\n--\n0", "line 3: found a second automaton"},
      {"0 1 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@", "foma's special symbol"},
      {"0 1 a a\n1\t2\t \t \n2\n", "line 2: found a space as a label"},
      {"", "give the alphabet"},
      {"@NFA-bits", "expected '@NFA-explicit'"},
      {"@NFA-explicit\np a", "line 2: found 2 tokens"},
      {"@NFA-explicit\n%Finals q", "found the key '%Finals'"},
      {"@NFA-explicit\n%Final p & q", "expected a list of states"},
      {"@NFA-explicit\n%Final !p | q", "expected a list of states"},
      {"@NFA-explicit\n%Final !(p & q)", "expected a list of states"},
      {"@NFA-explicit\np \"a q", "closing quote"},
      {"@NFA-explicit\n%Alphabet-enum a\np b q", "line 3: found 'b', expected a letter"}};
  for (const Strings& one : cases) {
    EXPECT_THAT(message_of([&] { from_nfa(one[0]); }), HasSubstr(one[1])) << one[0];
  }
}

TEST(NfaFile, WhatIsWrittenReadsBack) {
  Random random(22);
  const Alphabet alphabet({"\"", "\\", "ε", "%a", "0"});
  for (int i = 0; i < 100; ++i) {
    const automata::Dfa minimal =
        minimal_of(WordSet(alphabet, random_nfa(random, alphabet.size(), 3), budget()));
    for (const auto write : {automata::write_att, automata::write_mata}) {
      std::string file;
      write(minimal, alphabet.symbols(), [&](std::string_view piece) { file += piece; });
      ASSERT_EQ(minimal_of(from_nfa(file, alphabet)), minimal) << file;
    }
  }
}

TEST(RegexSet, TheAlphabetIsWhatIsNamedOrGiven) {
  EXPECT_EQ(read_regex("[c-e]é|[^a]\\D", std::nullopt, budget()).alphabet().text(), "acdeé");
  EXPECT_EQ(solve(read_regex("..|...|[a-z]{9}", Alphabet::standard(3), budget()), {}, budget())
                .omitted_count,
            3);
  EXPECT_THAT(message_of([] { read_regex("..", std::nullopt, budget()); }),
              HasSubstr("no letter is named"));
  EXPECT_THAT(message_of([] { read_regex("a, b", std::nullopt, budget()); }),
              HasSubstr("character 2: found U+002C"));
  EXPECT_THAT(message_of([] { read_regex("0|2", Alphabet::standard(2), budget()); }),
              HasSubstr("character 3: found '2'"));
}

TEST(RegexSet, AStarDoesNotLeak) {
  const automata::Dfa star = star_automaton(read_regex("ab*", std::nullopt, budget()), budget());
  EXPECT_EQ(star.size(), 3);
  EXPECT_FALSE(star.accepts(word("11")));
}

}  // namespace
}  // namespace frobenius::test
