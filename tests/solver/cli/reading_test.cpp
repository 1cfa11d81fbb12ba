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

TEST_F(Reading, ReportsListTheWords) {
  const auto start = [&](const std::string& set) {
    return output("frobenius solve " + set + " | sed '/^verdict/,$d'");
  };
  EXPECT_EQ(start("--set 11,0,01"),
            "set       3 words of lengths 1 and 2, over the inferred alphabet '01'\n"
            "words     0 01 11\n");
  EXPECT_THAT(start("--set 'alphabet: 01 all: 3 7 except: 0000001'"),
              AllOf(HasSubstr("the declared alphabet"), HasSubstr("110 111 0000000 0000010 "),
                    HasSubstr(" and more\nwithout   0000001\n")));
  EXPECT_THAT(start("--set 'a^{100}b, b'"), HasSubstr("words     b aaaaaaaaaaaa...aaaaaaaaaaab\n"));
  EXPECT_THAT(start("--regex 'ΣΣ|1' -a 2"), HasSubstr("words     1 00 01 10 11\n"));
  EXPECT_THAT(start("--regex 'ab*'"),
              AllOf(HasSubstr("words     a ab abb "), HasSubstr("and more")));
  EXPECT_THAT(output("frobenius integer 20 6 9"), HasSubstr("given     20 6 9 (3 generators)\n"));
  EXPECT_THAT(output("frobenius integer $(seq 100 300)"),
              HasSubstr(" and more (201 generators)\n"));
}

TEST_F(Reading, SignsThatMeanSomethingElseAreNamed) {
  const std::vector<Strings> doubted = {
      {"solve --regex '(0+1){2,3}'", "for a union write '|'"},
      {"solve --regex '(0+1)(0+1)(0+1)?'", "for a union write '|'"},
      {"solve --regex 'ΣΣ|ΣΣΣ'", "'Σ' is read as a letter"},
      {"solve --regex '..|...|a'", "need an alphabet"},
      {"solve --regex 'a[^a]*'", "need an alphabet"},
      {R"(solve --nfa - <<< $'0 1 a\n1 2 a\n2 3 a\n3 0 a\n2 3')",
       "line 5: the second number is read as a weight"},
      {"factor --set a,b --word 'ab#c'", "found '#'"},
      {"factor --set a,b --word-file - <<< 'ab#c'", "skipped as a comment"}};
  for (const Strings& one : doubted) {
    EXPECT_THAT(error("frobenius --strict " + one[0], 2),
                AllOf(HasSubstr(one[1]), HasSubstr("a warning")));
  }
  const std::vector<Strings> refused = {
      {"--regex 'a{,3}'", "write {0,n}"},
      {"--regex 'a*+b'", "write '|'"},
      {R"(--nfa - <<< $'0 a 1\n1')", "'from to label'"},
      {"--nfa - <<< '@DFA 2 3'", "FAdo"},
      {"--nfa - <<< msd_2", "Walnut"},
      {"--set \"b'01'\"", "inside"},
      {R"(--set a$(printf '\xcc\x81%.0s' $(seq 300)) )", "combining marks"}};
  for (const Strings& one : refused) {
    EXPECT_THAT(error("frobenius solve " + one[0], 2), HasSubstr(one[1]));
  }
  EXPECT_EQ(json("solve --regex 'a+b+'")["warnings"], Json::array());
}

TEST_F(Reading, TwoOutputsMayNotBeOneFile) {
  EXPECT_EQ(output("echo kept > f; ln -s f link; ln -s new dangling"), "");
  for (const std::string arguments :
       {"search --lengths 2,3 --checkpoint new -o ./new",
        "search --lengths 2,3 --checkpoint new -o dangling",
        "automaton --set a --symbols f -o link", "automaton --set a --symbols f >> f"}) {
    EXPECT_THAT(error("frobenius " + arguments, 2), HasSubstr("are both the file")) << arguments;
  }
  EXPECT_EQ(output("cat f; test ! -e new"), "kept\n");
  EXPECT_EQ(output("frobenius automaton --set a --symbols /dev/null -o /dev/null"), "");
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
  for (const std::string word : {"0^21", "0²1"}) {
    EXPECT_THAT(run("frobenius factor --set 0,1 --word " + word).err,
                HasSubstr("if it is notation"));
  }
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
