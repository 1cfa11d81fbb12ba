// Doubts reach the result, and mistakes on the command line get advice that works.
#include "tests/harness/shell.h"

namespace frobenius::test {
namespace {

using Reading = Shell;

TEST_F(Reading, WarningsAreInTheJsonAndStopAStrictRun) {
  for (const std::string arguments :
       {"solve --set aa,aaa,eps", "verify --set aa,aaa,eps", "omitted --set AA,a --limit 1",
        "factor --set aa,a1 --word aa", "automaton --regex 'a∪b'",
        "uncompletable --nfa - <<< '0 1 a'", "integer 1,500 2,501",
        "debruijn verify -n 2 - <<< '[1] 0 0 1 1'", "extremal -m 2 -n 3 --alphabet a-c",
        "debruijn verify -n 1 --alphabet a-c - <<< a-c"}) {
    const Outcome outcome = run("frobenius " + arguments + " --json");
    EXPECT_EQ(outcome.exit, 0) << arguments;
    const Json warnings = Json::parse(outcome.out)["warnings"];
    ASSERT_EQ(warnings.size(), 1) << arguments;
    EXPECT_EQ(outcome.err, "frobenius: warning: " + warnings[0].get<std::string>() + "\n");
    EXPECT_THAT(error("frobenius " + arguments + " --strict", 2), HasSubstr(warnings[0]));
  }
  EXPECT_EQ(json("--strict solve --set 0,01,11")["warnings"], Json::array());
}

TEST_F(Reading, VerifyRepeatsThemBesideItsVerdict) {
  EXPECT_THAT(run(R"(printf '0 1 a\n1 2 a\n2 3 a\n2\n3\n' | frobenius verify - | tail -2)").out,
              AllOf(HasSubstr("give it with --nfa"), HasSubstr("for the set as it was read")));
}

TEST_F(Reading, ReportsShowWhatWasRead) {
  EXPECT_THAT(run("frobenius solve --set a --alphabet a-z").out, HasSubstr("alphabet {a, -, z}"));
  for (const std::string set :
       {"--set a,ab,c", "--regex 'a+|ab|cc'", "--set 'alphabet: abc all: 2 except: bb'"}) {
    EXPECT_THAT(output("frobenius solve " + set), HasSubstr("no power of the letter 'b',")) << set;
  }
  EXPECT_THAT(output("frobenius solve --set 0,01,11"), Not(HasSubstr("power")));
  EXPECT_EQ(output("frobenius factor --set ab,cd --word abe", 1),
            "omitted: no word of the set has the letter 'e'\n");
  EXPECT_EQ(output(R"(frobenius omitted --set 'alphabet: $a' --match '\Q$' --limit 2)"), "$\n");
}

TEST_F(Reading, OurOwnOutputReadsBackInSilence) {
  for (const std::string alphabet : {"-a 2", "-a 3", "-a 11", "--alphabet 'A-\"1'"}) {
    const std::string extremal = "frobenius extremal -m 2 -n 3 " + alphabet;
    const Json expected = json("solve <(" + extremal + ")");
    for (const char* form : {" --json", " --expand", " --verify --json --expand"}) {
      EXPECT_EQ(json("solve <(" + extremal + form + ")"), expected) << alphabet << form;
    }
    const std::string automaton = extremal + " | frobenius automaton - --format ";
    const auto read_back = [&](const std::string& format, const std::string& letters) {
      write("nfa", output(automaton + format));
      return json("solve --nfa nfa " + letters)["omitted_count"];
    };
    EXPECT_EQ(read_back("att", alphabet.starts_with("-a") ? "" : alphabet),
              expected["omitted_count"]);
    EXPECT_EQ(read_back("mata", ""), expected["omitted_count"]);
  }
  EXPECT_EQ(json("solve <(frobenius search --lengths 2,3,4 --json)")["longest_length"], 13);
}

TEST_F(Reading, SequencesAsOtherToolsPrintThem) {
  const std::string numbers =
      "frobenius debruijn generate -n 2 -a 12 --circular | sed 's/./&, /g; s/a/10/g; s/b/11/g; "
      "s/.*/[&]/'";
  const std::string verify = " | frobenius debruijn verify -n 2 --circular - ";
  EXPECT_THAT(output(numbers + verify + "-a 12"), StartsWith("valid"));
  EXPECT_THAT(output(numbers + " | tr -d '[],'" + verify + "-a 12"), StartsWith("valid"));
  EXPECT_THAT(error(numbers + verify + "-a 11", 2),
              HasSubstr("found '11', expected the number of a letter"));
  EXPECT_EQ(output("frobenius factor --set 0,1 -a 12 --word '10 11'"), "1\n0\n1\n1\n");

  write("dna", ">order 2, by A. Name\nAACAGATC\nCGCTGGTT\n");
  EXPECT_THAT(output("cat dna" + verify + "--alphabet A,C,G,T"), StartsWith("valid"));
  EXPECT_THAT(error("cat dna" + verify, 2), HasSubstr("--alphabet ACGT"));
  EXPECT_THAT(error("cat dna dna" + verify + "--alphabet ACGT", 2), HasSubstr("line 4: found '>'"));
}

TEST_F(Reading, IntegersPastedOrPiped) {
  for (const std::string list :
       {"'{6, 9, 20}'", "'<6,9,20>'", "[ 6, 9, 20 ]", "- <<< $'# mine\\n6\\n9;+20'"}) {
    EXPECT_EQ(json("integer " + list)["frobenius"], "43") << list;
  }
  EXPECT_EQ(json("integer 100,200,301")["gcd"], "1");
  EXPECT_THAT(error("frobenius integer - <<< $'6\\n9.5'", 2),
              HasSubstr("line 2: generator 2: found '9.5'"));
}

TEST_F(Reading, AMisplacedArgumentShowsTheRightCommand) {
  const std::vector<Strings> cases = {
      {"solve 0,01,11", "frobenius solve --set 0,01,11"},
      {"solve 0 01 11", "frobenius solve --set 0,01,11"},
      {"solve 'aa|a*'", "frobenius solve --regex 'aa|a*'"},
      {"factor --set 0,01 001", "frobenius factor --set 0,01 --word 001"},
      {"debruijn -n 3", "frobenius debruijn generate -n 3"}};
  for (const Strings& one : cases) {
    EXPECT_THAT(error("frobenius " + one[0], 2), HasSubstr(one[1] + "\n"));
    EXPECT_THAT(output(one[1]), Not(IsEmpty()));
  }
}

TEST_F(Reading, TheNameOfTheOutputDoesNotChooseItsFormat) {
  EXPECT_THAT(run("frobenius automaton --set 0,1 -o x.svg").err, HasSubstr("give --format svg"));
  EXPECT_THAT(run("frobenius solve --set 0,1 -o x.json").err, HasSubstr("give --json"));
  EXPECT_EQ(
      output("frobenius automaton --set 0,1 -o x.att; frobenius solve --set 0,1 --json -o x.json; "
             "frobenius debruijn graph -n 1 -o x.gv; frobenius solve --set 0,1 -o x.txt"),
      "");
}

}  // namespace
}  // namespace frobenius::test
