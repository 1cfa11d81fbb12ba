// Work past a limit ends with a message and an exit code, in an address space of 1 GB.
#include <re2/re2.h>

#include "solver/text/unicode.h"
#include "support/numbers.h"
#include "tests/harness/shell.h"

namespace frobenius::test {
namespace {

class LimitsUnsanitized : public Shell {
 protected:
  void SetUp() override { SKIP_WITHOUT("ulimit"); }
};

// These need no cap, since they test the program's own limits.
using OwnLimitsUnsanitized = Shell;

// The limit on processor time turns a hang into a failure.
std::string capped(const std::string& arguments, int megabytes = 1024) {
  return "ulimit -v " + std::to_string(megabytes * 1024) + " -t 120; frobenius " + arguments;
}

constexpr const char* kBlowUp = "automaton --regex '[01]*1[01]{40}2' ";

TEST_F(LimitsUnsanitized, WorkThatCannotFitIsRefused) {
  const std::vector<Strings> cases = {
      {"extremal -m 3 -n 200", "2^197 - 1 removed words of 200 letters needs"},
      {"extremal -m 3 -n 1000000000", "digits"},
      {"extremal -m 999999999 -n 1000000000", "--max-memory"},
      {"extremal -m 39 -n 41 --expand", "--expand would list"},
      {"bound -m 2 -n 999999999", "the bound would have"},
      {"debruijn generate -n 60 --algorithm greedy", "'interleave' needs no table"},
      {"debruijn generate -n 40 --algorithm random", "interleave"},
      {"debruijn generate -n 1000000000", "digits"},
      {"debruijn generate -n 1 -m 1000000000", "--max-memory"},
      {"debruijn list -n 50", "--max-memory"},
      {"debruijn verify -n 50 /dev/null", "one bit for each window needs 128 TB"},
      {"debruijn graph -n 30", "the limit is"},
      {"debruijn graph -n 12 --format svg", "limit for SVG"},
      {"solve --regex '((a{1000}){1000}){1000}'", "4,000,000 states"},
      {"omitted --set 'alphabet: 01 all: 100000 100001' --by-length", "would have about"},
      {"solve --set 'alphabet: 01 all: 4 6 999999999' --engine automaton", "--max-memory"},
      {"omitted --set 00,11 --length 1000000000", "--max-memory"},
      {"integer {1000000007..1000000077}", "needs 7.5 GB"},
      {"search --lengths 20,21", "the limit is"},
      {"search --lengths 2,3,4 --threads 1024", "the system"}};
  for (const Strings& one : cases) EXPECT_THAT(error(capped(one[0]), 3), HasSubstr(one[1]));
  EXPECT_THAT(error(capped("solve --regex '" + std::string(50000, '(') + "a" +
                           std::string(50000, ')') + "'"),
                    2),
              HasSubstr("nested deeper"));
}

// This work has to fill the memory to be refused, so there is little of it.
TEST_F(LimitsUnsanitized, WorkThatOutgrowsTheAddressSpaceIsStopped) {
  EXPECT_THAT(error(capped(kBlowUp, 128), 3), HasSubstr("limit of 64 MB was reached"));
  EXPECT_THAT(error(capped(kBlowUp + std::string("--max-memory 100G"), 128), 3),
              HasSubstr("no more memory"));
}

TEST_F(LimitsUnsanitized, BadNumbersInAnyFlagAreNamed) {
  const std::vector<Strings> flags = {{"extremal -n 7", "-m"},
                                      {"bound -m 3", "-n"},
                                      {"bound -m 2 -n 3", "-a"},
                                      {"extremal -m 2 -n 3", "--seed"},
                                      {"debruijn count", "-n"},
                                      {"debruijn list -n 2", "-m"},
                                      {"debruijn list -n 2", "--limit"},
                                      {"debruijn generate -n 2", "--threads"},
                                      {"omitted --set 0", "--length"},
                                      {"omitted --set 0", "--limit"},
                                      {"omitted --set 0", "--sample"},
                                      {"verify --set 0", "--length"},
                                      {"search", "--lengths"},
                                      {"search --lengths 2", "--max-words"},
                                      {"search --lengths 2", "--samples"},
                                      {"solve --set 0", "--timeout"},
                                      {"solve --set 0", "--max-memory"}};
  for (const Strings& flag : flags) {
    for (const std::string value : {"-3", "99999999999999999999999", "x", "nan", "''"}) {
      EXPECT_THAT(error(capped(flag[0] + " " + flag[1] + " " + value), 2),
                  HasSubstr(flag[1] + ": found"));
    }
  }
  for (const char* arguments :
       {"debruijn generate -n 2 --from -1", "debruijn generate -n 2 --from 99999999999999999999999",
        "debruijn generate -n 2 --length 99999999999999999999999", "integer 2 3 --represent -1"}) {
    EXPECT_THAT(error(capped(arguments), 2), Not(IsEmpty()));
  }
}

TEST_F(OwnLimitsUnsanitized, ABlowUpEndsNearItsBudgetAndSaysHowFarItGot) {
  const Outcome outcome = run(std::string("frobenius ") + kBlowUp + "--max-memory 100M");
  EXPECT_EQ(outcome.exit, 3);
  EXPECT_EQ(outcome.out, "");
  EXPECT_TRUE(RE2::PartialMatch(outcome.err,
                                "memory limit of 100 MB was reached while determinizing, after "
                                "[0-9,]{7,} states.*--max-memory"))
      << outcome.err;
  EXPECT_GT(outcome.peak_kilobytes, 60'000);
  EXPECT_LT(outcome.peak_kilobytes, 125'000);
  EXPECT_TRUE(RE2::PartialMatch(
      error(std::string("frobenius ") + kBlowUp + "--timeout 0.2 --max-memory 512M", 3),
      "time limit of 0.2 s was reached while determinizing, after [0-9,]+ states.*--timeout"));
}

TEST_F(OwnLimitsUnsanitized, AStopSaysWhatTwoOfTheLengthsTell) {
  const std::string extra = "words: " + std::string(55, '0') + "\n";
  write("set", output("frobenius extremal -m 53 -n 60") + extra);
  for (const std::string limit : {"--timeout 0.2", "--max-memory 20M --json"}) {
    EXPECT_THAT(error("frobenius solve set " + limit, 3),
                AllOf(HasSubstr("S* is co-finite, since the words of the lengths 53 and 60"),
                      HasSubstr(" 353079 is an upper bound")));
  }
  // Without a short word, those two lengths no longer make the star co-finite.
  write("set", output("frobenius extremal -m 53 -n 60") + std::string(52, '0') + "1\n" + extra);
  EXPECT_THAT(run("frobenius solve set --timeout 0.2").err, Not(HasSubstr("co-finite")));
}

TEST_F(OwnLimitsUnsanitized, TheTimeLimitAlsoEndsAWaitForInput) {
  EXPECT_THAT(error("mkfifo silent; frobenius solve silent --timeout 0.1", 3),
              HasSubstr("time limit"));
}

TEST_F(OwnLimitsUnsanitized, SmallQuestionsAreCheap) {
  const std::string cheaply = " --max-memory 100M --timeout 20";
  EXPECT_EQ(output("frobenius omitted --set 0,01,11 --match '.*1.{25}' --length 3" + cheaply), "");
  EXPECT_EQ(output("frobenius omitted --set 0,01,11 --match '.*1.{25}|1.' --limit 1" + cheaply),
            "10\n");
  std::string letters;
  for (char32_t i = 0; i < kMaxLetters; ++i) letters += frobenius::text::utf8(0xF0000 + i);
  write("large", "alphabet: " + letters + " all: 2 3 except: " + letters.substr(0, 12));
  EXPECT_EQ(output("frobenius omitted large --limit 2" + cheaply + " | grep -c ''"), "2\n");
  EXPECT_EQ(
      json(
          R"(solve --nfa <(seq 0 9999 | awk '{ print $1, $1 + 1, "a"; print $1, $1 + 1, "<eps>" } END { print 10000 }'))" +
          cheaply)["omitted_count"],
      "0");
  EXPECT_EQ(output("frobenius debruijn generate -n 3000 -m 7 --from 2995 --length 30" + cheaply),
            output("frobenius debruijn generate -n 3000 -m 7 --length 3025 | cut -c 2996-"));
}

TEST_F(OwnLimitsUnsanitized, TwentyLargeIntegersStopAtEitherLimit) {
  Random random(43);
  std::string command = "frobenius integer";
  for (int i = 0; i < 20; ++i) {
    command.append(" ").append(random.big_below(power(10, 30)).get_str());
  }
  EXPECT_THAT(error(command + " --timeout 0.3", 3),
              AllOf(HasSubstr("time limit"), HasSubstr("while completing the Gröbner basis")));
  EXPECT_THAT(error(command + " --max-memory 10M", 3), HasSubstr("memory limit"));
}

TEST_F(OwnLimitsUnsanitized, TheTextOfALongListIsNotHeld) {
  EXPECT_EQ(output("frobenius extremal -m 61 -n 81 > set"), "");  // It has 86 MB.
  const Outcome outcome = run("frobenius solve set --json");
  EXPECT_EQ(Json::parse(outcome.out)["bound"]["attained"], true);
  EXPECT_LT(outcome.peak_kilobytes, 75'000);
}

TEST_F(LimitsUnsanitized, AMillionRemovedWords) {
  const Json answer = Json::parse(output(
      "ulimit -v 500000; frobenius extremal -m 21 -n 41 | tee set | frobenius solve - --json"));
  EXPECT_EQ(answer["longest_length"], 440402299);
  EXPECT_EQ(answer["bound"]["attained"], true);
  EXPECT_EQ(
      std::stoul(output("ulimit -v 500000; frobenius omitted set --longest --limit 1 | wc -c")),
      440402300);
}

TEST_F(OwnLimitsUnsanitized, ALargeProofSkipsNoCheck) {
  const Json result = json("extremal -m 11 -n 23 --verify");
  EXPECT_EQ(result["proved"], true);
  EXPECT_EQ(result["checks"].size(), 6);
  for (const Json& check : result["checks"]) EXPECT_EQ(check["status"], "passed") << check;
  EXPECT_EQ(json("automaton $SETS/states-16.txt")["states"], 819200);
}

}  // namespace
}  // namespace frobenius::test
