// The names and types of JSON fields, and the exit codes, are promised to scripts.
#include "tests/harness/shell.h"

namespace frobenius::test {
namespace {

using Commands = Shell;

TEST_F(Commands, Solve) {
  EXPECT_EQ(json("solve $SETS/kao-3-5.txt"), Json::parse(
                                                 R"({"warnings": [],
      "alphabet": "01", "alphabet_inferred": false, "engine": "graph", "cofinite": true,
      "longest_length": 25, "longest_word": "0000101001100000001010011", "longest_count": "8", "omitted_count": "792",
      "bound": {"m": 3, "n": 5, "l": "14", "g": "25", "attained": true}})"));
  EXPECT_EQ(json("solve --set 0,1"), Json::parse(
                                         R"({"warnings": [],
      "alphabet": "01", "alphabet_inferred": true, "engine": "automaton", "cofinite": true,
      "states": 1, "states_minimal": true,
      "longest_length": -1, "longest_word": null, "longest_count": "0", "omitted_count": "0"})"));
  EXPECT_EQ(json("solve --regex 'ab*'")["witness"],
            Json::parse(R"({"prefix": "b", "cycle": "a", "suffix": ""})"));
  EXPECT_EQ(json("solve - < $SETS/unary-500-501.txt")["longest_word"], nullptr);
  EXPECT_EQ(json("solve $SETS/kao-3-5.txt --alphabet 10 --engine automaton")["longest_word"],
            "0000101001111100001010011");
  EXPECT_THAT(
      output("frobenius solve $SETS/all-9-10.txt"),
      AllOf(HasSubstr("2368116566113212692990 omitted"), HasSubstr("not attained: 72 short")));
  EXPECT_THAT(run("frobenius solve --set 6,9,20").err, HasSubstr("'frobenius integer 6 9 20'"));
}

TEST_F(Commands, Verify) {
  const Json good = json("verify $SETS/xu-3-7.txt --length 101");
  EXPECT_EQ(good["ok"], true);
  Strings names;
  for (const Json& check : good["checks"]) {
    names.push_back(check["name"].get<std::string>() + " " + check["status"].get<std::string>());
  }
  EXPECT_THAT(names, ElementsAre("automaton passed", "re2 passed", "bound passed", "claim passed",
                                 "two-lengths passed"));
  EXPECT_EQ(json("verify $SETS/xu-3-7.txt --length 100", 1)["ok"], false);
  EXPECT_EQ(json("verify --set 0,1 --length -1")["ok"], true);
  EXPECT_EQ(json("verify $SETS/dense-10-14.txt")["ok"], true);
  EXPECT_EQ(json("verify $SETS/mixed-7-15.txt --word-file <(frobenius omitted $SETS/mixed-7-15.txt "
                 "--sample 1 --longest)")["checks"][3]["status"],
            "passed");
  EXPECT_EQ(json("verify --set 'alphabet: a all: 100000000 100000001 100000003' --max-memory 100M",
                 3)["ok"],
            false);
}

TEST_F(Commands, ExtremalAndBound) {
  const Json extremal = json("extremal -m 3 -n 7 --verify --expand");
  EXPECT_EQ(extremal["tau"], kPaperTau);
  EXPECT_EQ(extremal["except"].size(), 15);
  EXPECT_EQ(extremal["words"].size(), 8 + 128 - 15);
  EXPECT_EQ(extremal["bound"]["g"], "101");
  EXPECT_EQ(extremal["checks"][4]["name"], "longest-language");
  EXPECT_EQ(json("bound -m 3 -n 7"), Json::parse(R"({"warnings": [],
      "m": 3, "n": 7, "l": "52", "g": "101", "attainable": true})"));
  EXPECT_EQ(json("bound -m 4 -n 6 -a 3")["attainable"], false);
  EXPECT_THAT(error("frobenius bound -m 7 -n 3", 2), HasSubstr("m < n"));
  EXPECT_THAT(error("frobenius extremal -m 3 -n 5 --tau 00001010000", 2), HasSubstr("repeats"));
}

TEST_F(Commands, ExtremalAlwaysPipesIntoSolve) {
  for (const char* options : {"--verify", "--expand", "--algorithm random --seed 3",
                              "--alphabet '.*(\\'", "--alphabet '“a”'", "--alphabet '{0}'",
                              "--alphabet 'ε\"' --expand", "--alphabet 'al:'", "-a 1"}) {
    const Outcome outcome =
        run(std::string("frobenius extremal -m 3 -n 5 ") + options + " | frobenius solve - --json");
    EXPECT_EQ(Json::parse(outcome.out)["bound"]["attained"], true) << options;
  }
  EXPECT_THAT(error("frobenius extremal -m 3 -n 4 --alphabet 'al:' --expand", 2),
              HasSubstr("'all:' would be read as a key"));
}

TEST_F(Commands, OmittedAndFactor) {
  EXPECT_EQ(output("frobenius omitted --set 0,01,11 --max-length 2"), "1\n10\n");
  EXPECT_EQ(json("omitted $SETS/xu-3-7.txt --count")["count"], "133998");
  EXPECT_THAT(error("frobenius omitted --set 0,01,11 --count", 2), HasSubstr("--max-length"));
  EXPECT_EQ(json("factor --set 0,01,11 --word 011010", 0)["member"], true);
  EXPECT_EQ(json("factor --set 00,01,11 --word 01111011", 1)["prefix_length"], 4);
  EXPECT_EQ(output("frobenius omitted $SETS/six-words.txt"), "0\n010\n");
  EXPECT_EQ(output("frobenius omitted $SETS/six-words.txt --by-length"), "1\t1\n3\t1\n");
  EXPECT_EQ(json("omitted $SETS/six-words.txt --by-length")["by_length"],
            Json::parse(R"({"1": "1", "3": "1"})"));
  EXPECT_EQ(json(R"(omitted --set '"",\\,\"' --alphabet '"\' --length 2)")["words"],
            Json::array({"\"\\"}));
  EXPECT_THAT(error("frobenius omitted $SETS/cycle-3-5.txt --json", 2), HasSubstr("--limit"));
  EXPECT_EQ(run("frobenius omitted $SETS/cycle-3-5.txt | head -3").out, "0\n1\n00\n");
  EXPECT_EQ(json("factor --set 0,01,11 --word 001110")["factors"],
            Json::array({"0", "01", "11", "0"}));
  EXPECT_EQ(json("factor --set 0,01,11 --word ''")["factors"], Json::array());
  EXPECT_EQ(json("factor --set 0,01,11 --word 10", 1)["member"], false);
  EXPECT_THAT(error("frobenius factor --set 0,01 -a 2 --word 02", 2),
              HasSubstr("--word, line 1: found '2'"));
}

TEST_F(Commands, SymbolsOfSeveralCharactersHaveSpacesBetween) {
  write("nfa", "0 1 if\n1 2 then\n0 2 xs\n2\n");
  EXPECT_EQ(output("frobenius omitted --nfa nfa --length 2 --limit 2"), "if if\nif xs\n");
  EXPECT_EQ(output("frobenius factor --nfa nfa --word 'xs if then'"), "xs\nif then\n");
  EXPECT_EQ(json("solve --nfa nfa --alphabet 'xs then if'")["alphabet"], "xs then if");
}

TEST_F(Commands, AutomatonAndUncompletable) {
  const Json automaton = json("automaton --regex 'ab*' --format att");
  EXPECT_EQ(automaton["states"], 3);
  EXPECT_EQ(automaton["live_states"], 2);
  EXPECT_EQ(automaton["text"], "0\t1\ta\ta\n1\t1\ta\ta\n1\t1\tb\tb\n0\n1\n");
  EXPECT_EQ(json("automaton $SETS/xu-3-7.txt --language longest")["live_states"], 102);
  EXPECT_EQ(json("automaton --set 0,1 --language omitted")["live_states"], 0);
  const Json word = json("uncompletable --set 00,01,10");
  EXPECT_EQ(std::tuple(word["complete"], word["length"], word["word"]),
            std::tuple(Json(false), Json(3), Json("111")));
  EXPECT_EQ(json("uncompletable --set 0,01,11")["complete"], true);
}

TEST_F(Commands, Integer) {
  EXPECT_EQ(json("integer 20,6 '9 6' --apery --represent 44"), Json::parse(R"({"warnings": [],
      "cofinite": true, "gcd": "1", "frobenius": "43", "genus": "22",
      "coefficients": ["1", "4", "0", "0"], "apery": ["0", "49", "20", "9", "40", "29"]})"));
  EXPECT_EQ(json("integer 4 6 --gaps"), Json::parse(
                                            R"({"warnings": [],
      "cofinite": false, "gcd": "2", "frobenius": null, "genus": null, "gaps": null})"));
  EXPECT_EQ(json("integer 3 5 --gaps")["gaps"], Json::array({"1", "2", "4", "7"}));
  EXPECT_EQ(json("integer 6 9 20 --represent 43", 1)["coefficients"], nullptr);
  EXPECT_EQ(json("integer 9 5 7 14 --invariants --apery-of 7"), Json::parse(R"({"warnings": [],
      "cofinite": true, "gcd": "1", "frobenius": "13", "genus": "8", "multiples_from": "14",
      "minimal_generators": ["5", "7", "9"], "conductor": "14", "symmetric": false, "type": 2,
      "pseudo_frobenius": ["11", "13"], "apery": ["0", "15", "9", "10", "18", "5", "20"]})"));
  EXPECT_THAT(error("frobenius integer 5 7 9 --apery-of 13", 2), HasSubstr("a positive sum"));
  EXPECT_THAT(output("frobenius integer 6 10"), HasSubstr("from 16 on, every multiple of 2"));
  EXPECT_EQ(json("integer 6 10 16 --invariants")["minimal_generators"], Json::array({"6", "10"}));
  EXPECT_EQ(json("integer 6 10 --invariants")["type"], nullptr);
  EXPECT_THAT(run("frobenius integer 1000000000000 1000000000001 --apery | head -c 300").out,
              HasSubstr("apery     0 1000000000001 2000000000002 "));
  EXPECT_EQ(json("integer 7 1")["frobenius"], "-1");
  EXPECT_THAT(run("frobenius integer 010 011").out, StartsWith("frobenius 89"));
  EXPECT_EQ(json("integer 5001 5002")["genus"], "12502500");
  const Json large =
      json("integer 10000019 12345701 17320511 22360687 26457517 31415971 33166253 36055517");
  EXPECT_EQ(std::pair(large["frobenius"], large["genus"]),
            std::pair(Json("1066915908"), Json("667004689")));
  for (const std::string bad : {"0", "-5", "x", "2.5"}) {
    EXPECT_THAT(error("frobenius integer 3 " + bad, 2),
                HasSubstr("generator 2: found '" + bad + "'"));
  }
}

TEST_F(Commands, TheGapsDoNotWaitForTheFrobeniusNumber) {
  Random random(23);
  std::string hard = "frobenius integer --gaps";
  for (int i = 0; i < 20; ++i) hard += " " + random.big_below(mpz_class(1) << 100).get_str();
  EXPECT_EQ(run(hard + " | head -c 20").out, "gaps      1 2 3 4 5 ");
  EXPECT_EQ(run(hard + " --json | head -c 30").out, R"({"warnings":[],"gaps":["1","2")");
}

TEST_F(Commands, Debruijn) {
  const std::string letters = " --alphabet abcdefghijklmnopqrstuvwxyz ";
  EXPECT_EQ(json("debruijn locate -n 8 baaacaaa" + letters)["offset"], "3515208");
  EXPECT_THAT(error("frobenius debruijn locate -n 4 zaakbaak" + letters, 2),
              HasSubstr("8 letters, expected 4"));
  EXPECT_THAT(error("frobenius debruijn generate -n 2 --alphabet abca", 2),
              HasSubstr("'a' is repeated"));
  EXPECT_THAT(output("frobenius debruijn verify -n 3 --circular - <<< '0001 0110'", 1),
              AllOf(HasSubstr("000 repeats, at the offsets 0 and 7"), HasSubstr("111 is missing")));
  EXPECT_EQ(json("debruijn verify -n 2 <(echo 0011)", 1)["expected_length"], 5);
  EXPECT_EQ(json("debruijn generate -n 2 --alphabet '\"é'")["sequence"], "\"\"éé\"");
  EXPECT_EQ(json("debruijn list -n 1")["sequences"], Json::array({"01", "10"}));
  EXPECT_EQ(json("debruijn count -m 2 -n 3")["count"], "576");
  EXPECT_EQ(json("debruijn count -n 40")["count"], nullptr);
  EXPECT_EQ(json("debruijn graph -m 3 -n 2")["arcs"], 32);
  EXPECT_THAT(output("frobenius debruijn generate -m 3 -n 23 --threads 3 | frobenius debruijn "
                     "verify -m 3 -n 23 -"),
              StartsWith("valid"));
  EXPECT_THAT(output("frobenius debruijn generate -n 5 --alphabet αβ | iconv -f UTF-8 -t UTF-16 > "
                     "s; frobenius debruijn verify -n 5 --alphabet αβ s"),
              StartsWith("valid"));
}

TEST_F(Commands, PublishedDebruijnAnswers) {
  for (const Strings& row : table("debruijn.tsv")) {
    const auto debruijn = [&](const std::string& rest) {
      return "debruijn " + rest + " --alphabet " + row[1] + " -n " + row[2];
    };
    const std::string& kind = row[0];
    const std::string& value = row[4];
    if (kind == "valid" || kind == "invalid") {
      EXPECT_EQ(
          json(debruijn("verify --circular <(echo " + value + ")"), kind == "valid" ? 0 : 1)["ok"],
          kind == "valid");
      continue;
    }
    const std::map<std::string, Strings> queries = {
        {"least", {"generate --circular", "sequence"}},
        {"greatest", {"generate --circular --algorithm largest", "sequence"}},
        {"count", {"count --circular", "count"}},
        {"position", {"locate " + row[3], "offset"}},
        {"prefix", {"generate --length " + std::to_string(value.size()), "sequence"}}};
    EXPECT_EQ(json(debruijn(queries.at(kind)[0]))[queries.at(kind)[1]], value)
        << kind << ' ' << row[1] << ' ' << row[2];
  }
}

TEST_F(Commands, Search) {
  const Json census = json("search --lengths 3,2");
  EXPECT_EQ(std::pair(census["sets"], census["cofinite_sets"]), std::pair(Json("4096"), Json("7")));
  EXPECT_EQ(census["by_longest"], Json::parse(R"({"1": "1", "3": "6"})"));
  EXPECT_EQ(census["best"]["words"].size(), 10);
  EXPECT_EQ(json("search --lengths 2,4")["best"], nullptr);
  EXPECT_EQ(json("solve <(frobenius search --lengths 2,3,4)")["longest_length"], 13);
  EXPECT_THAT(output("frobenius search --lengths 3,4,5 --samples 10"),
              HasSubstr("only a lower bound"));
}

// The numbers that a seed gives are part of the interface.
TEST_F(Commands, SeedsGiveTheSameOutputEverywhere) {
  EXPECT_EQ(output("frobenius debruijn generate -m 2 -n 3 --algorithm random --seed 1"),
            "00010110111000110\n");
  EXPECT_EQ(output("frobenius omitted $SETS/all-9-10.txt --sample 1 --seed 1"),
            "00011010110101100111101011110110100111110010101000100011001101011000010\n");
  EXPECT_EQ(json("search --lengths 2,3,4 --samples 20 --seed 1")["by_longest"],
            Json::parse(R"({"3": "7", "7": "8", "9": "5"})"));
}

}  // namespace
}  // namespace frobenius::test
